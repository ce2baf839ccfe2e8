import type { Core } from './core.js';
import { passWork, runFor, type Tactic, type Task } from './tactic.js';
import type { Workshop } from './workshop.js';

/** A turn starts from the first of these heats, or from the next one if the turn before gained nothing. */
const FIRST_HEATS = [0.45, 0.8, 1.5];
const LAST_HEAT = 0.15;
/** Passes of local search between two merges. On a plateau the walk soon drifts off from what it has gained. */
const STAGE_EFFORT = 20;
const PLATEAU_STAGE_EFFORT = 6;
const FIRST_STAGES = 4;

/**
 * Anneals a copy of the best set, a little longer each time. The walk is merged back at every stage: it is far
 * lighter than the best set while it is hot, but the merge takes only the places where it is ahead.
 */
export class Reheating implements Tactic {
  private failures = 0;
  private stages = FIRST_STAGES;
  private readonly standingClaim: number;
  private readonly set: Uint8Array;

  constructor(
    private readonly shop: Workshop,
    private readonly core: Core,
  ) {
    this.standingClaim = shop.hasPlateaus ? 5 : 1;
    this.set = new Uint8Array(shop.graph.n);
  }

  get claim(): number {
    return this.core.pending || this.affordableStages < FIRST_STAGES ? 0 : this.standingClaim;
  }

  get cost(): number {
    return Math.min(this.stages, this.affordableStages) * this.stageWork;
  }

  private get stageWork(): number {
    return (this.shop.hasPlateaus ? PLATEAU_STAGE_EFFORT : STAGE_EFFORT) * passWork(this.core.graph);
  }

  private get affordableStages(): number {
    return Math.floor(this.shop.workLeft / this.stageWork);
  }

  *turn(): Task {
    const { shop, core, set } = this;
    const stages = Math.min(this.stages, this.affordableStages);
    const { search } = core;
    const { gained } = shop;
    const firstHeat = FIRST_HEATS[this.failures % FIRST_HEATS.length];
    search.restart(core.restrict(shop.best));
    for (let stage = 0; stage < stages; stage++) {
      search.heat = firstHeat * (LAST_HEAT / firstHeat) ** (stage / (stages - 1));
      yield* runFor(search, this.stageWork);
      core.expand(search.current(), set);
      yield stage < stages - 1 ? shop.absorb(set) : shop.propose(set);
    }
    this.failures = shop.gained > gained ? 0 : this.failures + 1;
    this.stages += 2;
  }
}
