import type { TimeKind } from '@anticlique/formats/items';
import type { Progress } from '../page/outcome.js';

const names = new Intl.Collator('en', { numeric: true });

/** Room 2 comes before Room 10. */
export const compareNames = (a: string, b: string): number => names.compare(a, b);

/** A booking or a bid. */
export interface Request {
  /** Its index in the table, which no choice of columns changes. */
  row: number;
  name: string;
  weight: number;
  /** Meaningful if the table has `times`. */
  start: number;
  end: number;
  /** Names of resources. */
  takes: string[];
  cells: string[];
}

export interface Table {
  header: string[];
  requests: Request[];
  /** Any other resource has 1. */
  capacities: Map<string, number>;
  times: TimeKind | undefined;
  warnings: string[];
}

export interface Refusal {
  reason: string;
  /** The rows of the first few chosen requests in its way. */
  blockers: number[];
  blockerCount: number;
}

export interface Plan extends Progress {
  optimal: boolean;
  warnings: string[];
  /** Row → why it is refused, or undefined if it is chosen. */
  refusals: (Refusal | undefined)[];
  file: File;
}

/** All that the results are drawn from. */
export interface Board {
  table: Table;
  plan: Plan;
  pinned: ReadonlySet<number>;
  selected?: Request;
}
