import { expect, it } from 'vitest';
import { plan } from '../src/plan.js';

const shape = (n, m, traits = {}) => ({ n, m, hasEqualWeights: false, hasLowDegrees: false, ...traits });
const road = shape(1e6, 1.3e6, { hasLowDegrees: true });
const mesh = shape(60_000, 120_000);
const random = shape(200_000, 800_000);
const auction = shape(1000, 340_000);
const formula = shape(26_000, 41_000, { hasEqualWeights: true, hasLowDegrees: true });

/** Each row as `method stage threads start ×share`, with the start to a hundredth of a second. */
function rowsOf({ input, kernel, left = kernel ?? input, used = 0, limit = 10, threads = 2, ...rest }) {
  const features = { algorithm: 'auto', after: 'start', input, kernel, left, ...rest };
  return plan(features, { used, left: limit - used }, threads).map(({ method, stage, threads, start, share }) => {
    const when = start === 'first' ? start : Number(start.toFixed(2));
    return `${method} ${stage} ${threads} ${when} ×${share}`;
  });
}

const proofs = (where, ...more) => ['clique-search', 'branch-cut', ...more].map((method) => `${method} ${where} ×0.75`);

it.each([
  {
    name: 'an ample limit begins with the quick rules',
    given: { input: mesh },
    rows: ['rough-greedy input caller first ×1', 'quick-rules input caller 0 ×100', 'adaptive input workers 2 ×1'],
  },
  {
    name: 'low degrees need no good first set',
    given: { input: road },
    rows: ['first-fit input caller first ×1', 'quick-rules input caller 0 ×100', 'adaptive input workers 2 ×1'],
  },
  {
    name: 'a tight limit searches first, and reduces late',
    given: { input: shape(20_000, 60_000), limit: 0.2 },
    rows: [
      'rough-greedy input caller first ×1',
      'adaptive input all 0 ×1',
      'first-cover input last 0 ×100',
      'peeling input last 0 ×100',
      'reduce input caller 0.04 ×1',
    ],
  },
  {
    name: 'a limit too tight to peel still covers the graph',
    given: { input: shape(60_000, 3.8e6), limit: 0.2 },
    rows: ['rough-greedy input caller first ×1', 'adaptive input all 0 ×1', 'first-cover input last 0 ×100'],
  },
  {
    name: 'a limit of a pass or two only searches',
    given: { input: road, limit: 0.05 },
    rows: ['rough-greedy input caller first ×1', 'adaptive input all 0 ×1'],
  },
  {
    name: 'a tiny graph goes to the clique search, whatever the limit',
    given: { input: shape(60, 300), threads: 1, limit: 0.001 },
    rows: [
      'rough-greedy input caller first ×1',
      'clique-search input caller 0 ×1',
      'adaptive input caller 0 ×1',
      'adaptive input workers 0 ×1',
    ],
  },
  {
    name: 'workers wait while the rules may prove a kernel',
    given: { input: road, kernel: shape(50_000, 80_000), after: 'quick-rules', used: 0.1 },
    rows: [
      'reduce kernel caller 0.1 ×1',
      'peeling kernel last 0.2 ×100',
      'structure kernel last 0.23 ×1',
      'adaptive kernel workers 0.2 ×1',
    ],
  },
  {
    name: 'one thread searches beside its rules',
    given: { input: road, kernel: shape(50_000, 80_000), after: 'quick-rules', used: 0.1, threads: 1 },
    rows: [
      'reduce kernel caller 0.1 ×1',
      'peeling kernel last 0.2 ×100',
      'structure kernel last 0.23 ×1',
      'adaptive kernel caller 0.2 ×1',
    ],
  },
  {
    name: 'workers search at once where a large graph resists',
    given: { input: random, after: 'quick-rules', used: 0.05 },
    rows: [
      'reduce input caller 0.05 ×1',
      'htwis input caller 0.05 ×4',
      'structure input caller 0.05 ×100',
      'adaptive input workers 0.05 ×1',
    ],
  },
  {
    name: 'reducing takes second place where a small graph resists',
    given: { input: auction, after: 'quick-rules', used: 0.01 },
    rows: [
      'adaptive input caller 0.01 ×1',
      ...proofs('input caller 0.02', 'tree-search'),
      'adaptive input workers 0.2 ×1',
      ...proofs('input workers 0.21', 'tree-search'),
      'structure input any 0.01 ×1',
      'reduce input caller 0.01 ×0.1',
    ],
  },
  {
    name: 'and the clique search has a head start where such a graph is smaller still',
    given: { input: shape(200, 1000), after: 'quick-rules', used: 0.01 },
    rows: [
      'clique-search input caller 0.01 ×4',
      'adaptive input caller 0.01 ×1',
      'clique-search input caller 0.01 ×4',
      ...['branch-cut', 'tree-search'].map((method) => `${method} input caller 0.41 ×0.75`),
      'adaptive input workers 0.2 ×1',
      'clique-search input workers 0.2 ×4',
      ...['branch-cut', 'tree-search'].map((method) => `${method} input workers 0.41 ×0.75`),
      'structure input any 0.41 ×1',
      'reduce input caller 0.41 ×0.1',
    ],
  },
  {
    name: 'equal weights try a tight cover ahead of the rules',
    given: { input: formula, kernel: shape(19_000, 34_000), after: 'quick-rules', used: 0.02 },
    rows: [
      'reduce kernel caller 0.02 ×1',
      'peeling kernel last 0.2 ×100',
      'structure kernel last 0.21 ×1',
      'tight-cover input caller 0.02 ×100',
      'adaptive kernel workers 0.2 ×1',
      ...proofs('input workers 0.21', 'tight-cover'),
    ],
  },
  {
    name: 'the last kernel gets every proof, and the input keeps those that rest on cliques',
    given: { input: shape(4000, 90_000), kernel: shape(1400, 30_000), after: 'reduce', used: 1 },
    rows: [
      'adaptive kernel caller 1 ×1',
      ...proofs('kernel caller 1.01', 'tree-search'),
      'adaptive kernel workers 1 ×1',
      'clique-search kernel workers 1.01 ×0.75',
      'branch-cut kernel workers 1.4 ×0.75',
      'tree-search kernel workers 1.01 ×0.75',
      'structure kernel any 1 ×1',
      ...proofs('input last 1.02'),
      ...proofs('input all 1.42'),
    ],
  },
  {
    name: 'a named heuristic has the cover bound beside it',
    given: { input: mesh, algorithm: 'arw' },
    rows: [
      'arw input caller 0 ×1',
      'arw input workers 0.2 ×1',
      'first-cover input caller 0 ×1',
      'cover input caller 0 ×0.1',
    ],
  },
  {
    name: 'a named preset reduces first',
    given: { input: mesh, algorithm: 'htwis', reduce: 'fast' },
    rows: ['reduce input caller 0 ×1'],
  },
  {
    name: 'and then runs the algorithm on the kernel',
    given: { input: mesh, kernel: shape(900, 3000), algorithm: 'htwis', reduce: 'fast', after: 'reduce' },
    rows: ['htwis kernel caller first ×1'],
  },
])('$name', ({ given, rows }) => {
  expect(rowsOf(given)).toEqual(rows);
});

it('searches on every thread where the quick rules leave a large dense graph as it is', () => {
  const rows = rowsOf({ input: shape(30_000, 3e6), after: 'quick-rules' });
  expect(rows).toEqual(expect.arrayContaining(['adaptive input caller 0 ×1', 'reduce input caller 0 ×0.1']));
});

it('never reduces when told not to', () => {
  for (const after of ['start', 'quick-rules']) {
    for (const limit of [0.2, 10, Infinity]) {
      expect(rowsOf({ input: mesh, reduce: 'none', after, limit }).join()).not.toMatch(/reduce/);
    }
  }
});
