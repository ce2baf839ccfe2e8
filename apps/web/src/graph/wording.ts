import type { Problem } from '@anticlique/graph';
import type { Algorithm } from '@anticlique/solver';

/** The solver's terms in everyday words. */

const QUICK = 'A quick answer';
const WEIGHTED = 'Search, made for weights';
const UNWEIGHTED = 'Search, made for equal weights';
const EVOLUTION = 'Evolution, slow to start';
const EXACT = 'Search for a proof';

export const PROBLEMS: Record<Problem, { task: string; members: string; better: string }> = {
  'independent-set': {
    task: 'Choose vertices so that no two are joined by an edge, for the greatest total weight.',
    members: 'In the independent set',
    better: 'more',
  },
  'vertex-cover': {
    task: 'Choose at least one end of every edge, for the least total weight.',
    members: 'In the cover',
    better: 'less',
  },
  clique: {
    task: 'Choose vertices that are all joined to each other, for the greatest total weight.',
    members: 'In the clique',
    better: 'more',
  },
};

/** Each method's group in the list, and what sets it apart there. */
export const METHODS: Record<Algorithm, [group: string, title: string]> = {
  auto: ['Recommended', 'Automatic'],
  greedy: [QUICK, 'Greedy, in one pass'],
  htwis: [QUICK, 'Drop the most outweighed'],
  dtwis: [QUICK, 'Drop the most linked'],
  wtwis: [QUICK, 'Drop the lightest'],
  ils: [WEIGHTED, 'Iterated local search'],
  hils: [WEIGHTED, 'Hybrid local search'],
  dynwvc: [WEIGHTED, 'Repair a cover'],
  dynwvc1: [WEIGHTED, 'Repair a cover, first variant'],
  arw: [UNWEIGHTED, 'Swap one for two'],
  'online-mis': [UNWEIGHTED, 'Simplify while searching'],
  kermis: [UNWEIGHTED, 'Simplify, then search'],
  evomis: [EVOLUTION, 'Combine many sets'],
  redumis: [EVOLUTION, 'Simplify and combine'],
  'branch-reduce': [EXACT, 'For sparse graphs'],
  clique: [EXACT, 'For dense graphs'],
  portfolio: [EXACT, 'Several proofs in turn'],
};

const PROOFS: Partial<Record<string, string>> = {
  'total-weight': 'Adding up the weights was proof enough.',
  reductions: 'Simplifying the graph was proof enough.',
  peeling: 'Simplifying the graph was proof enough.',
  'clique-cover': 'The proof splits the graph into groups that each allow one choice at most.',
  'tight-cover': 'The proof splits the graph into groups that each allow one choice at most, and searches those.',
  structure: 'The graph has a shape for which an exact method is quick.',
  'clique-search': 'A complete search ruled out everything better.',
  'branch-reduce': 'A complete search, which simplified the graph at each step, ruled out everything better.',
  'branch-cut': 'A complete search, guided by linear programming, ruled out everything better.',
};

/** How a proof went, from `stats.provedBy`. */
export function proofInWords(method: string | undefined): string {
  return method === undefined ? '' : (PROOFS[method] ?? `The proof is by the method "${method}".`);
}
