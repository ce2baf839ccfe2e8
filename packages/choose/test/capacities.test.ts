import { Random } from '@anticlique/graph';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { alternatives, choose, chooseSync, explain, LiveChoice } from '../src/index.js';
import {
  bundlesOf,
  decimal,
  fitTogether,
  IDS,
  isSame,
  maximalChoices,
  modelsOf,
  partsOf,
  SCALE_NAMES,
  takenBy,
  weightOf,
} from './capacity-oracle.js';

const idsOf = (items) => items.map(({ id }) => id);
const keptOf = (set, previous) => set.filter(({ id }) => previous.includes(id)).length;

function expectExplained(model, chosen, item, { reason, blockers, full = [], partner }) {
  const bundle = bundlesOf(model).find((each) => each.includes(item));
  const reasons = {
    chosen: chosen.includes(item),
    forbidden: model.forbidden.includes(item.id),
    negative: weightOf(bundle) < 0n,
    oversized: !fitTogether(model, [item]),
    blocked: !fitTogether(model, [...chosen, item]),
    together: bundle.includes(partner),
  };
  expect(reason).toBe(Object.keys(reasons).find((name) => reasons[name]));
  expect(blockers.every((blocker) => chosen.includes(blocker))).toBe(true);
  if (reason !== 'blocked') return;
  expect(fitTogether(model, [...chosen.filter((other) => !blockers.includes(other)), item])).toBe(true);
  expect(fitTogether(model, [...blockers, item])).toBe(false);
  for (const { resource, limit, capacity, blockers: fillers } of full) {
    expect(capacity).toBe(resource ? (model.capacities[resource] ?? 1) : model.limits[limit].atMost);
    expect(
      fillers.every((other) => (resource ? takenBy(other)[resource] > 0 : model.limits[limit].ids.includes(other.id))),
    ).toBe(true);
    expect(fitTogether(model, [...fillers, item])).toBe(false);
  }
}

describe.each(SCALE_NAMES)('with %s amounts', (scale) => {
  const models = modelsOf(scale);

  it('proves the best choice, counting changes, and explains the rest', () => {
    fc.assert(
      fc.property(
        models,
        fc.subarray([...IDS, 'gone']),
        fc.constantFrom(0, 0, 0.5, 4),
        (model, previous, changeCost) => {
          const choices = maximalChoices(model);
          if (choices.length === 0) return void expect(() => chooseSync(model)).toThrow(/ required/);
          const valueOf = (set) => weightOf(set) + decimal(changeCost * keptOf(set, previous));
          const result = chooseSync(model, { previous, changeCost });
          expect(choices.some((set) => isSame(set, result.chosen))).toBe(true);
          expect(choices.filter((set) => valueOf(set) > valueOf(result.chosen))).toEqual([]);
          expect(decimal(result.weight)).toBe(weightOf(result.chosen));
          expect(result).toMatchObject({ bound: result.weight, optimal: true });
          for (const item of model.items) expectExplained(model, result.chosen, item, explain(model, result, item.id));
        },
      ),
      { numRuns: 120 },
    );
  });

  it('ranks the alternatives', async () => {
    await fc.assert(
      fc.asyncProperty(models, async (model) => {
        const choices = maximalChoices(model);
        fc.pre(choices.length > 0);
        const results = await alternatives(model, { count: 6 });
        expect(results.map(({ weight, ranked }) => ranked && decimal(weight))).toEqual(
          choices.slice(0, 6).map(weightOf),
        );
        expect(
          new Set(results.map(({ chosen }) => choices.find((set) => isSame(set, chosen)) ?? expect.fail())).size,
        ).toBe(results.length);
      }),
      { numRuns: 30 },
    );
  });

  it('follows any edits to the best choice, or refuses them and changes nothing', () => {
    const { amount, capacity, weight, fields } = partsOf(scale);
    const id = fc.constantFrom(...IDS);
    const kinds = fc.constantFrom(...Object.keys(EDITS), 'add', 'add', 'release');
    const batch = fc.array(fc.record({ kind: kinds, a: id, b: id, amount, capacity, weight, fields }), {
      maxLength: 3,
    });
    fc.assert(
      fc.property(
        models,
        fc.array(batch, { maxLength: 10, size: 'max' }),
        fc.constantFrom(0, 1.5),
        (start, batches, changeCost) => {
          let model = structuredClone(start);
          fc.pre(maximalChoices(model).length > 0);
          const live = new LiveChoice(model, { changeCost });
          for (const edits of batches) {
            const before = live.chosen;
            for (const edit of edits) model = edited(live, model, edit);
            const { added, removed } = live.update();
            const { chosen } = live;
            expect(isSame(chosen, [...before.filter((item) => !removed.includes(item)), ...added])).toBe(true);
            const choices = maximalChoices(model);
            const valueOf = (set) =>
              weightOf(set) + decimal(changeCost * set.filter((item) => before.includes(item)).length);
            expect(choices.some((set) => isSame(set, chosen))).toBe(true);
            expect(decimal(live.weight)).toBe(weightOf(chosen));
            if (scale !== 'computed') expect(choices.filter((set) => valueOf(set) > valueOf(chosen))).toEqual([]);
            for (const item of model.items) expectExplained(model, chosen, item, live.explain(item.id));
          }
        },
      ),
      { numRuns: 40 },
    );
  });
});

const without = (ids, id) => ids.filter((other) => other !== id);
const unpinned = ({ required, forbidden }, id) => ({
  required: without(required, id),
  forbidden: without(forbidden, id),
});

/** Each gives the fields of the model that change, and the call that does the same. */
const EDITS = {
  add(model, { a, fields }) {
    const item = { id: a, ...fields };
    return [{ items: [...model.items, item] }, (live) => live.add(item)];
  },
  remove: (model, { a }) => [
    {
      ...unpinned(model, a),
      items: model.items.filter(({ id }) => id !== a),
      conflicts: model.conflicts.filter((pair) => !pair.includes(a)),
      groups: model.groups.map((ids) => without(ids, a)),
      together: bundlesOf(model).map((bundle) => without(idsOf(bundle), a)),
      limits: model.limits.map(({ ids, sizes, atMost }) => ({
        ids: without(ids, a),
        sizes: sizes?.filter((_, i) => ids[i] !== a),
        atMost,
      })),
    },
    (live) => live.remove(a),
  ],
  weigh: (model, { a, weight }) => [
    {},
    (live) => live.setWeight(a, (model.items.find(({ id }) => id === a).weight = weight)),
  ],
  require: (model, { a }) => [{ ...unpinned(model, a), required: [...model.required, a] }, (live) => live.require(a)],
  forbid: (model, { a }) => [{ ...unpinned(model, a), forbidden: [...model.forbidden, a] }, (live) => live.forbid(a)],
  release: (model, { a }) => [unpinned(model, a), (live) => live.release(a)],
  conflict: (model, { a, b }) => [{ conflicts: [...model.conflicts, [a, b]] }, (live) => live.addConflict(a, b)],
  group: (model, { a, b }) => [{ groups: [...model.groups, [a, b]] }, (live) => live.addGroup([a, b])],
  together: (model, { a, b }) => [{ together: [...model.together, [a, b]] }, (live) => live.addTogether([a, b])],
  limit(model, { a, b, amount, capacity }) {
    const limit = { ids: [a, b], sizes: [amount, 1], atMost: capacity };
    return [{ limits: [...model.limits, limit] }, (live) => live.addLimit(limit)];
  },
  enlist({ limits: [first, ...others] }, { a, amount }) {
    if (!first || first.ids.includes(a)) return [{}, () => {}];
    const sizes = [...(first.sizes ?? first.ids.map(() => 1)), amount];
    return [
      { limits: [{ ...first, ids: [...first.ids, a], sizes }, ...others] },
      (live) => live.addToLimit(0, a, amount),
    ];
  },
};

function edited(live, model, edit) {
  const { kind, a, b } = edit;
  const isPair = ['conflict', 'group', 'together', 'limit'].includes(kind);
  if (live.has(a) === (kind === 'add') || (isPair && (a === b || !live.has(b)))) return model;
  const [changes, call] = EDITS[kind](model, edit);
  const next = { ...model, ...changes };
  if (maximalChoices(next).length > 0) return (call(live), next);
  const { chosen } = live;
  expect(() => call(live)).toThrow(/ required/);
  expect(live.chosen).toEqual(chosen);
  return model;
}

it('names the resource and the items that cannot all be required', async () => {
  const items = ['a', 'b', 'c'].map((id, start) => ({ id, start, end: 5, uses: { desk: 40 } }));
  const model = { items, capacities: { desk: 100 }, required: ['a', 'b', 'c'] };
  const cases = [
    [model, '"a", "b" and "c" are all required, but overfill "desk", whose capacity is 100'],
    [{ ...model, capacities: {} }, '"a" is required, but does not fit "desk", whose capacity is 1'],
    [
      { ...model, limits: [{ ids: ['a', 'b'], atMost: 1, name: 'team' }] },
      '"a" and "b" are both required, but conflict over limit "team"',
    ],
    [
      { ...model, required: ['a'], forbidden: ['c'], together: [['a', 'c']] },
      '"a" is required and "c" forbidden, but they go together',
    ],
  ];
  for (const [each, message] of cases) {
    await expect(choose(each)).rejects.toThrow(message);
    expect(() => new LiveChoice(each)).toThrow(message);
  }
  const free = { ...model, required: [] };
  expect(explain(free, { chosen: items.slice(0, 2) }, 'c').full).toEqual([
    { resource: 'desk', capacity: 100, blockers: items.slice(0, 2) },
  ]);
  expect(() => explain(free, { chosen: items })).toThrow('are all in the choice, but overfill "desk"');
});

it('lets decimals fill a capacity exactly, also beside amounts that have to be rounded', () => {
  for (let a = 1; a < 30; a++) {
    for (const b of [2, 7, 11, 23]) {
      const items = [a / 10, b / 10, (a + b) / 30 + 1e-3 / 7].map((desk, id) => ({
        id,
        weight: id < 2 ? 5 : 1,
        uses: { desk },
      }));
      const model = { items, capacities: { desk: (a + b) / 10 } };
      expect([chooseSync(model).weight, new LiveChoice(model).weight]).toEqual([10, 10]);
    }
  }
});

it.each([
  ['whole', [1, 2, 3], 40],
  ['computed', [1 / 3, 0.1, 0.1 + 0.2], 6],
])('keeps a crowded choice valid and maximal, with %s amounts', (_, amounts, desk) => {
  const random = new Random(2);
  const pick = (list) => list[random.int(list.length)];
  const itemOf = (id, start = random.int(12)) => ({
    ...{ id, weight: random.int(20), uses: { desk: pick(amounts) } },
    ...(id % 40 > 0 && { start, end: start + pick([0, 1, 1, 2, 3, 5, 8, id % 5 ? 2 : Infinity]) }),
    ...(id % 3 === 0 && { resource: `room ${random.int(8)}`, group: id >> 3 }),
  });
  const model = {
    items: Array.from({ length: 200 }, (_, id) => itemOf(id)),
    capacities: { desk },
    together: [[1, 2, 4]],
  };
  const expectMaximal = (chosen) => {
    expect(fitTogether(model, chosen)).toBe(true);
    const left = bundlesOf(model).filter((bundle) => !bundle.every((item) => chosen.includes(item)));
    expect(left.filter((bundle) => fitTogether(model, [...bundle, ...chosen])).flat()).toEqual([]);
  };
  const live = new LiveChoice(model);
  for (let step = 1; step <= 120; step++) {
    const gone = pick(live.chosen.filter(({ id }) => id > 4));
    model.items[model.items.indexOf(gone)] = itemOf(200 + step);
    live.remove(gone.id);
    live.add(model.items.find(({ id }) => id === 200 + step));
    live.update({ workLimit: pick([undefined, 0]) });
    if (step % 30 === 0) expectMaximal(live.chosen);
  }
  const reports = [];
  const onProgress = ({ weight, chosen }) => reports.push({ weight, chosen: chosen() });
  const fresh = chooseSync(model, { workLimit: 1e6, onProgress });
  expectMaximal(fresh.chosen);
  expect(reports.every(({ weight, chosen }) => fitTogether(model, chosen) && weightOf(chosen) >= decimal(weight))).toBe(
    true,
  );
  expect(fresh.bound).toBeGreaterThanOrEqual(live.weight);
});

describe('a busy pool', () => {
  const random = new Random(1);
  const booking = (id) => {
    const [start, length, desk] = [random.int(600), 1 + random.int(30), 1 + random.int(3)];
    return { id, start, end: start + length, uses: { desk }, weight: desk * length + random.int(30) };
  };
  const capacities = { desk: 60 };
  const items = Array.from({ length: 2500 }, (_, id) => booking(id));

  it('stays valid, maximal and close to a fresh solve under edits', () => {
    const live = new LiveChoice({ items, capacities });
    const now = new Map(items.map((item) => [item.id, item]));
    for (let id = 0; id < 400; id++) {
      now.delete(id);
      live.remove(id);
      live.add(now.set(-1 - id, booking(-1 - id)).get(-1 - id));
      live.update();
    }
    const load = new Array(700).fill(0);
    for (const { start, end, uses } of live.chosen) for (let t = start; t < end; t++) load[t] += uses.desk;
    expect(Math.max(...load)).toBe(60);
    const fits = ({ start, end, uses }) => Math.max(...load.slice(start, end)) + uses.desk <= 60;
    expect([...now.values()].filter((item) => !live.isChosen(item.id) && fits(item))).toEqual([]);
    const fresh = chooseSync({ items: now.values(), capacities }, { workLimit: 2e7 });
    expect(live.weight).toBeGreaterThan(0.95 * fresh.weight);
    expect(live.weight).toBeLessThanOrEqual(fresh.bound);
  });

  it('keeps its plan over a restart', () => {
    const { chosen } = new LiveChoice({ items, capacities }, { seed: 5 });
    const previous = [...idsOf(chosen), 'gone'];
    const live = new LiveChoice({ items, capacities }, { previous });
    expect(live.update()).toEqual({ added: [], removed: [] });
    expect(live.chosen).toEqual(chosen);
    expect(chooseSync({ items, capacities }, { previous, changeCost: 1e4, workLimit: 1e6 }).chosen).toEqual(chosen);
  });
});

describe('a live choice refills a capacity, even with no time to search,', () => {
  const seats = (id, weight, amount) => ({ id, weight, uses: { seats: amount } });
  const crowd = (length) => Array.from({ length }, (_, id) => seats(id, 9, 1));
  const added = (live) => idsOf(live.update({ workLimit: 1 }).added).sort();
  const startOf = (model, count) =>
    new LiveChoice({ ...model, capacities: { seats: 100 } }, { previous: idsOf(model.items.slice(0, count)) });

  it.each(['model', 'edit'])('with mates that lacked room only as a whole, tied by the %s', (way) => {
    const items = [...crowd(98), seats('a', 1, 1), seats('b', 1, 1), seats('c', 1, 1)];
    const live = startOf({ items, together: way === 'model' ? [['a', 'b', 'c']] : [], forbidden: ['a', 'b', 'c'] }, 98);
    if (way === 'edit') live.addTogether(['a', 'b', 'c']);
    for (const id of ['a', 'b', 'c']) live.release(id);
    expect(added(live)).toEqual([]);
    live.remove(0);
    expect(added(live)).toEqual(['a', 'b', 'c']);
  });

  const items = [...crowd(100), seats('late', 1, 1), { id: 'rival' }];
  it.each([
    ['as mates', { together: [[0, 1, 2]] }, (live) => live.forbid(0)],
    ['for a required item', { conflicts: [0, 1, 2].map((id) => [id, 'rival']) }, (live) => live.require('rival')],
    ['for a new limit', {}, (live) => live.addLimit({ ids: [0, 1, 2], atMost: 0 })],
  ])('after several items leave %s', (_, fields, edit) => {
    const live = startOf({ items, ...fields }, 100);
    edit(live);
    expect(added(live)).toContain('late');
  });
});
