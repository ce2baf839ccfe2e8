import { bruteForce, graphs } from '@anticlique/testkit';
import fc from 'fast-check';
import loadHighs from 'highs';
import { expect, test } from 'vitest';
import {
  type GraphOptions,
  idOf,
  OUTPUT_FORMATS,
  type OutputFormat,
  readEdges,
  readGraph,
  writeGraph,
  writeIntegerProgram,
} from '../src/index.js';
import { bytesOf, textOf } from './helpers.js';

async function convert(text: string, format: OutputFormat, drop: string[] = [], options: GraphOptions = {}) {
  const file = await readGraph(text, { edgeWeights: true, tables: true, ...options });
  return bytesOf(writeGraph(file.graph, { ...file, format, drop }));
}

/** All that a min-cost flow takes from a file. */
async function networkIn(source: string | Buffer) {
  const { from, to, weights, costs, lowerBounds, supplies, directed, twoWay, ids } = await readEdges(source, {
    purpose: 'min-cost',
  });
  return {
    arcs: [...weights].map((capacity, i) =>
      [
        idOf(ids, from[i]),
        idOf(ids, to[i]),
        capacity,
        costs?.[i],
        lowerBounds?.[i] ?? 0,
        directed && !twoWay?.[i],
      ].join(),
    ),
    supplies: [...(supplies ?? [])].flatMap((supply, v) => (supply ? `${idOf(ids, v)}:${supply}` : [])),
  };
}

test('a network comes back whole, or the conversion stops', async () => {
  const maybe = (values) => fc.option(values, { nil: undefined });
  const edge = fc.record({
    source: fc.integer({ min: 1, max: 3 }),
    target: fc.integer({ min: 1, max: 3 }),
    capacity: maybe(fc.nat(9)),
    lower: maybe(fc.nat(2)),
    cost: fc.integer({ min: -3, max: 3 }),
  });
  const kept = new Set<string>();
  await fc.assert(
    fc.asyncProperty(
      fc.array(edge, { minLength: 1 }),
      maybe(fc.boolean()),
      maybe(fc.nat(5)),
      async (edges, directed, demand) => {
        const text = JSON.stringify({
          directed,
          multigraph: directed !== undefined,
          nodes: [{ id: 1, demand }, { id: 2 }, { id: 3 }],
          edges,
        });
        for (const format of OUTPUT_FORMATS) {
          const written = await convert(text, format).catch(
            (error: Error) => void expect(error.message).toMatch('--drop'),
          );
          if (!written) continue;
          expect(await networkIn(written), format).toEqual(await networkIn(text));
          kept.add(format);
        }
      },
    ),
    { numRuns: 60 },
  );
  expect([...kept].sort()).toEqual(['csv', 'dimacs', 'gml', 'graphml', 'json', 'tsv']);
});

test.each(['mtx', 'dimacs', 'rudy', 'edgelist', 'csv', 'json', 'graphml', 'gml', 'pajek'] as const)(
  '%s keeps the weight of a loop',
  async (format) => {
    const written = await convert(
      '%%MatrixMarket matrix coordinate real symmetric\n2 2 3\n1 1 -5\n2 1 1\n2 2 -7\n',
      format,
    );
    expect([...((await readGraph(written, { edgeWeights: true })).loopWeights ?? [])]).toEqual([-5, -7]);
  },
);

test('any column is kept as it stands', async () => {
  const { edges } = JSON.parse(String(await convert('from;to;Code;cost;Note\na;b;007;2,5;=x\nb;a;8;inf;\n', 'json')));
  expect(edges).toEqual([
    { source: 'a', target: 'b', Code: '007', cost: 2.5, Note: '=x' },
    { source: 'b', target: 'a', Code: '8', cost: Infinity },
  ]);
});

test('a max-flow problem keeps its terminals', async () => {
  const text = 'p max 3 2\nn 1 s\nn 3 t\na 1 2 5\na 3 2 4\n';
  expect(String(await convert(text, 'dimacs'))).toBe(text);
  expect(String(await convert(text, 'csv', ['terminals']))).toBe(
    'source,target,capacity,directed\n1,2,5,true\n3,2,4,true\n',
  );
});

test('METIS keeps the sizes and all weights of vertices, also by way of JSON', async () => {
  const text = '3 2 111 2\n4 5 7 2 9\n3 6 8 1 9 3 2\n2 1 0 2 2\n';
  expect(String(await convert(text, 'metis'))).toBe(text);
  expect(String(await convert(String(await convert(text, 'json')), 'metis'))).toBe(text);
});

const SKEW = '%%MatrixMarket matrix coordinate real skew-symmetric\n2 2 1\n2 1 3\n';

test.each<[string, OutputFormat, string]>([
  [SKEW, 'mtx', '%%MatrixMarket matrix coordinate real general\n2 2 2\n2 1 3\n1 2 -3\n'],
  [
    'digraph { a -> b [weight=2]; b -> a [weight=2] }',
    'csv',
    'source,target,weight,directed\na,b,2,true\nb,a,2,true\n',
  ],
  ['from,to,weight\n2,1,5\n2,1,6\n', 'csv', 'source,target,weight\n2,1,5\n2,1,6\n'],
  ['p edge 2 2\ne 1 2\ne 2 1\n', 'metis', '2 1\n2\n1\n'],
  ['p edge 2 2\ne 1 2\ne 2 1\n', 'dimacs', 'p edge 2 1\ne 1 2\n'],
])('%j keeps each edge in %s', async (text, format, expected) => {
  expect(String(await convert(text, format))).toBe(expected);
});

test('parallel edges come back as many, or the conversion stops', async () => {
  const edges = fc.array(fc.tuple(fc.nat(2), fc.nat(2), fc.nat(1)), { minLength: 1 });
  const edgesIn = async (source) => {
    const { from, to, weights, directed, ids } = await readEdges(source, { purpose: 'max-flow' });
    const arcs = [...weights].flatMap((weight, i) => {
      const [u, v] = [from[i], to[i]].map((end) => Number(idOf(ids, end)));
      return directed || u === v
        ? [[u, v, weight]]
        : [
            [u, v, weight],
            [v, u, weight],
          ];
    });
    return arcs.map(String).sort();
  };
  await fc.assert(
    fc.asyncProperty(edges, fc.boolean(), async (list, directed) => {
      const lines = list.map(([u, v, weight]) => `${u + 1} ${directed ? '->' : '--'} ${v + 1} [weight=${weight + 1}]`);
      const text = `${directed ? 'di' : ''}graph { 1; 2; 3; ${lines.join('; ')} }`;
      for (const format of OUTPUT_FORMATS) {
        const written = await convert(text, format).catch((error) => void expect(error.message).toMatch('--drop'));
        if (written) expect(await edgesIn(written), format).toEqual(await edgesIn(text));
      }
    }),
    { numRuns: 40 },
  );
});

test.each<[string, OutputFormat, string]>([
  ['from,to,weight,note\na,b,2,x\n', 'metis', 'note'],
  ['from,to,capacity\na,b,2\n', 'graphml', 'directions'],
  ['digraph { a -> b [weight=2] }', 'rudy', 'directions'],
  ['graph { a [age=3]; a -- b }', 'csv', 'age'],
  ['gene_a,gene_b,source\np,q,db\n', 'json', 'source'],
  ['from,to,direction\np,q,north\n', 'metis', 'direction'],
  ['a a 3\na b 1\n', 'metis', 'loops'],
  ['a a 3\na b 1\n', 'binary', 'loop-weights'],
  ['2 1 11\n5 2 3\n6 1 3\n', 'pace', 'vertex-weights,edge-weights'],
  ['2 1 10 2\n5 7 2\n6 8 1\n', 'dimacs', 'weight_2'],
  ['2 1 100\n5 2\n6 1\n', 'binary', 'vertex_size'],
  ['digraph { a -> b }', 'metis', 'directions'],
  ['a b\na b\n', 'metis', 'repeats'],
  ['graph { a -- b [weight=2]; b -- a [weight=2] }', 'mtx', 'repeats'],
  [SKEW, 'metis', 'directions,repeats'],
  ['p edge 3 1\ne 1 2\n', 'edgelist', 'isolated'],
])('%j goes to %s only if told to drop %s', async (text, format, names) => {
  await expect(convert(text, format)).rejects.toThrow(`--drop "${names}"`);
  for (const drop of [names.split(','), ['all']])
    expect((await readGraph(await convert(text, format, drop))).graph.m).toBe(1);
});

test('HiGHS finds the optimum of the integer program, whose rows are cliques', async () => {
  const highs = await loadHighs();
  await fc.assert(
    fc.asyncProperty(graphs({ minVertices: 1, maxVertices: 14 }), async (unsigned) => {
      const graph = unsigned.withWeights(unsigned.weights.map((weight, v) => (v % 5 === 4 ? -0.5 : weight % 1000)));
      const { ObjectiveValue } = highs.solve(textOf(writeIntegerProgram(graph)), { mip_rel_gap: 0 });
      expect(ObjectiveValue).toBeCloseTo(bruteForce(graph), 5);
    }),
    { numRuns: 40 },
  );
  const { graph } = await readGraph('a b\nb c\nc a\nc d\n');
  expect(textOf(writeIntegerProgram(graph)).match(/ c\d:.*/g)).toEqual([
    ' c1: + x2 + x1 + x3 <= 1',
    ' c2: + x4 + x3 <= 1',
  ]);
});
