import { BidirectionalDinitz } from './algorithms/bidirectional.js';
import { Forest } from './algorithms/boykov-kolmogorov.js';
import { dinitz } from './algorithms/dinitz.js';
import { pushRelabel } from './algorithms/push-relabel.js';
import { returnExcess } from './algorithms/return-excess.js';
import { tidalFlow } from './algorithms/tidal.js';
import { type Residual, SINK, SOURCE } from './residual.js';
import { Run } from './run.js';

const wholeNetworkAlgorithms = {
  dinitz,
  tidal: tidalFlow,
  'push-relabel': pushRelabel,
};

export const flowAlgorithms = [
  'auto',
  'dinitz',
  'bidirectional',
  'tidal',
  'push-relabel',
  'boykov-kolmogorov',
] as const;
export type FlowAlgorithm = (typeof flowAlgorithms)[number];
export type ConcreteAlgorithm = Exclude<FlowAlgorithm, 'auto'>;

/** Runs algorithms on a residual network, and clears up between solves as cheaply as the last one allows. */
export class Engine {
  /** The solve whose flow the network holds. */
  latest: Run | undefined = undefined;
  private keptSearch: BidirectionalDinitz | undefined = undefined;
  /** Kept for as long as its trees fit the flow. */
  private keptForest: Forest | undefined = undefined;
  private needsFullReset = false;

  constructor(readonly graph: Residual) {}

  /** Kept between solves for as long as no other algorithm moves flow, which it would not know of. */
  get bidirectional(): BidirectionalDinitz {
    return (this.keptSearch ??= new BidirectionalDinitz(this.graph));
  }

  /** Empties the network. The terminals must be distinct nodes. */
  start(sources: readonly number[], sinks: readonly number[], shouldStop?: (work: number) => boolean): Run {
    const { graph, latest } = this;
    if (latest) {
      for (const v of latest.sources) graph.role[v] = 0;
      for (const v of latest.sinks) graph.role[v] = 0;
    }
    if (this.needsFullReset) {
      graph.residual.set(graph.initial);
      this.keptSearch = undefined;
    }
    this.keptSearch?.open.reset();
    this.keptForest = undefined;
    this.needsFullReset = false;
    for (const v of sources) graph.role[v] = SOURCE;
    for (const v of sinks) graph.role[v] = SINK;
    return (this.latest = new Run(graph, sources, sinks, shouldStop));
  }

  complete(run: Run, algorithm: ConcreteAlgorithm): void {
    let forest = this.keptForest;
    this.keptForest = undefined;
    if (algorithm === 'bidirectional') return this.bidirectional.solve(run);
    this.needsFullReset = true;
    this.keptSearch = undefined;
    if (algorithm !== 'boykov-kolmogorov') return wholeNetworkAlgorithms[algorithm](run);
    (forest ??= new Forest(run)).grow(run);
    if (!run.stopped) this.keptForest = forest;
  }

  /** Tells what is kept that the residuals of these slots and of their twins have changed. */
  notice(slots: number[]): void {
    for (const slot of slots) this.keptSearch?.open.push(slot, 0);
    if (this.keptForest) this.keptForest.changed = slots;
  }

  /** Makes a flow of the preflow that an interruption left. It is put off, so that the solve returns at once. */
  settle(run: Run): void {
    if (run.excess) returnExcess(new Run(run.graph, run.sources, run.sinks), run.excess);
    run.excess = undefined;
  }
}
