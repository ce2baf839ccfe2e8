import { drive, type Task } from '@anticlique/runtime';
import { checkCount, type SearchOptions, startRun } from '../choose.js';
import type { Choosable, Model } from '../model/types.js';
import { Optimizer } from '../once/optimize.js';
import { type Choice, Problem } from '../once/problem.js';
import type { Run } from '../once/run.js';
import { Selection } from '../state/selection.js';
import { BRANCH_SHARE, FIRST_SHARE, RANKING_SHARE } from '../tuning.js';
import { Detours } from './detours.js';
import { Enumeration } from './enumeration.js';
import { Shortlist } from './shortlist.js';

export interface AlternativesOptions extends SearchOptions {
  /** How many choices to return at most. Default: 3. */
  count?: number;
  /** For any two choices, the least number of items that are in one and not in the other. Default: 1. */
  minDifference?: number;
}

/** `bound` and `optimal` speak of the whole model, so a lighter alternative is never `optimal`. */
export interface Alternative<Item> extends Choice<Item> {
  /** Whether it is proved that no heavier maximal choice differs enough from those before this one. */
  ranked: boolean;
}

/** Maximal choices that differ from each other, the heaviest first. */
export async function alternatives<Item extends Choosable>(
  model: Model<Item>,
  options: AlternativesOptions = {},
): Promise<Alternative<Item>[]> {
  const run = startRun(options, ['count', 'minDifference']);
  const { count = 3, minDifference = 1 } = options;
  checkCount('count', count);
  checkCount('minDifference', minDifference);
  return drive(list(new Problem(model, options), count, minDifference, run), run.budget);
}

/** Picks the heaviest that differs enough, again and again: with proof while there is time, and then without. */
function* list<Item extends Choosable>(
  problem: Problem<Item>,
  count: number,
  minDifference: number,
  run: Run,
): Task<Alternative<Item>[]> {
  const { model, previous } = problem;
  const n = model.weights.length;
  const optimizer = new Optimizer(model, run);
  const first = yield* optimizer.optimize(run.share(count > 1 ? FIRST_SHARE : 1), { initial: previous });
  const shortlist = new Shortlist(n, minDifference);
  const enumeration = new Enumeration(optimizer, first);
  const { picked } = shortlist;
  let ranked = 0;
  const pickBest = (): void => {
    if (!shortlist.best) return;
    if (ranked === picked.length && shortlist.best.weight >= enumeration.bound) ranked++;
    shortlist.pick(shortlist.best);
  };
  shortlist.offer({ flips: [], weight: first.weight });
  pickBest();
  const ranking = run.share(RANKING_SHARE);
  while (ranked === picked.length && picked.length < count) {
    if (shortlist.best && shortlist.best.weight >= enumeration.bound) pickBest();
    else if (enumeration.bound === -Infinity || ranking.isOver) break;
    else {
      const set = yield* enumeration.step(ranking.share(BRANCH_SHARE));
      if (!set) continue;
      shortlist.offer({ flips: inOnlyOne(first.vertices, set.vertices), weight: set.weight });
    }
  }

  if (picked.length < count && enumeration.bound > -Infinity) {
    const detours = new Detours(new Selection(model), shortlist, first.vertices, run.settings.seed);
    do {
      yield* detours.explore(run.share(1 / (count - picked.length)));
      if (!shortlist.best) break;
      pickBest();
    } while (picked.length < count);
  }

  // The sort is stable, and moves none that is ranked: those outweigh all after them.
  return picked
    .sort((a, b) => b.weight - a.weight)
    .map(({ flips }, place) => ({
      ...problem.choiceOf(inOnlyOne(first.vertices, flips), first.bound, run.warnings),
      ranked: place < ranked,
    }));
}

/** Ascending. */
function inOnlyOne(a: number[], b: number[]): number[] {
  const rest = new Set(a);
  return [...b.filter((v) => !rest.delete(v)), ...rest].sort((u, v) => u - v);
}
