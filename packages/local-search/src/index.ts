export { ArwSearch } from './arw.js';
export { type DynWvcOptions, DynWvcSearch } from './dynwvc.js';
export { greedy, startGreedily } from './greedy.js';
export { HilsSearch } from './hils.js';
export { IteratedLocalSearch, type LocalSearchOptions } from './ils.js';
export { type KerMisOptions, KerMisSearch } from './kermis.js';
export { KernelSearch, type KernelSearchOptions } from './kernel-search.js';
export { OnlineMisSearch } from './online-mis.js';
export { Polisher, type PolishOptions } from './polisher.js';
