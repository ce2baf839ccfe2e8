import { forEachOverlap } from '@anticlique/conflicts/internal';
import type { IntList } from '@anticlique/graph';
import type { NumberedModel } from '../model/read-model.js';
import { PLANE } from '../model/resource-table.js';
import { LEAST_PAIRS, LINES_PER_RECTANGLE, PAIRS_PER_RECTANGLE, RECTANGLE_SAMPLE } from '../tuning.js';
import type { Rows } from './rows.js';

/**
 * Lists the overlaps of rectangles as pairs, as far as `affordable` goes. A plane with more is relaxed: each of some
 * lines across it is a timeline for the rectangles that it crosses. Says whether any plane was.
 */
export function listPlanes(model: NumberedModel, affordable: number, pairs: IntList, rows: Rows): boolean {
  const { count, item, resource, boxes: all } = model.demands;
  if (!all) return false;
  const planes = model.reader.table.kinds.map((kind) => (kind === PLANE ? ([] as number[]) : undefined));
  for (let use = 0; use < count; use++) planes[resource[use]]?.push(item[use]);
  let isRelaxed = false;
  for (const items of planes) {
    if (!items) continue;
    const boxes = new Float64Array(4 * items.length);
    for (let i = 0; i < boxes.length; i++) boxes[i] = all[4 * items[i >> 2] + (i & 3)];
    const { overlapping, crossing } =
      items.length ** 2 > 2 * LEAST_PAIRS ? sample(boxes) : { overlapping: 0, crossing: 1 };
    const allowed = Math.max(affordable - pairs.length / 2, LEAST_PAIRS, PAIRS_PER_RECTANGLE * items.length);
    if ((overlapping * items.length ** 2) / 2 <= allowed) {
      forEachOverlap(boxes, (u, v) => {
        pairs.push(items[u]);
        pairs.push(items[v]);
      });
    } else {
      drawLines(boxes, Math.ceil(LINES_PER_RECTANGLE / Math.max(crossing, overlapping)), rows, (i) =>
        model.mates.leaderOf(items[i]),
      );
      isRelaxed = true;
    }
  }
  return isRelaxed;
}

/** The share of all rectangles that one overlaps, and that a line through its middle crosses. */
function sample(boxes: Float64Array): { overlapping: number; crossing: number } {
  const n = boxes.length / 4;
  let overlapping = 0;
  let crossing = 0;
  for (let k = 1; k <= RECTANGLE_SAMPLE; k++) {
    // Steps of the golden ratio fall in with no pattern of the caller's order.
    const i = 4 * Math.floor(n * ((k * 0.6180339887498949) % 1));
    const [minX, minY, maxX, maxY] = boxes.subarray(i, i + 4);
    const middle = minY / 2 + maxY / 2;
    for (let j = 0; j < boxes.length; j += 4) {
      overlapping += +(boxes[j] < maxX) & +(minX < boxes[j + 2]) & +(boxes[j + 1] < maxY) & +(minY < boxes[j + 3]);
      crossing += +(boxes[j + 1] < middle) & +(middle < boxes[j + 3]);
    }
  }
  return { overlapping: overlapping / RECTANGLE_SAMPLE / n, crossing: crossing / RECTANGLE_SAMPLE / n };
}

/** The lines lie closest where most rectangles have their middles. */
function drawLines(boxes: Float64Array, count: number, rows: Rows, itemOf: (box: number) => number): void {
  const n = boxes.length / 4;
  const middles = new Float64Array(n).map((_, i) => boxes[4 * i + 1] / 2 + boxes[4 * i + 3] / 2).sort();
  const lines = [...new Set(Array.from({ length: count + 1 }, (_, k) => middles[Math.floor((k * (n - 1)) / count)]))];
  const first = rows.count;
  lines.forEach(() => rows.open(1));
  for (let i = 0; i < n; i++) {
    let line = 0;
    for (let step = 1 << (31 - Math.clz32(lines.length)); step > 0; step >>= 1) {
      if (lines[line + step - 1] <= boxes[4 * i + 1]) line += step;
    }
    for (; lines[line] < boxes[4 * i + 3]; line++) rows.take(first + line, itemOf(i), boxes[4 * i], boxes[4 * i + 2]);
  }
}
