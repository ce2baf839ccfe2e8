/**
 * The tuning values of the package; the sweep's size its arrays, and stand in assembly/. One unit of work is about one
 * adjacency entry visited, some 5 ns.
 */
export const TUNING = {
  /** Work in one step of a task: a few milliseconds even where each unit is a cache miss. */
  stepWork: 50_000,
  /** Push-relabel recomputes all heights after this much work for each vertex and edge. */
  relabellingPeriod: 2,
  /** A graph is nearly bipartite if at most this share of the cycles of a spanning forest is odd. */
  oddCycleShare: 0.1,

  /** On fewer vertices the engine is done before a WebAssembly instance has started. */
  leastSweptVertices: 200,
  /** A sweep pays for its copy of the graph if this share of the vertices has a degree at which its rules tend to apply. */
  sweptShare: 0.2,
  /** That degree, for the low-degree rules and for structions. */
  lowDegree: 3,
  structionDegree: 8,
  /** Ids that the sweep's structions may use up: for each vertex, besides one for each edge, and at most. */
  sparePerVertex: 4,
  mostSpare: 2 ** 22,
  /** Work that they get before any vertex has gone. */
  structionCredit: 1e6,
  /** The most that they can save up: this much, and some for each vertex left. */
  mostStructionCredit: 1e7,
  creditPerVertex: 500,
  /** Work that removing a vertex is worth. A pass that takes more lets the other rules go first. */
  workPerRemoval: 2000,
  /** The same for the sweep's blow-up, whose alternative is the engine's slower one. */
  blowUpWorkPerRemoval: 50_000,
  /** Their result is dropped if it has more than this share of the vertices, since the engine's order does better there. */
  keptShare: 0.9,
  /** A nearly bipartite graph gets them only up to this many edges a vertex, and only to be left with this share. */
  latticeEdges: 2,
  keptBeforeFlow: 0.01,

  /** A global rule that removes less than this share of the vertices waits until their count has moved by the next. */
  globalPayingShare: 0.002,
  globalRetryShare: 0.25,
  /** Distant rules see all vertices again once their count has moved by this share. */
  distantRetryShare: 0.0005,

  /** Rules that cost at least the degree leave larger vertices alone, or hubs would make them quadratic. */
  hubDegree: 2048,
  /** Edges up to which the presets pay for a flow, tens of passes, without a sign that the graph will shrink. */
  smallFlowEdges: 250_000,
  /** The largest piece on a cut vertex that is solved outright. */
  cutPieceVertices: 48,
  /** The largest degree for heavy sets, which lists the independent sets of two neighbourhoods. */
  heavySetDegree: 12,
  /** Heavy-set partners are looked for through neighbours up to this degree. */
  heavySetViaDegree: 32,
  /** The most edges that one funnel may add. */
  funnelEdges: 4096,
  /** The largest degree of a twin, and how far into a hub's list the search for one goes. */
  twinDegree: 256,
  twinCandidates: 256,
  /** Work for one test of confinement, and the border vertices that it compares in pairs. */
  confinementWork: 20_000,
  diamondTips: 256,
  /** The longest list that a V-shape copies. */
  vShapeCopied: 64,
  /** The lightest V-shape removes nothing. Above this sum of the neighbours' degrees its new edges do harm. */
  lightestVShapeDegrees: 6,
  /** A struction copies its members' lists, so it leaves neighbourhoods with more entries than this alone. */
  structionEntries: 2048,
  /** What a unit of a struction's planning, as the sweep counts it, costs in JavaScript. */
  planningCost: 2,
  /** See `BlowUpSettings`. */
  fastBlowUp: { growths: [0, 1, 2, 4, 8, 16, 32, 64], trialWork: 4e6, patience: 5e7 },
  strongBlowUp: { growths: [0, 1, 2, 4, 8, 16, 32, 64, 128, 256, 512], trialWork: 2e7, patience: 1e9 },

  /**
   * Every guess of a `Peeler` changes many neighbourhoods, so the single-edge rules cannot look at them all. They get a
   * fixed amount of work at any degree up to the first limit. After that they keep to the second, and earn their work
   * by each guess and each success.
   */
  freeWork: 2_000_000,
  freeDegree: 64,
  earnedDegree: 6,
  guessCredit: 20,
  successCredit: 1000,
} as const;
