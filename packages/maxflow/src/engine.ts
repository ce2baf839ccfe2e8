import { BidirectionalDinitz } from './algorithms/bidirectional.js';
import { boykovKolmogorov } from './algorithms/boykov-kolmogorov.js';
import { dinitz } from './algorithms/dinitz.js';
import { pushRelabel } from './algorithms/push-relabel.js';
import { tidalFlow } from './algorithms/tidal.js';
import { type Residual, SINK, SOURCE } from './residual.js';
import { Run } from './run.js';

const wholeNetworkAlgorithms = {
  dinitz,
  tidal: tidalFlow,
  'push-relabel': pushRelabel,
  'boykov-kolmogorov': boykovKolmogorov,
};

export type ConcreteAlgorithm = 'bidirectional' | keyof typeof wholeNetworkAlgorithms;

/** Runs algorithms on a residual network, and clears up between solves as cheaply as the last one allows. */
export class Engine {
  /** The solve whose flow the network holds. */
  latest: Run | undefined = undefined;
  private keptSearch: BidirectionalDinitz | undefined = undefined;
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
    this.needsFullReset = false;
    for (const v of sources) graph.role[v] = SOURCE;
    for (const v of sinks) graph.role[v] = SINK;
    return (this.latest = new Run(graph, sources, sinks, shouldStop));
  }

  complete(run: Run, algorithm: ConcreteAlgorithm): void {
    if (algorithm === 'bidirectional') {
      this.bidirectional.solve(run);
    } else {
      this.needsFullReset = true;
      this.keptSearch = undefined;
      wholeNetworkAlgorithms[algorithm](run);
    }
  }
}
