/**
 * The columns of a table of edges or of vertices, whether a header or each record's attributes name them. A column's
 * name says which role it may get for the command at hand; those that may get one are parsed as their cells arrive.
 */
import { grown } from '@anticlique/graph';
import { looksInfinite, looksNumeric } from '../decimals.js';
import { InputError, listed, quoted } from '../input-error.js';
import type { EdgeOptions } from '../options.js';
import type { Reading } from '../reading.js';
import type { KeptColumn } from '../writers/writable.js';
import { directionIn, flagIn, type Kind, kindOf, plainName } from './names.js';

/** What a node or an edge has, under the names that the file uses. */
export type Attributes = Record<string, unknown>;

export interface Role {
  /** The kinds of column that fill it, best first. */
  kinds: Kind[];
  /** The option that names its column instead. */
  option?: 'weightAttribute' | 'edgeWeightAttribute' | 'costAttribute';
}

/** A number, perhaps with a currency or a unit. */
const AMOUNT = /^\s*(np\.|[$€£]?\s?[+−-]?[\d.,' ]*\d(e[+-]?\d+|\/\d+)?\s?[\p{L}%/$€£]{0,8}\s*$)/iu;
const QUANTITY = /^(weight|value|capacity|cost|lower|reverse.*|supply|demand)$/;
/** Among attributes, these are more likely a drawing's measures than what they are in a table. */
const AS_ATTRIBUTES = new Map<string, Kind>(Object.entries({ size: 'remark', width: 'remark', w: 'unknown' } as const));
const MOST_COLUMNS = 20_000;
const SAMPLE_ROWS = 2000;
const BYTES_PER_CELL = 80;

export class Column {
  /** Row → its number, or NaN. Only of a column that may get a role. */
  values: Float64Array | undefined;
  cells: unknown[] | undefined;
  isFilled = false;
  hasAmounts = false;
  /** What its first cells say, taken for yes and no. Undefined stands for any other cell. */
  readonly flags = new Set<boolean | undefined>();
  /** The first cell that could not be read. It matters only if the column gets its role. */
  fault: InputError | undefined;
  role: string | undefined;
  isIgnored = false;

  constructor(
    readonly name: string,
    readonly kind: Kind,
    /** In a table, from 1. */
    readonly position?: number,
    readonly what = `a value of ${quoted(name)}`,
  ) {}

  get isFlag(): boolean {
    return this.flags.size > 0 && !this.flags.has(undefined);
  }

  isCalled(name: string): boolean {
    return plainName(name) === plainName(this.name) || name === String(this.position);
  }

  put(row: number, value: number): void {
    if (this.values === undefined || row >= this.values.length) this.upTo(2 * row + 64);
    (this.values as Float64Array)[row] = value;
  }

  /** The values, with room for at least `length` rows. */
  upTo(length: number): Float64Array {
    const { values = new Float64Array(0) } = this;
    return (this.values = length > values.length ? grown(values, length).fill(NaN, values.length) : values);
  }
}

export abstract class Columns<Name extends string> {
  readonly all: Column[] = [];
  private readonly byName = new Map<string, Column | null>();
  private readonly chosen = new Set<Column>();
  private keptCells = 0;

  /** `roles` are those that the command wants filled. */
  constructor(
    protected readonly reading: Reading,
    private readonly roles: Partial<Record<Name, Role>>,
  ) {}

  add(name: string, kind = kindOf(name), position?: number): Column {
    const { options, ignored } = this.reading;
    const column = new Column(name, kind, position);
    const roles = Object.entries(this.roles as Record<string, Role | undefined>);
    const given = (role?: Role): string | undefined => role?.option && options[role.option];
    const told = roles.find(([, role]) => given(role) !== undefined && column.isCalled(given(role) as string));
    const dismissed = ignored.find((other) => column.isCalled(other));
    if (dismissed !== undefined) this.reading.ignoredSoFar.add(dismissed);
    // A column of units says what the numbers beside it are worth.
    column.hasAmounts = /(^|[_ .-])units?$/i.test(name) || /[a-z]Units?$/.test(name);
    column.isIgnored = dismissed !== undefined;
    if (!column.isIgnored)
      column.role = (told ?? roles.find(([, role]) => given(role) === undefined && role?.kinds.includes(kind)))?.[0];
    if (options.tables && !column.isIgnored && this.mayKeep(column)) column.cells = [];
    if (this.all.push(column) > MOST_COLUMNS) this.reading.fail(`over the limit of ${MOST_COLUMNS} columns`);
    return column;
  }

  /** Sets the attributes of a record, but for those that the reader has used itself. */
  setAll(row: number, attributes: Attributes, line: number | undefined, used: readonly string[] = []): void {
    const { byName } = this;
    for (const name in attributes) {
      let column = byName.get(name);
      if (column === undefined) {
        column = used.includes(name.toLowerCase())
          ? null
          : (this.all.find((other) => other.isCalled(name)) ?? this.add(name, AS_ATTRIBUTES.get(name.toLowerCase())));
        byName.set(name, column);
      }
      if (column) this.set(column, row, attributes[name], line);
    }
  }

  set(column: Column, row: number, value: unknown, line?: number): void {
    if (value === undefined || value === null || value === '') return;
    column.isFilled = true;
    if (row < SAMPLE_ROWS) column.flags.add(flagIn(textOf(value).replace(/\.0+$/, '')));
    if (column.cells) {
      this.reading.limitHeap(++this.keptCells, BYTES_PER_CELL, 'cells of other columns');
      column.cells[row] = value;
    }
    column.hasAmounts ||= typeof value === 'number' || (typeof value === 'string' && AMOUNT.test(value));
    if (column.role === undefined) return;
    if (Number.isFinite(value) && column.role !== 'direction') return column.put(row, value as number);
    if (column.fault && column.role !== 'direction') return;
    try {
      const number = this.numberIn(column, textOf(value), line);
      if (number !== undefined) column.put(row, number);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      column.fault = error;
    }
  }

  private numberIn(column: Column, text: string, line: number | undefined): number | undefined {
    const { reading } = this;
    const { role, name, what } = column;
    if (role === 'weight' || role === 'reverseCapacity') return reading.decimals.edgeWeight(text, line, what);
    if (role !== 'direction') return text === '' ? undefined : reading.decimals.parse(text, what, line);
    const directed = directionIn(name, text);
    if (directed !== undefined) return Number(directed);
    column.fault ??= reading.fault(`${quoted(text)}, ${what}, is no direction; pass --directed or --undirected`, line);
    return undefined;
  }

  /** Whether a conversion may need the column's cells as they stand. */
  protected abstract mayKeep(column: Column): boolean;

  /** The column that fills a role. One serves the whole file: if any edge has a `capacity`, no `weight` is one. */
  protected choose(name: Name, isFit: (column: Column) => boolean = () => true): Column | undefined {
    const { kinds = [], option } = this.roles[name] ?? {};
    const able = this.all.filter((column) => column.role === name && (column.values ?? column.fault) && isFit(column));
    const best = Math.min(...able.map(({ kind }) => kinds.indexOf(kind)));
    const [column, ...rivals] = able.filter(({ kind }) => kinds.indexOf(kind) === best) as (Column | undefined)[];
    if (rivals.length > 0) this.ask(able, 'of which one may count', option ?? 'ignoreColumns');
    if (column?.fault) throw column.fault;
    if (column) this.chosen.add(column);
    return column;
  }

  /** Those that hold numbers or yes and no, have no role, and that the caller has not dismissed. */
  protected unaccounted(isAtStake: (column: Column) => boolean): Column[] {
    if (this.reading.ignored.includes('all') || this.reading.options.tables) return [];
    return this.unused().filter(
      (column) => (column.hasAmounts || column.isFlag) && !column.isIgnored && isAtStake(column),
    );
  }

  /** Stops, and names the flag that gives one of these columns a role, or none. */
  protected ask(columns: Column[], doubt: string, option: keyof EdgeOptions, also = ''): never {
    const names = columns.map(({ name }) => name);
    const dismissal = `--ignore-columns ${names.length > 3 ? 'all' : quoted(names.join(), Infinity)}`;
    const flag = `--${option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    const advice = option === 'ignoreColumns' ? dismissal : `${flag} with the one that counts, or ${dismissal}`;
    const choices =
      option === 'ignoreColumns' ? ['all'] : option === 'edgeWeightAttribute' ? [...names, 'none'] : names;
    return this.reading.ask(`the file has ${listed(names)}, ${doubt}; pass ${also}${advice}`, option, choices);
  }

  /** Notes what got no role, and returns what of it a conversion keeps. */
  protected close(length: number, used?: string): KeptColumn[] {
    const unused = this.unused().filter((column) => used === undefined || !column.isCalled(used));
    this.reading.account.unused.push(...unused.flatMap((column) => (this.isTested(column) ? [] : column.name)));
    return unused.flatMap(({ name, kind, cells }) => {
      if (!cells) return [];
      cells.length = length;
      return { name, kind, cells: this.typed(cells, QUANTITY.test(kind)) };
    });
  }

  protected isTested(column: Column): boolean {
    return (this.reading.account.where ?? []).some((text) => column.isCalled(text.split(/[<>=]/)[0]));
  }

  private unused(): Column[] {
    return this.all.filter((column) => column.isFilled && !this.chosen.has(column));
  }

  /** Text becomes numbers where that loses nothing: "007" may be a name, and "2,5" is a number only as a quantity. */
  private typed(cells: unknown[], isQuantity: boolean): unknown[] {
    const isNumber = (text: string): boolean =>
      isQuantity
        ? looksNumeric(text) || looksInfinite(text)
        : text.length < 16 && /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text);
    if (!cells.every((cell) => typeof cell !== 'string' || isNumber(cell.trim()))) return cells;
    const parse = (text: string): number =>
      looksInfinite(text) ? Infinity : isQuantity ? this.reading.decimals.parse(text, 'a number') : Number(text);
    return cells.map((cell) => (typeof cell === 'string' ? parse(cell.trim()) : cell));
  }
}

export function textOf(value: unknown): string {
  return typeof value === 'string' ? value.trim() : value === Infinity ? 'inf' : (JSON.stringify(value) ?? '');
}
