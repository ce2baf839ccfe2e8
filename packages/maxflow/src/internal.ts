export { largestClosure } from './largest-closure.js';
