import { type Graph, hasEqualWeights } from '@anticlique/graph';
import { ArwSearch, IteratedLocalSearch } from '@anticlique/local-search';
import { isProof, RaceSearch, type Role, type Stage } from '@anticlique/reductions/internal';
import { checkedTotal, type ExactSearch } from '../method.js';

/** An exact search that is a race of others, with a local search that gives them a good set to beat. */
export abstract class ExactRace extends RaceSearch implements ExactSearch {
  protected constructor(graph: Graph) {
    super(graph, checkedTotal(graph));
  }

  get boundedBy(): string | undefined {
    return this.bound < Infinity ? this.stages.input.incumbent.boundedBy : undefined;
  }

  get promising(): boolean {
    return this.stages.proved || this.proofs.some(({ promising }) => promising);
  }

  get forecast(): number {
    // Reducing makes no forecast, and is expected to go on as long again.
    return this.stages.proved ? 1 : Math.min(...this.proofs.map(({ forecast, work }) => forecast ?? 1 + 2 * work));
  }

  get waiting(): boolean {
    const { forecast } = this;
    return forecast < Infinity && this.proofs.some((proof) => proof.forecast === forecast && proof.isIdle);
  }

  protected prove(stage: Stage, search: () => ExactSearch, role: Role = 'named-proof'): void {
    this.race.enter({ search }, { stage, role, share: 1 });
  }

  protected searchLocally(stage: Stage, seed: number): void {
    const { graph } = stage;
    const search = () => new (hasEqualWeights(graph) ? ArwSearch : IteratedLocalSearch)(graph, { seed });
    this.race.enter({ search }, { stage, role: 'heuristic', share: 1 });
  }

  private get proofs() {
    return this.race.open.filter(isProof);
  }
}
