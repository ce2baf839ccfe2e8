/** The tuning constants of this package. Work is counted as by `Budget`: one unit is about one adjacency entry. */

// Neighbourhoods

/** Vertices in a neighbourhood of effort 1, and sweeps of annealing in it. */
export const EDIT_SIZE = 112;
export const EDIT_SWEEPS = 32;
/** Effort multiplies both. Most edits get 1, and each rival of a removed vertex this. */
export const RIVAL_EFFORT = 0.25;
/** Rivals that have a resource get that only within this much work for each removal. */
export const RIVALS_WORK = 6e3;
/** What trying one user for the gap takes of that. Among many hundreds one fits well, and no search is needed. */
export const HOPEFUL_WORK = 20;
/** One edit in `EFFORT_PERIOD` gets `EFFORT_STEP`, and so on up to the most. Laps take turns from 1 to the most. */
export const MOST_EFFORT = 16;
export const EFFORT_STEP = 4;
export const EFFORT_PERIOD = 12;
/** A vertex whose blockers weigh this many times as much is left out: it would seldom enter, and brings them all. */
export const HOPELESS_RATIO = 6;
/** A vertex that brings more edges than this many times the neighbourhood's size is left out, unless it was edited. */
export const HUB_FACTOR = 8;
/** Rivals for one resource that a neighbourhood sees, and how many are drawn for each to find promising ones. */
export const CROWD_SAMPLE = 48;
export const CROWD_DRAWS = 4;
/** In a crowd that shares a timeline, it sees those that stick out from a use by at most this share of its length. */
export const ALIKE_MARGIN = 0.25;
/** Resources are no longer opened once enough are waiting to fill the neighbourhood this many times. */
export const QUEUE_FACTOR = 6;
/** A full neighbourhood takes in vertices with resources only from this many times its size that it came across first. */
export const RIM_FACTOR = 2;
/** An item that takes a part of a capacity counts as this many vertices, since its search is that much slower. */
export const SHARING_SIZE = 6;
/** Holders of a shared capacity that come in with an item that they block. */
export const SHARING_BLOCKERS = 6;
/** Work for a neighbourhood with shared capacities, for each item and sweep; and for proving a whole small part. */
export const SHARING_WORK = 20;
export const PROOF_WORK = 2e6;
/** Work that writing such a neighbourhood and starting packing cost besides, for each use. */
export const SETUP_WORK = 600;
/** Work of the search in the constructor of `LiveChoice`: about 10 ms. */
export const START_WORK = 3e6;

// Relaxed models

/** Work of the limit for each overlap of rectangles that is listed as a pair, and the most that are. */
export const WORK_PER_PAIR = 200;
export const MOST_PAIRS = 2e6;
/** So many for each rectangle are listed whatever the limit, and so many in any plane. */
export const PAIRS_PER_RECTANGLE = 16;
export const LEAST_PAIRS = 1e5;
/** Rectangles whose overlaps are counted to estimate those of all. */
export const RECTANGLE_SAMPLE = 32;
/** Lines that cross a typical rectangle of a dense plane. The bound is too high by about one part in this many. */
export const LINES_PER_RECTANGLE = 8;
/** The least work for each rectangle with which those lines give a bound of any use. */
export const LINE_WORK = 3000;
/** Rectangles in each cell of a dense plane's first core. Each next core has twice as many, and these shares of the rest. */
export const CORE_QUOTA = 12;
export const CORE_SHARES = [0.3, 0.3, 0.4];
/** Share of the rest for a relaxed model, which leaves time to check and repair its choice. */
export const RELAXED_SHARE = 0.9;

// Alternatives

/** Share of the limit for the first choice, and of the rest for proving the order of the others. */
export const FIRST_SHARE = 0.5;
export const RANKING_SHARE = 0.5;
/** Share of what is left for ranking that one subproblem may take. */
export const BRANCH_SHARE = 0.25;
/** Most detours from one picked choice, and the draws after which a detour that finds no vertex to require ends. */
export const DETOURS = 2000;
export const DETOUR_DRAWS = 40;
