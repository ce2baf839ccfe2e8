import { FlowError } from './errors.js';

/** Pairs of nodes: `[[a, b], [c, d]]`, or flat in an Int32Array as `a, b, c, d`. */
export type Pairs = Iterable<ArrayLike<number>> | Int32Array;

export function forEachPair(pairs: Pairs, visit: (a: number, b: number) => void): void {
  if (pairs instanceof Int32Array) {
    if (pairs.length % 2 !== 0) throw new FlowError('invalid-size', 'A flat list of pairs needs an even length');
    for (let i = 0; i < pairs.length; i += 2) visit(pairs[i], pairs[i + 1]);
  } else {
    for (const pair of pairs) visit(pair[0], pair[1]);
  }
}
