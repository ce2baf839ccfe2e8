import { grown } from '@anticlique/graph';
import type { ListedContent } from '../content.js';
import { looksMissing } from '../decimals.js';
import { EdgeBuffer } from '../edge-buffer.js';
import { countBelow, keyOf, type VertexId, wholeNumberIn } from '../ids.js';
import { quoted } from '../input-error.js';
import type { Reading } from '../reading.js';

export const HIGHEST_CODE = 2 ** 31 - 1;
const NINE = 57;
const WHOLE = /^(0|[1-9]\d*)$/;

/**
 * Gives each id of an edge table an integer code: a plain number is its own code, and costs no look-up;
 * a name gets a negative one.
 */
export class Labels {
  /** Between codes, until `resolve`. */
  readonly edges: EdgeBuffer;
  private codes = new Map<string, number>();
  private names: string[] = [];
  /** The codes of vertices that may have no edge. */
  private lone: Int32Array = new Int32Array(16);
  private loneCount = 0;
  /** Under `strict`, where each name first appears. */
  private readonly lines = new Map<string, number | undefined>();

  constructor(private readonly reading: Reading) {
    this.edges = new EdgeBuffer(reading);
  }

  get hasNames(): boolean {
    return this.names.length > 0;
  }

  has(name: string): boolean {
    return this.codes.has(keyOf(name));
  }

  codeOf(id: string, line?: number): number {
    if (id.charCodeAt(0) <= NINE && id.length <= 10 && WHOLE.test(id) && Number(id) <= HIGHEST_CODE) return Number(id);
    const key = keyOf(id);
    let code = this.codes.get(key);
    if (code === undefined) {
      code = -this.names.push(id);
      this.reading.limitNames(this.names.length);
      this.codes.set(key, code);
      if (this.reading.options.strict || looksMissing(id)) this.lines.set(id, line);
    }
    return code;
  }

  addList(source: string, targets: string[], line: number): void {
    const u = this.codeOf(source, line);
    if (targets.length === 0) this.addLone(u);
    for (const target of targets) this.edges.add(u, this.codeOf(target, line), undefined, line);
  }

  /** A name is a vertex by its code alone. */
  addLone(...codes: number[]): void {
    for (const code of codes) {
      if (this.loneCount === this.lone.length) this.lone = grown(this.lone, 2 * this.loneCount);
      if (code >= 0) this.lone[this.loneCount++] = code;
    }
  }

  /**
   * 100000 and 1e+05 are one vertex, and so is 100000.0 if all ids are whole numbers: R and pandas choose a spelling by
   * value or by column. Recodes `edges`, and returns the new code of each old one.
   */
  mergeSpellings(): (code: number) => number {
    const { names, reading, edges } = this;
    const isNumber = (name: string): boolean => /^-?\d+$/.test(name) || wholeNumberIn(name) !== undefined;
    const missing = names.find(looksMissing);
    if (missing !== undefined) {
      const line = this.lines.get(missing);
      const amongNumbers = names.every((name) => name === missing || isNumber(name));
      if (amongNumbers) reading.fail(`${quoted(missing)} is no id among numbers; leave a missing end empty`, line);
      reading.warn(`read ${quoted(missing)} as a vertex; leave the cell empty if an end is missing`, line);
    }
    const areNumbers = names.every(isNumber);
    const numberIn = (name: string): number | undefined =>
      areNumbers || /^\d(\.\d+)?e\+\d\d$/.test(name) ? wholeNumberIn(name) : undefined;
    if (names.every((name) => numberIn(name) === undefined)) return (code) => code;
    this.names = [];
    this.codes = new Map();
    const codes = names.map((name) => this.codeOf(String(numberIn(name) ?? name)));
    const recode = (code: number): number => (code < 0 ? codes[~code] : code);
    edges.renumber(recode);
    codes.forEach((code) => this.addLone(code));
    return recode;
  }

  /** Orders the vertices, numbers ascending and then names as they first appeared, and renumbers `edges` to match. */
  resolve(): { list: VertexId[]; vertexOf: (code: number) => number } {
    const { edges } = this;
    const { numbers, rankOf } = rankNumbers([
      edges.from.subarray(0, edges.length),
      edges.to.subarray(0, edges.length),
      this.lone.subarray(0, this.loneCount),
    ]);
    const vertexOf = (code: number): number => (code < 0 ? numbers.length + ~code : rankOf(code));
    this.reading.limit('vertices', numbers.length + this.names.length);
    edges.renumber(vertexOf);
    this.reportTwins(numbers, rankOf);
    this.reportLookAlikes();
    return { list: (numbers as VertexId[]).concat(this.names), vertexOf };
  }

  /** Both steps at once. */
  finish(): ListedContent {
    this.mergeSpellings();
    const { list } = this.resolve();
    return { n: list.length, ids: { kind: 'listed', list }, edges: this.edges };
  }

  private reportLookAlikes(): void {
    const spellings = new Map<string, string>();
    for (const name of this.names) {
      const key = name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();
      const other = spellings.get(key);
      if (other !== undefined)
        return this.reading.warn(`${quoted(other)} and ${quoted(name)} look alike, but are different vertices`);
      spellings.set(key, name);
    }
  }

  /** Among other names, 7.0 may or may not be 7. */
  private reportTwins(numbers: number[], rankOf: (code: number) => number): void {
    const valueOf = (name: string): number =>
      /^\d+([.,]0+|(\.\d+)?e\+?\d+)?$/i.test(name) ? Number(name.replace(',', '.')) : -1;
    const twin = this.names.find((name) => valueOf(name) >= 0 && numbers[rankOf(valueOf(name))] === valueOf(name));
    if (twin === undefined) return;
    const fault = `the ids ${quoted(twin)} and "${valueOf(twin)}" spell one number`;
    this.reading.repair(fault, 'kept as different vertices', this.lines.get(twin));
  }
}

function rankNumbers(columns: Int32Array[]): { numbers: number[]; rankOf: (code: number) => number } {
  let highest = -1;
  let total = 0;
  for (const column of columns) {
    total += column.length;
    for (let i = 0; i < column.length; i++) if (column[i] > highest) highest = column[i];
  }
  const numbers: number[] = [];
  if (highest < 4 * total) {
    const ranks = new Int32Array(highest + 1);
    for (const column of columns) for (let i = 0; i < column.length; i++) if (column[i] >= 0) ranks[column[i]] = 1;
    for (let code = 0; code <= highest; code++) if (ranks[code]) ranks[code] = numbers.push(code) - 1;
    return { numbers, rankOf: (code) => ranks[code] };
  }

  const sorted = new Int32Array(total);
  for (const column of columns) sorted.set(column, (total -= column.length));
  for (const code of sorted.sort()) if (code >= 0 && code !== numbers.at(-1)) numbers.push(code);
  return { numbers, rankOf: (code) => countBelow(numbers, code) };
}
