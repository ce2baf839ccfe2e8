import fc from 'fast-check';
import { expect, it } from 'vitest';
import { assignment, minCostFlow } from '../src/min-cost.js';

const numRuns = Number(process.env.FLOW_RUNS ?? 200);

/** A forbidden pair is null. */
function matrices(most, cost) {
  const size = fc.integer({ min: 1, max: most });
  return fc.tuple(size, size, fc.boolean(), fc.constantFrom(1e9, 5, 2)).chain(([rows, other, square, freq]) => {
    const columns = square ? rows : other;
    const row = fc.array(fc.option(cost, { freq }), { minLength: columns, maxLength: columns });
    return fc.array(row, { minLength: rows, maxLength: rows });
  });
}

function bothForms(matrix, sign) {
  const entries = matrix.flatMap((row, i) => row.flatMap((cost, j) => (cost === null ? [] : [[i, j, cost]])));
  const worse = entries.slice(0, 3).map(([i, j, cost]) => [i, j, cost + sign]);
  const sparse = { rowCount: matrix.length, columnCount: matrix[0].length, entries: [...worse, ...entries, ...worse] };
  return [matrix.map((row) => row.map((cost) => cost ?? sign * Infinity)), sparse];
}

function bruteForce(matrix, sign, row = 0, taken = []) {
  if (taken.length === Math.min(matrix.length, matrix[0].length)) return 0;
  if (row === matrix.length) return Infinity;
  const totals = matrix[row].map((cost, j) =>
    cost === null || taken.includes(j) ? Infinity : sign * cost + bruteForce(matrix, sign, row + 1, [...taken, j]),
  );
  return Math.min(...totals, bruteForce(matrix, sign, row + 1, taken));
}

function expectProved(matrix, sign, { status, cost, columnOf, rowOf, potentials, infeasibleSet }) {
  const tall = matrix.length > matrix[0].length;
  const total = (values) => values.reduce((sum, value) => sum + value, 0);
  if (status === 'infeasible') {
    const { rows, columns } = infeasibleSet;
    const escapes = (i, j) =>
      tall ? columns.includes(j) && !rows.includes(i) : rows.includes(i) && !columns.includes(j);
    expect(matrix.some((row, i) => row.some((entry, j) => entry !== null && escapes(i, j)))).toBe(false);
    expect(tall ? columns.length - rows.length : rows.length - columns.length).toBeGreaterThan(0);
    return;
  }
  const pairs = [...columnOf.entries()].filter(([, j]) => j >= 0);
  expect(pairs.length).toBe(Math.min(columnOf.length, rowOf.length));
  expect(pairs.every(([i, j]) => rowOf[j] === i && matrix[i][j] !== null)).toBe(true);
  expect(total(pairs.map(([i, j]) => matrix[i][j]))).toBeCloseTo(cost, 8);
  const { rows, columns } = potentials;
  expect(total(rows) + total(columns)).toBeCloseTo(cost, 8);
  const beats = (entry, i, j) => entry !== null && sign * (entry - rows[i] - columns[j]) < -1e-9;
  expect(matrix.some((row, i) => row.some((entry, j) => beats(entry, i, j)))).toBe(false);
  if (rows.length !== columns.length) expect((tall ? rows : columns).every((value) => sign * value <= 0)).toBe(true);
}

const costs = {
  whole: fc.integer({ min: -5, max: 9 }),
  fractional: fc.integer({ min: -999, max: 999 }).map((k) => k / 7),
};

it.each(Object.keys(costs))('matches brute force with %s costs', (kind) => {
  fc.assert(
    fc.property(matrices(5, costs[kind]), fc.constantFrom(1, -1), (matrix, sign) => {
      for (const form of bothForms(matrix, sign)) {
        const result = assignment(form, { maximize: sign < 0 });
        expect(result.cost).toBeCloseTo(sign * bruteForce(matrix, sign), 8);
        expectProved(matrix, sign, result);
      }
    }),
    { numRuns },
  );
});

it.each(Object.keys(costs))('proves its answers on larger matrices with %s costs', (kind) => {
  fc.assert(
    fc.property(matrices(45, costs[kind]), fc.constantFrom(1, -1), (matrix, sign) => {
      for (const form of bothForms(matrix, sign)) expectProved(matrix, sign, assignment(form, { maximize: sign < 0 }));
    }),
    { numRuns: Math.ceil(numRuns / 4) },
  );
});

it('agrees with minCostFlow where every row wants the same columns, and can be interrupted', () => {
  const n = 120;
  const matrix = Array.from({ length: n }, (_, i) => Int32Array.from({ length: n }, (_, j) => i * j));
  const arcs = matrix.flatMap((row, i) => [...row].map((cost, j) => [i, n + j, 1, cost]));
  const supplies = Array(2 * n)
    .fill(1)
    .fill(-1, n);
  expect(assignment(matrix).cost).toBe(minCostFlow({ nodeCount: 2 * n, arcs, supplies }).cost);
  expect(assignment(matrix, { shouldStop: () => true })).toMatchObject({ status: 'interrupted', cost: NaN });
});

it('takes empty matrices, and huge costs that it need not use', () => {
  expect(assignment([]).cost).toBe(0);
  expect(assignment([[], []]).columnOf).toEqual(Int32Array.of(-1, -1));
  expect(
    assignment([
      [1, 1e300, 2],
      [1, 1e300, 1e300],
      [1, 3, 1e300],
    ]).cost,
  ).toBe(6);
});

it.each([
  ['invalid-size', [[1, 2], [3]]],
  ['invalid-size', [1, 2]],
  ['invalid-size', undefined],
  ['invalid-cost', [[NaN]]],
  ['invalid-cost', [['1']]],
  ['invalid-cost', [[-Infinity]]],
  ['unknown-node', { rowCount: 1, columnCount: 1, entries: [[0, 1, 1]] }],
  [
    'overflow',
    [
      [2 ** 53, 2 ** 53],
      [1, 2],
    ],
  ],
])('throws %s for %j', (code, matrix) => {
  expect(() => assignment(matrix)).toThrow(expect.objectContaining({ name: 'FlowError', code }));
});

it('makes as many pairs as can be, at the best total, if it may be partial', () => {
  const cell = fc.oneof(fc.integer({ min: -9, max: 20 }), { weight: 2, arbitrary: fc.constant(Infinity) });
  const matrices = fc
    .integer({ min: 1, max: 5 })
    .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 5 }));
  // Each pair earns more than any costs can outweigh.
  const best = ([row, ...rest], taken = []) =>
    row
      ? Math.min(
          best(rest, taken),
          ...row.map((cost, j) => (taken.includes(j) ? Infinity : cost - 1000 + best(rest, [...taken, j]))),
        )
      : 0;
  fc.assert(
    fc.property(matrices, fc.boolean(), fc.boolean(), (matrix, maximize, isSparse) => {
      const sign = maximize ? -1 : 1;
      const rows = matrix.map((row) => row.map((cost) => sign * cost));
      const entries = rows.flatMap((row, i) => row.map((cost, j) => [i, j, cost]));
      const costs = isSparse ? { rowCount: rows.length, columnCount: rows[0].length, entries } : rows;
      const { status, cost, columnOf, rowOf } = assignment(costs, { partial: true, maximize });
      const pairs = entries.filter(([i, j]) => columnOf[i] === j && rowOf[j] === i);
      expect([status, pairs.reduce((sum, pair) => sum + pair[2], 0)]).toEqual(['optimal', cost]);
      expect(sign * cost - 1000 * pairs.length + 0).toBe(best(matrix));
    }),
    { numRuns: 300 },
  );
});

it('refuses a misspelt option', () => {
  expect(() => assignment([[1, 2]], { maximise: true })).toThrow(/no option maximise; try maximize/);
});
