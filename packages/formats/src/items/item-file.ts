import type { TableFile } from '../tables/read-table.js';

/** An item as `@anticlique/choose` takes it. */
export interface Item {
  id: string | number;
  weight?: number;
  start?: number;
  end?: number;
  resource?: string[];
  members?: string[];
  uses?: Record<string, number>;
  group?: string;
}

export interface ItemFile {
  format: 'csv' | 'tsv' | 'xlsx' | 'json' | 'cats';
  name: string | undefined;
  /** A column without a name has its position from 1. */
  header: string[];
  /** One for each item. Those of a model or an auction hold its id and weight. */
  rows: TableFile['rows'];
  delimiter: string;
  /** Present if the file is no table, and so needs no roles. Only `choose` checks its fields. */
  model?: { items: Item[]; capacities?: Record<string, number>; groups?: Item['id'][][] };
  warnings: string[];
}
