/** Every tuning value of the package. One unit of work is about one adjacency entry visited, some 5 ns. */
export const TUNING = {
  /** The nominal pace, which turns sizes into forecasts and stands in for the clock under a work limit. */
  workPerSecond: 1.5e8,
  /** Work between two looks at the clock, which costs about ten units. */
  pollWork: 20_000,
  /** Work in one step of a task that wraps a `run` method: a few milliseconds while the code is not compiled yet. */
  stepWork: 100_000,
  /** Work in one step of a linear pass: a few milliseconds where each entry is a cache miss. */
  passWork: 50_000,
  /** Items in such a step at most, since even the cheapest takes several units while the code is not compiled yet. */
  passItems: 12_500,
  /** Milliseconds between two turns of the event loop: under a frame. */
  turnMilliseconds: 10,
  /** Contenders for each turn that one look at their shares hands out, which keeps many of them from costing k². */
  contendersPerTurn: 16,
  /** A contender that alone is gaining has this many times its share added. */
  merit: 4,
  /** Gains are forgotten by this power of the growth of the total work, and work by half of it. */
  forgetting: 4,
  /** Milliseconds that an idle worker, and its compiled code, is kept for the next call. */
  idleMilliseconds: 10_000,
  /** Units for each weight of a rounded tier before lower tiers get any: it keeps the error under `TOLERANCE`. */
  unitsPerRoundedWeight: 2 ** 33,
  /** A weight this many times all lighter ones together starts a tier even if that has to be rounded. */
  wideGap: 2 ** 36,
} as const;
