import type { Graph } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { eachInSteps } from '@anticlique/runtime/internal';
import { instanceFor, type Variable } from '../instance.js';
import { TUNING } from './tuning.js';

/** See assembly/index.ts. */
export interface Kernel {
  memory: WebAssembly.Memory;
  layOut(n: number): number;
  seed(value: number): void;
  input: Variable;
  loadRow(v: number, degree: number): void;
  found: Variable;
  searchSwaps(steps: number, record: number, minTenure: number, maxTenure: number, kickSpacing: number): number;
  searchPenalties(steps: number, record: number): number;
  candidatesSeen: Variable;
  placeVertex(): number;
  cliques: Variable;
  renumberRow(place: number): number;
  startConflicts(): number;
  searchConflicts(steps: number, record: number): number;
  weights: Variable;
  baseScores: Variable;
  startGains(): number;
  rescore(price: number, meanDegree: number, penaltyPerEntry: number): void;
  setTemperature(temperature: number): void;
  searchGains(passes: number, record: number, minTenure: number, maxTenure: number, kickSpacing: number): number;
  passes: Variable;
}

/** A kernel that holds the graph. None if there can be no instance. */
export function* loadKernel(graph: Graph, seed: number): Task<Kernel | undefined> {
  const kernel = instanceFor<Kernel>((fresh) => fresh.layOut(graph.n));
  if (!kernel) return undefined;
  kernel.seed(seed);
  const input = new Int32Array(kernel.memory.buffer, kernel.input.value, graph.n);
  yield* eachInSteps(graph.n, (v) => {
    const neighbors = graph.neighbors(v);
    input.set(neighbors);
    kernel.loadRow(v, neighbors.length);
    return 30 + neighbors.length / 4;
  });
  return kernel;
}

/** The indicator of the set that a search has last reported. */
export function foundSet({ memory, found }: Kernel, n: number): Uint8Array {
  const words = new Int32Array(memory.buffer, found.value, Math.ceil(n / 32));
  const set = new Uint8Array(n);
  for (let i = 0; i < words.length; i++) {
    for (let word = words[i]; word !== 0; word &= word - 1) set[32 * i + 31 - Math.clz32(word & -word)] = 1;
  }
  return set;
}
