import { Random } from '@anticlique/graph';
import { describe, expect, it } from 'vitest';
import { alternatives, choose, chooseSync, LiveChoice } from '../src/index.js';
import { readModel } from '../src/model/read-model.js';

const morning = { start: 9, end: 11 };
const rivals = (first, second = first) => [{ id: 0, weight: 3, ...first }, { id: 1, weight: 2, ...second }]; // prettier-ignore
const iso = (start, end) => ({ start: `2027-03-01${start}`, end: `2027-03-01${end}` });

describe.each([
  ['choose', (model) => chooseSync(model).weight],
  ['a live choice', (model) => new LiveChoice(model).weight],
  [
    'a live choice that gets them one by one',
    ({ items, ...rest }) => {
      const live = new LiveChoice({ items: [], ...rest });
      for (const item of items) live.add(item);
      live.update();
      return live.weight;
    },
  ],
])('%s', (_, weigh) => {
  // prettier-ignore
  it.each([
    [{ ...morning, resource: ['hall', 'attic'] }, { ...morning, resource: ['hall'] }],
    [{ ...morning, resource: new Set([7]) }, { ...morning, resource: '7' }],
    [{ ...morning, resource: '' }, { ...morning, resource: null }],
    [{ ...morning, resource: [] }, morning],
    [{ ...morning, resource: 'hall', members: ['ann'] }, { ...morning, resource: 'attic', uses: new Map([['ann', 1]]) }],
    [{ resource: 'hall' }, { ...morning, resource: 'hall' }],
    [{ members: [7, 7] }, { members: ['7'] }],
    [{ members: ['__proto__'] }, { uses: JSON.parse('{ "__proto__": 1 }') }],
    [{ group: 'Ada' }, { group: 'Ada' }],
    [{ group: 0 }, { group: '0' }],
    [{ start: 0, end: Infinity }, morning],
    [{ start: 10, end: 10 }, morning],
    [iso('T09:00Z', 'T10:30Z'), iso('T11:00+01:00', 'T10:30Z')],
    [iso('T09:00Z', 'T10:30:00.001Z'), iso('T05:00-0530', 'T24:00Z')],
    [iso(' 09:00', 'T10:30'), { start: '2027-03-01', end: '20270302' }],
    [iso('T09:00Z', 'T10:30Z'), { start: new Date('2027-03-01T10:00Z'), end: Infinity }],
    [{ start: '9:00', end: '10:30' }, { start: '10:00', end: '11:00' }],
    [{ minX: 0, minY: 0, maxX: 2, maxY: 2, resource: ['a', 'b'] }, { minX: 1, minY: 1, maxX: 3, maxY: 3, resource: 'b' }],
  ])('keeps %j and %j apart', (first, second) => {
    expect(weigh({ items: rivals(first, second) })).toBe(3);
    expect(weigh({ items: rivals(first, second), conflicts: [], groups: [], limits: [] })).toBe(3);
    expect(weigh({ items: rivals(first, second), overlap: 'none' })).toBe(5);
  });

  // prettier-ignore
  it.each([
    [{ start: 0, end: 1, group: '' }, { start: 1, end: 2, group: '' }],
    [{ group: null, members: ['', null] }, { group: null, members: ['', null] }],
    [{ members: ['north'], resource: 'Monday' }, { members: ['north'], resource: 'Tuesday' }],
    [{ ...morning, uses: { desk: 0 } }, { ...morning, uses: { desk: 1 } }],
    [iso('T09:00Z', 'T10:00Z'), iso('T11:00+01:00', 'T12:00+01:00')],
    [{ title: 'A', height: 3, user: {}, stars: 5, from: 'Bonn', to: 'Ulm', startup: true, endpoint: 1 }, { createdAt: 1 }],
    [{ ...morning, resource: 'a', startLabel: '9', endLabel: '11', resourceName: 'A', member: 'ann' }, { groupId: 1, group: null }],
  ])('takes both %j and %j', (first, second) => expect(weigh({ items: rivals(first, second) })).toBe(5));

  it.each([
    [{ ...morning, resource: { id: 4 } }, 'The resource of 0 must be a string or a number, not an object'],
    [{ members: [new Date('2027-03-01')] }, 'The member of 0 must be a string or a number, not the date'],
    [{ members: [NaN] }, 'The member of 0'],
    [{ members: 'north' }, 'The members of 0 must be a list'],
    [{ group: ['a'] }, 'The group of 0'],
    [{ uses: ['desk'] }, 'The uses of 0 must map names to amounts'],
    [{ uses: { desk: '2' } }, 'The amount of "desk" that 0 uses must be a number, 0 or more, not "2"'],
    [{ start: 9 }, 'The end of 0'],
    [{ start: '9', end: '11' }, 'The start of 0'],
    [{ start: '2027-02-30', end: '2027-03-05' }, 'ISO 8601 time, not "2027-02-30"'],
    [{ start: '1/3/2027', end: '2/3/2027' }, 'ISO 8601'],
    [{ start: new Date(NaN), end: 3 }, 'The start of 0'],
    [iso('', ''), 'a whole day ends on the next'],
    [iso('T09:00', 'T10:00Z'), 'does not mix'],
    [{ start: '2027-03-01T09:00', end: new Date('2027-03-02') }, 'does not mix'],
    [{ start: 9, end: '10:00' }, 'does not mix'],
    [{ minX: 0, minY: 0, maxX: 1 }, 'The maxY of 0'],
    [{ startTime: 9, endTime: 11 }, 'has startTime and endTime, which would count for nothing. Use start and end'],
    [{ starts_at: new Date(0), ends_at: new Date(1), resource: 'hall' }, 'Use start and end'],
    [{ from: '09:00', to: '11:00' }, 'Use start and end'],
    [{ from: 'Bonn', to: 'Ulm', startTime: 9, endTime: 11 }, 'has startTime and endTime'],
    [{ Start: 9, duration: 2 }, 'Use start and end'],
    [{ checkIn: '2027-03-01', checkOut: '2027-03-04' }, 'Use start and end'],
    [{ time: morning }, 'Use start and end'],
    [{ xmin: 0, ymin: 0, xmax: 1, ymax: 1 }, 'Use minX'],
    [{ x: 0, y: 0, width: 1, height: 1 }, 'Use minX'],
    [{ ...morning, resourceId: 4 }, 'Use resource'],
    [{ ...morning, resource: 'hall', resources: ['ann'] }, 'Use resource'],
    [{ member: 'north' }, 'Use members'],
    [{ groups: ['Ada'] }, 'Use group'],
    [{ use: { desk: 1 } }, 'Use uses'],
    [{ conflictsWith: [1] }, "Use the model's conflicts"],
  ])('refuses %j', (fields, message) => expect(() => weigh({ items: rivals(fields) })).toThrow(message));

  it('gives capacities to resources and members', () => {
    for (const fields of [{ ...morning, resource: 7 }, { members: [7] }, { members: [7], resource: 'Monday' }]) {
      const weights = [0, 1, 2, Infinity].map((amount) =>
        weigh({ items: rivals(fields), capacities: new Map([[7, amount]]) }),
      );
      expect(weights).toEqual([0, 3, 5, 5]);
    }
  });

  it.each([
    [{ capacity: { desk: 2 } }, 'The model\'s field "capacity" is unknown; the nearest is "capacities"'],
    [{ capacities: 2 }, 'capacities must map names to amounts'],
    [{ capacities: { desk: -1 } }, 'The capacity of "desk" must be a number, 0 or more'],
    [{ limits: [{ ids: [], max: 1 }] }, 'Limit 0: the field "max" is unknown'],
    [{ limits: [{ ids: [] }] }, 'Limit 0: atMost must be a number'],
    [{ limits: [{ ids: [], atMost: 1, sizes: [1] }] }, 'Limit 0 has 0 ids, but 1 sizes'],
    [{ together: ['ab'] }, 'must be a list of ids'],
  ])('refuses a model with %j', (fields, message) => expect(() => weigh({ items: [], ...fields })).toThrow(message));
});

it('reads the model and the options at the call', async () => {
  for (const call of [choose, async (...all) => (await alternatives(...all))[0]]) {
    const random = new Random(1);
    const items = Array.from({ length: 20_000 }, (_, id) => ({
      id,
      weight: 1 + random.int(9),
      start: id,
      end: id + 3,
    }));
    const [model, options] = [{ items, required: [1] }, { previous: [5], changeCost: 100, workLimit: 3e6 }]; // prettier-ignore
    const pending = call(model, options);
    model.required[0] = options.previous[0] = 0;
    for (const item of items.splice(0)) item.end = item.start;
    const { chosen } = await pending;
    expect(chosen.slice(0, 2).map(({ id }) => id)).toEqual([1, 5]);
  }
});

it('forgets the names of items that have left, or were refused', () => {
  const item = (id) => ({
    id,
    start: id,
    end: id + 2,
    group: `order ${id >> 1}`,
    resource: `room ${id}`,
    uses: { [id]: 0 },
  });
  const live = new LiveChoice({ items: [item(0)] });
  for (let id = 1; id < 300; id++) {
    live.add(item(id));
    expect(() => live.add({ ...item(-id), group: {} })).toThrow(/group/);
    live.remove(id - 1);
    live.update();
  }
  expect(live.graph.table.kinds.length).toBeLessThan(10);
});

it('knows stored ids that have come back as text', () => {
  const model = { items: rivals(morning) };
  expect(new LiveChoice(model, { previous: ['1'] }).weight).toBe(2);
  expect(chooseSync(model, { previous: ['1'], changeCost: 2 })).toMatchObject({ weight: 2, bound: 2, optimal: true });
  expect(() => chooseSync(model, { previous: model.items })).toThrow('previous has an object, not an id');
});

it('finds each of many ids as they come and go', () => {
  const random = new Random(1);
  const [live, present] = [new LiveChoice(), new Set()];
  const ids = Array.from({ length: 300 }, (_, i) => [i >> 2, String(i >> 2), i / 8, `id ${i}`][i % 4]);
  for (let step = 0; step < 5000; step++) {
    const id = ids[random.int(ids.length)];
    if (present.delete(id)) live.remove(id);
    else live.add({ id: present.add(id) && id });
    if (step % 100 > 0) continue;
    live.update();
    expect(ids.filter((each) => live.has(each) !== present.has(each))).toEqual([]);
  }
});

it('refuses a model past its limit without reading it', () => {
  expect(() => readModel({ items: new Array(2 ** 24 + 1) })).toThrow('at most 16777216 items');
});
