import { grown } from '@anticlique/graph';
import type { Reading } from './reading.js';
import type { KeptColumn } from './writers/writable.js';

/** What a file may say of an edge besides its weight. `directed` is 1 or 0. */
export type EdgeDetail = 'cost' | 'lower' | 'directed' | 'line';

/** A run of edges with no more distinct ones than this counts as repeats. */
const FEW_EDGES = 16;

/** Edges as a file lists them. NaN marks a value that it does not give. */
export class EdgeBuffer {
  from: Int32Array = new Int32Array(64);
  to: Int32Array = new Int32Array(64);
  /** Absent until an edge has a weight. */
  weights: Float64Array | undefined;
  /** Each is absent until an edge has it. Lines are kept only under `strict`, for its messages. */
  readonly details: Partial<Record<EdgeDetail, Float64Array>> = {};
  /** For a conversion: the columns that have no role. */
  kept: KeptColumn[] = [];
  length = 0;
  private readonly keepsLines: boolean;

  constructor(private readonly reading: Reading) {
    this.keepsLines = reading.options.strict === true;
  }

  add(u: number, v: number, weight?: number, line?: number): void {
    const at = this.length++;
    if (at >= this.reading.limits.edges) this.reading.limit('edges', this.length, line);
    if (at === this.from.length) this.grow(line);
    this.from[at] = u;
    this.to[at] = v;
    if (weight !== undefined) this.weights ??= new Float64Array(this.from.length).fill(NaN, 0, at);
    if (this.weights) this.weights[at] = weight ?? NaN;
    if (this.keepsLines && line !== undefined) this.describe('line', line);
  }

  /** Of the edge that was added last. */
  describe(detail: EdgeDetail, value: number): void {
    (this.details[detail] ??= new Float64Array(this.from.length).fill(NaN))[this.length - 1] = value;
  }

  lineOf(edge: number): number | undefined {
    return this.details.line?.[edge] || undefined;
  }

  renumber(vertexOf: (end: number) => number): void {
    const { from, to } = this;
    for (let i = 0; i < this.length; i++) {
      from[i] = vertexOf(from[i]);
      to[i] = vertexOf(to[i]);
    }
  }

  moveLastToFront(): void {
    for (const column of this.columns()) {
      const last = column[this.length - 1];
      column.copyWithin(1, 0, this.length - 1)[0] = last;
    }
  }

  /** Removes the edges whose mark is not 0. */
  remove(marks: Uint8Array): void {
    const { length } = this;
    for (const column of this.columns()) {
      let kept = 0;
      for (let i = 0; i < length; i++) if (marks[i] === 0) column[kept++] = column[i];
      this.length = kept;
    }
  }

  private columns(): (Int32Array | Float64Array | unknown[])[] {
    const all = [
      this.from,
      this.to,
      this.weights,
      ...Object.values(this.details),
      ...this.kept.map(({ cells }) => cells),
    ];
    return all.filter((column) => column !== undefined);
  }

  private grow(line: number | undefined): void {
    const { length } = this.from;
    if (length / 2 > this.reading.limits.repeats && this.areRepeats(length / 2, length))
      this.reading.limit('repeats', length / 2, line);
    this.from = grown(this.from, 2 * length);
    this.to = grown(this.to, 2 * length);
    this.weights &&= grown(this.weights, 2 * length);
    for (const [detail, column] of Object.entries(this.details))
      this.details[detail as EdgeDetail] = grown(column, 2 * length).fill(NaN, length);
  }

  private areRepeats(start: number, end: number): boolean {
    const distinct = new Set<number>();
    for (let i = start; i < end && distinct.size <= FEW_EDGES; i++) distinct.add(this.from[i] * 2 ** 22 + this.to[i]);
    return distinct.size <= FEW_EDGES;
  }
}
