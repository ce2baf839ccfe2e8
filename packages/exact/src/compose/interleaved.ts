import type { Budget } from '@anticlique/runtime';
import type { ExactSearch } from '../method.js';
import { Scheduled } from './scheduled.js';
import { TUNING } from '../tuning.js';

/** Searches of one graph that take turns, and pass on their sets. */
export abstract class Interleaved extends Scheduled {
  private readonly searches: ExactSearch[] = [];

  override dispose(): void {
    for (const search of this.searches) search.dispose?.();
  }

  /**
   * `share` is the search's claim on the work, relative to the others'. First turns go in the order of entry, once the
   * others have had about `delay` work.
   */
  protected enter(search: ExactSearch, share: () => number, delay = 0): void {
    const length = (): number =>
      Math.min(TUNING.shortestTurn + this.spent / 8, TUNING.longestTurn) * Math.min(share(), 1) +
      TUNING.shortestTurn / 4;
    const run = (slice: Budget): boolean => {
      this.runWith(search, slice);
      return this.finished;
    };
    this.searches.push(search);
    this.schedule(run, { share: () => (this.finished ? 0 : share()), length, cost: delay });
  }
}

/** It falls with the root of how much later than the soonest a search expects to end, since forecasts are rough. */
export function shareByForecast(forecast: number, soonest: number): number {
  return Math.max(Math.sqrt(Math.min(soonest, TUNING.horizon) / forecast), TUNING.leastShare);
}
