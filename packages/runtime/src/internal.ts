export { WORK_PER_SECOND } from './budget.js';
export { copying, eachInSteps, inSteps, overRows } from './passes.js';
