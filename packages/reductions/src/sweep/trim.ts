import type { Graph } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { isNearlyBipartite } from '../critical-set/bipartite.js';
import type { Kernel } from '../kernel.js';
import { inRanges } from '../passes.js';
import { addStats } from '../rule-state.js';
import type { Rule, RuleStats } from '../rule.js';
import { basicSingleEdge } from '../rules/basic-single-edge.js';
import { bipartiteCriticalSet } from '../rules/critical-set.js';
import { extendedStruction } from '../struction/extended.js';
import { TUNING } from '../tuning.js';
import { Sweep, SWEPT_RULES } from './sweep.js';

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
  if (rules.includes(bipartiteCriticalSet) && (yield* isNearlyBipartite(rest))) return first;
  const second = yield* sweepStructions(rest, options);
  if (!first || !second) return first ?? second;
  return { kernel: first.kernel.followedBy(second.kernel), stats: addStats(first.stats, second.stats) };
}

function* sweepLowDegrees(graph: Graph, rules: readonly Rule[]): Task<Trimmed | undefined> {
  const missing = SWEPT_RULES.findIndex((rule) => !rules.includes(rule));
  const count = missing < 0 ? SWEPT_RULES.length : missing;
  if (count < 2 || !(yield* isWorthSweeping(graph, TUNING.lowDegree))) return undefined;
  const sweep = yield* Sweep.start(graph, { rules: count });
  if (!sweep) return undefined;
  yield* sweep.sweeping();
  return { kernel: yield* sweep.takeKernel(), stats: sweep.stats() };
}

/** Goes on while the vertices that go pay for the work. */
function* sweepStructions(graph: Graph, { shouldStop }: TrimOptions): Task<Trimmed | undefined> {
  const spare = Math.min(TUNING.sparePerVertex * graph.n + graph.m, TUNING.mostSpare);
  const sweep = yield* Sweep.start(graph, { spare });
  if (!sweep) return undefined;
  yield* sweep.sweeping();
  let credit: number = TUNING.structionCredit;
  let last = sweep.left.n;
  for (const work of sweep.applyingStructions()) {
    yield work;
    const { n } = sweep.left;
    credit += TUNING.workPerRemoval * (last - n) - work;
    last = n;
    if (credit < 0 || shouldStop?.(n)) break;
  }
  if (sweep.left.n > TUNING.keptShare * graph.n) return undefined;
  return { kernel: yield* sweep.takeKernel(), stats: sweep.stats() };
}

function* isWorthSweeping({ n, offsets }: Graph, degree: number): Task<boolean> {
  if (n < TUNING.leastSweptVertices) return false;
  let missing = Math.ceil(TUNING.sweptShare * n);
  yield* inRanges(n, (from, to) => {
    for (let v = from; v < to && missing > 0; v++) if (offsets[v + 1] - offsets[v] <= degree) missing--;
  });
  return missing <= 0;
}
