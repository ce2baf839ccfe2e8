import { IntList } from '@anticlique/graph';

/** A box that spans more cells than this is kept in one list that every query reads. */
const MOST_CELLS = 64;

/**
 * Finds whether a box overlaps any of a changing set. It is a hashed grid that is refilled in every frame, which costs
 * less than keeping a tree up to date while all boxes move. Boxes that only touch do not overlap.
 */
export class BoxGrid {
  /** Box → minX, minY, maxX and maxY, from index `4 * box`. */
  private boxes: Float64Array = new Float64Array(0);
  /** Box → 1 while it counts. The owner clears it to take a box out. */
  private present: Uint8Array = new Uint8Array(0);
  /** Box → 1 once it has its entries. */
  private entered = new Uint8Array(0);
  /** Bucket → its first entry, or -1. The last bucket holds the large boxes. */
  private heads = new Int32Array(0);
  /** Pairs of a box and the next entry of its bucket. */
  private readonly entries = new IntList();
  /** Box → the box that blocked it last, which most often still does. */
  private lastBlockers = new Int32Array(0);
  private perWidth = 1;
  private perHeight = 1;

  reset(boxes: Float64Array, present: Uint8Array, cellWidth: number, cellHeight: number): void {
    this.boxes = boxes;
    this.present = present;
    this.perWidth = 1 / (cellWidth || 1);
    this.perHeight = 1 / (cellHeight || 1);
    if (this.entered.length !== present.length) {
      this.entered = new Uint8Array(present.length);
      this.lastBlockers = new Int32Array(present.length);
      this.heads = new Int32Array(2 ** (32 - Math.clz32(present.length)) + 1);
    }
    this.entered.fill(0);
    this.heads.fill(-1);
    this.entries.clear();
  }

  add(box: number): void {
    this.present[box] = 1;
    if (this.entered[box]) return;
    this.entered[box] = 1;
    const { boxes, perWidth, perHeight } = this;
    const left = Math.floor(boxes[4 * box] * perWidth);
    const top = Math.floor(boxes[4 * box + 1] * perHeight);
    const columns = Math.floor(boxes[4 * box + 2] * perWidth) - left + 1;
    const rows = Math.floor(boxes[4 * box + 3] * perHeight) - top + 1;
    if (!isSmall(left, top, columns, rows)) return this.enter(this.heads.length - 1, box);
    for (let i = 0; i < columns; i++) for (let j = 0; j < rows; j++) this.enter(this.bucketOf(left + i, top + j), box);
  }

  /** Whether another box that counts overlaps this one. */
  blocks(box: number): boolean {
    const { boxes, perWidth, perHeight, heads } = this;
    const last = this.lastBlockers[box];
    if (this.present[last] & overlap(boxes, box, last) && last !== box) return true;
    const left = Math.floor(boxes[4 * box] * perWidth);
    const top = Math.floor(boxes[4 * box + 1] * perHeight);
    const columns = Math.floor(boxes[4 * box + 2] * perWidth) - left + 1;
    const rows = Math.floor(boxes[4 * box + 3] * perHeight) - top + 1;
    if (!isSmall(left, top, columns, rows)) return heads.some((_, bucket) => this.meets(bucket, box));
    for (let i = 0; i < columns; i++) {
      for (let j = 0; j < rows; j++) if (this.meets(this.bucketOf(left + i, top + j), box)) return true;
    }
    return this.meets(heads.length - 1, box);
  }

  private bucketOf(column: number, row: number): number {
    return (Math.imul(column, 0x9e3779b1) + row) & (this.heads.length - 2);
  }

  private enter(bucket: number, box: number): void {
    const entry = this.entries.length;
    this.entries.push(box);
    this.entries.push(this.heads[bucket]);
    this.heads[bucket] = entry;
  }

  private meets(bucket: number, box: number): boolean {
    const { items } = this.entries;
    for (let entry = this.heads[bucket]; entry >= 0; entry = items[entry + 1]) {
      const other = items[entry];
      if (!(this.present[other] & overlap(this.boxes, box, other)) || other === box) continue;
      this.lastBlockers[box] = other;
      return true;
    }
    return false;
  }
}

function isSmall(left: number, top: number, columns: number, rows: number): boolean {
  return columns * rows <= MOST_CELLS && Math.abs(left) + Math.abs(top) < 2 ** 52;
}

/** 1 if two boxes overlap, else 0. It has no branches, since their outcome would be hard to predict. */
export function overlap(boxes: Float64Array, a: number, b: number): number {
  const i = 4 * a;
  const j = 4 * b;
  return (
    +(boxes[i] < boxes[j + 2]) &
    +(boxes[j] < boxes[i + 2]) &
    +(boxes[i + 1] < boxes[j + 3]) &
    +(boxes[j + 1] < boxes[i + 3])
  );
}
