import { expect, test } from 'vitest';
import { readEdges, readGraph } from '../src/index.js';
import { edgesIn, refusal, shapeOf } from './helpers.js';

const PAIRS = ['ab', 'ac', 'ad', 'bc', 'bd', 'cd'];
const flowIn = (text: string, options = {}) => readEdges(text, { purpose: 'max-flow', directed: true, ...options });

test.each([
  [
    'a zero weight',
    `source,target,weight\n${PAIRS.map(([u, v], i) => `${u},${v},${i ? 0 : 0.5}\n`).join('')}`,
    'weight>0',
  ],
  ['no header', PAIRS.map(([u, v], i) => `${u} ${v} ${i ? '0.0' : 2}\n`).join(''), '3>0'],
  ['records', JSON.stringify(PAIRS.map(([source, target], i) => ({ source, target, r2: i ? 0.01 : 0.9 }))), 'r2>0.2'],
  ['three people', 'IID1 IID2 KINSHIP\na b 0.25\na c -0.01\nb c 0.002\n', 'KINSHIP>0.1'],
  ['a flag in records', '[{"from":"a","to":"b","clash":true},{"from":"b","to":"c","clash":false}]', 'clash=true'],
  ['a flag among other columns', 'from,to,clash,why\na,b,Y,room\nb,c,N,time\n', 'clash=Y'],
])('pairs that may be no edges need --where: %s', async (_, text, where) => {
  expect(await refusal(readGraph(text))).toMatch('--where');
  expect(await edgesIn(text, { where })).toBe('a~b');
});

test('a complete graph with weights is read, and so are flags of a drawing', async () => {
  expect(await edgesIn('digraph { a -> b [decorate=false]; b -> c }')).toBe('a~b b~c');
  expect((await readGraph(PAIRS.map(([u, v], i) => `${u} ${v} ${i + 1}\n`).join(''))).graph.m).toBe(6);
});

test.each([
  ['status', 'from,to,capacity,status\ns,a,5,open\na,t,5,closed\n'],
  ['capacity_unit', 'from,to,capacity,capacity_unit\ns,a,1,Gbps\na,t,400,Mbps\n'],
  ['symmetric', '[{"source":"s","target":"t","capacity":4,"symmetric":true}]'],
  ['liquid', 'from,to,liquid\ns,t,5\n'],
  ['share', 'from,to,share\ns,t,1/3\n'],
  ['type', 'from,to,type\ns,t,-1\n'],
  ['label', 'digraph { s -> t [label=5] }'],
  ['throughput', 'digraph { a [throughput=1]; s -> a -> t }'],
])('a flow stops at %s until it is dismissed', async (name, text) => {
  expect(await refusal(flowIn(text))).toMatch(`--ignore-columns "${name}"`);
  expect((await flowIn(text, { ignoreColumns: name })).n).toBeGreaterThan(1);
});

test.each([
  'receiver,sender,capacity,pipe_id\nt,s,5,17\n',
  'Nach;Von;capacity\nt;s;5\n',
  '{"edges":[{"source":"s","target":"t","metadata":{"capacity":5}}]}',
])('%j is an arc from s of capacity 5', async (text) => {
  const { from, weights, ids } = await flowIn(text);
  expect([ids, from[0], weights[0]]).toEqual([{ kind: 'listed', list: ['s', 't'] }, 0, 5]);
});

test.each([
  'u,v,weight_u,weight_v\na,b,5,1\n',
  'source,target,source_wt,target_wt\na,b,5,1\n',
  'item1,item2,w1,w2\na,b,5,1\n',
  '{"nodes":[{"id":"a","properties":{"weight":5}},{"id":"b","properties":{"weight":1}}],"edges":[]}',
])('%j has vertex weights', async (text) => {
  expect(shapeOf(await readGraph(text)).weights).toEqual({ a: 5, b: 1 });
});

test.each([
  ['Id,Label\n1,Ann\n2,Bob\n', '--columns'],
  ['x,y\n1.5,2.5\n3.1,4.2\n0.4,1.1\n', '--columns'],
  ['source,target\nA,B;C\nB,C\nC,D\n', 'several vertices'],
  ['chr1\t100\t200\nchr1\t150\t250\n', 'choose'],
  ['graph { a [profit=5]; a -- b }', '--weight-attribute'],
])('%j is no graph as it stands', async (text, advice) => {
  expect(await refusal(readGraph(text))).toMatch(advice);
});
