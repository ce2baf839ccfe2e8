import { type Decision, quoted } from './input-error.js';

type Mark = 'point' | 'comma';
type Sighting = { text: string; line: number | undefined };

/** What is needed of a `Reading`. */
interface Context {
  options: { decimal?: Mark; defaultEdgeWeight?: number };
  wantsCapacities: boolean;
  fail(reason: string, line?: number): never;
  ask(reason: string, option: string, choices: Decision['choices'], line?: number): never;
}

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** Could be a decimal fraction or a grouped whole number. */
const EITHER = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = {
  point: /^[+-]?[1-9]\d{0,2}([, '’\u00a0\u202f]\d{3})+(\.\d*)?$/,
  comma: /^[+-]?[1-9]\d{0,2}([. '’\u00a0\u202f]\d{3})+(,\d*)?$/,
};

/** How Python shows a number of another type than its own, such as `np.float64(2.5)`. */
const TYPED = /^(?:(?:np|numpy)\.\w+|array|tensor|float|Decimal)\(['"]?([^'"(),]+)['"]?\)$/;
const INFINITE = /^\+?(inf|infinity|∞)$/i;
const MISSING = /^(na|nan|n\/a|#n\/a|<na>|null|none)$/i;

export function looksMissing(text: string): boolean {
  return MISSING.test(text);
}

export function looksInfinite(text: string): boolean {
  return INFINITE.test(untyped(text));
}

/** A clock time or a date. A network address is neither. */
export function looksLikeTime(text: string): boolean {
  return /^(\d\d?:\d\d(:\d\d)?(\s?[ap]\.?m\.?)?$|\d\d?\s?[ap]m$|(\d{4}([-/.])\d\d?\5\d\d?|\d\d?([-/.])\d\d?\6\d{4}|\d\d?\/\d\d?\/\d\d)([T ,]|$))/i.test(
    text,
  );
}

/** A number, or what stands for one in a column of weights. */
export function looksLikeWeight(text: string): boolean {
  return looksNumeric(text) || looksInfinite(text) || MISSING.test(untyped(text));
}

function untyped(text: string): string {
  return text.endsWith(')') ? (TYPED.exec(text)?.[1] ?? text) : text;
}

export function looksNumeric(text: string): boolean {
  return !Number.isNaN(valueWith('point', text)) || !Number.isNaN(valueWith('comma', text));
}

function valueWith(mark: Mark, text: string): number {
  let plain = untyped(text).replace('−', '-');
  if (GROUPED[mark].test(plain)) plain = plain.replace(mark === 'point' ? /[^\d.+-]/g : /[^\d,+-]/g, '');
  else if (mark === 'comma' && plain.includes('.')) return NaN;
  if (mark === 'comma') plain = plain.replace(',', '.');
  return PLAIN.test(plain) ? Number(plain) : NaN;
}

/** Reads the numbers of one file, with either decimal mark, and refuses a file that leaves the mark in doubt. */
export class Decimals {
  /** The mark that the file's dialect implies, when no number proves one. */
  usual: Mark = 'point';
  private readonly proven: Partial<Record<Mark, Sighting>> = {};
  private readonly assumed: Partial<Record<Mark, Sighting>> = {};

  constructor(private readonly reading: Context) {}

  parse(text: string, what: string, line?: number): number {
    const { decimal } = this.reading.options;
    const value = decimal ? valueWith(decimal, text) : this.infer(text, line);
    if (!Number.isFinite(value)) {
      this.reading.fail(`expected ${what}, a finite number, but found ${text === '' ? 'nothing' : quoted(text)}`, line);
    }
    return value;
  }

  /** A capacity may be infinite. Undefined for a weight that is left out. */
  edgeWeight(text: string, line?: number, what = 'an edge weight'): number | undefined {
    const { reading } = this;
    const last = text.charCodeAt(text.length - 1);
    if (last >= 48 && last <= 57) return this.parse(text, what, line);
    if (text === '') return undefined;
    if (reading.wantsCapacities && looksInfinite(text)) return Infinity;
    if (!MISSING.test(untyped(text))) return this.parse(text, what, line);
    if (reading.options.defaultEdgeWeight !== undefined) return undefined;
    const reason = `expected ${what}, but found ${quoted(text)}; --default-edge-weight says what that stands for`;
    return reading.ask(reason, 'defaultEdgeWeight', reading.wantsCapacities ? [0, 1, Infinity] : [0, 1], line);
  }

  /** Takes the evidence of these columns in advance, so that "1,200.5" settles a "3,400" above it. */
  learn(rows: { cells: string[]; line: number }[], columns: number[]): void {
    for (const { cells, line } of this.reading.options.decimal ? [] : rows) {
      for (const i of columns)
        if (/[.,]/.test(cells[i] ?? '') && !EITHER.test(cells[i]) && looksNumeric(cells[i])) this.infer(cells[i], line);
    }
  }

  /** Call after the last number. */
  finish(): void {
    for (const [mark, other] of [['point', 'comma'] as const, ['comma', 'point'] as const]) {
      const seen = this.assumed[mark] ?? this.proven[mark];
      if (!seen) continue;
      const rival = this.proven[other];
      if (!rival && (this.proven[mark] || mark === this.usual)) continue;
      const doubt = rival
        ? `${quoted(seen.text)} and ${quoted(rival.text)} seem to use different decimal marks`
        : `the ${mark} in ${quoted(seen.text)} may mark decimals or thousands`;
      this.reading.ask(`${doubt}; pass --decimal point or --decimal comma`, 'decimal', ['point', 'comma'], seen.line);
    }
  }

  private infer(text: string, line: number | undefined): number {
    if (this.proven.point && PLAIN.test(text)) return Number(text);
    if (EITHER.test(text)) {
      if (this.proven.point ?? this.proven.comma) return valueWith(this.proven.point ? 'point' : 'comma', text);
      const mark = text.includes(',') ? 'comma' : 'point';
      this.assumed[mark] ??= { text, line };
      return valueWith(mark, text);
    }
    if (PLAIN.test(text)) {
      if (text.includes('.')) this.proven.point ??= { text, line };
      return Number(text);
    }
    const withPoint = valueWith('point', text);
    const withComma = valueWith('comma', text);
    if (withPoint === withComma) return withPoint;
    const mark = Number.isNaN(withPoint) ? 'comma' : 'point';
    this.proven[mark] ??= { text, line };
    return mark === 'point' ? withPoint : withComma;
  }
}
