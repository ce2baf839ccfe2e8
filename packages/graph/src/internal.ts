export { findComponents } from './components.js';
