import type { Graph } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { eachInSteps } from '@anticlique/runtime/internal';
import { denseModule, type Exports } from '../compiled/dense.js';

/** A graph as a bit matrix, with the searches of assembly/dense.module.ts. */
export type Matrix = Exports;

/** None if there can be no instance. */
export function* loadMatrix(graph: Graph, seed: number): Task<Matrix | undefined> {
  const matrix = denseModule.instantiate([graph.n]);
  if (!matrix) return undefined;
  matrix.seed(seed);
  const { input } = matrix;
  yield* eachInSteps(graph.n, (v) => {
    const neighbors = graph.neighbors(v);
    input.set(neighbors);
    matrix.loadRow(v, neighbors.length);
    return 30 + neighbors.length / 4;
  });
  return matrix;
}

/** The indicator of the set that a search has last reported. */
export function foundSet({ found: words }: Matrix, n: number): Uint8Array {
  const set = new Uint8Array(n);
  for (let i = 0; i < words.length; i++) {
    for (let word = words[i]; word !== 0; word &= word - 1) set[32 * i + 31 - Math.clz32(word & -word)] = 1;
  }
  return set;
}
