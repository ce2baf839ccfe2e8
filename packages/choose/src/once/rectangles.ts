import { forEachOverlap } from '@anticlique/conflicts/internal';
import { type IntList, toIndicator } from '@anticlique/graph';
import type { NumberedModel } from '../model/read-model.js';
import { PLANE } from '../model/resource-table.js';
import { LEAST_PAIRS, LINES_PER_RECTANGLE, PAIRS_PER_RECTANGLE, RECTANGLE_SAMPLE } from '../tuning.js';
import type { Rows } from './rows.js';

/** Lists the overlaps of rectangles that are not forbidden, as far as `affordable` goes. Returns the planes that have more. */
export function listPlanes(model: NumberedModel, affordable: number, pairs: IntList): Plane[] {
  const { count, item, resource, boxes } = model.demands;
  if (!boxes) return [];
  const isForbidden = toIndicator(model.weights.length, model.forbidden);
  const lists = model.reader.table.kinds.map((kind) => (kind === PLANE ? ([] as number[]) : undefined));
  for (let use = 0; use < count; use++) if (!isForbidden[item[use]]) lists[resource[use]]?.push(item[use]);
  const dense: Plane[] = [];
  for (const items of lists) {
    if (!items) continue;
    const plane = new Plane(items, boxes, model.weights);
    const allowed = Math.max(affordable - pairs.length / 2, LEAST_PAIRS, PAIRS_PER_RECTANGLE * items.length);
    const all = items.length ** 2 / 2;
    if (all <= allowed || all * plane.sample().overlapping <= allowed) plane.listPairs(pairs);
    else dense.push(plane);
  }
  return dense;
}

/** The share of a plane's rectangles that one overlaps and that a line through its middle crosses, and its usual size. */
type Sample = Record<'overlapping' | 'crossing' | 'width' | 'height', number>;

/** The rectangles of one resource. Where they overlap too many to list, it gives relaxations and restrictions instead. */
export class Plane {
  /** Rectangle → its minX, minY, maxX and maxY, from four times its number. */
  private readonly boxes: Float64Array;
  private readonly weights: Float64Array;
  private ranking?: Int32Array;
  private sampled?: Sample;

  /** `boxes` and `weights` are those of all items. */
  constructor(
    readonly items: number[],
    boxes: Float64Array,
    weights: Float64Array,
  ) {
    this.boxes = new Float64Array(4 * items.length);
    this.weights = new Float64Array(items.length);
    for (let i = 0; i < this.boxes.length; i++) this.boxes[i] = boxes[4 * items[i >> 2] + (i & 3)];
    for (let i = 0; i < items.length; i++) this.weights[i] = Math.max(weights[items[i]], 0);
  }

  listPairs(pairs: IntList): void {
    forEachOverlap(this.boxes, (u, v) => {
      pairs.push(this.items[u]);
      pairs.push(this.items[v]);
    });
  }

  sample(): Sample {
    if (this.sampled) return this.sampled;
    const { boxes } = this;
    const n = this.items.length;
    const [widths, heights] = [new Float64Array(RECTANGLE_SAMPLE), new Float64Array(RECTANGLE_SAMPLE)];
    let overlapping = 0;
    let crossing = 0;
    for (let k = 0; k < RECTANGLE_SAMPLE; k++) {
      // Steps of the golden ratio fall in with no pattern of the caller's order.
      const i = 4 * Math.floor(n * ((k * 0.6180339887498949) % 1));
      const [minX, minY, maxX, maxY] = boxes.subarray(i, i + 4);
      overlapping += countOverlapping(boxes, minX, minY, maxX, maxY) / RECTANGLE_SAMPLE / n;
      crossing +=
        countOverlapping(boxes, -Infinity, minY / 2 + maxY / 2, Infinity, minY / 2 + maxY / 2) / RECTANGLE_SAMPLE / n;
      widths[k] = maxX - minX;
      heights[k] = maxY - minY;
    }
    const [width, height] = [widths, heights].map((sizes) => sizes.sort()[RECTANGLE_SAMPLE >> 1]);
    return (this.sampled = { overlapping, crossing, width, height });
  }

  /** The items that are left out if each cell of a rectangle's usual size keeps the `quota` that weigh most for their area. */
  outsideCore(quota: number): number[] {
    const { boxes } = this;
    const { width, height } = this.sample();
    const counts = new Map<number, number>();
    const outside: number[] = [];
    for (const i of this.ranked()) {
      const column = Math.floor((boxes[4 * i] + boxes[4 * i + 2]) / 2 / width);
      const cell =
        (column & 0x7fff) | ((Math.floor((boxes[4 * i + 1] + boxes[4 * i + 3]) / 2 / height) & 0x7fff) << 15);
      const count = counts.get(cell) ?? 0;
      if (count < quota) counts.set(cell, count + 1);
      else outside.push(this.items[i]);
    }
    return outside;
  }

  /** How much less than all of them a choice weighs at least, since its rectangles fit in the box around them all. */
  excess(): number {
    const { boxes, weights } = this;
    const around = [Infinity, Infinity, -Infinity, -Infinity];
    for (let i = 0; i < boxes.length; i++) around[i & 3] = (i & 2 ? Math.max : Math.min)(around[i & 3], boxes[i]);
    const room = (around[2] - around[0]) * (around[3] - around[1]);
    // Any price of area gives a bound. The best is that of the rectangle with which the box is full.
    let left = room;
    const last = this.ranked().find((i) => (left -= this.areaOf(i)) < 0);
    if (last === undefined || room < 1e-290) return 0;
    const price = weights[last] / this.areaOf(last);
    let paid = 0;
    for (let i = 0; i < weights.length; i++)
      paid += Math.floor(Math.min(weights[i], price * this.areaOf(i) * (1 - 1e-12)));
    const excess = paid - Math.ceil(price * room * (1 + 1e-12));
    return excess > 0 ? excess : 0;
  }

  /** Adds a timeline for each of some lines across the plane. They lie closest where most rectangles have their middles. */
  drawLines(rows: Rows, leaderOf: (item: number) => number): void {
    const { boxes, items } = this;
    const n = items.length;
    const { overlapping, crossing } = this.sample();
    const count = Math.ceil(LINES_PER_RECTANGLE / Math.max(crossing, overlapping));
    const middles = new Float64Array(n).map((_, i) => boxes[4 * i + 1] / 2 + boxes[4 * i + 3] / 2).sort();
    const lines = [...new Set(Array.from({ length: count + 1 }, (_, k) => middles[Math.floor((k * (n - 1)) / count)]))];
    const first = rows.count;
    lines.forEach(() => rows.open(1));
    for (let i = 0; i < n; i++) {
      let line = 0;
      for (let step = 1 << (31 - Math.clz32(lines.length)); step > 0; step >>= 1) {
        if (lines[line + step - 1] <= boxes[4 * i + 1]) line += step;
      }
      for (; lines[line] < boxes[4 * i + 3]; line++)
        rows.take(first + line, leaderOf(items[i]), boxes[4 * i], boxes[4 * i + 2]);
    }
  }

  /** The rectangles by falling weight for their area. */
  private ranked(): Int32Array {
    if (this.ranking) return this.ranking;
    const densities = this.weights.map((weight, i) => weight / this.areaOf(i) || 0);
    return (this.ranking = Int32Array.from(densities.keys()).sort((i, j) => densities[j] - densities[i] || 0));
  }

  private areaOf(i: number): number {
    const { boxes } = this;
    return (boxes[4 * i + 2] - boxes[4 * i]) * (boxes[4 * i + 3] - boxes[4 * i + 1]);
  }
}

function countOverlapping(boxes: Float64Array, minX: number, minY: number, maxX: number, maxY: number): number {
  let count = 0;
  for (let j = 0; j < boxes.length; j += 4) {
    count += +(boxes[j] < maxX) & +(minX < boxes[j + 2]) & +(boxes[j + 1] < maxY) & +(minY < boxes[j + 3]);
  }
  return count;
}
