// The tuning values of the package, by the file that uses them. Work is in adjacency entries visited, and an effort is
// work in passes over the graph.

export const ADAPTIVE_SEARCH = {
  /** Before this share of the budget is used, the pace says more about start-up than about the search. */
  minForecastProgress: 0.05,
  /** The share of the nominal pace that is assumed until then. */
  coldPace: 2 / 3,
  /** No forecast passes this multiple of it: one tactic can be far faster than the others on some graphs. */
  mostPace: 4 / 3,
  /** Seconds that must be left for the first turn of the relaxation or of a union, which compile much. */
  compilingSeconds: 0.35,
  /** Only every so many lanes solve unions: compiling and running the reductions costs each thread about 20 MB. */
  unionSpacing: 4,
  /** The opening goes on while a turn adds this share to the weight: on even lanes, and on odd ones. */
  openingGains: [0.0005, 0.0001],
  /** Turns of focusing with which even and odd lanes open, whatever they gain. */
  openingTurns: [2, 7],
} as const;

/** The tactics' claims on the work, before their gains scale them. */
export const SHARES = { urgent: 100, suited: 12, major: 5, usual: 1.5, minor: 0.3 } as const;

export const TURN = {
  /** A turn of polishing or of the relaxation is about one descent, but long enough to be worth scheduling. */
  effort: 2,
  leastWork: 400_000,
} as const;

export const BELIEFS = {
  /** The work of a sweep, for each vertex and edge. */
  workPerItem: 0.4,
  /** What one call loads or updates. WebAssembly moves to optimised code only between calls. */
  arcsPerCall: 2 ** 15,
  tilesPerCall: 32,
} as const;

export const CORE = {
  /** A core that keeps more of the graph than this is not worth its copy. */
  maxShare: 0.5,
} as const;

export const FOCUSING = {
  /** The subgraph has this many vertices for each one of the best set, but at most this share of all: more is not worth its copy. */
  maxVerticesPerMember: 11,
  maxShare: 1 / 3,
  /** With fewer than this it is too narrow to find much. */
  minVerticesPerMember: 5,
  /** The share by which chance may raise a score, so that turns differ. */
  noise: 0.5,
  /** Passes over the subgraph in a turn, and how often its gains reach the best set. */
  effort: 12,
  reports: 6,
  /** Another turn begins only if the time left holds its set-up this many times. */
  setUpsLeft: 2,
  /** A last turn still ends after this many reports, since a caller may go on with one short budget after another. */
  mostReports: 60,
} as const;

export const MERGE = {
  /** A new set that is this share ahead replaces the best one: their cut would be long, and gain less than polishing. */
  hopelessLead: 0.02,
  /** A cut cannot pause, so beyond this size or work the heavier side is taken instead. */
  maxConflicts: 120_000,
  maxCutWork: 2e7,
  /** What building a network costs for each node and arc. */
  buildWork: 8,
} as const;

export const PROPAGATION = {
  /** Sweeps of the first turn, and their factor from turn to turn. */
  firstSweeps: 40,
  sweepGrowth: 4,
  /** A run hurries, down to this many sweeps, so as to end within this share of the work that is left beyond the least. */
  minSweeps: 4,
  mostOfWorkLeft: 0.7,
  /** Passes, and work a vertex for sorting the beliefs, that must be left for a turn to end and beat plain local search. */
  leastEffort: 2,
  leastWorkPerVertex: 45,
  /** With this many times as much, which allows for a cold start, it comes before any local search. */
  ampleMargin: 5,
  /** Softness and noise, as shares of the mean weight. */
  firstSoftness: 0.3,
  lastSoftness: 0.12,
  noise: 0.005,
  /** It grows from 0 to this, which freezes the beliefs. */
  lastReinforcement: 0.3,
  /** Passes of local search on each set. */
  polishEffort: 5,
  /** Edges that are tested for triangles. */
  sampledEdges: 100,
  /** With more of the edges in triangles than this, beliefs are too far off to be worth a try. */
  maxTriangleShare: 0.5,
  /** Beliefs suit a graph if local search adds less than this share to their set's weight. */
  suitedGain: 0.002,
} as const;

export const REHEATING = {
  /** A turn starts from the first of these heats, or from the next one if the turn before gained nothing. */
  firstHeats: [0.45, 0.8, 1.5],
  lastHeat: 0.15,
  /** Passes of local search between two merges. */
  stageEffort: 8,
  /** Stages of the first turn; each turn has two more. */
  firstStages: 4,
} as const;

export const RELAXATION = {
  /** When the core is rebuilt, and from which shares. Colder fractional sets leave out too many vertices of good sets. */
  narrowings: [
    { rounds: 5, threshold: 0.01 },
    { rounds: 10, threshold: 0.002 },
  ],
  /** About how much work it takes to reach the first core and get a set from it. */
  workPerVertex: 600,
  workPerEdge: 12,
  /** Later rounds tighten the bound by little. */
  briskRounds: 18,
} as const;

export const RESTARTS = {
  /** Passes of local search that a set gets, new or merged. */
  effort: 30,
} as const;

export const UNION = {
  /** How many recent sets take part. */
  minWidth: 3,
  maxWidth: 31,
  /** The width grows while the kernel is smaller than this share of the core, and shrinks otherwise. */
  kernelShare: 0.1,
  /** Passes over the union for its reduction. */
  reductionEffort: 150,
  /** Turns on the kernel. */
  reheatings: 2,
  restarts: 8,
} as const;
