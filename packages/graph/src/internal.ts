export { findComponents } from './components.js';
export { eliminateByFill, Elimination } from './elimination.js';
export { pickInOrder, sortingRoughly } from './order.js';
