import { intervalConflicts, rectangleConflicts, setConflicts } from '@anticlique/conflicts';
import { Random } from '@anticlique/graph';
import { bruteForce } from '@anticlique/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LiveChoice } from '../src/index.js';
import { asNumber, clash, exact, expectValid, IDS, maximalChoices, models, totalOf, weights } from './oracle.js';

const KINDS = ['add', 'remove', 'join', 'join', 'join', 'part', 'weigh', 'weigh', 'group', 'enlist', 'require', 'forbid', 'release']; // prettier-ignore

/** Makes an edit in both, or expects the live choice to refuse it. */
function edit(live, model, [kind, a, b, weight]) {
  const [first, second] = [a, b].map((id) => model.items.find((item) => item.id === id));
  const without = (ids) => ids.filter((id) => id !== a);
  const bothRequired = a !== b && model.required.includes(a) && model.required.includes(b);
  const setStatus = (list) => {
    model.required = without(model.required);
    model.forbidden = without(model.forbidden);
    model[list]?.push(a);
    live[kind](a);
  };
  if (kind === 'add') {
    if (first) return expect(() => live.add({ id: a })).toThrow(/Two items/);
    model.items.push({ id: a, weight });
    return live.add(model.items.at(-1));
  }
  if (!first) return expect(() => live.setWeight(a, weight)).toThrow(/unknown id/);
  if (kind === 'remove') {
    model.items = model.items.filter((item) => item !== first);
    model.conflicts = model.conflicts.filter((pair) => !pair.includes(a));
    model.groups = model.groups.map(without);
    return setStatus();
  }
  if (kind === 'weigh') return live.setWeight(a, (first.weight = weight));
  if (kind === 'forbid') return setStatus('forbidden');
  if (kind === 'release') return setStatus();
  if (kind === 'require') {
    const isBlocked = model.items.some((item) => model.required.includes(item.id) && clash(model, first, item));
    return isBlocked ? expect(() => live.require(a)).toThrow(/both required/) : setStatus('required');
  }
  if (kind === 'enlist' && model.groups.length > 0) {
    const last = model.groups.length - 1;
    const isBlocked =
      model.required.includes(a) && without(model.groups[last]).some((id) => model.required.includes(id));
    if (isBlocked) return expect(() => live.addToGroup(last, a)).toThrow(/both required/);
    model.groups[last].push(a);
    return live.addToGroup(last, a);
  }
  if (!second || a === b) return;
  if (kind === 'part') {
    const pair = model.conflicts.find((ids) => ids.includes(a));
    if (!pair) return expect(live.removeConflict(a, b)).toBe(false);
    model.conflicts = model.conflicts.filter((ids) => !pair.every((id) => ids.includes(id)));
    return expect(live.removeConflict(...pair)).toBe(true);
  }
  const call = () => (kind === 'join' ? live.addConflict(a, b) : live.addGroup([a, b]));
  if (bothRequired) return expect(call).toThrow(/both required/);
  (kind === 'join' ? model.conflicts : model.groups).push([a, b]);
  call();
}

/** Updates, and checks the choice and that the changes lead to it. */
function update(live, model, shown, options) {
  const { added, removed } = live.update(options);
  expect(removed.every((item) => shown.delete(item))).toBe(true);
  expect(added.every((item) => !shown.has(item) && shown.add(item))).toBe(true);
  const { chosen } = live;
  expect(chosen.length === shown.size && chosen.every((item) => shown.has(item))).toBe(true);
  expectValid(model, chosen);
  expect(live.weight).toBe(asNumber(totalOf(chosen)));
}

it('stays optimal, counting the cost of changes, under any edits of a small model', () => {
  const ids = fc.constantFrom(...IDS);
  const batch = fc.array(fc.tuple(fc.constantFrom(...KINDS), ids, ids, weights), { maxLength: 5 });
  const batches = fc.array(batch, { maxLength: 15, size: 'max' });
  fc.assert(
    fc.property(models, batches, fc.constantFrom(0, 0, 0.5, 3), (start, sequence, changeCost) => {
      const model = structuredClone(start);
      const live = new LiveChoice(model);
      const shown = new Set(live.chosen);
      for (const edits of sequence) {
        const before = new Set(shown);
        const valueOf = (set) => totalOf(set) + exact(changeCost * set.filter((item) => before.has(item)).length);
        for (const step of edits) edit(live, model, step);
        update(live, model, shown, { changeCost });
        const best = maximalChoices(model).reduce((a, b) => (valueOf(b) > valueOf(a) ? b : a));
        const giants = model.items.filter(({ weight }) => weight > 1e9).length;
        // Between giants of equal weight the search need not see which suits the light items better.
        if (giants < 2) expect(valueOf(live.chosen)).toBe(valueOf(best));
        else expect(Number(valueOf(best) - valueOf(live.chosen))).toBeLessThan(1e4);
      }
    }),
    { numRuns: 150 },
  );
});

it('stays valid and maximal with hubs, large groups and no time', () => {
  const random = new Random(3);
  const n = 400;
  const weight = () => [random.int(12) - 1, random.int(80) / 8][random.int(2)];
  const id = () => (random.int(10) === 0 ? 0 : random.int(n));
  const model = {
    items: Array.from({ length: n }, (_, i) => ({ id: i, weight: weight() })),
    conflicts: Array.from({ length: 900 }, () => [id(), id()]).filter(([a, b]) => a !== b),
    groups: [5, 100, 150].map((length) => Array.from({ length }, id)),
    required: [],
    forbidden: [],
  };
  const live = new LiveChoice(model);
  const shown = new Set(live.chosen);
  for (let step = 0; step < 1200; step++) {
    edit(live, model, [KINDS[random.int(KINDS.length)], id(), id(), weight()]);
    if (random.int(2))
      update(live, model, shown, { workLimit: [undefined, 0, 5e4][random.int(3)], changeCost: step % 2 });
  }
});

it('keeps the heaviest of a group of 100,000', () => {
  const items = Array.from({ length: 1e5 }, (_, id) => ({ id, weight: 1 + ((id * 7919) % 1e5) }));
  const live = new LiveChoice({ items, groups: [items.map(({ id }) => id)] });
  const weightAfter = (change) => (change(), live.update(), live.weight);
  expect(weightAfter(() => live.setWeight(5, 2e5))).toBe(2e5);
  expect(weightAfter(() => live.setWeight(5, 3))).toBe(1e5);
  expect(weightAfter(() => live.remove(live.chosen[0].id))).toBe(1e5 - 1);
});

it('trades a hub for its leaves once they outweigh it', () => {
  const leaves = Array.from({ length: 3000 }, (_, id) => ({ id }));
  const items = [{ id: 'hub', weight: 1e7 }, ...leaves];
  const live = new LiveChoice({ items, conflicts: leaves.map(({ id }) => ['hub', id]) });
  live.setWeight('hub', 2999.5);
  expect(live.update().removed).toEqual([items[0]]);
  live.setWeight('hub', 3000.5);
  expect(live.update().added).toEqual([items[0]]);
});

it('changes nothing far from an edit, and spends a limit on the rest', () => {
  const side = 150;
  const random = new Random(1);
  const items = Array.from({ length: side * side }, (_, id) => ({ id, weight: 1 + random.int(100) }));
  const conflicts = items.flatMap(({ id }) => [1, side].flatMap((d) => (id + d < items.length ? [[id, id + d]] : [])));
  const live = new LiveChoice({ items, conflicts });
  expect(live.update()).toEqual({ added: [], removed: [] });
  live.setWeight(75 * side + 75, 1000);
  const { added, removed } = live.update();
  expect(live.isChosen(75 * side + 75)).toBe(true);
  expect([...added, ...removed].filter(({ id }) => Math.abs(id / side - 75) > 12)).toEqual([]);
  const before = live.weight;
  live.update({ workLimit: 1e7 });
  expect(live.weight).toBeGreaterThan(1.02 * before);
});

it('finds the conflicts of intervals, rectangles and sets as they come and go', () => {
  const extent = fc.tuple(fc.nat(12), fc.nat(5)).map(([low, length]) => [low, low + length]);
  const shapes = [
    [intervalConflicts, extent.map(([start, end]) => ({ start, end }))],
    [rectangleConflicts, fc.tuple(extent, extent).map(([[minX, maxX], [minY, maxY]]) => ({ minX, minY, maxX, maxY }))],
    [setConflicts, fc.record({ members: fc.array(fc.nat(9), { maxLength: 3 }) })],
  ];
  const common = fc.record({ weight: fc.nat(9), group: fc.nat(6) }, { requiredKeys: [] });
  for (const [conflictsOf, shape] of shapes) {
    const steps = fc.array(fc.tuple(shape, common, fc.nat(30)), { maxLength: 20, size: 'max' });
    fc.assert(
      fc.property(steps, fc.nat(5), (list, atStart) => {
        const all = list.map(([a, b], id) => ({ id, ...a, ...b }));
        let items = all.slice(0, atStart);
        const live = new LiveChoice({ items });
        for (const item of all.slice(atStart)) {
          const gone = list[item.id][2];
          if (live.has(gone)) live.remove(gone);
          items = [...items.filter(({ id }) => id !== gone), item];
          live.add(item);
          live.update();
          expect(live.weight).toBe(bruteForce(conflictsOf(items)));
        }
      }),
      { numRuns: 40 },
    );
  }
});

it('searches around an item that a required one has just pushed out', () => {
  const items = Object.entries({ a: 105, b: 96, c: 101, d: 105 }).map(([id, weight]) => ({ id, weight }));
  const live = new LiveChoice({ items, conflicts: [['b', 'c'], ['c', 'd']] }); // prettier-ignore
  live.addConflict('a', 'd');
  live.require('a');
  live.update();
  expect(live.weight).toBe(206);
});

it('explains, and reports nothing for an item that left and came back', () => {
  const items = [{ id: 'a', weight: 2 }, { id: 'b' }];
  const live = new LiveChoice({ items, conflicts: [['a', 'b']] });
  expect(live.explain('b')).toEqual({ reason: 'blocked', blockers: [items[0]] });
  live.remove('a');
  live.add(items[0]);
  live.addConflict('a', 'b');
  expect(live.update({ timeLimit: 100 })).toEqual({ added: [], removed: [] });
});

it('refuses bad edits and options', () => {
  const live = new LiveChoice({ items: [{ id: 7, start: 0, end: 1 }] });
  expect(() => live.add({ id: 8, start: 2, end: 1 })).toThrow(/end of 8/);
  expect(live.has(8)).toBe(false);
  expect(() => live.remove('7')).toThrow('remove has the unknown id "7"; there is 7');
  expect(() => live.addConflict(7, 7)).toThrow(/itself/);
  expect(() => live.setWeight(7, NaN)).toThrow(/weight of 7/);
  expect(() => live.addToGroup(0, 7)).toThrow(/no group 0/);
  expect(() => live.update({ changeCost: -1 })).toThrow(/changeCost/);
  expect(() => live.update({ changecost: 1 })).toThrow(/changeCost/);
  expect(live.weight).toBe(1);
});
