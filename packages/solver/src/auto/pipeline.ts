// `auto`. The run holds a set and a bound from its first milliseconds, and each stage can only improve one of them.
// The calling thread peels and reduces, while the other threads search the input; then all search and prove the kernel.
// With one thread, searching gets a share beside reducing for as long as it gains.
import { CliqueSearch } from '@anticlique/exact';
import { checkSolution, type Graph } from '@anticlique/graph';
import { startGreedily } from '@anticlique/local-search';
import { type Kernel, preparePeeling } from '@anticlique/reductions';
import { inTurns, runFor, type Task } from '@anticlique/runtime';
import type { Lanes } from '../lanes.js';
import { applyExactRules, coversWhole, finishPeeling, isAmple, peelingsLeft } from '../peeling.js';
import { clockOf, type Run, type Stage } from '../run.js';
import { TUNING } from '../tuning.js';
import { tryQuickProofs } from './quick-proofs.js';
import { reduceWhilePaying } from './reduce-stage.js';

export function* runAuto(run: Run, lanes: Lanes): Task {
  const { input } = run;
  if (input.graph.n <= TUNING.tinyVertices) yield* run.whileOpen(solveTiny(run));
  if (run.proved) return;
  const pipeline = new Pipeline(run, lanes);
  lanes.assign('adaptive', input);
  // Under a short limit they load while this thread finds the first set.
  lanes.poll();
  yield* start(run, pipeline.peelsSoon);
  yield* run.whileOpen(pipeline.search());
}

function* solveTiny(run: Run): Task {
  const { graph, incumbent } = run.input;
  const search = new CliqueSearch(graph);
  yield* runFor((slice) => search.run(slice), TUNING.tinyWork, run.budget);
  run.offer(search.best());
  incumbent.tighten(search.bound, 'clique-search');
}

/** It runs whatever the limit. The check also tells how long the last one will take. */
function* start(run: Run, peelsSoon: boolean): Task {
  const { graph, incumbent } = run.input;
  // Any set will do until peeling has a better one.
  const set = yield* startGreedily(graph, { rough: true, inOrder: peelsSoon });
  const started = run.budget.elapsed;
  const { valid, weight } = checkSolution(graph, set);
  if (valid) incumbent.offer(set, weight);
  run.reserve('checking', started);
}

class Pipeline {
  private isSimplified = false;
  /** Whether reducing is so unlikely to prove the graph that it yields to the searches. */
  private isHopeless = false;
  /** The rest of peeling, while it waits for a proof by reductions or for a worker to make it needless. */
  private guesses?: Task;
  /** Whether this thread searches first, since peeling and reducing would take much of the time and gain little. */
  private readonly isTight: boolean;
  /** Whether peeling takes a small part of the limit. */
  private readonly isLeisurely: boolean;
  /** Whether a worker peels too, which lets this thread go straight on to reductions that may well prove the graph. */
  private readonly workerPeels: boolean;
  /** Whether peeling takes little longer than a good greedy set would. */
  readonly peelsSoon: boolean;

  constructor(
    private readonly run: Run,
    private readonly lanes: Lanes,
  ) {
    const { graph } = run.input;
    const margin = peelingsLeft(graph, run.budget);
    const isSparse = hasLowDegrees(graph);
    this.isTight = isSparse ? margin < 1 : !isAmple(graph, run.budget);
    this.isLeisurely = !this.isTight && margin >= TUNING.leisurelyMargin;
    this.peelsSoon = isSparse && margin >= TUNING.leastPeelMargin;
    this.workerPeels = this.isLeisurely && run.threads > 1 && !isResisting(graph, graph);
    if (this.isTight || this.workerPeels) lanes.assign('peeling', run.input);
    else if (!this.isLeisurely) lanes.notBefore = TUNING.patientShare * clockOf(run.budget).left;
  }

  *search(): Task {
    const { run, lanes } = this;
    const { scheduler } = lanes.own;
    lanes.own.heuristicShare = () => this.heuristicShare();
    // A first turn would come at once at any share, and reducing begins with its most costly steps.
    const waits = (): boolean =>
      this.isTight && (run.budget.progress < TUNING.searchOnlyShare || lanes.own.recentGain > TUNING.stalledGain);
    scheduler.add(
      inTurns(this.simplify(), () => (waits() ? 0 : this.isHopeless && !this.guesses ? TUNING.resistedShare : 1)),
    );
    scheduler.add({
      get share() {
        return run.canLift ? TUNING.liftShare : 0;
      },
      turn: () => run.lift(),
    });
    for (const work of scheduler.run()) {
      lanes.poll();
      yield work;
    }
  }

  private heuristicShare(): number {
    const { lanes } = this;
    if (this.isSimplified || this.isTight) return 1;
    if (!this.run.stats.kernel || this.guesses) return 0;
    if (this.isHopeless) return 1;
    if (lanes.hasWorkers || lanes.secondsToSearch > 0) return 0;
    return lanes.own.recentGain > TUNING.stalledGain ? TUNING.gainingShare : TUNING.stalledShare;
  }

  private *simplify(): Task {
    const { run, lanes } = this;
    this.prove('input-provers', run.input);
    let peeled: Kernel | undefined;
    if (!this.isTight) {
      peeled = yield* this.peel();
      const { n, m } = run.stats.kernel ?? run.input.graph;
      yield* this.withGuessesWhenDue(tryQuickProofs(run, n));
      this.isHopeless = n > TUNING.hopelessShare * run.input.graph.n && 2 * m >= TUNING.hopelessDegree * n;
      lanes.isUrgent = isResisting({ n, m }, run.input.graph);
    }
    const kernel = yield* this.withGuessesWhenDue(this.reduce(peeled));
    if (kernel) run.stats.kernel = { n: kernel.graph.n, m: kernel.graph.m };
    if (kernel?.graph.n !== 0) yield* this.settleGuesses();
    if (kernel && this.isWorthMoving(kernel.graph)) {
      yield* run.moveTo(kernel);
      lanes.assign('adaptive', run.latest);
    }
    this.prove('kernel-provers', run.latest);
    this.isSimplified = true;
    yield* run.lift();
  }

  /** Setting up a prover has steps that cannot pause. */
  private prove(name: 'input-provers' | 'kernel-provers', stage: Stage): void {
    if (!this.isTight || this.run.affords(TUNING.passesToProve * passWork(stage.graph))) this.lanes.assign(name, stage);
  }

  /** Returns what the exact rules left, if that is worth going on from. */
  private *peel(): Task<Kernel | undefined> {
    const { run } = this;
    const { input } = run;
    const peeling = yield* preparePeeling(input.graph);
    yield* applyExactRules(peeling, input);
    const { n, m } = (run.stats.kernel = peeling.left);
    this.lanes.notBefore = 0;
    const isQuick = this.isLeisurely || m < TUNING.hurriedCopyShare * input.graph.m;
    const isWorthCopying = isQuick && n < TUNING.copiedShare * input.graph.n && run.options.reduce !== 'none';
    const kernel = isWorthCopying ? yield* peeling.takeKernel({ shared: true }) : undefined;
    if (kernel) Object.assign(run.stats.rules, peeling.stats());
    const sharesCover = !this.isLeisurely && run.threads > 1 && coversWhole(peeling, input.graph);
    if (sharesCover) this.lanes.assign('covering', input);
    this.guesses = finishPeeling(peeling, input, sharesCover ? undefined : 'after');
    return kernel;
  }

  private *reduce(peeled?: Kernel): Task<Kernel | undefined> {
    const { run } = this;
    const graph = peeled?.graph ?? run.input.graph;
    const usual = this.isTight ? TUNING.tightPassesToReduce : TUNING.passesOnKernel;
    const passes = peeled || hasLowDegrees(graph) ? TUNING.passesToReduce : usual;
    const { reduce = run.affords(passes * passWork(graph)) ? 'full' : 'none' } = run.options;
    if (reduce === 'none' || graph.n === 0) return peeled;
    const kernel = yield* reduceWhilePaying(graph, reduce, run, { banked: peeled?.offset });
    return peeled ? peeled.followedBy(kernel) : kernel;
  }

  private *withGuessesWhenDue<Result>(task: Task<Result>): Task<Result> {
    for (;;) {
      if (this.guesses && this.lanes.secondsToSearch <= 0) yield* this.settleGuesses();
      const step = task.next();
      if (step.done) return step.value;
      yield step.value;
    }
  }

  private *settleGuesses(): Task {
    if (this.guesses && !(this.workerPeels && this.lanes.hasWorkers)) yield* this.guesses;
    this.guesses = undefined;
  }

  private isWorthMoving(kernel: Graph): boolean {
    const { run } = this;
    const { n } = run.input.graph;
    return 2 * kernel.n <= n || (kernel.n < n && run.affords(TUNING.passesOnKernel * passWork(kernel)));
  }
}

function passWork({ n, m }: Graph): number {
  return n + 2 * m;
}

/** Whether so much of the graph is left, and at such degrees, that structions are unlikely to finish it. */
function isResisting(left: { n: number; m: number }, graph: Graph): boolean {
  return left.n > TUNING.resistingShare * graph.n && 2 * left.m > TUNING.resistingDegree * left.n;
}

/** By a sample. */
function hasLowDegrees(graph: Graph): boolean {
  const step = Math.ceil(graph.n / 200);
  let low = 0;
  for (let v = 0; v < graph.n; v += step) if (graph.degree(v) <= 3) low += step;
  return low >= TUNING.lowDegreeShare * graph.n;
}
