// The tuning constants of the subpaths. The modules are compiled with them: run `npm run assembly` after a change.

/** Bytes of working memory from which a module runs as WebAssembly. Below, loading it costs more than it saves. */
export const LEAST_COMPILED_BYTES = 1 << 15;
/** Bytes of WebAssembly memory that later calls may use again. A larger solve hardly notices its fresh pages. */
export const REUSED_MEMORY_BYTES = 1 << 25;

/** Nodes from which cost scaling goes before the simplex method, whose pivots get dearer with the size of the tree. */
export const SCALING_NODES = 1000;
/** Arcs for each node above which it does not, as a multiple of √nodes: pricing an arc is cheaper than scanning it. */
export const SCALING_DENSITY = 0.25;
/** The unit of the first phase, as a share of the median cost. A coarser one tells too few arcs apart to be of use. */
export const FIRST_UNIT = 0.125;
/** The unit of the last phase, as a share of the median cost over √nodes. The simplex method is then the quicker. */
export const LAST_UNIT = 2.5;
/** The most by which one phase divides the unit. */
export const SCALING_FACTOR = 16.0;
/** The work that the simplex method may do before another phase, as a multiple of all phases' work so far. */
export const SIMPLEX_PATIENCE = 4.0;
/** Arcs in a partial augmenting path. Longer ones save pushes but cost more relabellings. */
export const PATH_LENGTH = 4;
/** The work between two global relabellings, as a multiple of the work of the first. */
export const RELABEL_INTERVAL = 1.2;

/** Arcs for each node that are priced until none of them improves: at a cold start by cost, then by reduced cost. */
export const FIRST_CANDIDATES = 6.0;
export const LATER_CANDIDATES = 3.0;
/** The least share of all arcs at a cold start. With fewer, the supply does not fit, and the work on them is lost. */
export const FIRST_SHARE = 0.2;
/** Arcs priced for one pivot, as a multiple of √candidates. */
export const BLOCK_SIZE = 1.0;
/** Further arcs priced, for each step that a pivot takes on average. Dear pivots are worth choosing well. */
export const PRICING_SHARE = 0.7;

/** Entries of a dense row that an assignment's search follows before it reads the whole row. */
export const LISTED_ENTRIES = 24;
/** Passes over the entries after which the shortest paths of a square assignment give way to an auction. */
export const AUCTION_AFTER = 3;
/** The share of bids that must lead by more than the increment for that to be fine enough. */
export const CLEAR_BIDS = 0.5;
/** The most rounds, the factor by which each divides the increment, and the bids for each row at which one is given up. */
export const AUCTION_ROUNDS = 10;
export const AUCTION_FACTOR = 6;
export const AUCTION_BIDS = 100;
