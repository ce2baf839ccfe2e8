// The methods that only the calling thread runs, since they change the run: its first set, and its kernels.
import { checkSolution } from '@anticlique/graph';
import { startGreedily } from '@anticlique/local-search';
import { type Kernel, type PeelPolicy, presetRules, type RuleStats } from '@anticlique/reductions';
import { reduceWhilePaying, type Role, type TaskContext } from '@anticlique/reductions/internal';
import type { Task } from '@anticlique/runtime';
import type { Size } from './features.js';
import { applyQuickRules, finishPeeling } from './peeling.js';
import { affords, resists, type StepName } from './plan.js';
import type { Run } from './run.js';
import { PLAN, STEPS } from './tuning.js';

interface Step {
  role: Role;
  task(context: TaskContext, run: Run): Task<unknown>;
}

export const CALLER_STEPS: Record<StepName, Step> = {
  'first-fit': firstSet({ inOrder: true }),
  'rough-greedy': firstSet({ rough: true }),
  greedy: firstSet({}),
  htwis: peeling('hybrid'),
  dtwis: peeling('degree'),
  wtwis: peeling('weight'),
  'quick-rules': { role: 'fixed', task: quickRules },
  reduce: { role: 'proof', task: reduce },
};

/** The check also tells how long the last one will take. */
function firstSet(options: { rough?: boolean; inOrder?: boolean }): Step {
  function* task(context: TaskContext, run: Run): Task {
    const set = yield* startGreedily(context.graph, options);
    const started = context.budget.elapsed;
    const { valid, weight } = checkSolution(context.graph, set);
    if (valid) context.offer(set, weight);
    run.reserve('checking', context.budget.elapsed - started);
    run.stages.carried = weight;
  }
  return { role: 'fixed', task };
}

function peeling(policy: PeelPolicy): Step {
  function* task(context: TaskContext, run: Run): Task {
    const started = run.peeling ?? (yield* applyQuickRules(context, policy));
    run.peeling = undefined;
    run.stats.kernel = started.left;
    yield* finishPeeling(context, started);
  }
  return { role: 'fixed', task };
}

/** What they leave becomes a kernel, or else waits to be peeled. */
function* quickRules(context: TaskContext, run: Run): Task {
  const started = yield* applyQuickRules(context);
  const left = (run.stats.kernel = started.left);
  if (run.options.reduce === 'none' || resists(left, context.graph) || !isWorthMoving(left, context, run))
    run.peeling = started;
  else yield* adopt(run, { kernel: yield* started.takeKernel({ shared: true }), stats: started.stats() });
  run.progress = { after: 'quick-rules', left };
}

/** One run of rules, which may yet be dropped. */
interface Attempt {
  kernel: Kernel;
  stats: Record<string, RuleStats>;
}

function* reduce(context: TaskContext, run: Run): Task {
  const { graph } = context;
  const { algorithm = 'auto', reduce: named } = run.options;
  const preset = named && named !== 'none' ? named : 'full';
  const isAuto = algorithm === 'auto';
  const enough = isAuto ? PLAN.smallVertices : 0;
  function* attempt(rules: string[], from?: Kernel): Task<Attempt> {
    const reducer = yield* reduceWhilePaying(context, rules, { from, enough });
    const stats = reducer.stats();
    // Time counts even if the attempt is dropped.
    for (const [name, { seconds }] of Object.entries(stats)) ruleStats(run, name).seconds += seconds;
    return { kernel: yield* reducer.takeKernel({ shared: true, breadthFirst: true }), stats };
  }
  const rules = presetRules(preset, graph);
  const weighted = presetRules(preset, graph, { keepEqual: false });
  const attempts = [yield* attempt(rules)];
  let left = attempts[0].kernel.graph;
  // Weighted structions finish many road-like graphs on which the unweighted rules stall.
  if (isAuto && left.n > enough && weighted.join() !== rules.join()) {
    const second = yield* attempt(weighted, attempts[0].kernel);
    if (second.kernel.graph.n <= STEPS.weightedShare * left.n) left = attempts[attempts.push(second) - 1].kernel.graph;
  }
  if (named || isWorthMoving(left, context, run)) yield* adopt(run, ...attempts);
  run.peeling = undefined;
  run.progress = { after: 'reduce', left };
}

function isWorthMoving(left: Size, { graph }: TaskContext, run: Run): boolean {
  if (2 * left.n <= graph.n) return true;
  return left.n < STEPS.kernelShare * graph.n && affords(run.clock, PLAN.passesToSetUp, left);
}

function* adopt(run: Run, ...attempts: Attempt[]): Task {
  for (const [name, { applied, removed }] of attempts.flatMap(({ stats }) => Object.entries(stats))) {
    ruleStats(run, name).applied += applied;
    ruleStats(run, name).removed += removed;
  }
  const kernel = attempts.map(({ kernel }) => kernel).reduce((first, next) => first.followedBy(next));
  run.stats.kernel = { n: kernel.graph.n, m: kernel.graph.m };
  yield* run.stages.add(kernel);
}

function ruleStats(run: Run, name: string): RuleStats {
  return (run.stats.rules[name] ??= { applied: 0, removed: 0, seconds: 0 });
}
