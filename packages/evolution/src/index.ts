export type { EvoMisOptions } from './evolver.js';
export { EvoMisSearch } from './evomis.js';
export type { Combine } from './partition-pool.js';
export { type ReduMisOptions, ReduMisSearch } from './redumis.js';
