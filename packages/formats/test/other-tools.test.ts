import { expect, test } from 'vitest';
import { type InputFormat, readEdges, readGraph, type ReadOptions, readWeights, writeGraph } from '../src/index.js';
import { refusal, shapeOf, textOf } from './helpers.js';

/** The edges as `u~v`, with `:weight` unless it is 1, then the vertices without an edge. */
async function contentOf(text: string, options?: ReadOptions) {
  const { graph, ids, format } = await readGraph(text, options);
  const { from, to, weights } = await readEdges(text, { ...options, purpose: 'max-cut' });
  const name = (v: number) => (ids.kind === 'listed' ? String(ids.list[v]) : String(v + ids.first));
  const edges = [...weights].map((w, i) => `${[name(from[i]), name(to[i])].sort().join('~')}${w === 1 ? '' : `:${w}`}`);
  const lone = [...graph.weights.keys()].filter((v) => graph.degree(v) === 0).map(name);
  return { format, content: [...edges.sort(), ...lone].join(' | ') };
}

const gexf = (body: string) => `<?xml version="1.0"?>\n<!-- by Gephi -->\n<gexf><graph>${body}</graph></gexf>`;

test.each<[string, string, InputFormat, string]>([
  ['R row names', '"from" "to"\n"1" "a" "b"\n"2" "b" "c"\n', 'edgelist', 'a~b | b~c'],
  ['R row names over numbers', 'from to weight\n7 1 2 5\n3 2 3 6\n', 'edgelist', '1~2:5 | 2~3:6'],
  ['R row names in CSV', '"V1","V2"\n"1",5,6\n"2",6,7\n', 'csv', '5~6 | 6~7'],
  ['R row names without a header', '"1" 5 6\n"2" 6 7\n', 'edgelist', '5~6 | 6~7'],
  ["R's own column names", '"V1" "V2"\n"a" "b"\n"b" "c"\n', 'edgelist', 'a~b | b~c'],
  ['vertices named like columns', 'node1 node2\nnode2 node3\n', 'edgelist', 'node1~node2 | node2~node3'],
  ['ids with an exponent', 'from,to\n99999,1e+05\n100000,3\n', 'csv', '100000~3 | 100000~99999'],
  ['ids from a column of floats', 'source,target\n1,2.0\n2,3.0\n4,\n', 'csv', '1~2 | 2~3 | 4'],
  ['version numbers', 'source,target\n1.0,1.1\n1.1,1.10\n', 'csv', '1.0~1.1 | 1.1~1.10'],
  ['an exponent in DIMACS', 'p edge 2e+00 1\ne 1 2.0\n', 'dimacs', '1~2'],
  [
    'numpy.savetxt',
    '# source target weight\n1.000e+00 2.000e+00 2.500e+00\n2.000e+00 3.000e+00 4.000e+00\n',
    'edgelist',
    '1~2:2.5 | 2~3:4',
  ],
  ['tuples', "(0, 0) (0, 1) {}\n(0, 1) ('a b', (1, 2)) {}\n", 'edgelist', "('a b', (1, 2))~(0, 1) | (0, 0)~(0, 1)"],
  ['tuples and attributes between commas', "(0, 0),(0, 1),{'kind': 'x', 'weight': 2}\n", 'csv', '(0, 0)~(0, 1):2'],
  [
    'NumPy scalars',
    "0 1 {'pos': (1, 2), 'weight': np.float64(2.5)}\n1 2 {'weight': np.int64(4)}\n",
    'edgelist',
    '0~1:2.5 | 1~2:4',
  ],
  ['NumPy scalars in a column', 'from,to,weight\na,b,np.float32(0.5)\n', 'csv', 'a~b:0.5'],
  ['a name that starts with #', 'source,target\n# a comment\n# 12,b\n', 'csv', '# 12~b'],
  ['hashtags', '# a comment\n#x y\ny #x2\nz #x\n#x2 z\n', 'edgelist', '#x2~y | #x2~z | #x~y | #x~z'],
  ['an edge that is commented out', '1 2\n#2 3\n3 4\n', 'edgelist', '1~2 | 3~4'],
  ['a total', 'from,to,weight\na,b,3\nb,c,4\nTotal,,7\n', 'csv', 'a~b:3 | b~c:4'],
  ['a total in any language', 'from;to;weight\na;b;3\nb;c;4\n;Yhteensä;7\n', 'csv', 'a~b:3 | b~c:4'],
  ['a total among words', 'a b 3\nb c 4\nTOTAL 7\n', 'edgelist', 'a~b:3 | b~c:4'],
  ['a total that is a formula', 'from,to,weight\na,b,3\nTotal,,=SUM(C2)\n', 'csv', 'a~b:3'],
  ['a lone vertex called Total', 'from,to\na,b\n"Total",\n', 'csv', 'a~b | Total'],
  ['an exponent among names', 'from,to\na,1e+05\n100000,b\n', 'csv', '100000~a | 100000~b'],
  ['a company called Total', 'from,to,weight\na,b,3\nTotal,b,4\n', 'csv', 'Total~b:4 | a~b:3'],
  ['weights past a column of text', 'from,to,kind,weight\na,b,x,3\n', 'csv', 'a~b:3'],
  ['a data frame without names', ',0,1\n0,a,b\n1,b,c\n', 'csv', 'a~b | b~c'],
  [
    'a matrix from NumPy',
    '0.0 2.0 0.0 0.0\n2.0 0.0 1.0 0.0\n0.0 1.0 0.0 0.0\n0.0 0.0 0.0 0.0\n',
    'matrix',
    '0~1:2 | 1~2 | 3',
  ],
  ['a matrix from pandas', ',a,b,c\na,,3,\nb,3,,1\nc,,1,\n', 'matrix', 'a~b:3 | b~c'],
  [
    'a matrix from R',
    '"V1" "V2" "V3"\n"1" FALSE TRUE FALSE\n"2" TRUE FALSE FALSE\n"3" FALSE FALSE FALSE\n',
    'matrix',
    '1~2 | 3',
  ],
  ['a matrix with only column names', 'a;b;c\n0;1,5;0\n1,5;0;0\n0;0;0\n', 'matrix', 'a~b:1.5 | c'],
  ['a matrix whose rows are in another order', 'name,a,b,c\nc,0,1,0\na,0,0,0\nb,0,0,1\n', 'matrix', 'b~c | a'],
  ['a cross table with margins', 'x,b,c,All\na,1,1,2\nb,0,1,1\nAll,1,2,3\n', 'matrix', 'a~b | a~c | b~c'],
  ['a matrix whose rows end in the delimiter', ',a,b,\na,0,2,\nb,2,0,\n', 'matrix', 'a~b:2'],
  ['a matrix in JSON', '[[0,2,0],[2,0,0],[0,0,0]]', 'json', '0~1:2 | 2'],
  ['adjacency lists', 'a b c\nb c\nc\nd\n', 'adjlist', 'a~b | a~c | b~c | d'],
  ['adjacency lists of numbers', '0 1 2\n1 0\n2 0\n', 'adjlist', '0~1 | 0~2'],
  ['adjacency lists with colons', 'a: b, c\nb: a\nc: a\n', 'adjlist', 'a~b | a~c'],
  ['multiline adjacency lists', "a 2\nb {'weight': 3}\nc {'weight': 1}\nb 0\nc 0\n", 'adjlist', 'a~b:3 | a~c'],
  ['LGL', '# a\nb 2\nc 3\n# b\nc 4\n', 'adjlist', 'a~b:2 | a~c:3 | b~c:4'],
  ['SIF', 'a pp b\nb pd c d\ne\n', 'sif', 'a~b | b~c | b~d | e'],
  ['SIF with tabs', 'gene a\tbinds\tb\nb\tbinds\tc\n', 'sif', 'b~c | b~gene a'],
  [
    'GDF',
    "nodedef>name VARCHAR,label VARCHAR\na,'x, y'\nb,z\nc,z\nedgedef>node1,node2,weight DOUBLE default 2\na,b,\n",
    'gdf',
    'a~b:2 | c',
  ],
  [
    'GEXF',
    gexf(
      '<nodes><node id="a"/><node id="b"/></nodes><edges><edge source="a" target="b" weight="2.0"/><edge source="b" target="a"/></edges>',
    ),
    'gexf',
    'a~b | a~b:2',
  ],
  [
    'DOT',
    '/* x */\ngraph g\n{ rankdir=LR; edge [weight=2]\n"ab":n -- {c; d} -- <e> [weight=3]; subgraph s { edge [weight=9] } c -- d; f }',
    'dot',
    'ab~c:3 | ab~d:3 | c~d:2 | c~e:3 | d~e:3 | f',
  ],
  ['strict DOT', 'strict graph { 1 -- 2 [weight=5]; 2 -- 1 [weight=-.5] }', 'dot', '1~2:-0.5'],
  [
    "Cytoscape's flat array",
    '[{"data":{"source":"a","target":"b"}},{"data":{"id":"a"}},{"data":{"id":"b"}},{"group":"nodes","data":{"id":"c"}}]',
    'json',
    'a~b | c',
  ],
  [
    'an attribute called key',
    '{"nodes":[{"id":"a","key":"C"},{"id":"b","key":"G"}],"links":[{"source":"a","target":"b"}]}',
    'json',
    'a~b',
  ],
  [
    'an attribute called id',
    '{"nodes":[{"key":"a","id":7},{"key":"b","id":8}],"edges":[{"source":"a","target":"b"}]}',
    'json',
    'a~b',
  ],
  [
    'adjacency data',
    '{"nodes":[{"id":"a"},{"id":"b"}],"adjacency":[[{"id":"b","weight":2}],[{"id":"a","weight":2}]]}',
    'json',
    'a~b:2',
  ],
  ['a dictionary of lists', '{"a":["b"],"b":["a"],"c":[]}', 'json', 'a~b | c'],
  ['a data frame in JSON', '{"source":{"0":1,"1":2},"target":{"0":2,"1":3}}', 'json', '1~2 | 2~3'],
  ["Python's NaN", '{"nodes":[{"id":"NaN","x":NaN}],"links":[]}', 'json', 'NaN'],
  ['a size line in a comment', '%MatrixMarket matrix coordinate integer general\n% 3 3 1\n2 1 5\n', 'mtx', '1~2:5 | 3'],
  [
    'a size line that a comment repeats',
    '%MatrixMarket matrix coordinate pattern symmetric\n% 2 2 1\n2 2 1\n2 1\n',
    'mtx',
    '1~2',
  ],
])('reads %s', async (_, text, format, content) => {
  expect(await contentOf(text)).toEqual({ format, content });
});

test.each([
  ['c', 'p edge 2 1\ne 1 2\n', 'dimacs'],
  ['%', '2 1\n2\n1\n', 'metis'],
  ['#', 'from,to\n1,2\n', 'csv'],
  ['//', 'graph { 1 -- 2 }', 'dot'],
])('detection sees past many comments that start with %s', async (sign, text, format) => {
  expect(await contentOf(`${sign} a note\n`.repeat(40_000) + text)).toEqual({ format, content: '1~2' });
});

test('vertex weights come from GEXF, DOT and GDF', async () => {
  const declared =
    '<attributes class="node"><attribute id="0" title="Weight"><default>2</default></attribute></attributes>';
  for (const text of [
    gexf(`${declared}<node id="a"/><node id="b"><attvalues><attvalue for="0" value="5"/></attvalues></node>`),
    'graph { node [weight=2]; a; b; b [weight="5"] }',
    'nodedef>name VARCHAR,weight DOUBLE\na,2\nb,5\n',
  ])
    expect(shapeOf(await readGraph(text)).weights).toEqual({ a: 2, b: 5 });
});

test.each([
  '"id" "weight"\n"1" "100000" 2\n"2" "#b" 5\n',
  'id,weight\n1e+05,np.float64(2.0)\n#b,5\nTotal,7\n',
  ',0\n100000.0,2\n#b,5\n',
])('the weights file %j is read as other tables are', async (text) => {
  const file = await readWeights(text, await readGraph('source,target\n100000,#b\n'));
  expect(shapeOf(file).weights).toEqual({ 100000: 2, '#b': 5 });
});

test.each([
  ['ann,bob\ncy,di\n', 'header', [true, false]],
  ['New York Boston\nSan Diego Austin\n', 'columns', ['1', '2', '3']],
  ['a b c d\nb e\n', 'format', ['adjlist', 'sif']],
  ['year,who,whom\n2001,a,b\n2002,b,c\n', 'columns', ['year', 'who', 'whom']],
  ['0,1,0,1\n1,1,0,0\n0,0,1,1\n', 'format', ['matrix']],
  [',x,y\na,1,0\nb,0,1\nc,1,1\n', 'format', ['matrix']],
  ['from,to,length,toll\na,b,1,2\n', 'edgeWeightAttribute', ['length', 'toll', 'none']],
  ["a b {'bandwidth': 3}\n", 'edgeWeightAttribute', ['bandwidth', 'none']],
  ['[{"source":1,"target":2,"id":9,"Strength":3}]', 'edgeWeightAttribute', ['Strength', 'none']],
  ['from,to,weight\na,b,NA\n', 'defaultEdgeWeight', [0, 1]],
  ['from;to;weight\na;b;1.234\n', 'decimal', ['point', 'comma']],
  ['DQc\nA_\n', 'graphIndex', [1, 2]],
  ['from,to,kind,strength\na,b,x,3\n', 'edgeWeightAttribute', ['strength', 'none']],
])('%j asks for %s', async (text, option, choices) => {
  await expect(readEdges(text, { purpose: 'max-cut' })).rejects.toMatchObject({ decision: { option, choices } });
  const choice = option === 'columns' ? choices.slice(1) : choices[0];
  expect((await readEdges(text, { purpose: 'max-cut', [option]: choice })).n).toBeGreaterThan(0);
});

test.each([
  ['from,to\n1,2\n2,NA\n', 'line 3: "NA" is no id among numbers'],
  ['from,to,weight\na,b,3\nc,,9\n', 'line 3: the row has a weight but not two ends'],
  [`${'1 2\n'.repeat(40_000)}1 2 3 4 5\n`, 'line 40001: expected 2 words'],
  [',a,b,c\na,0,1,0\nb,1,0,1\n', 'cut short'],
  ['a,b,c,name\n0,2,0,a\n2,0,3,b\n0,3,0,c\n', 'rows are named like columns'],
  ['digraph { a -> subgraph s { b c } }', 'a subgraph as an end'],
  ['graph { a, b -- c }', 'dot -Tcanon'],
  ['digraph { a -- b }', '"->" operator'],
  ['graph { a } graph { b }', 'bad DOT'],
  ['graph {\na -- b', 'line 2: bad DOT: the file is cut short'],
  ['{"x":[1,2],"y":[3,4]}', 'expected an object with the arrays'],
])('refuses case %#', async (text, message) => {
  expect(await refusal(readGraph(text))).toMatch(message);
});

test.each([
  ['% a\n3 2\n2\n% b\n1 3 3\n2\n', 5],
  ['3 2\n2\n1 3\n\n', 3],
  ['p edge 3 3\ne 1 2\ne 2 3\ne 2 3\n', 4],
  ['p edge 3 3\ne 1 2\ne 2 1\ne 2 3\n', 3],
  ['c\ne 1 2\n', 2],
  ['from,to\na,b\nb,c\na,b\n', 4],
  ['from,to\na,b\nfrom,to\n', 3],
  ['from,to,weight\na,b,2\nb,c,\n', 3],
  ['from,to\na,7\na,7.0\n', 3],
  ['graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]', 2],
  ['graph [ node [ id 1 ]\nnode [ id 1 ] ]', 2],
  ['graph {\na -- b\na -- b }', 3],
  ['*Vertices 2\n*Edges\n1 2\n1 2\n', 4],
])('strict names the line of the fault in %j', async (text, line) => {
  await expect(readGraph(text, { strict: true, edgeWeights: true })).rejects.toMatchObject({
    line,
    reason: expect.stringMatching('--strict'),
  });
});

test('a stored zero is an edge with a warning, or as told', async () => {
  const text = '%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 -0.0e+00\n3 2 0.01\n';
  expect(await readGraph(text)).toMatchObject({
    graph: { m: 2 },
    warnings: [expect.stringMatching('line 3: .*--stored-zeros')],
  });
  expect(await readGraph(text, { storedZeros: 'keep' })).toMatchObject({ graph: { m: 2 }, warnings: [] });
  expect(await readGraph(text, { storedZeros: 'drop' })).toMatchObject({ graph: { m: 1 }, warnings: [] });
});

test('JSON is written for old and new NetworkX', async () => {
  const { edges, links } = JSON.parse(textOf(writeGraph((await readGraph('1 2\n2 3\n')).graph, { format: 'json' })));
  expect(edges).toEqual([
    { source: 1, target: 2 },
    { source: 2, target: 3 },
  ]);
  expect(links).toEqual(edges);
});
