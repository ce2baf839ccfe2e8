// Problem: the fewest wishes, which are literals, that a model of a formula leaves false.
// Method: MaxSAT resolution (Narodytska and Bacchus). A core is a set of wishes that cannot all come true; it costs
// one, and makes way for wishes that at most one of it fails.
// Invariants: `cost` is a lower bound at every pause.
// Cost: a call to the clause learner for each core.
import type { Random } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import { ClauseLearner } from './clause-learner.js';
import type { Formula } from './formula.js';
import { TUNING } from '../tuning.js';

export class CoreSearch {
  /** Every model leaves at least this many wishes false. */
  cost = 0;
  /** Whether the last model has just that cost, or the variables have run out. */
  finished = false;
  private readonly learner: ClauseLearner;
  /** Cores are relaxed only when the other wishes have a model, since disjoint cores are the cheap ones. */
  private readonly unrelaxed: number[][] = [];

  constructor(formula: Formula, wishes: number[], random: Random) {
    this.learner = new ClauseLearner(formula, random, TUNING.sparePerWish * wishes.length + 1000);
    this.learner.assume(wishes);
  }

  /** Goes on until the budget runs out, or up to the next model, whose signs it returns. */
  run(budget: Budget): Uint8Array | undefined {
    const { learner, unrelaxed } = this;
    for (learner.run(budget); learner.satisfiable === false; learner.run(budget)) {
      const core = new Set(learner.core);
      this.cost++;
      unrelaxed.push([...core]);
      learner.assume(learner.assumptions.filter((wish) => !core.has(wish)));
      if (budget.spend(10 * learner.assumptions.length)) return undefined;
    }
    if (!learner.satisfiable) return undefined;
    const model = learner.signs.slice();
    const needed = unrelaxed.reduce((sum, core) => sum + 2 * core.length, 0);
    this.finished = unrelaxed.length === 0 || needed > learner.spareVariables;
    if (!this.finished)
      learner.assume([...learner.assumptions, ...unrelaxed.splice(0).flatMap((core) => this.relax(core))]);
    return model;
  }

  /** For each member after the first, the wish that it is true or all before it are. */
  private relax([first, ...rest]: number[]): number[] {
    const { learner } = this;
    let allBefore = first;
    return rest.map((member) => {
      const [wish, allSoFar] = [learner.addVariable(), learner.addVariable()];
      learner.addClause([wish ^ 1, member, allBefore]);
      learner.addClause([allSoFar ^ 1, member]);
      learner.addClause([allSoFar ^ 1, allBefore]);
      allBefore = allSoFar;
      return wish;
    });
  }
}
