// The tuning values of the package: those of the pipeline, and then by the file that uses them.

export const TUNING = {
  /** Stands in for the clock under a work limit, and turns sizes into forecasts: units of work in a second. */
  workPerSecond: 1.5e8,
  /** Searches start after this many seconds or this share of the limit. Easy graphs are proved before, and sooner without them. */
  searchAfterSeconds: 0.25,
  searchAfterShare: 0.05,
  /** They wait up to this share for long exact rules, which a second thread slows down by competing for memory. */
  patientShare: 0.15,
  /** Seconds that a new worker takes to load, by which it is started earlier. */
  workerStartSeconds: 0.05,
  /** Vertices up to which the bitset search goes first: it finishes them sooner than anything else can start. */
  tinyVertices: 80,
  /** The work that it gets for that. */
  tinyWork: 2e6,
  /** The least that peeling takes, in work for a vertex and for an edge. */
  peelWorkPerVertex: 22,
  peelWorkPerEdge: 4.5,
  /** A limit is tight unless it allows this many times that work, and this much more for compiling. */
  peelMargin: 5,
  warmUpWork: 4e7,
  /** With less than this many times that work, peeling beside a search would not end in time. */
  leastPeelMargin: 2.2,
  /** From this many times on, it takes so little of the limit that two threads may both do it. */
  leisurelyMargin: 30,
  /** The share of vertices of degree 3 or less from which rules tend to remove most of a graph. */
  lowDegreeShare: 0.4,
  /** The share for peeling or covering, against 1 for the search on the same thread. */
  choreShareAlone: 0.25,
  choreShareOnWorker: 100,
  /** Peeling's exact rules must leave less than this share of the vertices for a copy of the rest to pay. */
  copiedShare: 0.8,
  /** Unless the limit is leisurely, the guesses wait for that copy only while it has less than this share of the edges. */
  hurriedCopyShare: 0.25,
  /** Edges up to which what those rules leave is copied for its clique cover. More would take as long as the peeling. */
  copiedEdges: 60_000,
  /** Where they leave less than this share of the edges, peeling's own bound beats a cover of the whole graph. */
  coveredShare: 0.2,
  /** Passes over a kernel that the time left must allow for the search to move there, unless it is at most half the size. */
  passesOnKernel: 100,
  /** Passes that it must allow for reducing to start on a graph with low degrees; any other needs as many as a move. */
  passesToReduce: 10,
  /** Passes that a tight limit must still allow for reducing to start, and for proving. */
  tightPassesToReduce: 200,
  passesToProve: 1000,
  /** The share of one thread's work that searching gets beside reducing: while it gains, and once it has stalled. */
  gainingShare: 1,
  stalledShare: 0.03,
  /** Searches start at once if peeling's exact rules leave this share of the vertices, above this mean degree. */
  resistingShare: 0.8,
  resistingDegree: 7,
  /** Where peeling's exact rules leave this share at this mean degree, reducing keeps only the next share of the work. */
  hopelessShare: 0.98,
  hopelessDegree: 64,
  resistedShare: 0.25,
  /** A search has stalled when doubling its work has added less than this share to the weight. */
  stalledGain: 0.002,
  /** Passes over the graph before a search is judged. */
  openingPasses: 6,
  /** Work before a search without gains counts as stale. */
  freshWork: 5e6,
  /** Under a tight limit, nothing but searching and peeling starts before this share of it. */
  searchOnlyShare: 0.25,
  /** The share of the work that tightens the bound beside a classic search. */
  boundShare: 0.1,
  /** Work in a search's turn: this much, and one unit for each vertex, since its set is copied afterwards. */
  turnWork: 200_000,
  /** Work between two merges of another search's set, for each vertex, and the least. */
  mergeWorkPerVertex: 30,
  leastMergeWork: 1e6,
  /** The share of the work that lifts a kernel's sets for the proofs on the input. */
  liftShare: 0.02,
  /** Finishing takes about this many times as long as one check, or one lift. */
  finishingChecks: 3,
  finishingLifts: 1.5,
  /** Seconds of a first check or lift that go to compiling it. */
  compilingSeconds: 0.002,
  /** A turn may end this many seconds or this share of the limit late. What one has taken beyond is kept back, up to a share. */
  harmlessSeconds: 0.012,
  harmlessShare: 0.015,
  mostKeptShare: 0.04,
  /** Edges up to which the complement is built for a clique, if it has at most this many times those of the graph. */
  complementEdges: 50_000_000,
  sparseRatio: 8,
  /** Seconds between two calls of `onProgress`: at least, and when nothing improves. */
  leastReportSeconds: 0.01,
  reportSeconds: 0.2,
} as const;

export const PAYING = {
  /** Shares of the budget: what reductions get before they have paid, the most they can save up, and the most in all. */
  firstCredit: 0.04,
  secondCredit: 0.01,
  mostCredit: 0.1,
  mostInAll: 0.6,
  /** A dense graph that resists for long keeps a large kernel, on which the search needs the time more. */
  mostIfDense: 0.35,
  /** Shrinking the graph by 1% earns this many percent of the budget. */
  reward: 0.6,
  /** On a dense graph a slightly smaller kernel is worth less, since its proof needs the time. */
  rewardIfDense: 0.25,
  /** Code that is not compiled yet is slow, so the rules are not judged before this much work. */
  trialWork: 1.5e7,
  /** Stands in for the whole budget when there is no limit: about a minute. */
  nominalWork: 1e10,
  /** From this mean degree on, rules remove little in their first moments. */
  denseDegree: 16,
} as const;

export const PROVERS = {
  /** A promising proof's share while the heuristic gains. It grows with the square of the heuristic's staleness. */
  leastPromising: 0.75,
  mostPromising: 12,
  hopeless: 0.02,
  /** With no proof in sight, that share grows up to this while doubling its work closes so much of the gap. */
  mostBounding: 0.5,
  boundingGain: 0.05,
  /** The least share of a proof that has had this much work or has this gap, and expects to end within so many times what is left. */
  onCourseShare: 10,
  evidenceWork: 4e7,
  narrowGap: 0.01,
  forecastMargin: 2,
  /** The share of a proof whose best method has nothing for this lane, or that waits for the heuristic's set. */
  waiting: 0.1,
  /** Work for which a lane that leads a proof on the input leaves the kernel's to the others. */
  deferringWork: 4e7,
  /** The factor on the input's forecast beside a smaller kernel's, which is the better bet if they are alike. */
  inputHandicap: 8,
  /** A prover's set-up is linear in the graph, so it waits until the heuristic has had this many passes over it. */
  headStartPasses: 20,
  /** On a dense graph the heuristic settles after this much work a vertex, which is far fewer passes. */
  headStartPerVertex: 1500,
  /** A larger input has no proof but by its small components, which the kernel keeps, and is not worth a copy. */
  mostInputVertices: 50_000,
  /** It gets rounds of the cover bound instead: after so many passes, while the gap is this wide, and so many at most. */
  coverAfterPasses: 50,
  wideGap: 0.15,
  coverRounds: 3,
  /** Their share of the lane. */
  coverShare: 0.25,
  /** On a tight cover by cliques of this mean size, the heuristic's conflict search is far faster than clause learning. */
  largeClique: 12,
  /** A kernel with this share of the input's vertices would only repeat the input's searches, but for its tree. */
  sameGraphShare: 0.9,
} as const;

export const REDUCE_STAGE = {
  /** Searches are much better on equal weights, so a weighted kernel must be at most this share of an unweighted one. */
  weightedShare: 0.5,
  /** A kernel is bloated if it is too large for a proof, and has these shares of the graph's vertices and edges. */
  provableVertices: 5000,
  bloatedVertices: 0.85,
  bloatedEdges: 1.4,
} as const;

export const QUICK_PROOFS = {
  /** A kernel of up to this many vertices is the faster way to a proof. */
  easyVertices: 150,
  /** On more edges, setting them up would hold up the reductions. They still run later, beside the search. */
  mostEdges: 300_000,
  /** The clique search gets its try up to this many vertices, and with weights only from this density on. */
  mostCliqueVertices: 1000,
  leastDensity: 0.02,
  /** Each goes on while it expects to be done within this much work, up to this share of the limit. */
  horizon: 1e9,
  mostShare: 0.2,
  /** What the first rules leave gets this much clique search, up to this many vertices. */
  smallRestWork: 4e6,
  smallRestVertices: 250,
} as const;
