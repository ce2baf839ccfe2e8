/** Every tuning value of the tactics for dense graphs. One unit of work is about 5 ns. */
export const TUNING = {
  /** Larger sets have parts that merging can recombine, which pays more than steps that each look at all vertices. */
  maxSetSize: 150,
  /** Vertices whose matrix takes 32 MB a thread. */
  maxVertices: 16_384,
  /** Work in one call into WebAssembly, whose code is only upgraded between calls. */
  callWork: 40_000,
  /** Work in one turn: about 2 ms, in which the first one gets within a few percent of the optimum. */
  turnWork: 400_000,
  /** Length of a round of the weighted search. Its best sets come soon after the penalties are cleared. */
  roundPassesPerVertex: 4,
  /** Measured: the work of a step on equal weights, and what the conflict search and a penalised candidate add. */
  stepWork: { fixed: 10, verticesPerUnit: 100, conflicts: 6, candidate: 0.5 },
  /** Measured: the work of one pass over the gains. */
  passWork: { fixed: 6, verticesPerUnit: 35 },
  /** The claim of all these searches. The general tactics have about 8 in all. */
  share: 32,
  /** With unequal weights the claim falls in proportion for sets larger than this, where merged restarts catch up. */
  smallSetSize: 48,
  /** How the searches for equal weights divide it while their own best sets match the best one. */
  shares: { swaps: 2, penalties: 3, conflicts: 30 },
  /** One that is behind by k vertices has its claim divided by 1 + this × k². */
  lagPenalty: 0.5,
  /** Steps for which an evicted vertex stays out. */
  minTenure: 4,
  maxTenure: 10,
  /** Steps between two trades of two members for one, and between two random vertices in the weighted search. */
  kickSpacing: { swaps: 50, gains: 300 },
  /** Steps before the swap search first starts afresh. */
  firstWalk: 3000,
  /** The score of the heaviest vertex: fine enough to rank, and a thousand add up without overflow. */
  maxScore: 2 ** 20,
  /** The scores of k different weights lie at least this over k² of that apart, so that the noise hides no tie-break. */
  spread: 2.5,
  /**
   * The weighted search takes these in turn. The values are in mean scores.
   * - `temperature`: the scale of the noise on the gains.
   * - `price`: what a vertex pays for an average degree, so that small bids can replace a large one without a dip.
   * - `penalty`: what each entry into the set costs a vertex for the rest of the round, so that heavy ones take turns.
   */
  styles: [
    { temperature: 0.06, price: 0.3, penalty: 0.15 },
    { temperature: 0.04, price: 0.45, penalty: 0.03 },
    { temperature: 0.1, price: 0.15, penalty: 0.1 },
  ],
  /** Cliques for each member of the best set, above which most choices of one vertex a clique are far from any set. */
  maxCliquesPerMember: 1.3,
} as const;
