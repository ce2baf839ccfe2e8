import { Budget, type Graph } from '@anticlique/graph';
import type { Kernel } from '../kernel.js';
import type { Rule, RuleStats } from '../rule.js';
import { shareTime } from '../task.js';
import { MIN_SWEPT_VERTICES, Sweep, SWEPT_RULES } from './sweep.js';

/** With a smaller share of vertices of up to this degree, the sweep removes too few to pay for a copy of the rest. */
const PAYING_SHARE = 0.2;
const LOW_DEGREE = 3;

/**
 * Runs those of the rules that need no engine. On road and social graphs they take most vertices before the engine's
 * far larger arrays are built. Returns nothing where that would not pay.
 */
export function trim(
  input: Graph,
  rules: readonly Rule[],
): { kernel: Kernel; stats: Record<string, RuleStats> } | undefined {
  const missing = SWEPT_RULES.findIndex((rule) => !rules.includes(rule));
  const swept = missing < 0 ? SWEPT_RULES : SWEPT_RULES.slice(0, missing);
  if (swept.length < 2 || input.n < MIN_SWEPT_VERTICES || !hasManyLowDegrees(input)) return undefined;

  const started = performance.now();
  const sweep = Sweep.start(input, { rules: swept.length });
  if (!sweep) return undefined;
  sweep.sweep(new Budget());
  const kernel = sweep.kernel();
  const stats = Object.fromEntries(swept.map(({ name }, rule) => [name, sweep.stats(rule)]));
  shareTime((performance.now() - started) / 1000, Object.values(stats));
  return { kernel, stats };
}

function hasManyLowDegrees({ n, offsets }: Graph): boolean {
  let missing = PAYING_SHARE * n;
  for (let v = 0; v < n && missing > 0; v++) if (offsets[v + 1] - offsets[v] <= LOW_DEGREE) missing--;
  return missing <= 0;
}
