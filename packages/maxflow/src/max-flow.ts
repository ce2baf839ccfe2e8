import { checkSpelling } from './checks.js';
import { Engine } from './engine.js';
import { Residual } from './residual.js';
import type { FlowResult } from './result.js';
import { algorithmIn, type FlowOptions, maximize } from './solve.js';
import { distinctTerminals, type Terminals } from './terminals.js';

export interface FlowProblem {
  nodeCount: number;
  /** Each is `[from, to, capacity]`. An arc's id is its position. */
  arcs: Iterable<ArrayLike<number>>;
  /** Whether every arc carries flow either way. */
  undirected?: boolean;
  source: Terminals;
  sink: Terminals;
}

/** Builds a network and solves it once. It does without `FlowNetwork`, so that a bundler can leave that out. */
export function maxFlow(problem: FlowProblem, options: FlowOptions = {}): FlowResult {
  const { nodeCount, arcs, undirected, source, sink } = problem;
  checkSpelling(problem, 'undirected', /direct/i);
  const [from, to, capacity]: number[][] = [[], [], []];
  for (const arc of arcs) {
    from.push(arc[0]);
    to.push(arc[1]);
    capacity.push(arc[2]);
  }
  const engine = new Engine(
    new Residual({ nodeCount, from, to, capacity, reverseCapacity: undirected ? capacity : undefined }),
  );
  return maximize(
    engine,
    engine.start(...distinctTerminals(source, sink, nodeCount), options.shouldStop),
    algorithmIn(options),
  );
}
