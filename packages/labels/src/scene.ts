import { numberOf } from '@anticlique/runtime/internal';
import { BoxGrid } from './box-grid.js';
import type { Box, LabelledPoint, Position } from './types.js';

export const EVERYWHERE: Box = { minX: -Infinity, minY: -Infinity, maxX: Infinity, maxY: Infinity };

/**
 * One frame in typed arrays: the points that have a position in the viewport, their candidate boxes, and which of those
 * are shown. Position k of point p is candidate `p * positions.length + k`. Shown boxes never overlap.
 */
export class Scene {
  count = 0;
  /** Point → its index in the caller's list. */
  sources = new Int32Array(0);
  x = new Float64Array(0);
  y = new Float64Array(0);
  weights = new Float64Array(0);
  /** Point → its shown candidate, or -1. */
  placed = new Int32Array(0);
  /** Point → the candidate that the last frame showed, or -1. */
  previous = new Int32Array(0);
  /** Point → 1 if the search must leave it as it is. */
  fixed = new Uint8Array(0);
  /** Point → how many windows have searched around it since it last changed. */
  visits = new Uint8Array(0);
  /** Point → 1 if its surroundings are changing, so that a gain there will not last. */
  unsteady = new Uint8Array(0);
  /** Candidate → 1 if it is in the viewport and off the obstacles. */
  usable = new Uint8Array(0);
  /** Candidate → its box with half the padding on each side. The obstacles follow the candidates. */
  boxes = new Float64Array(0);
  /** The mean size of a box. */
  width = 0;
  height = 0;
  private shown = new Uint8Array(0);
  private readonly grid = new BoxGrid();

  constructor(
    readonly positions: readonly Position[],
    private readonly offset: number,
    private readonly padding: number,
  ) {}

  /** Starts a frame with no label shown. */
  load(points: readonly LabelledPoint[], obstacles: readonly Box[], viewport = EVERYWHERE): void {
    this.reserve(points.length, obstacles.length);
    this.count = this.width = this.height = 0;
    for (let i = 0; i < points.length; i++) this.addPoint(points[i], i, viewport);
    this.width /= this.count;
    this.height /= this.count;

    const { grid, usable, boxes } = this;
    const candidates = this.count * this.positions.length;
    grid.reset(boxes, this.shown.fill(0), this.width, this.height);
    obstacles.forEach(({ minX, minY, maxX, maxY }, i) => {
      this.setBox(candidates + i, minX, minY, maxX, maxY);
      grid.add(candidates + i);
    });
    if (obstacles.length > 0) for (let c = 0; c < candidates; c++) if (usable[c] && grid.blocks(c)) usable[c] = 0;
  }

  /** The left edge of a point's label at a position. */
  leftOf({ x, width }: LabelledPoint, position: number): number {
    const direction = this.positions[position][0];
    return x + direction * this.offset + ((direction - 1) * width) / 2;
  }

  topOf({ y, height }: LabelledPoint, position: number): number {
    const direction = this.positions[position][1];
    return y + direction * this.offset + ((direction - 1) * height) / 2;
  }

  fits(candidate: number): boolean {
    return this.usable[candidate] === 1 && !this.grid.blocks(candidate);
  }

  show(point: number, candidate: number): void {
    this.placed[point] = candidate;
    this.grid.add(candidate);
  }

  hide(point: number): void {
    if (this.placed[point] >= 0) this.shown[this.placed[point]] = 0;
    this.placed[point] = -1;
  }

  /** Shows a hidden label where the last frame had it, if it fits there. */
  restore(point: number): boolean {
    const candidate = this.previous[point];
    if (candidate < 0 || !this.fits(candidate)) return false;
    this.show(point, candidate);
    return true;
  }

  /** Shows a hidden label where the last frame had it, or else at the first position that fits. */
  showFirstFit(point: number): boolean {
    if (this.restore(point)) return true;
    const candidate = this.firstFit(point);
    if (candidate >= 0) this.show(point, candidate);
    return candidate >= 0;
  }

  /** The point's first candidate that fits, or -1. */
  firstFit(point: number): number {
    const { length } = this.positions;
    for (let c = point * length; c < (point + 1) * length; c++) if (this.fits(c)) return c;
    return -1;
  }

  private addPoint(point: LabelledPoint, source: number, viewport: Box): void {
    const { id, weight = 1 } = point;
    const p = this.count;
    if (typeof point.x === 'number' && typeof point.y === 'number' && !Number.isFinite(point.x + point.y)) return;
    this.x[p] = numberOf(id, 'x', point.x);
    this.y[p] = numberOf(id, 'y', point.y);
    this.weights[p] = numberOf(id, 'weight', weight);
    const width = numberOf(id, 'width', point.width, 0);
    const height = numberOf(id, 'height', point.height, 0);
    const { length } = this.positions;
    let visible = false;
    for (let k = 0; k < length; k++) {
      const left = this.leftOf(point, k);
      const top = this.topOf(point, k);
      const inside =
        left >= viewport.minX && top >= viewport.minY && left + width <= viewport.maxX && top + height <= viewport.maxY;
      this.usable[p * length + k] = +inside;
      if (inside) this.setBox(p * length + k, left, top, left + width, top + height);
      visible ||= inside;
    }
    if (!visible) return;
    this.sources[p] = source;
    this.placed[p] = this.previous[p] = -1;
    this.fixed[p] = +(weight < 0);
    this.visits[p] = 0;
    this.width += width + this.padding;
    this.height += height + this.padding;
    this.count++;
  }

  private setBox(box: number, minX: number, minY: number, maxX: number, maxY: number): void {
    const { boxes } = this;
    const margin = this.padding / 2;
    boxes[4 * box] = minX - margin;
    boxes[4 * box + 1] = minY - margin;
    boxes[4 * box + 2] = maxX + margin;
    boxes[4 * box + 3] = maxY + margin;
  }

  private reserve(points: number, obstacles: number): void {
    if (points > this.sources.length) {
      const room = Math.ceil(1.25 * points);
      this.sources = new Int32Array(room);
      this.x = new Float64Array(room);
      this.y = new Float64Array(room);
      this.weights = new Float64Array(room);
      this.placed = new Int32Array(room);
      this.previous = new Int32Array(room);
      this.fixed = new Uint8Array(room);
      this.visits = new Uint8Array(room);
      this.unsteady = new Uint8Array(room);
    }
    const boxes = points * this.positions.length + obstacles;
    if (boxes >= this.shown.length) {
      const room = Math.ceil(1.25 * boxes) + 1;
      this.usable = new Uint8Array(room);
      this.shown = new Uint8Array(room);
      this.boxes = new Float64Array(4 * room);
    }
  }
}
