import { type Graph, type Random, weightOf } from '@anticlique/graph';
import { type Contender, type Task } from '@anticlique/runtime';
import { Beliefs, sweepWork } from './beliefs.js';
import type { Core } from './core.js';
import { passWork, pickGreedily } from './greedy-pick.js';
import type { SearchState } from './search-state.js';
import { PROPAGATION, SHARES } from './tuning.js';

/** Builds sets by belief propagation, with more sweeps each time. It excels where the graph is locally a tree. */
export class Propagation implements Contender {
  private standingShare?: number;
  private sweeps: number = PROPAGATION.firstSweeps;
  private beliefs?: Beliefs;

  constructor(
    private readonly state: SearchState,
    private readonly core: Core,
  ) {}

  get share(): number {
    const { graph, random } = this.state;
    if (this.margin < 1) return 0;
    return (this.standingShare ??= triangleShare(graph, random) < PROPAGATION.maxTriangleShare ? SHARES.usual : 0);
  }

  /** Whether a turn should end well in time. Until it ends, it has nothing to show. */
  get isAffordable(): boolean {
    return this.margin > PROPAGATION.ampleMargin;
  }

  /** How many of the shortest turns fit into the work that is left. */
  private get margin(): number {
    const { graph, workLeft } = this.state;
    return workLeft / (PROPAGATION.leastEffort * passWork(graph) + PROPAGATION.leastWorkPerVertex * graph.n);
  }

  get cost(): number {
    const { graph, workLeft } = this.state;
    return Math.min(this.sweeps * sweepWork(graph), workLeft) + PROPAGATION.polishEffort * passWork(graph);
  }

  *turn(): Task {
    const { state } = this;
    const { graph } = state;
    this.beliefs ??= yield* Beliefs.start(graph);
    if (!this.beliefs) return void (this.standingShare = 0);
    const set = new Uint8Array(graph.n);
    yield* pickGreedily(graph, yield* this.propagate(this.beliefs), set);
    const unpolished = weightOf(graph, set);
    yield state.absorb(set);
    const polished = yield* state.polish(set, PROPAGATION.polishEffort * passWork(graph));
    const suited = polished < (1 + PROPAGATION.suitedGain) * unpolished;
    yield state.propose(set);
    this.standingShare = suited ? SHARES.suited : SHARES.minor;
    if (suited) this.core.pending = false;
    this.sweeps *= PROPAGATION.sweepGrowth;
  }

  /** Returns a positive score for each vertex. */
  private *propagate(beliefs: Beliefs): Task<Float32Array> {
    const { state } = this;
    const { graph } = state;
    beliefs.reset(state.totalWeight / graph.n, PROPAGATION.noise, state.random.bits());
    for (let done = 0; done < 1;) {
      const affordableSweeps = (state.workLeft - PROPAGATION.leastEffort * passWork(graph)) / sweepWork(graph);
      const hurried = (1 - done) / Math.max(PROPAGATION.mostOfWorkLeft * affordableSweeps, 1);
      done = Math.min(done + Math.max(1 / this.sweeps, Math.min(hurried, 1 / PROPAGATION.minSweeps)), 1);
      const softness = PROPAGATION.firstSoftness + (PROPAGATION.lastSoftness - PROPAGATION.firstSoftness) * done;
      yield* beliefs.sweep(softness, PROPAGATION.lastReinforcement * done * done);
    }
    return beliefs.scores();
  }
}

/** Estimates the share of edges that lie in a triangle. The graph must have an edge. */
function triangleShare(graph: Graph, random: Random): number {
  const { targets } = graph;
  let inTriangle = 0;
  for (let sample = 0; sample < PROPAGATION.sampledEdges; sample++) {
    const v = targets[random.int(targets.length)];
    const u = targets[graph.offsets[v] + random.int(graph.degree(v))];
    const [low, high] = graph.degree(u) < graph.degree(v) ? [u, v] : [v, u];
    let arc = graph.offsets[low];
    while (arc < graph.offsets[low + 1] && !graph.hasEdge(high, targets[arc])) arc++;
    if (arc < graph.offsets[low + 1]) inTriangle++;
  }
  return inTriangle / PROPAGATION.sampledEdges;
}
