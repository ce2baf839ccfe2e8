import { looksMissing } from '../decimals.js';
import { quoted } from '../input-error.js';
import { Reading } from '../reading.js';
import type { ItemFile } from './item-file.js';
import { bareName, columnsOf, type Role, type Roles } from './roles.js';
import type { DateOrder } from './times.js';

export interface ModelOptions {
  /** Default: `guessRoles(file)`. */
  roles?: Roles;
  /** For every name that has none of its own. Default: 1. */
  capacity?: number;
  capacities?: ReadonlyMap<string, number>;
  /** Default: the only order that fits all dates. */
  dateOrder?: DateOrder;
  decimal?: 'point' | 'comma';
  /** What parts the names in a cell, or `none`. Default: a comma, a semicolon, a bar or a line break. */
  listSeparator?: string;
  /** Whether an end without a clock time includes its day. */
  wholeDays?: boolean;
}

const MARKS = [',', ';', '|'];
const CURRENCY = /\s*(\p{Sc}|EUR|USD|GBP|CHF)\s*/u;

/** The cells of a table by their roles, as text, numbers or names. */
export class ItemTable {
  readonly reading: Reading;
  readonly rows: ItemFile['rows'];
  /** The first spelling of each name, by its lower case. */
  private readonly spellings = new Map<string, string>();

  constructor(
    private readonly file: ItemFile,
    private readonly roles: Roles,
    readonly options: ModelOptions,
  ) {
    this.rows = file.rows;
    this.reading = new Reading({ name: file.name, decimal: options.decimal });
    if (file.delimiter === ';') this.reading.decimals.usual = 'comma';
    const numeric = (['weight', 'units', 'duration'] as const).flatMap((role) => columnsOf(roles, role));
    this.reading.decimals.learn(file.rows, numeric);
  }

  title(role: Role): string {
    return this.file.header[this.roles.indexOf(role)];
  }

  /** Each row must have one. Those of several columns, such as a date and a time, are joined, never into a number. */
  texts(role: Role): string[] | undefined {
    const columns = columnsOf(this.roles, role);
    if (columns.length === 0) return undefined;
    return this.rows.map(({ cells, line }) => {
      const text = columns.length > 1 ? columns.map((i) => cells[i] ?? '').join('  ') : cells[columns[0]];
      return text?.trim() || this.reading.fail(`the column ${quoted(this.title(role))} is empty in this row`, line);
    });
  }

  /** They may carry one currency. */
  numbers(role: Role): number[] | undefined {
    const { reading } = this;
    let currency: string | undefined;
    const rows = this.texts(role)?.map((text, i) => {
      const { line } = this.rows[i];
      const sign = CURRENCY.exec(text)?.[1];
      if (sign && sign !== (currency ??= sign)) reading.fail(`the table mixes ${currency} and ${sign}`, line);
      return { line, cells: [sign ? text.replace(CURRENCY, '') : text] };
    });
    if (!rows) return undefined;
    if (currency) reading.decimals.learn(rows, [0]);
    const what = `a value of ${quoted(this.title(role))}`;
    const isAmount = role === 'units' || role === 'duration';
    return rows.map(({ cells, line }) => {
      const value = reading.decimals.parse(cells[0], what, line);
      return isAmount && value < 0 ? reading.fail(`${what} cannot be negative`, line) : value;
    });
  }

  /** For each column of the role, the names that each row lists. */
  lists(role: Role): string[][][] {
    const { header } = this.file;
    const columns = columnsOf(this.roles, role);
    const stemOf = (i: number): string => bareName(header[i]).replace(/s?\d*$/, '');
    const areUnlike = new Set(columns.map(stemOf)).size > 1;
    return columns.map((i) => {
      const lines = new Map<string, number>();
      const nameOf = remembered((text, line) => {
        const part = text.trim();
        if (/^[-–—]?$/.test(part) || looksMissing(part)) return '';
        // Room 1 is not machine 1, but Ann is Ann whether she teaches or assists.
        const name = this.spelled(areUnlike && /^(\d+|.)$/.test(part) ? `${header[i]} ${part}` : part, line);
        if (!lines.has(name)) lines.set(name, line);
        return name;
      });
      const namesIn = remembered((cell, line) => {
        const names = (role === 'group' ? [cell] : this.split(cell, line)).map((part) => nameOf(part, line));
        return names.some((name, at) => name === '' || names.indexOf(name) < at)
          ? [...new Set(names)].filter(Boolean)
          : names;
      });
      const lists = this.rows.map(({ cells, line }) => namesIn(cells[i] ?? '', line));
      if (role !== 'group' && this.options.listSeparator === undefined) this.refuseHiddenLists(lines);
      return lists;
    });
  }

  private split(cell: string, line: number): string[] {
    const { listSeparator } = this.options;
    if (listSeparator !== undefined) return listSeparator === 'none' ? [cell] : cell.split(listSeparator);
    const marks = MARKS.filter((mark) => cell.includes(mark));
    if (marks.length > 1) this.askSeparator(cell, marks, line);
    // As Python and JSON write lists.
    return (/^[[{].*[\]}]$/.test(cell) ? cell.slice(1, -1).replace(/['"]/g, '') : cell).split(/[,;|\n]/);
  }

  /** "north south" is in doubt where north and south are names too, and "Main Hall" is not. */
  private refuseHiddenLists(lines: Map<string, number>): void {
    for (const [name, line] of lines) {
      const mark = /[+/&]| and /.exec(name)?.[0] ?? ' ';
      const parts = name.split(mark).map((part) => part.trim());
      const isName = (part: string): boolean => lines.has(part) || /^[a-z]?\d*$/i.test(part);
      if (parts.length > 1 && (parts.every(isName) || (mark !== ' ' && parts.some((part) => lines.has(part)))))
        this.askSeparator(name, [mark], line);
    }
  }

  private askSeparator(cell: string, marks: string[], line: number): never {
    const choices = `${marks.map((mark) => quoted(mark)).join(' or ')} or none`;
    const reason = `${quoted(cell)} may be one name or several; pass --list-separator ${choices}`;
    return this.reading.ask(reason, 'listSeparator', [...marks, 'none'], line);
  }

  private spelled(name: string, line: number): string {
    const key = nameKey(name);
    const first = this.spellings.get(key) ?? name;
    this.spellings.set(key, first);
    if (first !== name && this.reading.isFirst('spelling'))
      this.reading.warn(
        `read ${quoted(name)} as ${quoted(first)}: case, spacing and a final dot tell no names apart`,
        line,
      );
    return first;
  }
}

/** Most cells repeat, and are read once. */
function remembered<Value>(read: (text: string, line: number) => Value): typeof read {
  const known = new Map<string, Value>();
  return (text, line) => {
    let value = known.get(text);
    if (value === undefined) known.set(text, (value = read(text, line)));
    return value;
  };
}

export function nameKey(name: string): string {
  return name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').replace(/\.$/, '');
}
