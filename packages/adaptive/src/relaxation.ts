import { CliqueCoverBound } from '@anticlique/exact';
import { type Contender, runFor, type Task, until } from '@anticlique/runtime';
import type { Core } from './core.js';
import { turnWork } from './greedy-pick.js';
import type { SearchState } from './search-state.js';
import { RELAXATION, SHARES } from './tuning.js';

/** Tightens the bound, and narrows the core to the vertices that the bound's fractional set uses. */
export class Relaxation implements Contender {
  readonly cost: number;
  private dual?: CliqueCoverBound;
  private narrowings = 0;
  private spent = 0;

  /** @param proves Whether to run for the bound's sake, and not only for the core's. */
  constructor(
    private readonly state: SearchState,
    private readonly core: Core,
    private readonly proves: boolean,
  ) {
    this.cost = turnWork(state.graph);
  }

  get bound(): number | undefined {
    return this.dual?.bound;
  }

  get share(): number {
    const { state, core, dual } = this;
    const needed = RELAXATION.workPerVertex * state.graph.n + RELAXATION.workPerEdge * state.graph.m;
    if (dual?.converged) return 0;
    const canRun = dual !== undefined || state.hasTimeToCompile;
    core.isComing = canRun && core.pending && this.spent + state.workLeft > needed;
    if (core.isComing) return SHARES.urgent;
    const isAmple = state.workLeft > 3 * needed;
    if (!core.isWhole && this.narrowings < RELAXATION.narrowings.length && isAmple) return SHARES.major;
    if (!canRun || !this.proves || (!dual && state.workLeft < needed)) return 0;
    return dual && dual.rounds < RELAXATION.briskRounds && state.workLeft > needed ? SHARES.usual : SHARES.minor;
  }

  *turn(): Task {
    const { state, core } = this;
    const dual = (this.dual ??= new CliqueCoverBound(state.graph, { seed: state.random.bits() }));
    const next = core.pending || !core.isWhole ? RELAXATION.narrowings.at(this.narrowings) : undefined;
    const isDue = (): boolean => next !== undefined && dual.rounds >= next.rounds;
    this.spent += this.cost;
    yield* until(
      isDue,
      runFor((slice) => dual.run(slice), this.cost),
    );
    if (!next || !isDue()) return;
    yield* core.narrow(dual.fractional(), next.threshold);
    this.narrowings++;
    core.pending = false;
  }
}
