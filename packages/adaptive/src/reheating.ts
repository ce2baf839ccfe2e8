import { type Contender, runFor, type Task } from '@anticlique/runtime';
import type { Core } from './core.js';
import { passWork } from './greedy-pick.js';
import type { SearchState } from './search-state.js';
import { REHEATING, SHARES } from './tuning.js';

/**
 * Anneals a copy of the best set, a little longer each time. The walk is merged back at every stage: it is far
 * lighter than the best set while it is hot, but the merge takes only the places where it is ahead.
 */
export class Reheating implements Contender {
  private failures = 0;
  private stages = REHEATING.firstStages;
  private readonly standingShare: number;
  private readonly set: Uint8Array;

  constructor(
    private readonly state: SearchState,
    private readonly core: Core,
  ) {
    this.standingShare = state.hasPlateaus ? SHARES.major : SHARES.usual;
    this.set = new Uint8Array(state.graph.n);
  }

  get share(): number {
    return !this.core.isReady || this.affordableStages < REHEATING.firstStages ? 0 : this.standingShare;
  }

  get cost(): number {
    return Math.min(this.stages, this.affordableStages) * this.stageWork;
  }

  private get stageWork(): number {
    return REHEATING.stageEffort * passWork(this.core.graph);
  }

  private get affordableStages(): number {
    return Math.floor(this.state.workLeft / this.stageWork);
  }

  *turn(): Task {
    const { state, core, set } = this;
    const stages = Math.min(this.stages, this.affordableStages);
    const search = core.walker();
    const { gained } = state;
    const firstHeat = REHEATING.firstHeats[this.failures % REHEATING.firstHeats.length];
    yield* search.restarting(core.restrict(state.best));
    for (let stage = 0; stage < stages; stage++) {
      search.heat = firstHeat * (REHEATING.lastHeat / firstHeat) ** (stage / (stages - 1));
      yield* runFor((slice) => search.run(slice), this.stageWork);
      core.expand(search.current(), set);
      yield stage < stages - 1 ? state.absorb(set) : state.propose(set);
    }
    this.failures = state.gained > gained ? 0 : this.failures + 1;
    this.stages += 2;
  }
}
