export { improve } from './improve.js';
export { wholeAmounts } from './model/amounts.js';
export { OverfullError } from './model/overfull-error.js';
export type { Uses } from './model/number-rows.js';
export type { PackingModel } from './model/read-model.js';
export type { Packing, PackingOptions, PackingProgress, PackingStats } from './options.js';
export { pack, packing, packSync } from './pack.js';
