import type { Graph } from '@anticlique/graph';

export type VertexId = string | number;

/** What a file calls each vertex. Plain data, so that it survives JSON and `postMessage`. */
export type VertexIds =
  | { readonly kind: 'numbered'; readonly first: number }
  | { readonly kind: 'listed'; readonly list: readonly VertexId[] };

export const FROM_ONE: VertexIds = { kind: 'numbered', first: 1 };

export function idOf(ids: VertexIds, v: number): VertexId {
  return ids.kind === 'numbered' ? v + ids.first : ids.list[v];
}

/** A function from an id to its vertex, or to -1. The number 7 and the text "7" are the same id, and so is "7.0" if no vertex has that name. */
export function vertexFinder(ids: VertexIds, n: number): (id: VertexId) => number {
  const find = exactFinder(ids, n);
  return (id) => {
    const v = find(id);
    const number = v < 0 ? wholeNumberIn(String(id)) : undefined;
    return number === undefined ? v : find(number);
  };
}

/** The whole number that R writes as 1e+05, pandas as 2.0 and NumPy as 2.000000e+00. "1.000" may be a thousand. */
export function wholeNumberIn(text: string): number | undefined {
  if (!/^-?((0|[1-9]\d*)\.0+|\d(\.\d+)?e\+\d+|\d\.\d+e\d+)$/i.test(text) || /^[1-9]\d{0,2}\.000$/.test(text))
    return undefined;
  return Number.isSafeInteger(Number(text)) ? Number(text) + 0 : undefined;
}

function exactFinder(ids: VertexIds, n: number): (id: VertexId) => number {
  if (ids.kind === 'numbered') {
    return (id) => {
      const v = /^\d+$/.test(String(id)) ? Number(id) - ids.first : -1;
      return v >= 0 && v < n ? v : -1;
    };
  }
  // An edge list's numbers come first and ascend. They may be more than a Map holds.
  const { list } = ids;
  let sorted = 0;
  while (typeof list[sorted] === 'number' && (sorted === 0 || list[sorted - 1] < list[sorted])) sorted++;
  const others = new Map<string, number>();
  for (let v = sorted; v < list.length; v++) others.set(keyOf(list[v]), v);
  return (id) => {
    const v = countBelow(list as number[], Number(id), sorted);
    return v < sorted && String(list[v]) === String(id) ? v : (others.get(keyOf(id)) ?? -1);
  };
}

/** Among the first `length` numbers, which ascend. */
export function countBelow(numbers: ArrayLike<number>, value: number, length = numbers.length): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    if (numbers[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** For an edge that exists. */
export function arcBetween({ offsets, targets }: Graph, u: number, v: number): number {
  let arc = offsets[u];
  for (let count = offsets[u + 1] - arc; count > 1; count -= count >> 1) {
    if (targets[arc + (count >> 1)] <= v) arc += count >> 1;
  }
  return arc;
}

/** Systems differ in how they compose accents. */
export function keyOf(id: VertexId): string {
  const text = String(id);
  return /[\x80-\uffff]/.test(text) ? text.normalize() : text;
}
