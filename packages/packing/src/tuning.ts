/** Every tuning value of the package. One unit of work is about one use visited, some 5 ns. */
export const TUNING = {
  /** Work between two pauses of a search. */
  stepWork: 30_000,
  /** Seconds between two reports of progress at least, and at most while there is no news. */
  leastReportSeconds: 0.02,
  reportSeconds: 0.25,
  /** What a last step and the check take, as a share of the time for the first choice. The search ends that much earlier. */
  checkingShare: 0.2,
  /** Seconds of that which may pass the limit. */
  harmlessSeconds: 0.008,

  // Parts

  /** Items from which small flow problems are no longer solved together. A flow cannot pause. */
  flowBatch: 4096,
  /** With less work left for each item a flow may not end, so the part is priced first. */
  flowWork: 1500,
  /** Rows go straight to the graph solver if they make at most this many edges for each item and use. */
  edgesPerEntry: 16,
  /** Work below which starting the graph solver does not pay. */
  leastSolverWork: 1e6,
  /** Other pairwise parts go there from this pass on, while their gap is wider than this. */
  solverLevel: 3,
  solverGap: 0.01,
  /** It needs this much work for each edge to get anywhere, and takes no more edges than this: 100 MB. */
  workPerEdge: 200,
  mostEdges: 3e6,
  /** Passes over a part that growing its pairs into cliques may take. */
  cliquePasses: 200,
  /** A part of up to so many items is only branched on; one of up to so many is branched on beside the search. */
  tinyItems: 16,
  smallItems: 100,
  /** A part's first round in passes over it. Later ones grow with the square of their number. */
  firstRound: 50,
  /** Passes over a part's items between two copies of its best choice. */
  offerPasses: 30,
  /** The search moves to the core once that has no more than this share of the items. */
  coreShare: 0.6,

  // Prices

  /** The step of a share, for a gain of its group's heaviest weight: at first, and the most or one over the least. */
  firstBalance: 0.5,
  mostBalance: 1000,
  /** The balance grows until the prices move this many times as far as the shares, by this power of the ratio. */
  balanceBias: 3,
  balancePower: 0.25,
  /** Steps between two such changes, and between two bounds. */
  stepsPerScaling: 10,
  stepsPerBound: 20,
  /** Steps before a bound even if the turn is over. They take less than setting up, and fewer bound poorly. */
  leastSteps: 14,
  /** What scales a share's step besides the share, as a part of its first value. It lets a share leave 0. */
  shareFloor: 0.2,
  /** The same for choosing nothing of a group, as the rows of its shared uses see it. At 0 their prices overshoot. */
  idleFloor: 0.5,
  /** The factor on the longest step of a price that is sure to be stable. From 2 on it oscillates. */
  priceStep: 1.25,
  /** The mean prices weigh a step by its number to about this power. */
  recency: 6,
  /** Pricing gets this share of a round's work, goes on while a bound closes this share of the gap, and ends at this share of a turn. */
  pricingShare: 0.15,
  fallingShare: 0.1,
  mostPricing: 0.6,

  // Guided search. The gap is a share of the bound, and penalties are shares of prices.

  /** The least penalty; in a firm round, that for each unit of the gap, and at most. */
  base: 0.03,
  basePerGap: 5,
  mostBase: 0.5,
  /** What a sweep adds to the penalty of an unused row, and the factor on that by the round's end. */
  growth: 0.08,
  slowing: 0.25,
  /** The share of the additions that a sweep forgets, for each unit of growth; and in a firm round. */
  decay: 0.2,
  firmDecay: 1,
  /** Noise on a worth, as a share of the weight: at least, for each unit of the gap, and at most. */
  leastHeat: 0.002,
  heatPerGap: 0.3,
  mostHeat: 0.03,
  /** Its rise for each unit of the least penalty, and the factor on it by the round's end. */
  heatPerBase: 2,
  cooling: 0.35,
  /** Items sit out if their deficit exceeds this share of their weight: at least, for each unit of the gap, and at most. */
  leastReach: 0.04,
  reachPerGap: 12,
  mostReach: 0.6,
  /** A round has stalled if it closes no more than this share of the gap. */
  stalledShare: 0.005,
  /** After such a round, annealing the light items gets this share of its work. */
  lightShare: 0.7,
  /** Items are light if the heaviest chosen one weighs this many times as much. Their heat, as a share of their weight. */
  lightRatio: 50,
  firstLightHeat: 1,
  lastLightHeat: 0.2,
  /** Sweeps by the true weights that end a round. */
  polishSweeps: 3,
  /** Chosen uses of an overdrawn row among which a victim is sought. */
  victimSample: 12,
  /** Entries of a schedule that are searched for another option of the same request. */
  repeatReach: 12,
  /** The work of a merge for each node and arc, and the most times its own work that it waits after failures. */
  mergeWork: 8,
  mostPatience: 16,

  // Proofs

  /** Work on a proof for each unit of a round: by branch-and-cut, whose units are short; by branching; and only to end an unlimited call. */
  proverShare: 10,
  branchingShare: 3,
  longShotShare: 0.2,
  /** Beams get this much, from this pass on. */
  beamShare: 8,
  beamLevel: 2,
  /** States of the first beam, open rows of a state, and items: their stages are objects. */
  firstBeam: 32,
  beamSlots: 64,
  beamItems: 20_000,
  /** Numbers in one layer of states, 24 MB, and in the tree of their items, 16 MB. */
  beamMemory: 3e6,
  beamTrail: 4e6,
  /** Steps of the prices at a node of `branchAndBound`, and their balance. */
  stepsPerNode: 10,
  nodeBalance: 6,
  /** Work before HiGHS is loaded: about what loading takes. And the seconds that must be left for it. */
  workBeforeLoading: 5e6,
  secondsToLoad: 0.5,
  /** Once its bound stands still, branch-and-cut keeps its share only within a gap of this many chosen items. */
  narrowGap: 3,
  /** The work of the root program for each row and each entry, and the share of what is left that it may take. */
  rootWork: 0.5,
  rootShare: 0.5,
  /** Entries of the rows written out, and edges of the overlaps, at most. */
  mostEntries: 2e6,
  /** A row of more units is rounded down for the program. */
  largestCapacity: 2 ** 20,

  // Threads

  /** Workers start at once for this many items to search, and else after this much work. */
  itemsForWorkers: 20_000,
  workBeforeWorkers: 8e6,
  /** Seconds that a new worker needs to start, and that must be left after that. */
  workerStartSeconds: 0.15,
  leastWorkerSeconds: 0.1,
  /** Threads for each open part, at most. Those beyond the first only search with other seeds. */
  lanesPerPart: 4,
  /** The share of the limit that the first pass may take while it relies on workers that have not begun. */
  trustingShare: 0.7,
  /** Work between two notes to the workers, and the seconds by which they end early so that their last one arrives. */
  workPerExchange: 2e6,
  postingSeconds: 0.015,
} as const;
