/** The tuning constants of this package. */

/** First temperature, as a share of a typical chosen weight: drawn from this range for each run. */
export const LEAST_HEAT = 0.17;
export const MOST_HEAT = 0.3;
/** Last temperature, as a share of the first. Colder sweeps change almost nothing. */
export const COOLING = 0.3;
/** Most sweeps in one run. Gains are harvested after each; equal weights need longer to cross their plateaus. */
export const RUN_SWEEPS = 20;
export const EQUAL_RUN_SWEEPS = 500;
/** Ratio of weights beyond which sums of doubles hide the light ones, so that they are searched apart. */
export const WEIGHT_SPREAD = 2 ** 30;
