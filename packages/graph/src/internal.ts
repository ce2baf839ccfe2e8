export { findComponents } from './components.js';
export { pickInOrder, sortingRoughly } from './order.js';
