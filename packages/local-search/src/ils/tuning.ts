// The module is compiled with these: run `npm run assembly` after a change.

/** What a look at one queued vertex costs, in adjacency entries. */
export const VISIT_WORK = 6;
/** Longer paths rarely gain, and a cap keeps a move's cost local. */
export const MAX_INSERTIONS = 8;
/** A path ends once it trails its best prefix by this share of the weight that it last evicted. */
export const MAX_DEFICIT = 0.7;
/** The chance that a perturbation forces one more vertex, and the most that it forces. */
export const EXTRA_KICK_CHANCE = 0.3;
export const MAX_KICKS = 16;
/** Steps of this ratio settle at the median loss, which outliers among the weights do not move. */
export const MEDIAN_STEP = 1.01;
/** The search sweeps the vertex numbers with a window of this width, which keeps a large graph's work in cache. */
export const WINDOW = 512;
/** How far the window moves in an iteration. */
export const STRIDE = 16;
/** Kicks are never skipped up to this multiple of the mean degree. */
export const KICKED_DEGREES = 2.0;
