export { copying, eachInSteps, inSteps, overRows } from './passes.js';
