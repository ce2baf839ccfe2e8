// Every export of this file is a suite.
export { distributed } from './distributed.js';
export { maxcut } from './maxcut.js';
export { partition } from './partition.js';
export { read } from './read.js';
export { reduce } from './reduce.js';
export { scaling } from './scaling.js';
export { solve } from './solve.js';
export { web } from './web.js';
export { flow } from './flow.js';
export { clique } from './clique.js';
export { pace } from './pace.js';
export { anytime } from './anytime.js';
export { labels } from './labels.js';
export { choose } from './choose.js';
export { edits } from './edits.js';
export { flowProblems } from './flow-problems.js';
export { applications, speedup } from './applications.js';
export { models } from './models.js';
