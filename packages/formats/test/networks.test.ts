import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type EdgeOptions, idOf, readEdges, readGraph, readSupplies } from '../src/index.js';
import { refusal } from './helpers.js';

/** Each edge as `u>v:weight`, or with `-` if it has no direction. */
async function networkOf(text: string, options: EdgeOptions = {}) {
  const { from, to, weights, ids, directed, twoWay } = await readEdges(text, { purpose: 'max-flow', ...options });
  const sign = (i: number) => (directed && !twoWay?.[i] ? '>' : '-');
  return [...weights].map((weight, i) => `${idOf(ids, from[i])}${sign(i)}${idOf(ids, to[i])}:${weight}`).join(' ');
}

const graphml = (body: string) => `<graphml><graph edgedefault="undirected">${body}</graph></graphml>`;

test.each([
  'from,to,weight,capacity\n1,2,7,3\n2,3,8,Inf\n',
  "1 2 {'weight': 7, 'capacity': 3}\n2 3 {'capacity': inf, 'weight': 8}\n",
  '[{"source":1,"target":2,"weight":7,"capacity":3},{"source":2,"target":3,"capacity":Infinity}]',
  'graph [ edge [ source 1 target 2 weight 7 capacity 3 ] edge [ source 2 target 3 capacity +INF ] ]',
  'graph { 1 -- 2 [weight=7, capacity=3]; 2 -- 3 [capacity=inf] }',
  graphml(
    '<edge source="1" target="2"><data key="weight">7</data><data key="capacity">3</data></edge><edge source="2" target="3"><data key="capacity">INF</data></edge>',
  ),
  '1 2 3\n2 3 infinity\n',
  'p edge 3 2\ne 1 2 3\ne 2 3 inf\n',
  '*Vertices 3\n*Edges\n1 2 3\n2 3 inf\n',
])('a flow takes the capacities of %j', async (text) => {
  expect(await networkOf(text)).toBe('1-2:3 2-3:Infinity');
  expect((await readGraph(text)).graph.m).toBe(2);
});

test('only a capacity may be infinite', async () => {
  expect(await refusal(readEdges('a b inf\n', { purpose: 'max-cut' }))).toMatch('a finite number');
});

test('an edge without a capacity does not use its weight, and needs a default', async () => {
  const text = '[[1,2,{"weight":7}],[2,3,{"capacity":3,"weight":8}]]';
  expect(await refusal(networkOf(text))).toMatch('no capacity is given for 1 edge');
  expect(await networkOf(text, { defaultEdgeWeight: Infinity, strict: true })).toBe('1-2:Infinity 2-3:3');
  expect(await networkOf(text, { edgeWeightAttribute: 'none' })).toBe('1-2:1 2-3:1');
});

test.each([
  'Source,Target,Type\n1,2,Directed\n2,3,Undirected\n',
  '*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3\n',
  'p edge 3 2\na 1 2 1\ne 2 3 1\n',
  graphml('<edge source="1" target="2" directed="true"/><edge source="2" target="3"/>'),
  '<gexf><graph defaultedgetype="directed"><edge source="1" target="2"/><edge source="2" target="3" type="mutual"/></graph></gexf>',
  '{"nodes":[{"key":1},{"key":2},{"key":3}],"edges":[{"source":1,"target":2},{"source":2,"target":3,"undirected":true}]}',
  'edgedef>node1,node2,directed BOOLEAN\n1,2,true\n2,3,false\n',
  'digraph { 1 -> 2; 2 -> 3 [dir=both] }',
  'graph [ edge [ source 1 target 2 directed 1 ] edge [ source 2 target 3 ] ]',
])('each edge of %j has its own direction', async (text) => {
  expect(await networkOf(text)).toBe('1>2:1 2-3:1');
});

test.each([
  ['*Vertices 2\n*Arcs\n2 1\n', '2>1:1'],
  ['{"directed":true,"elements":{"nodes":[],"edges":[{"data":{"source":2,"target":1}}]}}', '2>1:1'],
  ['{"multigraph":true,"links":[[1,2,3],[2,1,3]]}', '1-2:3 2-1:3'],
  ['graph [ multigraph 1 edge [ source 1 target 2 ] edge [ source 2 target 1 ] ]', '1-2:1 2-1:1'],
  [graphml('<edge source="1" target="2"/><edge source="2" target="1"/>'), '1-2:1 2-1:1'],
  ['%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 5\n2 1 5\n', '1-2:5'],
  ['%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 5\n2 1 6\n', '1>2:5 2>1:6'],
  ['*Vertices 2\n*Matrix\n0 5\n5 0\n', '1-2:5'],
  ['p max 2 2\na 1 1 4\na 1 2 5\n', '1>1:4 1>2:5'],
])('%j leaves no doubt', async (text, network) => {
  expect(await networkOf(text)).toBe(network);
  expect((await readEdges(text, { purpose: 'max-flow' })).warnings).toEqual([]);
});

test('a symmetric matrix is converted with each weight once', async () => {
  const file = await readGraph(',a,b\na,0,5\nb,5,0\n', { edgeWeights: true });
  expect(file).toMatchObject({ directed: false, edgeWeights: Float64Array.of(5, 5), warnings: [] });
});

test('a table that lists edges from both ends gets a warning that names the flag', async () => {
  const text = 'a b 3\nb a 3\n';
  expect((await readEdges(text)).warnings.join()).toMatch('--opposite-edges keep');
  expect((await readEdges(`${text}b c 1\nc d 1\n`)).warnings.join()).toMatch('--opposite-edges merge');
  expect(await refusal(readEdges(`${text}b c 1\n`))).toMatch('nearly symmetric');
  expect(await networkOf(text)).toBe('a-b:3');
  expect(await networkOf(text, { oppositeEdges: 'keep' })).toBe('a-b:3 b-a:3');
  expect((await readEdges(text, { directed: true })).from).toHaveLength(2);
});

test('merging removes one edge of every pair of equal opposites', async () => {
  const edge = fc.tuple(fc.nat(3), fc.nat(3), fc.nat(2)).filter(([u, v]) => u !== v);
  await fc.assert(
    fc.asyncProperty(fc.array(edge, { minLength: 1, maxLength: 30, size: 'max' }), async (edges) => {
      const { from, to, weights, ids } = await readEdges(JSON.stringify({ edges }), { oppositeEdges: 'merge' });
      const kept = [...weights].map((weight, i) => [idOf(ids, from[i]), idOf(ids, to[i]), weight]);
      const count = (list: unknown[][], ...wanted: number[]) =>
        list.filter((other) => other.join() === wanted.join()).length;
      for (const [u, v, w] of edges)
        expect(count(kept, u, v, w) + count(kept, v, u, w)).toBe(
          Math.max(count(edges, u, v, w), count(edges, v, u, w)),
        );
    }),
  );
});

test.each([
  'p min 2 1\nn 1 4\nn 2 -4\na 1 2 1 9 -3\n',
  '{"nodes":[{"id":1,"demand":-4},{"id":2,"demand":4}],"edges":[{"source":1,"target":2,"capacity":9,"weight":-3,"lower":1}]}',
  'digraph { 1 [supply=4]; 2 [supply=-4]; 1 -> 2 [capacity=9, cost=-3, weight=8, lower=1] }',
])('costs, bounds and supplies come from %j', async (text) => {
  const { weights, costs = [], lowerBounds = [], supplies = [] } = await readEdges(text, { purpose: 'min-cost' });
  expect([...weights, ...costs, ...lowerBounds, ...supplies]).toEqual([9, -3, 1, 4, -4]);
});

test('a file of supplies need not name every vertex', async () => {
  const file = await readEdges('a b\nb c\n');
  expect([...(await readSupplies('a 2\nc -2\n', file)).supplies]).toEqual([2, 0, -2]);
  expect([...(await readSupplies('node,demand\na,-2\nc,2\n', file)).supplies]).toEqual([2, 0, -2]);
  expect(await refusal(readSupplies('a 2\nd -2\n', file))).toMatch('line 2: the graph has no vertex "d"');
});
