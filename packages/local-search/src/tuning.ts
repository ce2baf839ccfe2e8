// The tuning values of the package, by the file that uses them. Work is in adjacency entries visited, and an effort is
// work in passes over the graph.

export const ARW = {
  /** The forced vertex is the one longest outside the set among this many. */
  candidates: 4,
} as const;

export const CUTTING = {
  /** The share of the vertices that is cut, as in the paper; noise that breaks ties; vertices between pauses. */
  cutShare: 0.01,
  tieNoise: 1e-6,
  batch: 1024,
} as const;

export const DYNWVC = {
  /** After this many steps without a gain, the second vertex is sampled for a while, not picked by exchange value. */
  patience: 5,
  sampledSteps: 2,
  samples: 50,
  /** Variant 2 removes a third vertex while the degrees removed are below this many average degrees. */
  degreeQuota: 2,
  /** What a heap operation costs, and noise that breaks ties. */
  heapWork: 16,
  tieNoise: 1e-9,
} as const;

export const GREEDY = {
  /** The sort has two buckets a vertex, within these limits. */
  minBuckets: 1024,
  maxBuckets: 2 ** 16,
  /** For the rough start: the buckets, and the weights that stand for all. */
  roughBuckets: 256,
  sampledWeights: 100,
  /** Vertices for one call. V8 compiles a function that is called often sooner than one long loop. */
  batch: 512,
} as const;

export const HILS = {
  /** How many vertices an ordinary iteration forces, and how many a shake does. */
  kicks: 1,
  shakeKicks: 2,
  /** Iterations granted for each vertex of the set: between shakes or after a local record, and after an overall one. */
  patience: 1 / 3,
  recordPatience: 4,
} as const;

/** The search itself has those of ils/tuning.ts. */
export const ILS = {
  /** Work for one call into WebAssembly, a fraction of a millisecond, and vertices for one call of a pass. */
  stepWork: 30_000,
  batch: 128,
  /** Smaller graphs can come by the thousand, and each instance reserves gigabytes of address space. */
  leastCompiledVertices: 100,
} as const;

export const SWAP_DESCENT = {
  /** What a look at one queued vertex costs, in adjacency entries. */
  visitWork: 8,
  /** A (1,2) swap tries this many first vertices at most, which keeps hubs cheap. */
  maxFirstVertices: 100,
} as const;

export const SWAP_WALK = {
  /** What an iteration costs besides its scans, in adjacency entries. */
  iterationWork: 40,
  heapWork: 12,
  /** Draws before the search for an outside vertex gives up. */
  maxDraws: 16,
  /** Noise in the greedy order: enough to break ties. */
  tieNoise: 1e-6,
} as const;
