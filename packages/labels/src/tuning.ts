/** The tuning constants of this package. */

/** Seconds for a frame: with the passes over all points, half a frame at 60 Hz. */
export const FRAME_SECONDS = 0.005;
/** Seconds for a frame with no label to keep. What it gets wrong can only be mended later by moving labels. */
export const FIRST_FRAME_SECONDS = 0.1;
/**
 * The default cost of moving or hiding a label, as a share of the median weight shown: where gains last, and where not.
 * The first falls with each visit, so that the largest gains get a frame's allowance first.
 */
export const STEADY_CHANGE_COST = 0.06;
export const UNSTEADY_CHANGE_COST = 0.2;
/** The share of the labels that the search may change in a frame by default, and the least number. */
export const CHANGE_SHARE = 0.02;
export const LEAST_CHANGES = 4;
/** The band along the viewport's edge in which panning undoes gains: in label sizes. */
export const EDGE_BAND = 1.25;
/** Labels that a window holds, about. Larger windows take more sweeps than a frame has time for. */
export const WINDOW_LABELS = 24;
/** Most candidate positions in a window, since its conflicts grow with their square. */
export const WINDOW_CANDIDATES = 1200;
/** Sweeps of annealing in a point's first window. Its later windows get multiples. */
export const WINDOW_SWEEPS = 40;
/** Windows after which a point whose surroundings stand still is left alone. */
export const SETTLED_VISITS = 12;
/** A position is left out of a window if the labels in its way weigh this many to twice this many times as much. */
export const HOPELESS_LABEL_RATIO = 2.5;
/** Pins that may move for one that does not fit. */
export const PIN_WINDOW = 32;
