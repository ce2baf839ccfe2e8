import type { Graph } from '@anticlique/graph';

/** Edge i joins `from[i]` and `to[i]`. Vertices are 0 to n - 1. Parallel edges add up, and loops are never cut. */
export interface EdgeList {
  n: number;
  from: ArrayLike<number>;
  to: ArrayLike<number>;
  /** Any finite numbers. Default: 1 each. */
  weights?: ArrayLike<number>;
}

/** In a `Graph` every edge weighs 1, and vertex weights play no part. */
export type MaxCutInput = EdgeList | Graph;

export interface PackedEdges extends EdgeList {
  from: Int32Array;
  to: Int32Array;
  weights: Float64Array;
}

const MOST_VERTICES = 2 ** 30;

export function allocateEdges(n: number, m: number): PackedEdges {
  return { n, from: new Int32Array(m), to: new Int32Array(m), weights: new Float64Array(m) };
}

/** Each edge once, with weight 1. */
function listEdges({ n, offsets, targets }: Graph): PackedEdges {
  const edges = allocateEdges(n, offsets[n] / 2);
  for (let v = 0, edge = 0; v < n; v++) {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (targets[arc] < v) continue;
      edges.from[edge] = v;
      edges.to[edge] = targets[arc];
      edges.weights[edge++] = 1;
    }
  }
  return edges;
}

/** The checked input, in which loops weigh 0. It is a copy, so the caller may go on using the arrays. */
export function packEdges(input: MaxCutInput): PackedEdges {
  if ('offsets' in input) return listEdges(input);
  const { n, from, to, weights } = input;
  if (!weights) refuseLookalike(input, 'weights', /^(edge_?)?(weight|value|cost|w$)/i);
  if (!Number.isInteger(n) || n < 0 || n > MOST_VERTICES) {
    throw new RangeError(`The vertex count must be a whole number from 0 to ${MOST_VERTICES}, not ${n}`);
  }
  if (to.length !== from.length || (weights && weights.length !== from.length)) {
    throw new RangeError('The arrays from, to and weights must have the same length');
  }
  let hasLoops = false;
  for (let i = 0; i < from.length; i++) {
    const u = from[i];
    const v = to[i];
    const weight = weights ? weights[i] : 1;
    if (u >>> 0 !== u || u >= n || v >>> 0 !== v || v >= n) {
      throw new RangeError(`Edge ${i} joins ${u} and ${v}, but there are ${n} vertices, numbered from 0`);
    }
    if (!Number.isFinite(weight))
      throw new RangeError(`Edge ${i} has weight ${weight}; weights must be finite numbers`);
    if (u === v) hasLoops = true;
  }
  const packed = weights ? new Float64Array(weights) : new Float64Array(from.length).fill(1);
  if (hasLoops) for (let i = 0; i < from.length; i++) if (from[i] === to[i]) packed[i] = 0;
  return { n, from: new Int32Array(from), to: new Int32Array(to), weights: packed };
}

/** An input may hold other data, as a file's does, but not what looks like an optional field that it lacks. */
export function refuseLookalike(input: object, field: string, lookalike: RegExp): void {
  const name = Object.keys(input).find((key) => key !== field && lookalike.test(key));
  if (name !== undefined) throw new RangeError(`The field "${name}" is unknown; did you mean "${field}"?`);
}

export function checkSides(sides: ArrayLike<number>, n: number): void {
  if (sides.length !== n) throw new RangeError(`Expected a side for each of ${n} vertices, got ${sides.length}`);
  for (let v = 0; v < n; v++) {
    if (sides[v] !== 0 && sides[v] !== 1) throw new RangeError(`Vertex ${v} is on side ${sides[v]}; sides are 0 and 1`);
  }
}
