import type { Problem } from '@anticlique/graph';

/** The solver's terms in everyday words. */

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
