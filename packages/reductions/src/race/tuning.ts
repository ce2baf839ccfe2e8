// The tuning values of the race. Work is in adjacency entries visited.

export const RACE = {
  /** Work in a search's turn, from 1e5 to 1e6, plus a unit a vertex, since its set is copied afterwards. */
  turnWork: 200_000,
  /** What a first turn is taken to cost, from 1e6 to 1e7, since it compiles. It waits until its share has paid for that. */
  startWork: 3e6,
  /** The forecast of a proof that has had no turn, from 1e8 to 1e10. One that is expected much sooner is left alone. */
  untriedForecast: 1e9,
  /** Work between two merges of another search's set into a heuristic: for each vertex, from 10 to 100, and the least. */
  mergeWorkPerVertex: 30,
  leastMergeWork: 1e6,
  /** Work, from 2e5 to 5e6, before a heuristic without gains counts as stale. */
  freshWork: 3e5,
  /** The most, from 4 to 30, by which a stale heuristic or a proof on course multiplies the share of a proof. */
  mostPressure: 16,
  /** Until a proof is on course, pressure leaves the heuristic this much of the work that is left, from 5e7 to 3e8. */
  heuristicWork: 1e8,
  /** What is left of its share, from 0.01 to 0.05, for a proof that seems out of reach, since forecasts can be far off. */
  leastFactor: 0.02,
  /** A proof is on course once it has had this much work, from 1e7 to 1e8, if it expects to need at most twice what is left. */
  evidenceWork: 4e7,
  /** A rise of the weight counts as a gain from this share on, from 0 to 0.002. */
  realGain: 0.0005,
  /** A bound is still falling while doubling its work closes this share of the gap, from 0.02 to 0.2. */
  boundingGain: 0.05,
} as const;

export const PAYING = {
  /** Shares of the budget, from 0 to 1: what rules get before they have paid, the most they can save up, and the most in all. */
  firstCredit: 0.04,
  mostCredit: 0.1,
  mostInAll: 0.6,
  /** Shrinking the graph by 1% earns this many percent of the budget, from 0.2 to 1. */
  reward: 0.6,
  /** Code that is not compiled yet is slow, so the rules are not judged before this much work, from 5e6 to 5e7. */
  trialWork: 1.5e7,
  /** Stands in for the whole budget when there is no limit: about a minute. */
  nominalWork: 1e10,
} as const;
