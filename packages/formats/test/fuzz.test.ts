import { gzipSync } from 'node:zlib';
import { Random } from '@anticlique/graph';
import { randomGraph } from '@anticlique/testkit';
import { expect, test } from 'vitest';
import {
  INPUT_FORMATS,
  InputError,
  OUTPUT_FORMATS,
  readEdges,
  readGraph,
  readSolution,
  readWeights,
  writeGraph,
} from '../src/index.js';
import { bytesOf } from './helpers.js';

const RUNS = Number(process.env.FUZZ_RUNS ?? 300);
const SEED = Number(process.env.FC_SEED ?? 1);
const limits = { vertices: 5000 };
const WORDS = [
  '0',
  '-1',
  '1e999',
  '4294967297',
  '99999999999999999999',
  '1.5',
  '1,234',
  'NaN',
  '"',
  '\n',
  '\r',
  '\0',
  ',',
  ';',
  '\t',
  ' ',
  '%',
  '#',
  '[',
  ']',
  '{',
  '}',
  '<',
  '>',
  '&x;',
  '*Matrix\n',
  '*Vertices 3\n',
  'p edge 3 1\n',
  'null',
  '~',
  ':',
  '\ufeff',
  'é',
];

const graph = randomGraph(7, 0.5, 9, 3);
const edgeWeights = new Float64Array(2 * graph.m).fill(2.5);
const SAMPLES: [string, Buffer][] = [
  ...OUTPUT_FORMATS.map((format): [string, Buffer] => [
    format,
    bytesOf(writeGraph(graph, { format, edgeWeights, loops: [1] })),
  ]),
  ...Object.entries({
    'plain metis': '5 3\n2 3\n1\n1 4\n3\n\n',
    flow: 'p max 3 2\nn 1 s\nn 3 t\na 1 2 5\na 2 3 4\n',
    konect: '% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 2\n',
    'size line': '3 4 4\n1 2\n2 3\n3 4\n',
    names: 'Title\nfrom;to;weight\n"a;b";c;1,5\nc;d;2\n',
    'dense matrix': '%%MatrixMarket matrix array real general\n2 3\n1\n0\n2\n0\n0\n1\n',
    'pajek matrix': '*Vertices 4 2\n1 "a"\n*Matrix\n1 0\n1 1\n*Arcslist\n1 2 3\n',
    matrix: ',a,b,c\na,0,1,0\nb,1,0,2\nc,0,2,0\n',
    adjlist: 'a b c\nb c\nc\n',
    sif: 'a pp b c\nd\n',
    networkx: "(0, 1) b {'weight': np.float64(2.5)}\nb c {}\n",
    dot: 'strict digraph g { node [weight=2]; a -> {b "c"} -> <d> [weight=3] }',
    gdf: "nodedef>name,weight INT\na,2\nedgedef>node1,node2,directed BOOLEAN\na,'b',true\n",
    gexf: '<gexf><graph><node id="a"/><edge source="a" target="b" weight="2"/></graph></gexf>',
    'adjacency JSON': '{"a":{"b":{"weight":2}},"b":["a"]}',
    'binary DIMACS': '11\np edge 3 1\n\0\0@',
    tntp: '<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 2\n~ a b\n1 2 5 1 ;\n2 3 4 1 ;\n',
    king: 'FID1 ID1 FID2 ID2 Kinship\nA 1 B 1 0.2\nA 1 B 2 0.1\n',
    network: 'id,from,to,capacity,reverse_capacity,cost,type\n1,a,b,2,-1,3,Directed\n2,b,c,1.5,4,1,\n',
    graph6: 'DQc\n',
    sparse6: ':Fa@x^\n',
    graphology:
      '{"options":{"type":"directed"},"nodes":[{"key":"a","attributes":{"weight":2}}],"edges":[{"source":"a","target":"b"}]}',
  }).map(([name, text]): [string, Buffer] => [name, Buffer.from(text)]),
  ['gzip', gzipSync('3 2\n2\n1 3\n2\n')],
];

function mutated(original: Buffer, random: Random) {
  let bytes = original;
  for (let edits = 1 + random.int(3); edits > 0; edits--) {
    const at = random.int(bytes.length + 1);
    const from = random.int(bytes.length);
    const inserts = [
      Buffer.from(WORDS[random.int(WORDS.length)]),
      Buffer.of(random.int(256)),
      Buffer.of(48 + random.int(10)),
      bytes.subarray(from, from + random.int(30)),
    ];
    const removed = [0, 1, 1, random.int(20), Infinity][random.int(5)];
    const insert = inserts[random.int(5)] ?? Buffer.of();
    bytes = Buffer.concat([bytes.subarray(0, at), insert, bytes.subarray(at + removed)]);
  }
  return bytes;
}

async function fuzz(original: Buffer, check: (bytes: Buffer, random: Random) => Promise<boolean>) {
  const random = new Random(SEED);
  let refused = 0;
  for (let run = 0; run < RUNS; run++) {
    const bytes = mutated(original, random);
    const outcome = await check(bytes, random).catch((error: unknown) => error);
    if (outcome instanceof InputError) refused++;
    else if (outcome !== true)
      throw new Error(`Failed on ${JSON.stringify(bytes.toString('latin1'))}`, { cause: outcome });
  }
  expect(refused).toBeGreaterThan(0);
}

test.each(SAMPLES)('damaged %s gives a sound graph or a typed error', (_, sample) =>
  fuzz(sample, async (bytes, random) => {
    const options = {
      limits,
      format: random.int(4) === 0 ? INPUT_FORMATS[random.int(INPUT_FORMATS.length)] : undefined,
    };
    const purpose = ([undefined, 'max-cut', 'max-flow', 'min-cost'] as const)[random.int(4)];
    if (random.int(2)) {
      const { n, from, to, weights } = await readEdges(bytes, { ...options, purpose });
      return (
        [...from, ...to].every((v) => v >= 0 && v < n) &&
        weights.every(purpose?.match(/flow|cost/) ? (w) => !Number.isNaN(w) : Number.isFinite)
      );
    }
    const { graph: read, ids } = await readGraph(bytes, { ...options, edgeWeights: !purpose, tables: !purpose });
    const isSound = (v: number) =>
      read.neighbors(v).every((u, i, row) => u !== v && read.hasEdge(u, v) && (i === 0 || row[i - 1] < u));
    return (
      read.offsets[read.n] === 2 * read.m &&
      read.weights.every((weight, v) => Number.isFinite(weight) && isSound(v)) &&
      (ids.kind === 'numbered' || ids.list.length === read.n)
    );
  }),
);

test.each(['1\n0\n1\n', 's vc 3 1\n2\n', 'id,weight\n1,4\n3,2\n', '3\n1\n'])('the damaged solution %j', (text) =>
  fuzz(Buffer.from(text), async (bytes) => {
    const { set } = await readSolution(bytes, { n: 3 });
    return set.length === 3 && set.every((member) => member <= 1);
  }),
);

test.each(['1\n2.5\n3\n', 'id;weight\na;1,5\nb;2\nc;3\n', 'a 1\nb 2\nc 3\n'])(
  'the damaged weights %j',
  async (text) => {
    const file = await readGraph('a b\nb c\n');
    await fuzz(Buffer.from(text), async (bytes) =>
      (await readWeights(bytes, file)).graph.weights.every(Number.isFinite),
    );
  },
);
