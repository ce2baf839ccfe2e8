import type { Graph } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { inSteps } from '@anticlique/runtime/internal';
import { isNearlyBipartite } from '../critical-set/bipartite.js';
import type { Kernel } from '../kernel.js';
import { addStats } from '../rule-state.js';
import type { Rule, RuleStats } from '../rule.js';
import { basicSingleEdge } from '../rules/basic-single-edge.js';
import { bipartiteCriticalSet } from '../rules/critical-set.js';
import { extendedStruction } from '../struction/extended.js';
import { TUNING } from '../tuning.js';
import { Sweep, SWEPT_RULES } from './sweep.js';

/** The blow-ups by the extended struction. */
const BLOW_UPS = ['blow-up-fast', 'blow-up-strong'];

export interface TrimOptions {
  shouldStop?: (left: number) => boolean;
}

export interface Trimmed {
  kernel: Kernel;
  stats: Record<string, RuleStats>;
}

/**
 * Runs those of the rules that need no engine. On road, mesh and social graphs they take most vertices before the
 * engine's far larger arrays are built, or its code is compiled. Returns nothing where that would not pay.
 */
export function* trim(input: Graph, rules: readonly Rule[], options: TrimOptions): Task<Trimmed | undefined> {
  const first = yield* sweepLowDegrees(input, rules);
  const rest = first?.kernel.graph ?? input;
  if (![...SWEPT_RULES, basicSingleEdge, extendedStruction].every((rule) => rules.includes(rule))) return first;
  if (!(yield* isWorthSweeping(rest, TUNING.structionDegree)) || options.shouldStop?.(rest.n)) return first;
  const blowUp = rules.find(({ name }) => BLOW_UPS.includes(name))?.name;
  // A flow empties such a graph only while it has few triangles, and structions make many.
  const suitsFlow = rules.includes(bipartiteCriticalSet) && (yield* isNearlyBipartite(rest));
  if (suitsFlow && !(blowUp && rest.m <= TUNING.latticeEdges * rest.n)) return first;
  const second = yield* sweepStructions(rest, blowUp, options);
  if (!second || second.kernel.graph.n > (suitsFlow ? TUNING.keptBeforeFlow : 1) * rest.n) return first;
  return chained(first, second);
}

function chained(first: Trimmed | undefined, second: Trimmed): Trimmed {
  if (!first) return second;
  return { kernel: first.kernel.followedBy(second.kernel), stats: addStats(first.stats, second.stats) };
}

function* sweepLowDegrees(graph: Graph, rules: readonly Rule[]): Task<Trimmed | undefined> {
  const missing = SWEPT_RULES.findIndex((rule) => !rules.includes(rule));
  const count = missing < 0 ? SWEPT_RULES.length : missing;
  if (count < 2 || !(yield* isWorthSweeping(graph, TUNING.lowDegree))) return undefined;
  const sweep = yield* Sweep.start(graph, { rules: count });
  if (!sweep) return undefined;
  yield* sweep.sweeping();
  if (sweep.left.n === graph.n) return undefined;
  return { kernel: yield* sweep.takeKernel(), stats: sweep.stats() };
}

/** Goes on while the vertices that go pay for the work, and in a new sweep when one has used up its memory. */
function* sweepStructions(graph: Graph, blowUp: string | undefined, options: TrimOptions): Task<Trimmed | undefined> {
  const spare = Math.min(TUNING.sparePerVertex * graph.n + graph.m, TUNING.mostSpare);
  const sweep = yield* Sweep.start(graph, { spare });
  if (!sweep) return undefined;
  yield* sweep.sweeping();
  function* whilePaying(sweep: Sweep, task: Task, workPerRemoval: number): Task<boolean> {
    let credit: number = TUNING.structionCredit;
    let last = sweep.left.n;
    for (const work of task) {
      yield work;
      const { n } = sweep.left;
      const most = TUNING.mostStructionCredit + TUNING.creditPerVertex * n;
      credit = Math.min(credit + workPerRemoval * (last - n) - work, most);
      last = n;
      if (credit < 0 || options.shouldStop?.(n)) return false;
    }
    return true;
  }
  const paid =
    (yield* whilePaying(sweep, sweep.applyingStructions(), TUNING.workPerRemoval)) &&
    (!blowUp || (yield* whilePaying(sweep, sweep.blowingUp(blowUp), TUNING.blowUpWorkPerRemoval)));
  if (sweep.left.n > TUNING.keptShare * graph.n) return undefined;
  const trimmed = { kernel: yield* sweep.takeKernel(), stats: sweep.stats() };
  const next = paid && sweep.isFull && (yield* sweepStructions(trimmed.kernel.graph, blowUp, options));
  return next ? chained(trimmed, next) : trimmed;
}

function* isWorthSweeping({ n, offsets }: Graph, degree: number): Task<boolean> {
  if (n < TUNING.leastSweptVertices) return false;
  let missing = Math.ceil(TUNING.sweptShare * n);
  yield* inSteps(n, 1, (from, to) => {
    for (let v = from; v < to && missing > 0; v++) if (offsets[v + 1] - offsets[v] <= degree) missing--;
  });
  return missing <= 0;
}
