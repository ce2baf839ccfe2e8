// Problem: shrink a graph while keeping its maximum cut, up to an offset.
// Method: the rules of Ferizovic, Hespe, Lamm, Mnich, Schulz and Strash (chapter 5 of Lamm's dissertation) and some
// for weights, each tried only on the vertices that changed since it saw them; then the same within each block.
// Invariants: every cut has a whole weight; any cut of the kernel lifts to one that weighs at least the offset more.
// Cost: near linear in the edges.
import { type Task, until } from '@anticlique/runtime';
import type { PackedEdges } from '../edge-list.js';
import { TUNING } from '../tuning.js';
import { splitBlocks } from './blocks.js';
import { Reducer, type Rule } from './reducer.js';
import { compose, type Reduction, unreduced } from './reduction.js';
import { cliqueEdge } from './rules/clique-edge.js';
import { clique } from './rules/clique.js';
import { heavyEdge } from './rules/heavy-edge.js';
import { degreeOne, degreeThree, degreeTwo, signedDegreeTwo } from './rules/low-degree.js';
import { nearClique } from './rules/near-clique.js';
import { path } from './rules/path.js';
import { twin, twinPair } from './rules/twin.js';

export const MAX_CUT_RULES = [
  'clique',
  'path',
  'near-clique',
  'clique-edge',
  'twin',
  'degree-two',
  'twin-pair',
  'degree-one',
  'degree-three',
  'heavy-edge',
  'blocks',
] as const;

export type MaxCutRule = (typeof MAX_CUT_RULES)[number];

/** A checked copy. */
export function readRules(rules: readonly MaxCutRule[] = MAX_CUT_RULES): MaxCutRule[] {
  for (const rule of rules) {
    if (!MAX_CUT_RULES.includes(rule)) throw new RangeError(`Unknown rule ${rule}; use ${MAX_CUT_RULES.join(', ')}`);
  }
  return [...rules];
}

/** Rule → how often it fired. */
export type RuleCounts = Partial<Record<MaxCutRule, number>>;

/** Rules that run together until none of them fits. */
type Phase = (readonly [MaxCutRule, Rule])[];

/**
 * The order of Lamm's Algorithm 5.1, between leaves and the rules that it lacks. The rules that need equal weights come
 * first, since the later ones spoil them. All read the weights as they are, so no phase converts the graph.
 */
// prettier-ignore
const ROUND: Phase[] = [
  [['degree-one', degreeOne]],
  [['clique', clique], ['twin-pair', twinPair], ['twin', twin], ['path', path], ['near-clique', nearClique]],
  [['degree-two', signedDegreeTwo], ['twin-pair', twinPair]],
  [['degree-two', degreeTwo], ['near-clique', nearClique], ['clique', clique]],
  [['degree-one', degreeOne], ['degree-three', degreeThree], ['heavy-edge', heavyEdge]],
];

/** Rule 4 undoes rule 3, so it comes last and they never share a loop. */
const LAST_ROUND: Phase[] = [
  [['clique-edge', cliqueEdge]],
  ...ROUND.map((phase) => phase.filter(([name]) => name !== 'near-clique')),
];

export interface DriverOptions {
  rules: readonly MaxCutRule[];
  /** Receives the counts. */
  fired: RuleCounts;
  /** True ends the reduction with the kernel so far. It must then stay true. */
  stopped: () => boolean;
}

export interface DriverResult extends Reduction {
  /** The kernel split into its blocks, if that was done but did not pay. */
  blocks?: Reduction;
}

/** The input's edges may repeat or weigh 0; the kernel's do not, unless the reduction stopped before it began. */
export function* reduce(edges: PackedEdges, options: DriverOptions): Task<DriverResult> {
  const { rules, fired, stopped } = options;
  let reduction = yield* applyRules(edges, options);
  while (rules.includes('blocks') && !stopped()) {
    const { kernel } = reduction;
    const blocks = yield* until(stopped, splitBlocks(kernel));
    if (!blocks) break;
    const copies = blocks.kernel.n - kernel.n;
    if (copies * TUNING.rules.edgesPerCopy <= kernel.from.length || stopped()) return { ...reduction, blocks };
    const counts = { ...fired, blocks: (fired.blocks ?? 0) + copies };
    const reduced = yield* applyRules(blocks.kernel, { ...options, fired: counts });
    // The copies count as vertices, so a split has to pay for them.
    if (reduced.kernel.n >= kernel.n) return { ...reduction, blocks };
    Object.assign(fired, counts);
    reduction = compose(compose(reduction, blocks), reduced);
    if (reduced.kernel.n > TUNING.rules.remainingShare * kernel.n) break;
  }
  return reduction;
}

function* applyRules(edges: PackedEdges, options: DriverOptions): Task<Reduction> {
  const { rules, stopped } = options;
  const reducer = yield* until(stopped, Reducer.of(edges));
  if (!reducer) return unreduced(edges);
  for (const round of [ROUND, LAST_ROUND]) {
    const phases = round.map((phase) => phase.filter(([name]) => rules.includes(name)));
    while (timeOf(reducer, phases.flat()) < reducer.now && !stopped()) {
      for (const phase of phases) if (!stopped()) yield* runPhase(reducer, phase, options);
    }
  }
  return yield* reducer.finish();
}

function* runPhase(reducer: Reducer, phase: Phase, { fired, stopped }: DriverOptions): Task {
  const { graph } = reducer;
  for (let start = timeOf(reducer, phase); start < reducer.now; start = timeOf(reducer, phase)) {
    const end = Math.min(start + TUNING.rules.window, reducer.now);
    for (const [name, rule] of phase) {
      while (reducer.timeOf(rule) < end) {
        const count = reducer.advance(rule, end);
        if (count > 0) fired[name] = (fired[name] ?? 0) + count;
        if (graph.work < TUNING.stepWork) continue;
        yield graph.work;
        graph.work = 0;
        if (stopped()) return;
      }
    }
  }
}

/** The time before which every rule of the phase has seen every change. */
function timeOf(reducer: Reducer, phase: Phase): number {
  return phase.reduce((time, [, rule]) => Math.min(time, reducer.timeOf(rule)), Infinity);
}
