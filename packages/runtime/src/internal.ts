export { WORK_PER_SECOND } from './budget.js';
export { budgetOf, checkAmount, checkId, type Id, type Limits, numberOf, shown } from './checks.js';
export { copying, eachInSteps, inSteps, overRows, PASS_WORK } from './passes.js';
export { gcd } from './weights/profile.js';
