import { type Graph, IntList } from '@anticlique/graph';
import { presetRules, Reducer, resolveRules } from '@anticlique/reductions';
import { type Contender, runFor, type Task } from '@anticlique/runtime';
import { Core } from './core.js';
import { Reheating } from './reheating.js';
import { Restarts } from './restarts.js';
import { passWork } from './greedy-pick.js';
import { SearchState } from './search-state.js';
import { SHARES, UNION } from './tuning.js';

/**
 * Solves the subgraph on the union of the best and the recent sets. It is so sparse that reductions often empty it;
 * what they leave gets a short search of its own.
 */
export class Union implements Contender {
  /** That of its last turn. */
  cost = 0;
  private width = 2 * UNION.minWidth;
  private proposalsSeen = 0;

  constructor(
    private readonly state: SearchState,
    private readonly core: Core,
  ) {}

  get share(): number {
    if (this.cost === 0 && !this.state.hasTimeToCompile) return 0;
    return this.state.proposals - this.proposalsSeen >= Math.max(UNION.minWidth, this.width / 4) ? SHARES.usual : 0;
  }

  *turn(): Task {
    const { state } = this;
    this.proposalsSeen = state.proposals;
    const set = state.best.slice();
    const disputed = this.disputed();
    const graph = state.extractor.induced(disputed);
    const rules = presetRules('full', graph).filter((name) => !/blow-up|cwis-if-small/.test(name));
    const reducer = new Reducer(graph, resolveRules(rules));
    yield set.length + 20 * passWork(graph);
    this.cost = UNION.reductionEffort * passWork(graph);
    yield* runFor((slice) => reducer.run(slice), this.cost);
    const kernel = reducer.kernel();
    const isSmall = passWork(kernel.graph) < UNION.kernelShare * passWork(this.core.graph);
    this.width = isSmall ? Math.min(this.width + 2, UNION.maxWidth) : Math.max(this.width - 1, UNION.minWidth);
    const start = kernel.project(new Uint8Array(graph.n).map((_, i) => set[disputed[i]]));
    const found = yield* this.search(kernel.graph, start);
    kernel.lift(found).forEach((chosen, i) => (set[disputed[i]] = chosen));
    yield state.absorb(set);
  }

  /** The vertices in some of the sets but not in all. Those in all conflict with none of them, and stay. */
  private disputed(): Int32Array {
    const { best, history, proposals } = this.state;
    const mask = 2 ** Math.min(this.width, proposals) - 1;
    const disputed = new IntList();
    for (let v = 0; v < best.length; v++) if ((history[v] & mask) !== best[v] * mask) disputed.push(v);
    return disputed.view();
  }

  private *search(kernel: Graph, start: Uint8Array): Task<Uint8Array> {
    if (kernel.m === 0) return start.fill(1);
    const state = new SearchState(kernel, this.state.random.bits());
    const core = new Core(state);
    state.receive(start);
    const restarts = new Restarts(state, core);
    const reheating = new Reheating(state, core);
    this.cost += 2 * UNION.restarts * restarts.cost;
    for (let i = 0; i < UNION.restarts; i++) yield* restarts.turn();
    for (let i = 0; i < UNION.reheatings; i++) yield* reheating.turn();
    state.dispose();
    return state.best;
  }
}
