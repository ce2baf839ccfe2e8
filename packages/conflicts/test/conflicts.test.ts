import fc from 'fast-check';
import { expect, it } from 'vitest';
import { intervalConflicts, labelConflicts, rectangleConflicts, setConflicts } from '../src/index.js';

const extent = fc.tuple(fc.nat(12), fc.nat(4)).map(([low, length]) => [low, low + length]);
const common = fc.record({ weight: fc.nat(9), group: fc.constantFrom('a', 'b', 0, 1) }, { requiredKeys: [] });
const items = (shape) =>
  fc.array(
    fc.tuple(common, shape).map(([a, b]) => ({ ...a, ...b })),
    { maxLength: 40, size: 'max' },
  );
const overlap = (a, b) => a.minX < b.maxX && b.minX < a.maxX && a.minY < b.maxY && b.minY < a.maxY;

function expectConflicts(graph, list, conflict) {
  expect([...graph.weights]).toEqual(list.map(({ weight = 1 }) => weight));
  const joined = (a, b) => a !== b && (conflict(a, b) || (a.group !== undefined && a.group === b.group));
  expect(list.map((_, v) => [...graph.neighbors(v)].join())).toEqual(
    list.map((a) => [...list.keys()].filter((v) => joined(a, list[v])).join()),
  );
}

it('rectangles conflict when they overlap', () => {
  const rectangle = fc.tuple(extent, extent).map(([[minX, maxX], [minY, maxY]]) => ({ minX, minY, maxX, maxY }));
  fc.assert(fc.property(items(rectangle), (list) => expectConflicts(rectangleConflicts(list), list, overlap)));
});

it('intervals conflict when they overlap', () => {
  fc.assert(
    fc.property(items(extent.map(([start, end]) => ({ start, end }))), (list) =>
      expectConflicts(intervalConflicts(list), list, (a, b) => a.start < b.end && b.start < a.end),
    ),
  );
});

it('sets conflict when they share a member', () => {
  fc.assert(
    fc.property(items(fc.record({ members: fc.array(fc.nat(25), { maxLength: 4 }) })), (list) =>
      expectConflicts(setConflicts(list), list, (a, b) => a.members.some((member) => b.members.includes(member))),
    ),
  );
});

it('labels get four positions, of which one can be chosen', () => {
  const point = fc.record({ x: fc.nat(20), y: fc.nat(20), width: fc.nat(6), height: fc.nat(3), weight: fc.nat(9) });
  fc.assert(
    fc.property(fc.array(point), (points) => {
      const { graph, boxes } = labelConflicts(points);
      const list = points.flatMap(({ x, y, width, height, weight }, group) =>
        [
          [x, y],
          [x - width, y],
          [x, y - height],
          [x - width, y - height],
        ].map(([minX, minY]) => ({
          minX,
          minY,
          maxX: minX + width,
          maxY: minY + height,
          weight,
          group,
        })),
      );
      expect([...boxes]).toEqual(list.flatMap(({ minX, minY, maxX, maxY }) => [minX, minY, maxX, maxY]));
      expectConflicts(graph, list, overlap);
    }),
  );
});

it('names the item that is wrong', () => {
  expect(() =>
    intervalConflicts([
      { start: 0, end: 1 },
      { start: 3, end: 2 },
    ]),
  ).toThrow(/end of 1/);
  expect(() => rectangleConflicts([{ minX: 0, minY: NaN, maxX: 1, maxY: 1 }])).toThrow(/item 0/);
  expect(() => labelConflicts([{ x: 0, y: 0, width: -1, height: 1 }])).toThrow(/label 0/);
});

it('reads names and times as choose does', () => {
  const edges = (conflictsOf, ...items) => conflictsOf(items).m;
  expect(edges(setConflicts, { members: [7] }, { members: ['7'] })).toBe(1);
  expect(edges(setConflicts, { members: [], group: 7 }, { members: [], group: '7' })).toBe(1);
  for (const blank of ['', null])
    expect(edges(setConflicts, ...Array(2).fill({ members: [blank], group: blank }))).toBe(0);
  expect(() => setConflicts([{ members: 'north' }])).toThrow('members of 0 must be a list');
  expect(() => setConflicts([{ members: [new Date(0)] }])).toThrow('member of 0 must be a string or a number');
  expect(() => setConflicts([{ members: [], group: {} }])).toThrow('group of 0');
  const booked = { start: new Date('2027-03-01T09:00Z'), end: '2027-03-01T10:30Z' };
  expect(edges(intervalConflicts, booked, { start: '2027-03-01T11:00+01:00', end: Infinity })).toBe(1);
  expect(edges(intervalConflicts, booked, { start: '2027-03-01T11:30+01:00', end: Infinity })).toBe(0);
  expect(() => intervalConflicts([booked, { start: '2027-03-01T11:00', end: Infinity }])).toThrow('does not mix');
});
