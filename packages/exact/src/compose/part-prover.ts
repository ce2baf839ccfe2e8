import type { Graph } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import type { ExactSearch } from '../method.js';
import { TUNING } from '../tuning.js';
import type { Part, Parts } from './parts.js';

/** Builds a method's search of one component, unless the method is not for it. */
export type CreateSearch = (graph: Graph, part: Part) => ExactSearch | undefined;

interface Visit {
  readonly part: Part;
  search?: ExactSearch;
  spent: number;
  /** The work at which its turn ends. */
  due: number;
  /** The work that it lets go by first, if it is hopeless on its face. */
  setUpAt: number;
}

/** One method, on each open component in turn. The turns double, so that a hard component holds up no easy one. */
export class PartProver implements ExactSearch {
  /** The work of the proof of all components, if this method does at least one. */
  forecast = 1;
  waiting = false;
  /** The first is the one whose turn it is. */
  private visits?: Visit[];

  constructor(
    private readonly parts: Parts,
    private readonly create: CreateSearch,
    private readonly options: { horizon?: number; isLinear?: boolean } = {},
  ) {}

  get weight(): number {
    return this.parts.weight;
  }

  get bound(): number {
    return this.parts.bound;
  }

  get boundedBy(): string | undefined {
    return this.parts.boundedBy;
  }

  get promising(): boolean {
    return this.forecast < (this.options.horizon ?? TUNING.horizon);
  }

  best(): Uint8Array {
    return this.parts.best();
  }

  offer(set: Uint8Array): void {
    this.parts.offer(set);
  }

  dispose(): void {
    for (const { search } of this.visits ?? []) search?.dispose?.();
  }

  run(budget: Budget): void {
    const { parts } = this;
    parts.run(budget);
    if (!parts.large) return;
    // Odd lanes start from the other end, so that lanes finish different components.
    const visits: Visit[] = (this.visits ??= (
      parts.lanes.lane % 2 === 0 ? parts.large : [...parts.large].reverse()
    ).map((part) => ({ part, spent: 0, setUpAt: 0, due: TUNING.firstComponentTurn })));
    let resting = 0;
    while (resting < visits.length && !budget.exhausted) {
      const [visit] = visits;
      const slice = budget.slice(visit.due - visit.spent);
      const goesOn = parts.isOpen(visit.part) && this.search(visit, slice);
      visit.spent += slice.spent;
      if (goesOn) resting = slice.exhausted ? 0 : resting + 1;
      if (goesOn && slice.exhausted && visit.spent < visit.due) continue;
      visits.shift();
      if (!goesOn) continue;
      const share = visit.search?.promising === false ? TUNING.hopelessComponentShare : 1;
      visit.due = visit.spent + share * Math.max(visit.spent, TUNING.firstComponentTurn);
      visits.push(visit);
    }
    this.waiting = resting >= visits.length;
    this.forecast = this.foresee(parts.large, visits);
  }

  /** Says whether the method is for this part. */
  private search(visit: Visit, slice: Budget): boolean {
    const { part } = visit;
    const graph = this.parts.graphOf(part, slice);
    if (!graph) return true;
    if (!visit.search) {
      visit.search = this.create(graph, part);
      if (!visit.search) return false;
      part.searches.push(visit.search);
      if (!visit.search.promising) visit.setUpAt = TUNING.setUpPasses * (graph.n + 2 * graph.m);
    }
    while (visit.spent + slice.spent < visit.setUpAt && !slice.spend(TUNING.stepWork));
    this.parts.search(part, visit.search, slice);
    return true;
  }

  /** A component that this method has not tried counts as easy, and a huge one as hopeless unless the method is linear. */
  private foresee(large: Part[], visits: Visit[]): number {
    const isHuge = (part: Part): boolean => part.size > TUNING.hugeVertices && this.parts.isOpen(part);
    if (!this.options.isLinear && large.some(isHuge)) return Infinity;
    const own = new Map(visits.map(({ part, search }) => [part, search?.forecast ?? 1]));
    let [sum, lateness] = [0, Infinity];
    for (const part of large) {
      const forecast = own.get(part) ?? Infinity;
      if (part.searches.length === 0 && !own.has(part)) continue;
      const soonest = Math.min(forecast, ...(isHuge(part) ? [] : part.searches).map((search) => search.forecast ?? 1));
      sum += soonest;
      if (forecast < Infinity) lateness = Math.min(lateness, forecast - soonest);
    }
    return sum + lateness;
  }
}
