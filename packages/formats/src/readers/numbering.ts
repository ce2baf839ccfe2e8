import type { Scanner } from '../bytes/scanner.js';
import type { Reading } from '../reading.js';

/** Watches the ids of a file with `n` numbered vertices, to tell whether it counts from 0 or from 1. */
export class Numbering {
  highest = 0;
  private zeroLine = 0;
  private lastLine = 0;

  constructor(
    private readonly reading: Reading,
    /** Undefined when no header gives it. */
    public n: number | undefined,
    private readonly first = reading.options.firstId,
  ) {}

  read(scanner: Scanner): number {
    const id = scanner.integer('a vertex');
    if (id > this.highest) {
      if (this.n === undefined) this.reading.limit('vertices', id, scanner.line);
      else if (id > this.n) scanner.fail(`vertex ${id} is past the header's ${this.n} vertices`);
      this.highest = id;
      this.lastLine = scanner.line;
    } else if (id === 0) this.zeroLine ||= scanner.line;
    return id;
  }

  /** Call after the last id. */
  finish(): { n: number; first: number } {
    const { reading, zeroLine, highest } = this;
    const first = this.first ?? (zeroLine > 0 ? 0 : 1);
    const n = this.n ?? highest + 1 - first;
    if (zeroLine > 0 && (first === 1 || highest >= n)) {
      reading.fail(`there is no vertex 0: the ${n} vertices are numbered from 1`, zeroLine);
    }
    if (first === 0 && highest >= n && highest > 0) {
      reading.fail(`there is no vertex ${highest}: the ${n} vertices are numbered from 0`, this.lastLine);
    }
    if (first === 0 && this.first === undefined) {
      reading.repair('vertex 0 appears', 'counting vertices from 0 (--first-id 0)', zeroLine);
    }
    return { n, first };
  }
}
