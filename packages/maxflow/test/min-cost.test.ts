import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { minCostFlow, minCostMaxFlow } from '../src/min-cost.js';
import { costProblems, expectInfeasibleSet, expectProved, highsCost } from './cost-oracle.js';

const numRuns = Number(process.env.FLOW_RUNS ?? 100);
const algorithms = fc.constantFrom('network-simplex', 'cost-scaling');
const failsWith = (code) => expect.objectContaining({ name: 'FlowError', code });

describe('minCostFlow', () => {
  it('matches HiGHS, and proves each status', () => {
    const seen = new Set();
    fc.assert(
      fc.property(costProblems(), algorithms, (problem, algorithm) => {
        const result = minCostFlow(problem, { algorithm });
        seen.add(result.status);
        expect(result.cost).toBeCloseTo(highsCost(problem), 6);
        if (result.status === 'optimal') expectProved(problem, result);
        else expect(() => result.arcFlows()).toThrow(failsWith('no-flow'));
        if (result.status === 'infeasible') expectInfeasibleSet(problem, result.infeasibleSet());
      }),
      { numRuns },
    );
    expect([...seen].sort()).toEqual(['infeasible', 'optimal', 'unbounded']);
  });

  it('proves its answers on larger networks', () => {
    fc.assert(
      fc.property(costProblems({ maxNodes: 120, infinite: false }), algorithms, (problem, algorithm) => {
        const result = minCostFlow(problem, { algorithm });
        if (result.status === 'infeasible') expectInfeasibleSet(problem, result.infeasibleSet());
        else expectProved(problem, result);
      }),
      { numRuns },
    );
  });

  it.each([100, Math.PI, 1e20 / 3])('takes decimal amounts, and costs divided by %d', (divisor) => {
    fc.assert(
      fc.property(costProblems(), (whole) => {
        const arcs = whole.arcs.map(([u, v, most, cost, least]) => [
          u,
          v,
          most / 10,
          Math.abs(cost) / divisor,
          least / 10,
        ]);
        const problem = { ...whole, arcs, supplies: whole.supplies.map((amount) => amount / 10) };
        const expected = minCostFlow({ ...whole, arcs: whole.arcs.map((arc) => arc.with(3, Math.abs(arc[3]))) });
        const result = minCostFlow(problem);
        expect(result.cost * 10 * divisor).toBeCloseTo(expected.cost, 6);
        if (divisor === 100) expect(result.costStep).toBe(0);
        if (result.status === 'optimal') expectProved(problem, result, 1e-9);
      }),
      { numRuns },
    );
  });

  it.each([3, 7e-9 / 3, 1e12 / 7])('takes amounts divided by %d as it takes whole ones', (divisor) => {
    fc.assert(
      fc.property(costProblems({ maxNodes: 12 }), algorithms, (whole, algorithm) => {
        const arcs = whole.arcs.map(([u, v, most, cost, least]) => [u, v, most / divisor, cost, least / divisor]);
        const problem = { ...whole, arcs, supplies: whole.supplies.map((amount) => amount / divisor) };
        const [result, expected] = [minCostFlow(problem, { algorithm }), minCostFlow(whole)];
        expect(result.cost * divisor).toBeCloseTo(expected.cost, 7);
        if (result.status === 'optimal') expectProved(problem, result, 1e-8 / divisor);
        if (result.status === 'infeasible') expectInfeasibleSet(whole, result.infeasibleSet());
        const [largest, wholeLargest] = [problem, whole].map((each) => minCostMaxFlow({ ...each, source: 0, sink: 1 }));
        expect(largest.cost * divisor).toBeCloseTo(wholeLargest.cost, 7);
        expect(largest.value * divisor || 0).toBeCloseTo(wholeLargest.value || 0, 7);
      }),
      { numRuns },
    );
  });

  it.each([
    [1, 1e18],
    [Math.SQRT2, 1e9],
    [Math.SQRT2, 1e30],
    [1e-7, 1e15 / 3],
  ])('finds the same flow at costs times %d beside an unused penalty of %d', (factor, penalty) => {
    fc.assert(
      fc.property(costProblems(), algorithms, (whole, algorithm) => {
        const expected = minCostFlow(whole).cost;
        fc.pre(expected < Infinity);
        const arcs = [...whole.arcs.map((arc) => arc.with(3, arc[3] * factor)), [0, 1, Infinity, penalty]];
        const { cost, costStep } = minCostFlow({ ...whole, arcs }, { algorithm });
        expect(cost / factor).toBeCloseTo(expected, 6);
        if (factor === 1) expect([cost, costStep]).toEqual([expected, 0]);
      }),
      { numRuns },
    );
  });

  it('is not misled by the last digit of a computed number', () => {
    const thirds = {
      nodeCount: 2,
      arcs: [...Array(3).fill([0, 1, 1 / 3, Math.SQRT2]), [0, 1, Infinity, 1e9]],
      supplies: [1, -1],
    };
    expect([...minCostFlow(thirds).arcFlows()]).toEqual([1 / 3, 1 / 3, 1 / 3, 0]);
    const send = (amount) =>
      minCostFlow({ nodeCount: 2, arcs: [[0, 1, 0.3, 10, 0.1 + 0.2]], supplies: [amount, -amount] });
    expect(send(0.1 + 0.2)).toMatchObject({ cost: 3, tolerance: expect.closeTo(1e-12, 10) });
    expect(send(0.3 + 1e-10).status).toBe('infeasible');
    const cycle = [0.3, -0.1, -0.1 * 2, 0.1 + 0.2, -0.3].map((cost, v) => [v, (v + 1) % 5, Infinity, cost]);
    expect(minCostFlow({ nodeCount: 5, arcs: [...cycle, [0, 1, 1, 1e12]] }).status).toBe('optimal');
  });

  it('finds supplies that do not add up infeasible', () => {
    for (const supplies of [
      [2, -1],
      [1, -2],
    ]) {
      const problem = { nodeCount: 2, arcs: [[0, 1, 9, 1]], supplies };
      expectInfeasibleSet(problem, minCostFlow(problem).infeasibleSet());
    }
  });

  it('solves the empty problem', () => {
    expect(minCostFlow({ nodeCount: 0, arcs: [] })).toMatchObject({ status: 'optimal', cost: 0 });
  });

  it('is exact up to 2^53, and throws beyond', () => {
    const send = (amount, cost, capacity = 1e30) =>
      minCostFlow({ nodeCount: 2, arcs: [[0, 1, capacity, cost]], supplies: [amount, -amount] }).cost;
    expect(send(2 ** 53 - 1, 1)).toBe(2 ** 53 - 1);
    expect(() => send(2 ** 52 + 1, 3)).toThrow(failsWith('overflow'));
    expect(() => send(2 ** 53 + 2, 0)).toThrow(failsWith('overflow'));
    expect(() => send(1, 2 ** 53)).toThrow(failsWith('overflow'));
    const cycle = (capacity, cost) =>
      minCostFlow({
        nodeCount: 2,
        arcs: [
          [0, 1, capacity, cost],
          [1, 0, capacity, -cost - 1],
        ],
      }).cost;
    expect(cycle(2 ** 50 + 1, 1001)).toBe(-(2 ** 50) - 1);
    expect(() => cycle(1e30, 1)).toThrow(failsWith('overflow'));
    expect(cycle(Infinity, 1)).toBe(-Infinity);
  });

  it.each([
    ['unknown-node', { arcs: [[0, 2, 1, 1]] }],
    ['invalid-capacity', { arcs: [[0, 1, -1, 1]] }],
    ['invalid-capacity', { arcs: [[0, 1, 1, 1, 2]] }],
    ['invalid-cost', { arcs: [[0, 1, 1]] }],
    ['invalid-cost', { arcs: [[0, 1, 1, '2']] }],
    ['invalid-supply', { arcs: [], supplies: [NaN, 0] }],
    ['invalid-size', { arcs: [], supplies: [0] }],
    ['invalid-size', { arcs: { from: [0], to: [1], capacity: [1] } }],
    ['unknown-option', { arcs: [], supply: [1, -1] }],
    ['unknown-option', { arcs: { from: [0], to: [1], capacity: [1], cost: [1], lowerBounds: [1] } }],
  ])('throws %s for %j', (code, problem) => {
    expect(() => minCostFlow({ nodeCount: 2, ...problem })).toThrow(failsWith(code));
  });

  it('rejects an unknown algorithm', () => {
    expect(() => minCostFlow({ nodeCount: 1, arcs: [] }, { algorithm: 'dinitz' })).toThrow(
      failsWith('unknown-algorithm'),
    );
    expect(() => minCostFlow({ nodeCount: 1, arcs: [] }, { method: 'auto' })).toThrow(failsWith('unknown-option'));
  });
});

describe('minCostMaxFlow', () => {
  it('matches HiGHS in value and then in cost', () => {
    fc.assert(
      fc.property(costProblems(), ({ nodeCount, arcs }) => {
        const result = minCostMaxFlow({ nodeCount, arcs, source: 0, sink: [1] });
        const supplies = Array(nodeCount).fill(0);
        const free = arcs.map((arc) => arc.with(3, 0));
        const value = -highsCost({ nodeCount, arcs: [...free, [1, 0, Infinity, -1]], supplies });
        if (value === -Infinity) {
          expect(result).toMatchObject({ status: 'infeasible', value: NaN });
          expectInfeasibleSet({ arcs: [...arcs, [1, 0, Infinity, 0]], supplies }, result.infeasibleSet());
          return;
        }
        expect(result.value).toBeCloseTo(value, 6);
        expect(result.status === 'unbounded').toBe(value === Infinity || result.cost === -Infinity);
        if (value === Infinity) return;
        const problem = { nodeCount, arcs, supplies: supplies.with(0, result.value).with(1, -result.value) };
        expect(result.cost).toBeCloseTo(highsCost(problem), 6);
        if (result.status === 'optimal') expectProved(problem, result);
      }),
      { numRuns },
    );
  });

  it('rejects a source that is a sink', () => {
    expect(() => minCostMaxFlow({ nodeCount: 2, arcs: [], source: 0, sink: [1, 0] })).toThrow(
      failsWith('invalid-terminals'),
    );
  });
});
