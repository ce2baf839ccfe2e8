import { graphFromEdges, Random } from '@anticlique/graph';
import { bruteForce } from '@anticlique/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { LabelPlacer } from '../src/index.js';

const near = (a, b, gap = 0) =>
  a.minX < b.maxX + gap && b.minX < a.maxX + gap && a.minY < b.maxY + gap && b.minY < a.maxY + gap;
const inside = (a, b) => a.minX >= b.minX && a.minY >= b.minY && a.maxX <= b.maxX && a.maxY <= b.maxY;

function candidatesOf(points, positions, { offset = 0, padding = 0 }, { viewport, obstacles = [] }) {
  const all = points.flatMap((point) =>
    positions.map(([dx, dy], position) => {
      const minX = point.x + dx * (offset + point.width / 2) - point.width / 2;
      const minY = point.y + dy * (offset + point.height / 2) - point.height / 2;
      return { point, position, minX, minY, maxX: minX + point.width, maxY: minY + point.height };
    }),
  );
  return all.filter((box) => (!viewport || inside(box, viewport)) && !obstacles.some((o) => near(box, o, padding)));
}

/** Checks that the labels are candidates, apart and maximal. Returns the candidates and their conflicts. */
function expectValid(placer, { labels, weight }, points, options, frame) {
  const candidates = candidatesOf(points, placer.positions, options, frame);
  const clash = (a, b) => a.point === b.point || near(a, b, options.padding);
  for (const label of labels) expect(candidates).toContainEqual(label);
  expect(labels.some((a) => labels.some((b) => a !== b && clash(a, b)))).toBe(false);
  expect(candidates.filter((a) => a.point.weight >= 0 && !labels.some((b) => clash(a, b)))).toEqual([]);
  expect(weight).toBe(labels.reduce((sum, { point }) => sum + point.weight, 0));
  return { candidates, clash };
}

const box = fc
  .tuple(fc.nat(30), fc.nat(30), fc.nat(12), fc.nat(12))
  .map(([minX, minY, width, height]) => ({ minX, minY, maxX: minX + width, maxY: minY + height }));
const pointLists = (maxLength) =>
  fc
    .array(
      fc.record({
        x: fc.nat(30),
        y: fc.nat(20),
        width: fc.nat(14),
        height: fc.nat(6),
        weight: fc.integer({ min: -1, max: 9 }),
      }),
      { maxLength, size: 'max' },
    )
    .map((points) => points.map((point, id) => ({ ...point, id: id % 2 ? String(id - 1) : id })));
const frames = fc.record({
  viewport: fc.constantFrom(undefined, { minX: 0, minY: 0, maxX: 30, maxY: 20 }),
  obstacles: fc.array(box, { maxLength: 3 }),
});
const spacing = { offset: fc.nat(2), padding: fc.nat(2) };

it('finds the heaviest labelling of a few points, whatever the last frame showed', () => {
  const sequences = fc.array(fc.tuple(pointLists(8), frames), { maxLength: 3 });
  fc.assert(
    fc.property(fc.record(spacing), sequences, (options, sequence) => {
      const placer = new LabelPlacer(options);
      for (const [points, frame] of sequence) {
        const placement = placer.place(points, { ...frame, changeCost: 0, workLimit: 1e7 });
        const { candidates, clash } = expectValid(placer, placement, points, options, frame);
        const edges = candidates.flatMap((a, u) =>
          candidates.flatMap((b, v) => (u < v && clash(a, b) ? [[u, v]] : [])),
        );
        const weights = candidates.map(({ point }) => point.weight);
        expect(placement.weight).toBe(bruteForce(graphFromEdges(candidates.length, edges, weights)));
        expect(placement.settled).toBe(true);
      }
    }),
  );
});

it('keeps crowded labels apart in any sequence of frames', () => {
  const positions = fc.constantFrom(4, 8, [[0, 0]], [[0, -1], [2, 0]]); // prettier-ignore
  const sequences = fc.array(fc.tuple(pointLists(70), frames, fc.constantFrom(0, 2e5)), { maxLength: 3 });
  fc.assert(
    fc.property(fc.record({ ...spacing, positions }), sequences, (options, sequence) => {
      const placer = new LabelPlacer(options);
      for (const [points, frame, workLimit] of sequence) {
        expectValid(placer, placer.place(points, { ...frame, workLimit }), points, options, frame);
      }
    }),
    { numRuns: 40 },
  );
});

function crowd(count, width, height) {
  const random = new Random(5);
  return Array.from({ length: count }, (_, id) => ({
    id,
    x: random.int(width),
    y: random.int(height),
    width: 30 + random.int(40),
    height: 14,
    weight: 1 + random.int(50),
  }));
}
const positionsOf = ({ labels }) => new Map(labels.map(({ point, position }) => [point.id, position]));

it('beats first fit, settles, and then stands still under panning', () => {
  const points = crowd(300, 400, 300);
  const placer = new LabelPlacer();
  const first = placer.place(points, { workLimit: 2e7 });
  expect(first.weight).toBeGreaterThan(1.1 * new LabelPlacer().place(points, { workLimit: 0 }).weight);
  let last = first;
  while (!last.settled) last = placer.place(points, { workLimit: 2e7 });
  const panned = points.map((point) => ({ ...point, x: point.x + 64, y: point.y - 3 }));
  const next = placer.place(panned, { workLimit: 0 });
  expect(next.settled).toBe(true);
  expect(positionsOf(next)).toEqual(positionsOf(last));
});

it('keeps every label while zooming in, if changes cost enough', () => {
  const points = crowd(300, 400, 300);
  const placer = new LabelPlacer({ positions: [[0, 0]] });
  const before = placer.place(points, { workLimit: 1e6 });
  const zoomed = points.map((point) => ({ ...point, x: 1.5 * point.x, y: 1.5 * point.y }));
  const after = placer.place(zoomed, { workLimit: 1e6, changeCost: 1e4 });
  expect([...positionsOf(after).keys()]).toEqual(expect.arrayContaining([...positionsOf(before).keys()]));
  expect(after.weight).toBeGreaterThan(before.weight);
});

it('shows a pinned label over a heavier one, until it is released', () => {
  const points = [
    { id: '__proto__', x: 0, y: 0, width: 10, height: 10, weight: 1 },
    { id: 'city', x: 1, y: 1, width: 10, height: 10, weight: 1e20 },
  ];
  const placer = new LabelPlacer({ positions: [[0, 0]] });
  const shown = (frame) => [...positionsOf(placer.place(points, frame)).keys()];
  expect(shown({})).toEqual(['city']);
  expect(shown({ pinned: ['__proto__', 'elsewhere'] })).toEqual(['__proto__']);
  expect(shown({})).toEqual(['city']);
});

it('shows as many pinned labels as can be, and lists the others', () => {
  fc.assert(
    fc.property(fc.record(spacing), pointLists(6), frames, (options, points, frame) => {
      const placer = new LabelPlacer(options);
      let shown = [];
      for (let count = 1; count <= points.length; count++) {
        const pins = points.slice(0, count);
        const placement = placer.place(points, { ...frame, pinned: pins.map(({ id }) => id), workLimit: 0 });
        expectValid(placer, placement, points, options, frame);
        const hidden = pins.filter((pin) => !positionsOf(placement).has(pin.id));
        expect(placement.hiddenPins).toEqual(hidden);
        // If the new pin fits beside those that were shown, in any positions, it is shown too.
        const wanted = [...shown, pins.at(-1)];
        const boxes = candidatesOf(wanted, placer.positions, options, frame);
        const clash = (a, b) => a.point === b.point || near(a, b, options.padding);
        const edges = boxes.flatMap((a, u) => boxes.flatMap((b, v) => (u < v && clash(a, b) ? [[u, v]] : [])));
        shown = pins.filter((pin) => !hidden.includes(pin));
        expect(shown.length).toBeGreaterThanOrEqual(bruteForce(graphFromEdges(boxes.length, edges)));
      }
    }),
  );
});

it('moves a held label for a pinned one, and for nothing else', () => {
  const points = crowd(300, 400, 300);
  const placer = new LabelPlacer();
  const first = positionsOf(placer.place(points, { workLimit: 0 }));
  const held = [...first.keys()];
  const later = positionsOf(placer.place(points, { held, changeCost: 0, workLimit: 1e6 }));
  expect(held.filter((id) => later.get(id) !== first.get(id))).toEqual([]);
  const { id } = points.find((point) => !later.has(point.id));
  expect(positionsOf(placer.place(points, { held, pinned: [id], workLimit: 0 })).has(id)).toBe(true);
});

it('leaves out points that a projection cannot show, and their marks', () => {
  const points = [NaN, Infinity, -Infinity, 5].map((x, id) => ({
    id,
    x,
    y: id === 2 ? Infinity : 0,
    width: 9,
    height: 3,
  }));
  const obstacles = points.map(({ x, y }) => ({ minX: x - 1, minY: y - 1, maxX: x + 1, maxY: y + 1 }));
  const { labels, hiddenPins } = new LabelPlacer({ offset: 2 }).place(points, { obstacles, pinned: [0] });
  expect([labels.map(({ point }) => point), hiddenPins]).toEqual([[points[3]], [points[0]]]);
});

it('prefers the first position, and forgets the last frame on reset', () => {
  const points = [{ id: 1, x: 0, y: 0, width: 10, height: 4 }];
  const placer = new LabelPlacer({ offset: 1 });
  expect(placer.place(points, { obstacles: [{ minX: 0, minY: -9, maxX: 9, maxY: 0 }] }).labels[0].position).toBe(1);
  expect(placer.place(points).labels[0].position).toBe(1);
  placer.reset();
  expect(placer.place(points).labels).toEqual([
    { point: points[0], position: 0, minX: 1, minY: -5, maxX: 11, maxY: -1 },
  ]);
});

it('finds the heaviest of thousands of points on one spot', () => {
  const points = Array.from({ length: 3000 }, (_, id) => ({ id, x: 5, y: 5, width: 9, height: 3, weight: id }));
  const { labels } = new LabelPlacer().place(points, { workLimit: 1e7 });
  expect(labels.map(({ point }) => point.id)).toEqual([2996, 2997, 2998, 2999]);
});

it('names what is wrong, and goes on afterwards', () => {
  const point = { id: 'a', x: 0, y: 0, width: 1, height: 1 };
  const placer = new LabelPlacer();
  expect(() => placer.place([point, point])).toThrow('Two points have the id "a"');
  expect(() => placer.place([{ ...point, x: '3' }])).toThrow(/x of "a"/);
  expect(() => placer.place([{ ...point, width: -1 }])).toThrow(/width of "a"/);
  expect(() => placer.place([{ ...point, id: undefined }])).toThrow(/Point 0 needs an id/);
  expect(() => placer.place([point], { viewport: { width: 3, height: 3 } })).toThrow(/viewport needs/);
  expect(() => new LabelPlacer({ positions: 5 })).toThrow(/positions must be/);
  expect(placer.place([point]).weight).toBe(1);
});
