import type { Float, Int } from '@anticlique/assembly';

export interface Interruptible {
  /**
   * Told the arcs scanned since its last call, every 32,000 or so; return true to interrupt.
   * A last call reports the remainder, and its answer is ignored.
   */
  shouldStop?: (work: number) => boolean;
}

const POLL_INTERVAL = 1 << 15;

/** Counts the work done, and polls `shouldStop`. The modules compile it too. */
export class Meter {
  stopped: boolean = false;
  /** Level graphs or global relabellings. */
  rounds: Float = 0;
  /** Paths, tides or pushes. */
  moves: Float = 0;
  private reported: Float = 0;
  private pending: Int = 0;
  private interrupted: boolean = false;
  private allowance: Float = Infinity;

  constructor(private readonly mustStop: (work: Float) => boolean = () => false) {}

  get scanned(): number {
    return this.reported + this.pending;
  }

  /** Returns true once the work has to stop. @inline */
  spend(arcs: Int): boolean {
    if ((this.pending += arcs) >= POLL_INTERVAL) this.poll();
    return this.stopped;
  }

  /** Runs a task that obeys `stopped`. Returns true if it was stopped only for scanning more than `arcs`. */
  outruns(arcs: number, task: () => void): boolean {
    this.allowance = this.scanned + arcs;
    task();
    this.allowance = Infinity;
    const outran = this.stopped && !this.interrupted;
    this.stopped = this.interrupted;
    return outran;
  }

  report(): boolean {
    const work = this.pending;
    this.reported += work;
    this.pending = 0;
    return work > 0 && this.mustStop(work);
  }

  /** @noinline */
  private poll(): void {
    if (this.report()) this.interrupted = true;
    this.stopped = this.interrupted || this.reported > this.allowance;
  }
}
