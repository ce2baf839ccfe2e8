/** What one method got and achieved on one thread. */
export interface MethodFigures {
  /** The time and the work of its own turns. */
  seconds: number;
  work: number;
  /** By how much its sets raised the best weight of its stage, and its bounds lowered the bound there. */
  gained: number;
  tightened: number;
  /**
   * `waiting`: it had no turn. `stopped`: the run ended first. `replaced`: it went on in a kernel.
   * `finished`: it had nothing left to do. `closed`: its set or bound made the two meet.
   */
  verdict: (typeof VERDICTS)[number];
}

const VERDICTS = ['waiting', 'stopped', 'replaced', 'finished', 'closed'] as const;
const FIGURES = ['seconds', 'work', 'gained', 'tightened'] as const;
const CELLS = FIGURES.length + 1;

/** Those figures in a buffer, so that the calling thread can read a worker's without waiting for it. */
export class Ledger {
  private readonly cells: Float64Array;

  static create(shared = false): Ledger {
    return new Ledger(new (shared ? SharedArrayBuffer : ArrayBuffer)(8 * CELLS));
  }

  constructor(readonly buffer: ArrayBufferLike) {
    this.cells = new Float64Array(buffer);
  }

  add(figure: (typeof FIGURES)[number], amount: number): void {
    this.cells[FIGURES.indexOf(figure)] += amount;
  }

  /** A later verdict in the list outranks an earlier one. */
  judge(verdict: MethodFigures['verdict']): void {
    this.cells[CELLS - 1] = Math.max(this.cells[CELLS - 1], VERDICTS.indexOf(verdict));
  }

  read(): MethodFigures {
    const [seconds, work, gained, tightened, verdict] = this.cells;
    return { seconds, work, gained, tightened, verdict: VERDICTS[verdict] };
  }
}
