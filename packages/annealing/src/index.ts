export { Improver } from './improver.js';
export { Subproblem } from './subproblem.js';
export { WORD, WordSearch } from './word-search.js';
