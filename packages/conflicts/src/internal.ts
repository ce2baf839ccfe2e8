export { forEachOverlap } from './conflicts.js';
export { Clock, isList, membersOf, nameOf } from './fields.js';
