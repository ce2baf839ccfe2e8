// Problem: shrink a graph on which no rule applies.
// Method: the cyclic blow-up of Gellner et al. A struction that adds vertices is followed by cheap rules, and undone unless
// the graph ends up smaller.
// Invariant: each trial that is kept lowers the vertex count, or keeps it and lowers the edge count, so the process ends.
// Cost: `trialWork` for a trial at most, and `patience` for a stage between two gains.
import type { Budget } from '@anticlique/runtime';
import type { Rule, RuleContext } from '../rule.js';
import { FixpointLoop } from '../fixpoint.js';
import { MAX_MEMBERS } from './plan.js';
import type { Struction, StructionKind } from './struction.js';

export interface BlowUpSettings {
  /** Ascending: by how many vertices each stage may grow the graph. */
  growths: readonly number[];
  /** The work after which a trial is judged. */
  trialWork: number;
  /** A stage gives up after this much work without a gain. */
  patience: number;
}

/**
 * Cyclic blow-up: a struction that adds vertices, then the trial rules, kept only if the graph ends up smaller.
 * Each stage is a rule with its own queue, so the engine tries the smallest growths first.
 */
export function blowUp(
  name: string,
  Kind: StructionKind,
  trialRules: readonly Rule[],
  settings: BlowUpSettings,
): Rule[] {
  const { growths, trialWork, patience } = settings;

  class Trials {
    readonly loop: FixpointLoop;
    /** Stage → the work that it has wasted lately. */
    readonly wasted = growths.map(() => 0);

    constructor(reducer: RuleContext) {
      this.loop = new FixpointLoop(reducer, trialRules);
    }
  }

  return growths.map((limit, stage) => ({
    name,
    lastResort: true,
    maxDegree: MAX_MEMBERS,
    apply(reducer, v) {
      const { loop, wasted } = reducer.tool(Trials);
      if (wasted[stage] > patience) return false;
      const workBefore = reducer.work;
      const struction = reducer.tool(Kind);
      const growth = struction.prepare(v, limit);
      wasted[stage] += reducer.work - workBefore;
      if (growth === Infinity || (stage > 0 && growth <= growths[stage - 1])) return false;
      const trial = reducer.budget.whole.slice(trialWork);
      const shrank = attempt(reducer, loop, struction, trial);
      if (shrank) for (let i = 0; i < wasted.length; i++) wasted[i] = i <= stage ? 0 : wasted[i] * 0.9;
      else wasted[stage] += trial.spent;
      return shrank;
    },
  }));
}

function attempt(reducer: RuleContext, loop: FixpointLoop, struction: Struction, budget: Budget): boolean {
  const { graph } = reducer;
  const { n, m, recording } = graph;
  const checkpoint = { ...reducer.checkpoint(), finished: false };
  const workBefore = budget.spent;
  struction.apply();
  loop.run(budget);
  const shrank = graph.n < n || (graph.n === n && graph.m < m);
  if (shrank) {
    // The trial took these changes out of the graph's list, and the outer rules have yet to see them.
    for (let entry = 0; entry < loop.queue.length; entry++) graph.touch(loop.queue.entries[entry]);
    loop.queue.clear();
  } else {
    reducer.rollback(checkpoint);
    loop.markFinished();
    budget.spend((budget.spent - workBefore) >> 2);
  }
  if (!recording) reducer.commit();
  return shrank;
}
