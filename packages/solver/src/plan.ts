// Which methods run where and when. docs/algorithms.md shows the same as a table.
import { WORK_PER_SECOND } from '@anticlique/runtime/internal';
import type { Features, Shape, Size } from './features.js';
import type { MethodName } from './methods.js';
import { PLAN, SHARES } from './tuning.js';

/** The methods that only the calling thread runs. */
export type StepName = 'first-fit' | 'rough-greedy' | 'greedy' | 'htwis' | 'dtwis' | 'wtwis' | 'quick-rules' | 'reduce';

export interface Row {
  readonly method: MethodName | StepName;
  readonly stage: 'input' | 'kernel';
  /** `last` is the last worker, or the calling thread if there is none. `any` is the latter, unless a thread has the row. */
  readonly threads: 'caller' | 'any' | 'workers' | 'last' | 'all';
  /** Seconds since the call. A row that is `first` runs at once, alone and to its end, whatever the limit. */
  readonly start: number | 'first';
  readonly share: number;
}

/** Seconds. Under a work limit they follow the work, so that the run repeats. */
export interface Clock {
  readonly used: number;
  readonly left: number;
}

const ONE_PASS: readonly string[] = ['greedy', 'htwis', 'dtwis', 'wtwis'];
const EXACT: readonly string[] = ['branch-reduce', 'clique', 'portfolio'];

/** The rows from now on. They replace those of an earlier plan that have not started. */
export function plan(features: Features, clock: Clock, threads: number): Row[] {
  const { algorithm, after, reduce = 'none' } = features;
  const planner = new Planner(features, clock, threads);
  if (algorithm === 'auto') return planner.auto();
  if (after === 'start' && reduce !== 'none') return [planner.row('reduce', 'caller')];
  return planner.named(algorithm);
}

/** Whether the time left allows this many passes over a graph. */
export function affords({ left }: Clock, passes: number, { n, m }: Size): boolean {
  return passes * (n + 2 * m) <= left * WORK_PER_SECOND;
}

/** Whether the quick rules have left so much, and at such degrees, that the others are unlikely to finish the graph. */
export function resists(left: Size, input: Size): boolean {
  return left.n > PLAN.resistingShare * input.n && 2 * left.m > PLAN.resistingDegree * left.n;
}

class Planner {
  private readonly latest: Shape;
  private readonly now: number;
  /** When searching begins beside the steps that may prove an easy graph, and beside slow ones. */
  private readonly soon: number;
  private readonly late: number;

  constructor(
    private readonly features: Features,
    private readonly clock: Clock,
    private readonly threads: number,
  ) {
    const limit = clock.used + clock.left;
    this.latest = features.kernel ?? features.input;
    this.now = clock.used;
    this.soon = Math.max(clock.used, Math.min(PLAN.searchAfterSeconds, PLAN.searchAfterShare * limit));
    this.late = Math.max(clock.used, PLAN.lateShare * limit);
  }

  auto(): Row[] {
    const { after, input } = this.features;
    const isPeelQuick = input.hasLowDegrees && this.peelings() >= PLAN.leastPeelMargin;
    // Any set will do until peeling has a better one.
    const first = after === 'start' ? [this.row(isPeelQuick ? 'first-fit' : 'rough-greedy', 'caller', 'first')] : [];
    if (this.latest.n <= PLAN.tinyVertices) return [...first, ...this.search()];
    if (after === 'start') return [...first, ...(this.isTight() ? this.searchFirst() : this.rulesFirst())];
    if (after === 'reduce') return this.search();
    return this.canReduce() ? this.reduce() : [this.peeling(this.now), ...this.search()];
  }

  named(algorithm: Exclude<Features['algorithm'], 'auto'>): Row[] {
    if (algorithm === 'maximum-clique') return [this.row(algorithm, 'caller')];
    const firstCover = this.row('first-cover', 'caller');
    if (ONE_PASS.includes(algorithm)) {
      return [this.row(algorithm, 'caller', 'first'), ...(algorithm === 'greedy' ? [firstCover] : [])];
    }
    const searches = [this.row(algorithm, 'caller'), this.row(algorithm, 'workers', this.soon)];
    if (EXACT.includes(algorithm)) return searches;
    return [...searches, firstCover, this.row('cover', 'caller', this.now, SHARES.minor)];
  }

  /** On the latest stage. */
  row(method: Row['method'], threads: Row['threads'], start: Row['start'] = this.now, share = 1): Row {
    return { method, stage: this.features.kernel ? 'kernel' : 'input', threads, start, share };
  }

  private rulesFirst(): Row[] {
    return [this.row('quick-rules', 'caller', this.now, SHARES.urgent), this.row('adaptive', 'workers', this.late)];
  }

  /** Rules would take much of the time, and gain little. */
  private searchFirst(): Row[] {
    const rows = [this.row('adaptive', 'all')];
    if (this.peelings() >= PLAN.leastCoverMargin) rows.push(this.row('first-cover', 'last', this.now, SHARES.urgent));
    if (this.peelings() >= PLAN.leastPeelMargin)
      rows.push(this.row('peeling', 'last', this.now, this.threads > 1 ? SHARES.urgent : SHARES.minor));
    // At high degrees, rules would do little but compile.
    if (this.features.reduce || 2 * this.latest.m < PLAN.denseDegree * this.latest.n) {
      if (this.canReduce()) rows.push(this.row('reduce', 'caller', this.late));
      rows.push(...this.structure(this.late));
    }
    return [...rows, ...this.proofs('input', 'all', this.late)];
  }

  /** The calling thread reduces, and the others search meanwhile. */
  private reduce(): Row[] {
    const { input, left } = this.features;
    const isResisting = resists(left, input);
    const isUntouched = left.n > PLAN.untouchedShare * input.n && 2 * left.m >= PLAN.denseDegree * left.n;
    if (isUntouched || (isResisting && input.n <= PLAN.searchedVertices)) return this.searchBesideRules();
    const threads = this.threads === 1 ? 'caller' : 'workers';
    const start = isResisting ? this.now : this.soon;
    // Its tests take a few passes, which come out of the time of whatever is less likely to matter.
    const structure = isResisting
      ? this.structure(start, 'caller', SHARES.urgent)
      : this.structure(start + this.headStart(this.latest));
    const rows = [this.row('reduce', 'caller'), this.peeling(start), ...structure];
    // Graphs that come from formulas resist the rules, and fall to this at once.
    if (input.hasEqualWeights && 2 * left.n > input.n && affords(this.clock, PLAN.passesToProve, input)) {
      rows.push({ ...this.row('tight-cover', 'caller', this.now, SHARES.urgent), stage: 'input' });
    }
    return [...rows, this.row('adaptive', threads, start), ...this.proofs('input', threads, start)];
  }

  private searchBesideRules(): Row[] {
    const rows = [...this.search(), this.row('reduce', 'caller', this.now, SHARES.minor)];
    if (this.latest.n > PLAN.smallVertices) return rows;
    // The clique search will most likely be done before the other proofs are compiled.
    const later = this.now + PLAN.followerSeconds;
    const delayed = (row: Row): Row => (row.method === 'adaptive' ? row : { ...row, start: later });
    const isClique = ({ method }: Row): boolean => method === 'clique-search';
    return rows.map((row) => (isClique(row) ? { ...row, share: SHARES.early } : delayed(row)));
  }

  private structure(start: number, threads: Row['threads'] = 'last', share = 1): Row[] {
    const passes = this.isTight() ? PLAN.passesToProve : PLAN.passesToReduce;
    return affords(this.clock, passes, this.latest) ? [this.row('structure', threads, start, share)] : [];
  }

  /** Without a kernel, it goes on from the quick rules. */
  private peeling(start: number): Row {
    return this.features.kernel
      ? this.row('peeling', 'last', start, SHARES.urgent)
      : this.row('htwis', 'caller', start, SHARES.early);
  }

  /** Nothing is left to reduce. Workers that have not started yet still wait, for a proof that may come at once. */
  private search(): Row[] {
    const { kernel } = this.features;
    const on = (threads: Row['threads'], from: number): Row[] => [
      this.row('adaptive', threads, from),
      ...this.proofs(kernel ? 'kernel' : 'input', threads, from, true),
    ];
    const opening = this.latest.n <= PLAN.smallVertices ? [this.row('clique-search', 'caller')] : [];
    const rows = [
      ...opening,
      ...on('caller', this.now),
      ...on('workers', this.soon),
      ...this.structure(this.now, 'any'),
    ];
    if (!kernel) return rows;
    // Reductions can hide cliques and odd cycles, so the proofs that rest on those keep the input too. The first thread
    // to start a proof leads it, and one that led both would do each at half the speed.
    const lead = this.threads > 1 ? this.soon : this.now;
    const follow = lead + PLAN.followerSeconds;
    const follows = ({ method, threads }: Row): boolean => method === 'branch-cut' && threads === 'workers';
    return [
      ...rows.map((row) => (follows(row) ? { ...row, start: follow } : row)),
      ...this.proofs('input', 'last', lead),
      ...this.proofs('input', 'all', follow),
    ];
  }

  private proofs(stage: Row['stage'], threads: Row['threads'], from: number, isLast = false): Row[] {
    const graph = stage === 'input' ? this.features.input : this.latest;
    if (!affords(this.clock, this.isTight() ? PLAN.passesToProve : PLAN.passesToSetUp, graph)) return [];
    const start = from + this.headStart(graph);
    // A large graph has no proof but by its small components, which the last stage keeps.
    const methods: MethodName[] = isLast || graph.n <= PLAN.provableVertices ? ['clique-search', 'branch-cut'] : [];
    // A kernel that is much like the input would only repeat its cover.
    if (graph.hasEqualWeights && (stage === 'input' || 2 * graph.n < this.features.input.n))
      methods.push('tight-cover');
    if (isLast) methods.push('tree-search');
    return methods.map((method) => ({ method, stage, threads, start, share: SHARES.proof }));
  }

  /** The seconds that the heuristic has before a proof. */
  private headStart({ n, m }: Size): number {
    return Math.min(PLAN.headStartPasses * (n + 2 * m), PLAN.headStartPerVertex * n) / WORK_PER_SECOND;
  }

  private canReduce(): boolean {
    const { reduce, kernel } = this.features;
    if (reduce) return reduce !== 'none';
    const passes = kernel || this.latest.hasLowDegrees ? PLAN.passesToReduce : PLAN.passesToSetUp;
    return affords(this.clock, passes, this.latest);
  }

  private isTight(): boolean {
    return this.features.input.hasLowDegrees ? this.peelings() < 1 : this.peelings(PLAN.warmUpWork) < PLAN.peelMargin;
  }

  /** How many times the whole limit holds the least that peeling takes, after this much other work. */
  private peelings(otherWork = 0): number {
    const { n, m } = this.features.input;
    const { used, left } = this.clock;
    return ((used + left) * WORK_PER_SECOND - otherWork) / (PLAN.peelWorkPerVertex * n + PLAN.peelWorkPerEdge * m);
  }
}
