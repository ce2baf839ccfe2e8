export { type Alternative, alternatives, type AlternativesOptions } from './alternatives/alternatives.js';
export { choose, type ChooseOptions, chooseSync, type Progress } from './choose.js';
export { explain } from './explain.js';
export { type Changes, LiveChoice, type LiveOptions, type UpdateOptions } from './live/live-choice.js';
export type { Choosable, Explanation, Id, Limit, Model, Overlap, Shortage } from './model/types.js';
export type { Choice } from './once/problem.js';
