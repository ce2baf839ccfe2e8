import { writeGraph } from '@anticlique/formats';
import { generateGraph } from '@anticlique/generators';
import { type Graph, graphFromEdges } from '@anticlique/graph';
import { bruteForce, graphs, randomGraph, scratchFolder } from '@anticlique/testkit';
import fc from 'fast-check';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { connect, generateShare, type Share, shareOf, simulate, solveOnRanks } from '../src/index.js';
import { readShare } from '../src/node.js';
import { wholeSet } from './ranks.js';

/** Each vertex as its weight and its sorted neighbours. */
function rowsIn(shares: (Share | Graph)[]) {
  return shares.flatMap(({ weights, offsets, targets }) =>
    [...weights].map((weight, i) => [weight, ...targets.slice(offsets[i], offsets[i + 1]).sort()]),
  );
}

function shareFrom(first, rows, weights = rows.map(() => 1)) {
  const offsets = Int32Array.from([0, ...rows], (_, i) => rows.slice(0, i).flat().length);
  return { first, weights: Float64Array.from(weights), offsets, targets: Float64Array.from(rows.flat()) };
}

function read(content, ranks, options = {}) {
  const path = join(scratchFolder({ input: content }), 'input');
  return simulate(ranks, (transport) => readShare(transport, path, options));
}

const fileOf = (graph, options) => Buffer.concat([...writeGraph(graph, options)]);
const sharesOf = (results) => results.map(({ share }) => share);

describe('reading shares', () => {
  it.each(['metis', 'binary'])('gives the ranks the rows of a %s file', async (format) => {
    const property = fc.asyncProperty(
      graphs({ maxVertices: 30 }),
      fc.integer({ min: 1, max: 9 }),
      async (graph, ranks) => {
        const shares = sharesOf(await read(fileOf(graph, { format }), ranks, { format }));
        expect(rowsIn(shares)).toEqual(rowsIn([graph]));
        shares.forEach(({ first }, rank) => expect(first).toBe(rowsIn(shares.slice(0, rank)).length));
      },
    );
    await fc.assert(property, { numRuns: 40 });
  });

  it.each(['metis', 'binary'])('balances a %s file by edges', async (format) => {
    const graph = generateGraph({ model: 'barabasi-albert', n: 2000, edgesPerVertex: 3 });
    for (const { weights, targets } of sharesOf(await read(fileOf(graph, { format }), 4))) {
      expect(weights.length + targets.length).toBeLessThan((1.06 * (graph.n + 2 * graph.m)) / 4);
    }
  });

  it.each([1, 2, 3, 7])(
    'copes with a mark, comments, CRLF, edge weights and blank lines on %i ranks',
    async (ranks) => {
      const text = '\ufeff% top\r\n4 2 1\r\n2 9\r\n% middle\r\n1 9 4 2.5\r\n\r\n2 2.5\r\n\r\n\r\n';
      expect(rowsIn(sharesOf(await read(text, ranks, { format: 'metis' })))).toEqual([[1, 1], [1, 0, 3], [1], [1, 1]]);
    },
  );

  const lines = ['6 6 10', '5 2 6', '5 1 3', '% note', '5 2 4', '5 3 5', '5 4 6', '5 1 5'];
  const edited = (changes) => `${Object.assign([...lines], changes).join('\n')}\n`;
  it.each([
    [edited({ 5: '5 3 x', 7: '5 y' }), /input:6: expected a neighbour.*"x"/],
    [edited({ 6: '5 4 7' }), /input:7: neighbour 7 is not between 1 and 6/],
    [edited({ 8: '% more', 9: '5 1' }), /input:10: there are more lines than the header's 6 vertices/],
    [edited({ 7: '' }), /input:8: the file ends after 5 of 6 vertices/],
    [edited({ 7: '5 1' }).trimEnd(), /input:8: .*cut short/],
    [edited({ 0: '6 6 7' }), /input:1: expected a METIS header/],
  ])('reports the first fault with its line, on any number of ranks (%#)', async (text, message) => {
    for (const ranks of [1, 2, 5, 12]) await expect(read(text, ranks, { format: 'metis' })).rejects.toThrow(message);
  });

  it('says how to convert what it cannot split, and notices damage', async () => {
    await expect(read('p edge 2 1\ne 1 2\n', 2)).rejects.toThrow(/is dimacs.*anticlique convert/);
    await expect(read(Uint8Array.of(0x1f, 0x8b, 8), 2)).rejects.toThrow('gzipped');
    const binary = fileOf(randomGraph(9, 0.5, 9, 1), { format: 'binary' });
    await expect(read(binary.subarray(0, -9), 3)).rejects.toThrow('cut short');
    await expect(read(binary.fill(0xff, binary.length - 12, binary.length - 8), 3)).rejects.toThrow('damaged');
  });
});

it.each([
  { model: 'gnm', n: 500, m: 2000, maxWeight: 9 },
  { model: 'geometric', n: 500, maxWeight: 9 },
  { model: 'hyperbolic', n: 500, exponent: 2.2, seed: 4 },
])('generates the same $model graph in shares as whole', async (model) => {
  const shares = await simulate(5, (transport) => generateShare(transport, model));
  expect(rowsIn(shares)).toEqual(rowsIn([generateGraph(model)]));
});

describe('connecting shares', () => {
  const solveShares = (shares, options = {}) =>
    simulate(shares.length, async (transport) => {
      const graph = await connect(transport, shares[transport.rank], options);
      return { graph, ...(await solveOnRanks(graph)) };
    });

  it('handles ids up to 2^53', async () => {
    const graph = randomGraph(24, 0.2, 50, 3);
    const firsts = [2 ** 31 - 4, 2 ** 40, 2 ** 53 - 9];
    const shares = firsts.map((first, rank) => {
      const own = Array.from({ length: 8 }, (_, i) => 8 * rank + i);
      const rows = own.map((v) => [...graph.neighbors(v)].map((u) => firsts[u >> 3] + (u & 7)));
      return shareFrom(first, rows, graph.weights.slice(8 * rank, 8 * rank + 8));
    });
    const [{ weight, bound, graph: joined }] = await solveShares(shares);
    expect([joined.n, joined.m]).toEqual([graph.n, graph.m]);
    expect(bound).toBeGreaterThanOrEqual(bruteForce(graph));
    expect(weight).toBeGreaterThan(0.9 * bruteForce(graph));
  });

  const faulty = () => [shareFrom(0, [[2, 0, 1, 1], [0]], [9, 1]), shareFrom(2, [[], [2, 1]], [3, 1])];

  it('repairs loops, repeats and one-way edges across ranks', async () => {
    const results = await solveShares(faulty());
    expect(results[1].graph).toMatchObject({ m: 4, repairs: { loops: 1, repeats: 1, oneWay: 3 } });
    expect([...wholeSet(results)]).toEqual([1, 0, 0, 1]);
    expect([...wholeSet(await solveShares(faulty(), { selfLoops: 'forbid' }))]).toEqual([0, 1, 1, 0]);
    const cover = async (transport) =>
      solveOnRanks(await connect(transport, faulty()[transport.rank]), { problem: 'vertex-cover' });
    expect([...wholeSet(await simulate(2, cover))]).toEqual([1, 0, 0, 1]);
    await expect(solveShares(faulty(), { strict: true })).rejects.toThrow('one-way edges: 3');
  });

  it('merges an edge that both ends repeat', async () => {
    const [{ graph }] = await solveShares([shareFrom(0, [[1, 1]]), shareFrom(1, [[0, 0]])]);
    expect(graph).toMatchObject({ m: 1, repairs: { repeats: 2 } });
  });

  it('refuses shares that do not fit together', async () => {
    await expect(solveShares([shareFrom(0, [[5]]), shareFrom(1, [[0]])])).rejects.toThrow('5, which no rank owns');
    await expect(solveShares([shareFrom(0, [[], []]), shareFrom(1, [[]])])).rejects.toThrow('ids of rank 1');
    await expect(solveShares([shareFrom(0, [[]], [NaN])])).rejects.toThrow('finite');
  });

  it('solves vertex cover, with a bound from below', async () => {
    const star = graphFromEdges(
      4,
      [
        [0, 1],
        [0, 2],
        [0, 3],
      ],
      [2, 1, 1, 1],
    );
    const results = await simulate(3, async (transport) =>
      solveOnRanks(await connect(transport, shareOf(transport, star)), { problem: 'vertex-cover' }),
    );
    expect([...wholeSet(results)]).toEqual([1, 0, 0, 0]);
    expect(results[2]).toMatchObject({ weight: 2, size: 1, bound: 2, optimal: true });
  });
});
