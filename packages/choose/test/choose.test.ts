import { intervalConflicts, rectangleConflicts, setConflicts } from '@anticlique/conflicts';
import { graphFromEdges, Random } from '@anticlique/graph';
import { bruteForce, highsOptimum } from '@anticlique/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { choose, chooseSync, explain } from '../src/index.js';
import { asNumber, clash, expectValid, maximalChoices, models, randomModel, totalOf } from './oracle.js';

it('proves the best choice of small models, and explains the rest', async () => {
  await fc.assert(
    fc.asyncProperty(models, async (model) => {
      const result = chooseSync(model);
      const best = totalOf(maximalChoices(model)[0]);
      expectValid(model, result.chosen);
      expect(result.chosen.every((item) => model.items.includes(item))).toBe(true);
      expect(totalOf(result.chosen)).toBe(best);
      expect(result).toMatchObject({ weight: asNumber(best), bound: asNumber(best), optimal: true, warnings: [] });
      expect(await choose(model)).toEqual(result);

      const explanations = explain(model, result);
      for (const item of model.items) {
        const { reason, blockers } = explain(model, result, item.id);
        const isChosen = result.chosen.includes(item);
        const own = model.forbidden.includes(item.id) ? 'forbidden' : item.weight < 0 ? 'negative' : 'blocked';
        expect(reason).toBe(isChosen ? 'chosen' : own);
        expect(blockers).toEqual(result.chosen.filter((other) => clash(model, item, other)));
        expect(explanations.get(item.id)).toEqual(isChosen ? undefined : { reason, blockers });
      }
    }),
    { numRuns: 200 },
  );
});

function graphOf({ items, conflicts, groups }) {
  const pairs = groups.flatMap((group) => group.flatMap((u) => group.map((v) => [u, v])));
  const weights = items.map(({ weight }) => weight);
  return graphFromEdges(items.length, [...conflicts, ...pairs], weights);
}

it('agrees with HiGHS on models that go to the solver', async () => {
  for (const seed of [1, 2, 3]) {
    const model = randomModel(seed, { n: 90, conflicts: 200, groups: [5, 12, 40] });
    const optimum = await highsOptimum(graphOf(model));
    const reports = [];
    const onProgress = ({ weight, bound, chosen }) => reports.push({ weight, bound, chosen: chosen() });
    for (const result of [chooseSync(model, { onProgress }), await choose(model, { threads: 1, onProgress })]) {
      expectValid(model, result.chosen);
      expect(result).toMatchObject({ weight: optimum, bound: optimum, optimal: true });
    }
    expect(reports.at(-1).weight).toBe(optimum);
    for (const { weight, bound, chosen } of reports) {
      expectValid(model, chosen);
      expect([weight <= asNumber(totalOf(chosen)), bound >= optimum]).toEqual([true, true]);
    }
  }
});

it('counts decimals as they read, and proves arbitrary fractions', () => {
  const items = [0.1, 0.2, 0.25].map((weight, id) => ({ id, weight }));
  expect(chooseSync({ items, conflicts: [[0, 2], [1, 2]] })).toMatchObject({ weight: 0.3, bound: 0.3, optimal: true }); // prettier-ignore
  const model = randomModel(4, { n: 45, conflicts: 120, groups: [6] });
  for (const item of model.items) item.weight = Math.sqrt(item.weight) * 1e-7;
  const { weight, bound, optimal } = chooseSync(model);
  expect(weight / bruteForce(graphOf(model))).toBeCloseTo(1, 12);
  expect([optimal, bound >= weight]).toEqual([true, true]);
});

it('gives a valid choice and a true bound without any time', async () => {
  const model = randomModel(5, { n: 3000, conflicts: 9000, groups: [700, 900] });
  const better = chooseSync(model, { workLimit: 3e7 });
  for (const result of [chooseSync(model, { workLimit: 0 }), await choose(model, { signal: AbortSignal.abort() })]) {
    expectValid(model, result.chosen);
    expect(result.optimal).toBe(false);
    expect(result.bound).toBeGreaterThanOrEqual(better.weight);
  }
});

describe('large groups', () => {
  const n = 100_000;
  const random = new Random(1);
  const members = Array.from({ length: n }, (_, id) => ({ id, weight: 1 + random.int(1e6) }));
  const ids = members.map(({ id }) => id);
  const heaviest = (items) => items.reduce((most, { weight }) => Math.max(most, weight), 0);
  const expectProved = (model, optimum) => {
    const { chosen, ...figures } = chooseSync(model, { timeLimit: 0 });
    expectValid(model, chosen);
    expect(figures).toMatchObject({ weight: optimum, bound: optimum, optimal: true });
  };

  it('alone', () => expectProved({ items: members, groups: [ids] }, heaviest(members)));

  it('that overlap in a ring', () => {
    const without = (third) => ids.filter((id) => id % 3 !== third);
    expectProved({ items: members, groups: [0, 1, 2].map(without) }, heaviest(members));
  });

  it('whose members each have a rival outside', () => {
    const rivals = members.map(({ id }) => ({ id: n + id, weight: 1 + random.int(1e6) }));
    const gain = heaviest(members.map(({ id, weight }) => ({ weight: weight - rivals[id].weight })));
    const model = { items: [...members, ...rivals], groups: [ids], conflicts: ids.map((id) => [id, n + id]) };
    expectProved(model, asNumber(totalOf(rivals)) + gain);
  });
});

describe('items with a shape', () => {
  const extent = fc.tuple(fc.nat(12), fc.nat(5)).map(([low, length]) => [low, low + length]);
  const common = fc.record({ weight: fc.nat(9), group: fc.nat(6) }, { requiredKeys: [] });
  it.each([
    ['intervals', intervalConflicts, extent.map(([start, end]) => ({ start, end }))],
    [
      'rectangles',
      rectangleConflicts,
      fc.tuple(extent, extent).map(([[minX, maxX], [minY, maxY]]) => ({ minX, minY, maxX, maxY })),
    ],
    ['sets', setConflicts, fc.record({ members: fc.array(fc.nat(9), { maxLength: 3 }) })],
  ])('conflict as %s', (overlap, conflictsOf, shape) => {
    fc.assert(
      fc.property(fc.array(fc.tuple(shape, common), { maxLength: 20 }), (list) => {
        const items = list.map(([a, b], id) => ({ id, ...a, ...b }));
        const optimum = bruteForce(conflictsOf(items));
        expect(chooseSync({ items }).weight).toBe(optimum);
        expect(chooseSync({ items, overlap }).weight).toBe(optimum);
        expect(chooseSync({ items, conflicts: [] }).weight).toBe(optimum);
        expect(chooseSync({ items, overlap: 'none' }).chosen).toEqual(items);
      }),
    );
  });

  it('get a good choice and a true bound where rectangles overlap too many to list', () => {
    const random = new Random(2);
    const items = Array.from({ length: 1500 }, (_, id) => {
      const [minX, minY] = [random.int(60), random.int(60)];
      return {
        id,
        minX,
        minY,
        maxX: minX + 15 + random.int(15),
        maxY: minY + 15 + random.int(15),
        weight: 1 + random.int(99),
      };
    });
    const graph = rectangleConflicts(items);
    const exact = chooseSync({ items }, { timeLimit: 0 });
    const { chosen, weight, bound } = chooseSync({ items }, { workLimit: 1e7 });
    const isBlocked = (item) => chosen.some(({ id }) => graph.neighbors(id).includes(item.id));
    expect(items.filter((item) => !isBlocked(item))).toEqual(chosen);
    expect(exact.optimal).toBe(true);
    expect(weight).toBeGreaterThan(0.9 * exact.weight);
    expect(bound).toBeGreaterThanOrEqual(exact.weight);
  });

  it('overlap only within a resource, and may have dates', () => {
    const hour = (h) => new Date(Date.UTC(2030, 0, 1, h));
    const items = ['x', 'x', 'y'].map((resource, id) => ({
      id,
      weight: 1 + id,
      resource,
      start: hour(9),
      end: hour(11),
    }));
    expect(chooseSync({ items }).chosen).toEqual(items.slice(1));
  });
});

it('names the ids at fault', async () => {
  const items = [{ id: 'a' }, { id: 'b' }, { id: 7 }];
  const cases = [
    [{ items: [...items, { id: 7 }] }, 'Two items have the id 7'],
    [{ items: [{ id: 'a' }, {}] }, 'Item 1 needs an id'],
    [{ items: [{ id: 'a', weight: '3' }] }, 'The weight of "a" must be a finite number, not "3"'],
    [{ items: items.map(({ id }) => ({ id, weight: 1e308 })) }, 'finite sum'],
    [{ items, conflicts: [['a', '7']] }, 'A conflict has the unknown id "7"; there is 7'],
    [{ items, conflicts: [['a', 'b', 7]] }, 'A conflict is a pair'],
    [{ items, conflicts: ['ab'] }, 'A conflict is a pair'],
    [{ items, conflicts: [['a', 'a']] }, '"a" cannot conflict with itself'],
    [{ items, groups: [[], ['toString']] }, 'Group 1 has the unknown id "toString"'],
    [{ items, groups: ['ab'] }, 'Group 0 must be a list'],
    [{ items, required: [items[0]] }, 'required has an object, not an id'],
    [{ items, required: ['a'], forbidden: ['a'] }, '"a" is both required and forbidden'],
    [{ items, required: ['a', 7], groups: [['a', 'b', 7]] }, '"a" and 7 are both required, but conflict'],
    [{ items: [{ id: 1, start: 0, end: 1 }, { id: 2 }], overlap: 'intervals' }, 'The start of 2'],
    [{ items: [{ id: 1, start: 0, end: 1, minX: 0 }] }, 'has the fields of intervals and rectangles'],
    [items, 'needs a list of items'],
  ];
  for (const [model, message] of cases) expect(() => chooseSync(model)).toThrow(message);
  await expect(choose({ items }, { timeLimit: -1 })).rejects.toThrow(/timeLimit/);
  expect(() => explain({ items, conflicts: [['a', 'b']] }, { chosen: items }, 7)).toThrow(
    /"a" and "b" are both in the choice, but conflict/,
  );
  expect(() => chooseSync({ items }, { timelimit: 1 })).toThrow(/"timeLimit"/);
});
