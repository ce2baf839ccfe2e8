import type { EdgeOptions } from '@anticlique/formats';
import type { ItemOptions, ModelOptions } from '@anticlique/formats/items';

export type Choice = string | number | boolean;

interface Question {
  /** Its control's label. */
  title: string;
  /** The usual answers in words. Without any, and unless the reader lists some, the answer is typed. */
  answers?: [Choice, string][];
  /** Turns typed text into the option's value. Default: the text. */
  parse?: (text: string) => Choice;
}

/** The readers' options as the page asks for them. */
export const QUESTIONS = {
  format: { title: 'Format' },
  member: { title: 'File in the archive' },
  graphIndex: { title: 'Number of the graph in the file', parse: Number },
  header: {
    title: 'The first row is',
    answers: [
      [true, 'A header'],
      [false, 'Data, like the rest'],
    ],
  },
  columns: { title: 'Columns with the two ends of an edge' },
  where: { title: 'Only rows like this are edges, such as r2>0.2' },
  ignoreColumns: { title: 'Columns without a role', answers: [['all', 'Leave them out']] },
  firstId: {
    title: 'Vertices are numbered from',
    answers: [
      [0, '0'],
      [1, '1'],
    ],
  },
  decimal: {
    title: 'One and a half is written',
    answers: [
      ['point', '1.5, with a point'],
      ['comma', '1,5, with a comma'],
    ],
  },
  encoding: { title: 'Text encoding' },
  ignoreEdgeCount: { title: 'The file has too few edges', answers: [[true, 'It is whole: read it anyway']] },
  storedZeros: {
    title: 'A stored zero is',
    answers: [
      ['keep', 'An edge'],
      ['drop', 'No edge'],
    ],
  },
  weightAttribute: { title: 'Column or attribute with the vertex weights' },
  directed: {
    title: 'Flow may run',
    answers: [
      [true, 'One way, as each edge is listed'],
      [false, 'Both ways'],
    ],
  },
  edgeWeightAttribute: { title: 'Column or attribute with the capacities' },
  defaultEdgeWeight: {
    title: 'Capacity of an edge that has none',
    answers: [
      [0, '0'],
      [1, '1'],
      [Infinity, 'No limit'],
    ],
  },
  oppositeEdges: {
    title: 'An edge listed from both ends counts',
    answers: [
      ['merge', 'Once'],
      ['keep', 'Twice'],
    ],
  },
  sheet: { title: 'Sheet' },
  dateOrder: {
    title: 'Dates are written',
    answers: [
      ['dmy', 'Day, month, year'],
      ['mdy', 'Month, day, year'],
      ['ymd', 'Year, month, day'],
    ],
  },
  listSeparator: { title: 'Names in one cell are parted by' },
  wholeDays: {
    title: 'An end without a time',
    answers: [
      [true, 'Includes its day'],
      [false, 'Is the start of its day'],
    ],
  },
} satisfies Partial<Record<keyof (EdgeOptions & ItemOptions & ModelOptions), Question>>;

export type OptionName = keyof typeof QUESTIONS;

export function questionOf(option: OptionName): Question {
  return QUESTIONS[option];
}
