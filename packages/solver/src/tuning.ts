// The tuning values of the package. Work is in adjacency entries visited, and a pass is one over a whole graph.

export const PLAN = {
  /** Searches start after this share of the limit, from 0.01 to 0.1, or these seconds. Easy graphs are proved before, and sooner without them. */
  searchAfterShare: 0.02,
  searchAfterSeconds: 0.2,
  /** The share of the limit, from 0.1 to 0.3, after which searching joins slow rules, and rules join a search that came first. */
  lateShare: 0.2,
  /** Vertices up to which the clique search is sooner done than any rule is compiled, and than those beyond the opening ones. */
  tinyVertices: 80,
  smallVertices: 250,
  /** Proofs need a good set to judge by, so the heuristic has these passes first, or on a dense graph this work a vertex. */
  headStartPasses: 20,
  headStartPerVertex: 1000,
  /** Seconds, from 0.2 to 1, that a proof waits for another method or thread to get going first. */
  followerSeconds: 0.4,
  /** The least that peeling takes, in work for a vertex and for an edge, as measured. */
  peelWorkPerVertex: 22,
  peelWorkPerEdge: 4.5,
  /** With less than this many times that work, from 1.5 to 3, peeling beside a search would not end in time; nor a clique cover. */
  leastCoverMargin: 1.25,
  leastPeelMargin: 2.2,
  /** Without low degrees, a limit is tight unless it allows this many times that work, from 3 to 10, and this much more for compiling. */
  peelMargin: 5,
  warmUpWork: 4e7,
  /** The share of vertices of degree 3 or less, from 0.3 to 0.6, from which rules tend to remove most of a graph. */
  lowDegreeShare: 0.4,
  /** Passes that the time left must allow: to reduce a graph that rules suit, to set up on any other, and to start a proof early or under a tight limit. */
  passesToReduce: 10,
  passesToSetUp: 100,
  passesToProve: 1000,
  /** The mean degree, from 12 to 40, from which a tight limit goes to searching alone. */
  denseDegree: 20,
  /** A graph resists if the quick rules leave this share of its vertices, from 0.7 to 0.95, above this mean degree. */
  resistingShare: 0.8,
  resistingDegree: 7,
  /** Up to this many vertices, from 2,000 to 10,000, such a graph is likelier proved by a search than by more rules. */
  searchedVertices: 5000,
  /** So is a dense one of any size that keeps this share, from 0.95 to 0.99. */
  untouchedShare: 0.98,
  /** Vertices, from 20,000 to 100,000, beyond which an input is not worth a copy for its proofs. */
  provableVertices: 50_000,
} as const;

/** First shares, where a heuristic's is 1. */
export const SHARES = { urgent: 100, early: 4, proof: 0.75, minor: 0.1 } as const;

export const STEPS = {
  /** A kernel is searched if it has less than this share of the vertices, from 0.8 to 0.95. Any other is not worth the move. */
  kernelShare: 0.9,
  /** Searches are much better on equal weights, so a weighted kernel must be at most this share of an unweighted one. */
  weightedShare: 0.5,
  /** Edges up to which what the quick rules leave is copied for its clique cover. More would take as long as the peeling. */
  copiedEdges: 60_000,
  /** Where they leave less than this share of the edges, peeling's own bound beats a cover of the whole graph. */
  coveredShare: 0.2,
} as const;

export const TUNING = {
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
