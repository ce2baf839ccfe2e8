// `greedy` and the peeling algorithms, which run once and then bound their answer.
import { CliqueCoverBound } from '@anticlique/exact';
import { type Graph, weightOf } from '@anticlique/graph';
import { startGreedily } from '@anticlique/local-search';
import { type Peeling, type PeelPolicy, preparePeeling } from '@anticlique/reductions';
import { type Budget, type Incumbent, runFor, type Task, until } from '@anticlique/runtime';
import { clockOf, type Run } from './run.js';
import { TUNING } from './tuning.js';

export function* runGreedy(run: Run): Task {
  const { graph, incumbent } = run.latest;
  run.offer(yield* startGreedily(graph));
  incumbent.tighten((yield* run.whileOpen(firstCover(graph))) ?? Infinity, 'clique-cover');
}

export function* runPeeling(run: Run, policy: PeelPolicy): Task {
  const stage = run.latest;
  const peeling = yield* preparePeeling(stage.graph, { policy });
  yield* run.whileOpen(applyExactRules(peeling, stage));
  run.stats.kernel = peeling.left;
  yield* run.whileOpen(covering(peeling, stage));
  yield* run.whileOpen(guess(peeling, stage));
  yield* offerSet(peeling, stage);
}

interface Target {
  readonly graph: Graph;
  readonly incumbent: Incumbent;
}

/** How many times what is left of the budget holds the least that peeling takes, after this much other work. */
export function peelingsLeft({ n, m }: Graph, budget: Budget, otherWork = 0): number {
  const work = TUNING.peelWorkPerVertex * n + TUNING.peelWorkPerEdge * m;
  return (clockOf(budget).left * TUNING.workPerSecond - otherWork) / work;
}

/** Whether there is time to peel with a wide margin, and to compile. */
export function isAmple(graph: Graph, budget: Budget): boolean {
  return peelingsLeft(graph, budget, TUNING.warmUpWork) >= TUNING.peelMargin;
}

/** What the last lane can do once, beside its searches. */
export const CHORES = { peeling: peelInTime, covering: coverWhole };

/** `htwis`, if it may end in time. */
function* peelInTime(target: Target, budget: Budget): Task {
  const { graph } = target;
  if (peelingsLeft(graph, budget) < TUNING.leastPeelMargin) return;
  const peeling = yield* preparePeeling(graph);
  yield* applyExactRules(peeling, target);
  // Where the rules have failed, a search soon beats the guesses, so under a tight limit the bound is worth more.
  const hasFailed = peeling.left.n > TUNING.copiedShare * graph.n;
  yield* finishPeeling(peeling, target, hasFailed && !isAmple(graph, budget) ? 'before' : 'after');
}

export function* applyExactRules(peeling: Peeling, { incumbent }: Target): Task {
  yield* runFor((slice) => peeling.reduce(slice));
  incumbent.tighten(peeling.bound, 'reductions');
}

/** The rest of `htwis` after its exact rules, with the clique cover before the guesses, after them, or left out. */
export function* finishPeeling(peeling: Peeling, target: Target, cover?: 'before' | 'after'): Task {
  const bounding = cover ? covering(peeling, target) : [];
  if (cover === 'before') yield* bounding;
  yield* guess(peeling, target);
  yield* offerSet(peeling, target);
  if (!target.incumbent.closed) yield* bounding;
}

/** Whether `htwis` bounds by a cover of the whole graph, which needs nothing from the peeling. */
export function coversWhole({ left }: Peeling, graph: Graph): boolean {
  return left.m > Math.max(TUNING.copiedEdges, TUNING.coveredShare * graph.m);
}

function* coverWhole({ graph, incumbent }: Target): Task {
  incumbent.tighten(yield* firstCover(graph), 'clique-cover');
}

/** Call it before the first guess: until then the reductions are exact, so a bound on what they leave holds for all. */
function covering(peeling: Peeling, target: Target): Task {
  if (coversWhole(peeling, target.graph)) return coverWhole(target);
  const { left, offset } = peeling;
  const rest = left.m <= TUNING.copiedEdges ? peeling.rest() : undefined;
  return (function* () {
    if (rest) target.incumbent.tighten(offset + (yield* firstCover(rest)), 'clique-cover');
  })();
}

function* guess(peeling: Peeling, { incumbent }: Target): Task {
  yield* runFor((slice) => peeling.run(slice));
  incumbent.tighten(peeling.bound, 'peeling');
}

function* offerSet(peeling: Peeling, { graph, incumbent }: Target): Task {
  const set = yield* peeling.finishing();
  incumbent.offer(set, weightOf(graph, set));
}

/** The greedy clique cover, without the tightening that would cost more than these algorithms do. */
function* firstCover(graph: Graph): Task<number> {
  const cover = new CliqueCoverBound(graph);
  const total = cover.bound;
  const isDone = (): boolean => cover.bound < total || cover.converged;
  const step = (slice: Budget): void => {
    while (!isDone() && !slice.exhausted) cover.run(slice.slice(20_000));
  };
  yield* until(isDone, runFor(step));
  return cover.bound;
}
