import { IntList, type Random } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import { EQUAL_RUN_SWEEPS, RUN_SWEEPS, WEIGHT_SPREAD } from './tuning.js';
import { Annealer } from './annealer.js';
import { Subproblem } from './subproblem.js';
import { WORD, WordSearch } from './word-search.js';

/**
 * Improves the set of a subproblem, and changes nothing that gains nothing.
 *
 * Method: find a second set, exactly if the subproblem is small and by annealing otherwise. The two sets differ in
 * connected components that can be exchanged one by one (a partition crossover), and only those that gain are.
 * Invariant: `problem.chosen` stays independent and never gets lighter.
 */
export class Improver {
  readonly problem = new Subproblem();
  private readonly annealer: Annealer;
  private readonly wordSearch = new WordSearch();
  private readonly component = new IntList();

  constructor(random: Random) {
    this.annealer = new Annealer(this.problem, random);
  }

  /** Says whether the set is now a heaviest one. */
  improve(sweeps: number, budget: Budget): boolean {
    const { problem, annealer, wordSearch } = this;
    const { n } = problem;
    annealer.reserve();
    const { set, weights } = annealer;
    for (let v = 0; v < n; v++) weights[v] = problem.weights[v] > 0 ? problem.weights[v] : -Infinity;
    do {
      if (n <= WORD) {
        wordSearch.solve(problem, weights, set);
        budget.spend(wordSearch.work);
      } else {
        const runs = Math.ceil(sweeps / (problem.hasEqualWeights ? EQUAL_RUN_SWEEPS : RUN_SWEEPS));
        for (let run = 0; run < runs && !budget.spend(0); run++) {
          this.copyChosen();
          annealer.anneal(sweeps / runs, budget);
          this.keepGains();
        }
        this.copyChosen();
        annealer.descend(budget);
      }
      this.keepGains();
    } while (this.fixGiants());
    return n <= WORD;
  }

  private copyChosen(): void {
    const { n, chosen } = this.problem;
    const { set, weights } = this.annealer;
    for (let v = 0; v < n; v++) set[v] = weights[v] > 0 ? chosen[v] : 0;
  }

  /** Takes from the annealer's set each component of the difference that gains more than rounding could. */
  private keepGains(): void {
    const { component } = this;
    const { n, offsets, targets, chosen, weights } = this.problem;
    const { set, weights: searched } = this.annealer;
    // Chosen vertices that were left out of the search stay, unless they weigh nothing and are in the way.
    for (let v = 0; v < n; v++) if (chosen[v] && searched[v] < 0 && weights[v] > 0) set[v] = 1;
    for (let first = 0; first < n; first++) {
      if (set[first] === chosen[first]) continue;
      let gained = 0;
      let lost = 0;
      component.clear();
      component.push(first);
      set[first] = chosen[first];
      for (let i = 0; i < component.length; i++) {
        const v = component.items[i];
        if (chosen[v]) lost += weights[v];
        else gained += weights[v];
        for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
          const u = targets[arc];
          if (set[u] === chosen[u]) continue;
          set[u] = chosen[u];
          component.push(u);
        }
      }
      if (gained - lost <= ((component.length - 2) * Number.EPSILON * lost) / 2 || gained <= lost) continue;
      for (let i = 0; i < component.length; i++) set[component.items[i]] = chosen[component.items[i]] ^= 1;
    }
  }

  /** If the heaviest vertices hide the lightest in sums, leaves the former as they are and says to search again. */
  private fixGiants(): boolean {
    const { n, offsets, targets, chosen } = this.problem;
    const { weights } = this.annealer;
    let heaviest = 0;
    let lightest = Infinity;
    for (let v = 0; v < n; v++) {
      if (weights[v] > heaviest) heaviest = weights[v];
      if (weights[v] > 0 && weights[v] < lightest) lightest = weights[v];
    }
    if (heaviest / WEIGHT_SPREAD <= lightest) return false;
    const giant = heaviest / Math.sqrt(WEIGHT_SPREAD);
    for (let v = 0; v < n; v++) {
      if (weights[v] < giant) continue;
      weights[v] = -Infinity;
      if (chosen[v]) for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) weights[targets[arc]] = -Infinity;
    }
    return true;
  }
}
