import type { Row } from '@anticlique/lp';

/** An inequality with positive integer coefficients that every independent set satisfies. */
export interface Cut extends Row {
  readonly columns: Int32Array;
  readonly coefficients?: Int32Array;
}

export function excessOf({ columns, coefficients, limit }: Cut, x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < columns.length; i++) sum += x[columns[i]] * (coefficients ? coefficients[i] : 1);
  return sum - limit;
}

/** The cuts that lie furthest from the point, each once, until they have this many entries. */
export function deepest(cuts: readonly Cut[], x: Float64Array, entries: number): Cut[] {
  const depthOf = (cut: Cut): number =>
    excessOf(cut, x) / Math.sqrt(cut.coefficients?.reduce((sum, c) => sum + c * c, 0) ?? cut.columns.length);
  const ranked = cuts.map((cut) => ({ cut, depth: depthOf(cut) })).filter(({ depth }) => depth > 1e-4);
  const chosen: Cut[] = [];
  for (const cut of distinct(ranked.sort((a, b) => b.depth - a.depth).map(({ cut }) => cut))) {
    if (entries <= 0) break;
    entries -= cut.columns.length;
    chosen.push(cut);
  }
  return chosen;
}

/** Without repeats. Two different rows may rarely count as one, which loses a cut and nothing else. */
export function distinct(cuts: readonly Cut[]): Cut[] {
  const seen = new Set<number>();
  return cuts.filter((cut) => seen.size < seen.add(hashOf(cut)).size);
}

/** The same in any order of the columns. */
export function hashOf({ columns, limit }: Cut): number {
  let hash = limit;
  for (let i = 0; i < columns.length; i++) hash += Math.imul(columns[i] + 1, 0x9e3779b1 ^ (columns[i] << 11));
  return hash;
}

/** Rows as a list of numbers, for another lane. */
export function writeCuts(cuts: readonly Cut[], message: number[]): void {
  for (const { columns, coefficients, limit } of cuts) {
    message.push(columns.length, limit, Number(coefficients !== undefined));
    for (const list of [columns, coefficients ?? []]) for (const value of list) message.push(value);
  }
}

export function readCuts(message: Float64Array): Cut[] {
  const cuts: Cut[] = [];
  for (let at = 0; at < message.length;) {
    const [length, limit, hasCoefficients] = message.subarray(at, (at += 3));
    const list = (): Int32Array => Int32Array.from(message.subarray(at, (at += length)));
    cuts.push({ columns: list(), coefficients: hasCoefficients ? list() : undefined, limit });
  }
  return cuts;
}
