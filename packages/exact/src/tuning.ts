/** Every tuning value of the package. One unit of work is about one adjacency entry visited, some 5 ns. */
export const TUNING = {
  // Sharing time

  /** Work in one step of a long pass. */
  stepWork: 100_000,
  /** The most work that counts as within reach: some minutes. */
  horizon: 1e11,
  /** Vertices from which a component is out of reach on its face. */
  hugeVertices: 50_000,
  /** Vertices up to which the bitset search finishes sooner than anything else can start. */
  tinyVertices: 80,
  /** Work in a component's first turn. Each later one is as long as all before. */
  firstComponentTurn: 2e6,
  /** What a component that is not promising gets of a turn. */
  hopelessComponentShare: 1 / 16,
  /** Passes over such a component that a method lets go by before it sets up, which takes memory. */
  setUpPasses: 20,

  // Lanes

  /** This many of the largest components have a place in the shared memory. */
  sharedComponents: 256,
  /** Doubles in which a lane describes its subtrees to the others: room for a few graphs of 50,000 edges. */
  jobDoubles: 2 ** 18,
  /** Levels that a lane must be below a subtree to offer it. Smaller ones cost more to pass than to search. */
  offeredLevels: 2,
  /** Open subtrees that keep a copy of their graph, from the top. */
  keptSubtrees: 64,

  // Structure

  /** Work a vertex up to which a path decomposition is kept. Finding a tree costs about as much. */
  pathWorkPerVertex: 20_000,
  /** Work a vertex that must be left to look for one. Giving up on a wide graph takes about a hundredth of that, and a copy. */
  treeWorkPerVertex: 100_000,
  /** Entries of all tables in use, at 16 bytes each. One step takes some milliseconds then. */
  mostEntries: 2 ** 20,
  /** Room for traces, over what is in use. Dead ones are collected when it is full. */
  traceRoom: 4,

  // Branch-and-reduce

  /** Vertices up to which the portfolio's tree hands a node to the bitset search. */
  leafVertices: 100,
  /** The density from which reductions cannot pay for themselves at every node. */
  treeDensity: 0.15,
  /** About how many times more work a subtree takes than its excluding branch. */
  treeGrowth: 1.35,
  /** Before any evidence, each vertex is taken to multiply the nodes by this. */
  treeGrowthPerVertex: 1.003,
  /** The degree up to which a vertex is searched for mirrors, since the test is cubic in it. */
  mirrorDegree: 32,
  /** The degree up to which funnels and confinement are looked for. */
  almostReducibleDegree: 12,
  /** The limits of Hespe, Lamm and Schorr: vertices in a cut, the share on its smaller side, nodes between two tries. */
  edgeCutVertices: 25,
  edgeCutSide: 0.1,
  edgeCutPause: 10,
  /** Theirs too: levels of dissection, and the mean vertices in a separator. */
  dissectionLevels: 3,
  dissectionSeparator: 50,

  // Bitset search

  /** Work for each arc, and for each pair of vertices, to set up the matrix in cold code while all cores are busy. */
  matrixWorkPerArc: 6,
  matrixWorkPerPair: 0.75,
  /** About how many times more work a subtree takes than its first child's. */
  bitsetGrowth: 4,
  /** Added to a part's open levels, for the ones that the bound closes at once. */
  leastPartDepth: 3,
  /** The last parts, whose mean work forecasts the next. */
  rememberedParts: 8,
  /** Before this much work the shape of a part says little. */
  bitsetTrialWork: 3e6,
  /** Work an edge with which the direct clique search grows its first cliques. */
  greedyCliqueWork: 2,

  // Tight covers and satisfiability

  /** Work in a turn of clause learning or of local search. */
  satTurn: 500_000,
  /** The whole search is expected to take this many times its work so far. */
  satGrowth: 8,
  /** A cover is nearly tight while the best set misses at most this many cliques, plus this share of them. */
  nearlyTightCount: 4,
  nearlyTightShare: 0.02,
  /** The mean clique size from which repairing conflicts is far faster than clause learning. */
  largeClique: 12,
  /** Cliques that every set is known to miss, at which the search gives up. */
  mostMissed: 32,
  /** Larger neighbourhoods are not searched for a clique; their centres still join the cliques of others. */
  seedDegree: 256,
  /** Nor are any, if the squares of their sizes add up to more than this, plus this much an edge. */
  seedWork: 6e6,
  seedWorkPerEdge: 20,
  /** Vertices a clique from which chance edges mislead the first partition, so that it is regrouped. */
  regroupedSize: 5,
  /** Regrouping stops after this many passes without a gain, or this much work. */
  regroupPatience: 30,
  regroupWork: 1e7,
  /** Work for each literal before a formula is simplified. That takes about twice as much, and easy formulas less. */
  workBeforeSimplifying: 200,
  /** The clauses that eliminating a variable may add, pass by pass. */
  eliminationGrowths: [0, 4],
  /** The most clauses of a variable that is eliminated, and the most literals in a resolvent. */
  eliminatedClauses: 40,
  resolventLiterals: 12,
  /** The factor by which each conflict outweighs the last, as in MiniSat. */
  activityGrowth: 1 / 0.95,
  /** Conflicts in the shortest run between restarts. */
  restartUnit: 100,
  /** Learnt clauses of this glue or less are kept for good. */
  lastingGlue: 3,
  /** Conflicts before learnt clauses are first thinned out, and how many more each later time. */
  firstCleaning: 2000,
  cleaningGrowth: 50,
  /** The chance of a flip that gains nothing, as in PAWS. */
  flatMoveChance: 0.15,
  /** Raised clause weights fall by one after this many rises. No value suits all formulas, so they take turns. */
  risesPerFall: [10, 4, 50],
  risesPerTurn: 10_000,
  /** False clauses that a step looks at. */
  sampledClauses: 40,
  /** Spare variables for each wish. Relaxing a core takes two for each of its members. */
  sparePerWish: 8,

  // The cover bound

  /** Rounds with cliques alone. Colder ones gain less than odd cycles do. */
  cliqueRounds: 20,
  /** The first temperature, as a share of the greedy cover's mean price, and its factor from round to round. */
  firstTemperature: 0.15,
  cooling: 0.8,
  /** Warm rounds converge quickly, so the sweeps of a round start few and grow by this many, up to the most. */
  sweepGrowth: 4,
  mostSweeps: 60,
  /** A vertex whose share is below e to this power sits out the sweeps of a round. */
  idleExponent: -12,
  /** A smoothed step goes this much further than the best price, which speeds up convergence severalfold. */
  overshoot: 0.7,
  /** The factor by which a step raises shares at most, since idle vertices would soon take part. */
  shareGrowth: 8,
  /** A vertex seeds a new clique with a chance of this times its share. */
  seedsPerShare: 2,
  /** By how much the shares must exceed a new row's limit. Less is mostly the noise of an unfinished descent. */
  violation: 0.03,
  /** Rows in one step of a sweep. */
  rowsPerStep: 1024,
  /** Adjacency entries that a scan reads in the time of one binary search. */
  binarySearchWork: 16,
  /** How far a share moves for an uncovered weight of the mean price. Longer steps suit random graphs, shorter ones meshes. */
  proximalStep: 10,
  /** The factor on a proximal step's change of price. From 1.5 on it oscillates. */
  proximalOvershoot: 1.2,
  /** Sweeps in a round with cycles, and its search for them in passes over the rows: about as much work each. */
  proximalSweeps: 30,
  cycleSearchPasses: 40,
  /** Vertices that one search for a cycle visits. In a random graph of a million, two such balls meet. */
  cycleReach: 2000,
  /** The bound has converged when this many rounds bring less than this share of what all cycles have brought. */
  convergedRounds: 16,
  convergedShare: 0.01,

  // Branch-and-cut

  /** The cover hands over once this many rounds close less than this share of the gap. */
  stalledRounds: 4,
  stalledShare: 0.1,
  /** Beyond a gap of this share of the best set and one vertex, the simplex method does not start: it would prune nothing. */
  widestGap: 0.1,
  /** Work that branch-and-cut has had before HiGHS loads. The other methods get about as much as loading takes. */
  workBeforeLoading: 5e6,
  /** Work that asking for HiGHS is charged, which outlasts a caller's slice, and how often it is asked for. */
  loadingWork: 1e6,
  loadingAttempts: 10,
  /** The work of the root, for each row and each entry of all rows. */
  rootWork: 1.125,
  /** The factor by which that product is expected to grow after the cover's first rounds. */
  rowGrowth: 3,
  /** Before any evidence, the factor on a tree's work for each vertex's worth of gap. */
  growthPerGap: 3,
  /** Nodes beyond those of one dive, which may end it, from which a tree is also forecast by its shape. */
  nodesForShape: 40,
  /** Work and the least iterations, also for each row, in one call to HiGHS, which cannot be paused and factorises anew each time. */
  workPerCall: 1e7,
  iterationsPerCall: 200,
  iterationsPerRow: 0.1,
  /** Seconds that must be left for a call, and for a thread's first. */
  secondsPerCall: 0.02,
  secondsToCompile: 0.1,
  /** HiGHS's absolute tolerance of 1e-7 is still well above rounding at this cost, and tells apart 13 digits. */
  largestCost: 2 ** 22,
  /** Models that one thread keeps in WebAssembly memory. */
  residentModels: 8,
  /** Solutions running in which a row must be slack to go back to the pool, and the rows that the pool keeps. */
  idleSolutions: 5,
  pooledRows: 5000,
  /** Entries a vertex that a round adds in zero-half cuts, and again in Gomory cuts. They slow every later iteration. */
  denseEntries: 6,
  /** Rounds with such cuts, and rounds before them, that may close less than `stalledShare` of the gap. */
  stalledSparseRounds: 1,
  stalledDenseRounds: 4,
  /** The share in its place once the gap is below one vertex's worth, which a few branchings close. */
  stalledNarrowShare: 1.5,
  /** Violated sums that a round turns into zero-half cuts, to choose from. */
  zeroHalfTrials: 200,
  /** Rows of the basis inverse tried in a round, and the largest denominator that is looked for. */
  gomoryTrials: 60,
  gomoryDenominator: 2000,
  /** The largest divisor of that to round by. Cuts from larger ones are shallow. */
  gomoryModulus: 12,
  /** The largest limit of a cut. Rows with larger numbers are nearly parallel to others, and upset the simplex method. */
  largestLimit: 2000,
  /** Words in the zero-half elimination's matrix, at most. */
  zeroHalfWords: 4e6,
} as const;
