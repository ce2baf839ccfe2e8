import { refuseUnknownOptions } from '@anticlique/runtime';
import { type Host, nameOf, type Source } from './bytes/source.js';
import { Decimals } from './decimals.js';
import { counted, type Decision, InputError, located } from './input-error.js';
import type { Account } from './account.js';
import { DEFAULT_LIMITS, type EdgeOptions, type GraphOptions, type Limits } from './options.js';

const LIMIT_UNITS: Record<Exclude<keyof Limits, 'expansion'>, string> = {
  vertices: 'vertices',
  edges: 'edges',
  names: 'named vertices',
  lineBytes: 'bytes in a line',
  recordBytes: 'bytes in one word, row or record',
  documentBytes: 'bytes in a file of this format',
  nesting: 'levels of nesting',
  repeats: 'repeats in a row of the same few edges',
};
/** Those of any reader, so that one object can serve a graph and its weights. */
const OPTION_NAMES = `name strict encoding decimal member limits format header columns where ignoreColumns firstId
  graphIndex ignoreEdgeCount weightAttribute edgeWeightAttribute defaultEdgeWeight oppositeEdges storedZeros
  edgeWeights tables directed purpose costAttribute offDiagonal variables`.split(/\s+/);
/** What a named vertex takes on the heap, with its entry in a map that is growing. */
const BYTES_PER_NAME = 250;
/** Up to this size, any file may unpack. */
const FREE_BYTES = 1 << 24;
const LEAST_HEAP = 50_000_000;

export const utf8 = /* @__PURE__ */ new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });

/** What every stage of reading one file shares: the options, and where complaints go. */
export class Reading {
  readonly warnings: string[] = [];
  readonly limits: Limits;
  readonly decimals: Decimals;
  readonly account: Omit<Account, 'format'> = { unused: [] };
  /** The columns that the caller has dismissed, and those of them that the file has shown. */
  readonly ignored: string[];
  readonly ignoredSoFar = new Set(['all']);
  /** Whether the format was left to detection. */
  readonly isDetected: boolean;
  private heapBytes: number | undefined;
  private readonly seen = new Set<string>();

  constructor(
    readonly options: EdgeOptions & GraphOptions,
    /** Whether the caller uses edge weights. If not, they are neither checked nor stored. */
    readonly wantsEdgeWeights = false,
    readonly host: Host = {},
  ) {
    refuseUnknownOptions(options, OPTION_NAMES);
    refuseUnknownOptions(options.limits ?? {}, Object.keys(DEFAULT_LIMITS));
    this.limits = { ...DEFAULT_LIMITS, ...options.limits };
    this.ignored = [options.ignoreColumns ?? []].flat();
    this.isDetected = options.format === undefined;
    this.decimals = new Decimals(this);
  }

  get wantsCapacities(): boolean {
    return this.options.purpose !== undefined && this.options.purpose !== 'max-cut';
  }

  /** In lower case, without that of any compression. */
  get extension(): string {
    const name = (this.account.member ?? this.options.name ?? '').toLowerCase();
    return /\.(\w+)$/.exec(name.replace(/\.(gz|xz|bz2)$/, ''))?.[1] ?? '';
  }

  fault(reason: string, line?: number, cause?: unknown): InputError {
    return new InputError(reason, { file: this.options.name, line, cause });
  }

  fail(reason: string, line?: number, cause?: unknown): never {
    throw this.fault(reason, line, cause);
  }

  /** Stops at a doubt that only the user can settle, by giving `option` one of `choices`. */
  ask(reason: string, option: string, choices: Decision['choices'], line?: number): never {
    throw new InputError(reason, { file: this.options.name, line, decision: { option, choices } });
  }

  /** Reports a decision that the user may want to overrule. */
  warn(text: string, line?: number): void {
    this.warnings.push(located(text, this.options.name, line));
  }

  /** Whether something of this kind happens for the first time, so that it is worth a message. */
  isFirst(kind: string): boolean {
    return this.seen.size < this.seen.add(kind).size;
  }

  /** Reports a fault and its remedy, or refuses it under `strict`. */
  repair(fault: string, remedy: string, line?: number): void {
    if (this.options.strict) this.fail(`${fault} (refused by --strict)`, line);
    this.warn(`${fault}; ${remedy}`, line);
  }

  limit(kind: keyof typeof LIMIT_UNITS, count: number, line?: number): void {
    if (count > this.limits[kind]) this.fail(`over the limit of ${this.limits[kind]} ${LIMIT_UNITS[kind]}`, line);
  }

  /** Call for each new name. Running out of heap would abort the process, so a small one lowers the limit. */
  limitNames(count: number): void {
    this.limit('names', count);
    if (this.options.limits?.names === undefined) this.limitHeap(count, BYTES_PER_NAME, 'named vertices');
  }

  limitHeap(count: number, bytesEach: number, what: string): void {
    if (count * bytesEach < LEAST_HEAP) return;
    const most = Math.floor((this.heapBytes ??= this.host.heapBytes?.() ?? 2 ** 32) / bytesEach);
    if (count > most)
      this.fail(`over the limit of ${most} ${what} that fit in memory; raise Node's --max-old-space-size`);
  }

  limitExpansion(unpacked: number, packed: number): void {
    if (unpacked > FREE_BYTES && unpacked > this.limits.expansion * packed)
      this.fail(
        `the file unpacks to over the limit of ${this.limits.expansion} times its size; if it is sound, unpack it first`,
      );
  }

  /** For formats in which the header's edge count is the only sign of a cut. */
  checkEdgeCount(
    promised: number,
    found: number,
    line?: number,
    { mayCountTwice = false, unit = ['edge', 'edges'] } = {},
  ): void {
    if (promised === found || this.options.ignoreEdgeCount) return;
    const fault = `the header promises ${counted(promised, unit[0], unit[1])} but the file lists ${found}`;
    if (found < promised && !(mayCountTwice && 2 * found === promised)) {
      this.ask(
        `${fault}: it looks cut short. If it is whole, pass --ignore-edge-count`,
        'ignoreEdgeCount',
        [true],
        line,
      );
    }
    this.repair(fault, 'using those listed', line);
  }

  decode(bytes: Uint8Array): string {
    try {
      return utf8.decode(bytes);
    } catch {
      return this.ask(
        'the text starts as UTF-8 but does not stay so; pass --encoding, such as windows-1252',
        'encoding',
        [],
      );
    }
  }
}

export function readingOf(source: Source, options: EdgeOptions & GraphOptions, wantsEdgeWeights = false): Reading {
  // A string is already decoded, whatever it declares.
  const encoding = typeof source === 'string' ? 'utf-8' : options.encoding;
  const host = typeof source === 'object' && 'host' in source ? (source.host as Host) : undefined;
  const wanted =
    wantsEdgeWeights && (options.edgeWeightAttribute !== 'none' || (options.purpose ?? 'max-cut') !== 'max-cut');
  // Reading goes on after the call, when the caller may have changed its lists.
  const copy = Object.entries(options).map(
    ([name, value]: [string, unknown]) => [name, Array.isArray(value) ? value.slice() : value] as const,
  );
  return new Reading({ ...Object.fromEntries(copy), encoding, name: options.name ?? nameOf(source) }, wanted, host);
}
