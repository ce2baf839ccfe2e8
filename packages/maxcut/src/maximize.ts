// Problem: the best cut for an objective within the caller's limits, with a proven bound.
// Method: one pass gives a first cut and bound. The rest is one task that may be abandoned at any step: scale the
// weights, reduce, split into components, and search those.
// Invariants: the result is weighed on the input, and only `Scaling.verdict` calls it optimal.
import {
  type Budget,
  coreCount,
  drive,
  type Ending,
  lostInSum,
  refuseUnknownOptions,
  type Scaling,
  sumChosen,
  type Task,
  until,
  type Verdict,
  weighChosen,
} from '@anticlique/runtime';
import { Kernel } from './kernel.js';
import { budgetFor, LIMIT_NAMES, type Limits, reserveClosing } from './limits.js';
import type { Objective } from './objective.js';
import { type MaxCutRule, readRules } from './reduce/driver.js';
import { searchParts } from './search.js';
import { Terms } from './terms.js';
import { TUNING } from './tuning.js';

export interface MaxCutProgress {
  seconds: number;
  weight: number;
  bound: number;
}

export interface MaxCutOptions extends Limits {
  /** Default: all cores. */
  threads?: number;
  /** Default: 1. */
  seed?: number;
  /** Default: all. */
  rules?: readonly MaxCutRule[];
  /** Called about ten times a second, and once with the result. */
  onProgress?: (progress: MaxCutProgress) => void;
}

export interface MaxCutResult {
  /** Vertex → 0 or 1. */
  sides: Uint8Array;
  weight: number;
  /** No cut weighs more. */
  bound: number;
  /** Whether the bound meets the weight; for fractions that had to be rounded, within one part in 10^9 of it. */
  optimal: boolean;
  ended: Ending;
  /** What the rules left. */
  kernel: { n: number; m: number };
  /** Trouble that the run survived, such as HiGHS or a worker failing to load. */
  warnings: string[];
}

const OPTION_NAMES = [...LIMIT_NAMES, 'threads', 'seed', 'rules', 'onProgress'];

/** `read` checks the input, which counts towards the time. `otherNames` are options that the caller has dealt with. */
export async function maximize(
  read: () => Objective,
  options: MaxCutOptions,
  otherNames: string[] = [],
): Promise<MaxCutResult> {
  refuseUnknownOptions(options, [...OPTION_NAMES, ...otherNames]);
  const budget = budgetFor(options);
  const { seed = 1, threads, onProgress } = options;
  const rules = readRules(options.rules);
  if (threads !== undefined && !(Number.isInteger(threads) && threads >= 1)) {
    throw new RangeError(`threads must be a whole number, 1 or more, not ${threads}`);
  }
  if (!Number.isSafeInteger(seed)) throw new RangeError(`seed must be a whole number, not ${seed}`);
  const warnings = new Set<string>();
  const warn = (message: string): void => void warnings.add(message);

  const began = budget.elapsed;
  const objective = read();
  const run = new Run(objective);
  const pass = reserveClosing(budget, began, objective.n + objective.weights.length);
  let reportedAt = -Infinity;
  const report = (): void => {
    if (!onProgress || budget.elapsed - reportedAt < TUNING.progressSeconds) return;
    reportedAt = budget.elapsed;
    onProgress({ seconds: reportedAt, ...run.standing() });
  };
  report();
  const task = run.improve({ budget, pass, rules, threads: threads ?? (await coreCount()), seed, warn });
  const closed = await drive(
    until(() => budget.exhausted, task),
    budget,
    report,
  );

  const result = run.result();
  if (closed && !result.optimal)
    warn('the weights had to be rounded, and the gap that remains is within that rounding');
  onProgress?.({ seconds: budget.elapsed, weight: result.weight, bound: result.bound });
  return { ...result, ended: closed || result.optimal ? 'finished' : budget.ending, warnings: [...warnings] };
}

interface Settings extends Required<Pick<MaxCutOptions, 'rules' | 'threads' | 'seed'>> {
  budget: Budget;
  /** The seconds that the first pass took. */
  pass: number;
  warn: (message: string) => void;
}

class Run {
  private readonly terms: Terms;
  private readonly first: { sides: Uint8Array; weight: number };
  private search?: { scaling: Scaling; integers: Float64Array; kernel: Kernel };

  constructor(private readonly objective: Objective) {
    this.terms = new Terms(objective.weights);
    const sides = objective.firstCut();
    const weight = sumChosen(objective.weights, objective.select(sides));
    this.first = weight < 0 && objective.mayBeEmpty ? { sides: sides.fill(0), weight: 0 } : { sides, weight };
  }

  /** Ends when every part is closed. */
  *improve({ budget, pass, rules, threads, seed, warn }: Settings): Task<true> {
    const { objective } = this;
    const { scaling, integers } = yield* this.terms.scale({ limit: objective.limit, clamp: objective.mayBeEmpty });
    const { edges, offset } = yield* objective.toGraph(integers);
    const stopped = (): boolean =>
      budget.progress > TUNING.reductionShare || budget.remaining.seconds < TUNING.setUpPasses * pass;
    const kernel = yield* Kernel.of(edges, { offset, rules, stopped, shared: threads > 1 });
    this.search = { scaling, integers, kernel };
    const slack = Math.floor(slackAt(scaling, kernel.total('weight'), objective.base) / kernel.parts.length);
    for (const part of kernel.parts) part.slack = slack;
    yield* searchParts(kernel.parts, { budget, threads, seed, warn });
    return true;
  }

  standing(): { weight: number; bound: number } {
    const { first, terms, search } = this;
    if (!search) return this.withBase(first.weight, terms.bound);
    const [weight, bound] = (['weight', 'bound'] as const).map((end) =>
      search.scaling.restore(search.kernel.total(end)),
    );
    return this.withBase(Math.max(weight, first.weight), Math.min(bound, terms.bound));
  }

  result(): Verdict & Pick<MaxCutResult, 'sides' | 'kernel'> {
    const { objective, first, search } = this;
    const { n, m, weights, base } = objective;
    if (!search) return { sides: first.sides, ...this.standing(), optimal: false, kernel: { n, m } };
    const { scaling, integers, kernel } = search;
    // Workers may still be improving the parts, so the weight is read before the cut.
    const claimed = kernel.total('weight');
    const isFirstBest = scaling.restore(claimed) < first.weight && !kernel.parts.every((part) => part.closed);
    const sides = isFirstBest ? first.sides : kernel.lift();
    const selected = objective.select(sides);
    const scaled = sumChosen(integers, selected);
    if (!isFirstBest && scaled < claimed) throw new Error(`Internal error: the cut weighs ${scaled}, not ${claimed}`);
    const weight = (): number => sumChosen(weights, selected);
    const total = (): number => weighChosen(Float64Array.from([...weights, base]), Uint8Array.from([...selected, 1]));
    const verdict = scaling.verdict({ scaled, bound: kernel.total('bound'), weight, base, total });
    return { sides, ...verdict, kernel: kernel.size };
  }

  private withBase(weight: number, bound: number): { weight: number; bound: number } {
    const { base } = this.objective;
    return { weight: base + weight, bound: base + bound + lostInSum(base, bound) };
  }
}

/** A gap in integers that the verdict would accept twice over at this answer. A constant never widens it. */
function slackAt(scaling: Scaling, scaled: number, constant: number): number {
  const weight = (): number => scaling.restore(scaled);
  let gap = Math.floor(Math.abs(scaled));
  const accepts = (base: number): boolean => scaling.verdict({ scaled, bound: scaled + 2 * gap, weight, base }).optimal;
  while (gap > 0 && !(accepts(0) && accepts(constant))) gap = Math.floor(gap / 2);
  return gap;
}
