export {
  intervalConflicts,
  type IntervalItem,
  type Item,
  rectangleConflicts,
  type RectangleItem,
  setConflicts,
  type SetItem,
} from './conflicts.js';
export type { Name, Time } from './fields.js';
export { labelConflicts, type LabelConflicts, type LabelPoint } from './labels.js';
