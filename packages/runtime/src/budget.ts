import { refuseUnknownOptions } from './options.js';
import { TUNING } from './tuning.js';

export interface BudgetLimits {
  /** Counted from construction. Default: no limit. */
  seconds?: number;
  /** One unit is about one adjacency entry visited. Default: no limit. */
  work?: number;
  /** Polled with the clock; true ends the budget. */
  stopped?: () => boolean;
  /** Milliseconds. Default: `performance.now`. */
  clock?: () => number;
}

/** Turns work into seconds and back, wherever a plan needs one and has the other. */
export const WORK_PER_SECOND: number = TUNING.workPerSecond;

/** Why a run ended. `finished`: it had nothing left to do. */
export type Ending = 'finished' | 'time-limit' | 'work-limit' | 'aborted';

/** What a budget has in common with its slices and forks. */
class Limits {
  readonly started: number;
  readonly allowed: number;
  /** What is allowed, less the reserve. */
  milliseconds: number;
  readonly work: number;
  readonly clock: () => number;
  readonly stopped?: () => boolean;
  expired = false;
  /** What the driver has to await; absent unless a driver can. */
  awaited: Promise<unknown>[] | undefined = undefined;

  constructor({ seconds = Infinity, work = Infinity, stopped, clock = () => performance.now() }: BudgetLimits) {
    this.started = clock();
    this.milliseconds = this.allowed = seconds * 1000;
    this.work = work;
    this.clock = clock;
    this.stopped = stopped;
  }
}

/** The count of work that a budget shares with its slices. */
class Meter {
  constructor(
    readonly limits: Limits,
    public spent = 0,
    public nextPoll = 0,
  ) {}

  poll(): boolean {
    const { limits } = this;
    limits.expired ||= limits.clock() - limits.started >= limits.milliseconds || limits.stopped?.() === true;
    this.nextPoll = limits.expired ? 0 : this.spent + TUNING.pollWork;
    return limits.expired;
  }
}

/**
 * How long an algorithm may run. Algorithms report their work with `spend` and stop when it returns true.
 * Under a work limit they plan by work alone, so a run that ends on it repeats exactly. Without one, `progress` follows
 * the clock, and so do the schedules that read it.
 */
export class Budget {
  private readonly meter: Meter;
  private first = 0;
  private last: number;

  constructor(limits: BudgetLimits = {}) {
    if (!(limits instanceof Meter)) refuseUnknownOptions(limits, ['seconds', 'work', 'stopped', 'clock']);
    this.meter = limits instanceof Meter ? limits : new Meter(new Limits(limits));
    this.last = this.meter.limits.work;
  }

  /** Records work, and says whether the budget has run out. Cheap enough for inner loops. */
  spend(work: number): boolean {
    const { meter } = this;
    meter.spent += work;
    return meter.spent >= this.last || (meter.spent >= meter.nextPoll && meter.poll());
  }

  /** Whether the budget has run out, by a fresh look at the clock. */
  get exhausted(): boolean {
    return this.meter.spent >= this.last || this.meter.poll();
  }

  /** Work recorded since this budget or slice began. */
  get spent(): number {
    return this.meter.spent - this.first;
  }

  /** Seconds since the whole budget began. */
  get elapsed(): number {
    const { limits } = this.meter;
    return (limits.clock() - limits.started) / 1000;
  }

  /** What is left of the whole budget. */
  get remaining(): { seconds: number; work: number } {
    const { limits, spent } = this.meter;
    return { seconds: limits.milliseconds / 1000 - this.elapsed, work: limits.work - spent };
  }

  /** What is used and left of the whole budget, as work. Without a work limit, seconds count at a nominal pace. */
  get planned(): { used: number; left: number } {
    const { seconds, work } = this.remaining;
    if (work < Infinity) return { used: this.meter.spent, left: work };
    return { used: this.elapsed * TUNING.workPerSecond, left: seconds * TUNING.workPerSecond };
  }

  /** The limit that the whole budget has reached; `finished` if none. */
  get ending(): Ending {
    if (this.meter.limits.stopped?.()) return 'aborted';
    const { seconds, work } = this.remaining;
    return work <= 0 ? 'work-limit' : seconds <= 0 || this.meter.limits.expired ? 'time-limit' : 'finished';
  }

  /** Whether the whole budget has a time or work limit. */
  get limited(): boolean {
    const { work, milliseconds } = this.meter.limits;
    return work < Infinity || milliseconds < Infinity;
  }

  /**
   * The share of the whole budget (not of this slice) that is used, from 0 to 1, for schedules such as cooling.
   * It follows the work limit if there is one and the clock otherwise, and stays 0 without limits.
   */
  get progress(): number {
    const { work, milliseconds } = this.meter.limits;
    const share = work < Infinity ? this.meter.spent / work : (1000 * this.elapsed) / milliseconds;
    return share < 1 ? share : 1;
  }

  /** A part of this budget that ends after `work` more units at the latest. What it spends counts here too. */
  slice(work: number): Budget {
    return this.part(this.meter, work);
  }

  /** Makes the whole budget end this many seconds early, in place of any earlier reserve. */
  reserve(seconds: number): void {
    const { limits } = this.meter;
    limits.milliseconds = Math.max(limits.allowed - 1000 * seconds, 0);
  }

  /** A slice whose work does not count here, for use in a `Task`, which reports its work by yielding it. */
  fork(work: number): Budget {
    const { limits, spent, nextPoll } = this.meter;
    return this.part(new Meter(limits, spent, nextPoll), work);
  }

  /** The budget that this one is a slice of, for a step that cannot pause and so may outlast the slice. */
  get whole(): Budget {
    return new Budget(this.meter as BudgetLimits);
  }

  /** Whether an event loop runs between steps, so that promises can settle: true under `drive`. */
  get canWait(): boolean {
    return this.meter.limits.awaited !== undefined;
  }

  /** Has `drive` await a promise once the step under way has ended. It must not reject. Needs `canWait`. */
  waitFor(promise: Promise<unknown>): void {
    this.meter.limits.awaited?.push(promise);
  }

  /** @internal The list that `waitFor` fills from now on. */
  collectWaits(): Promise<unknown>[] {
    return (this.meter.limits.awaited ??= []);
  }

  private part(meter: Meter, work: number): Budget {
    const part = new Budget(meter as BudgetLimits);
    part.first = meter.spent;
    part.last = Math.min(this.last, meter.spent + work);
    return part;
  }
}
