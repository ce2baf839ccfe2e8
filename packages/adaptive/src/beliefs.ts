// Problem: estimate for each vertex how much heavier the best set with it is than the best without.
// Method: min-sum belief propagation, softened, with reinforcement (Braunstein and Zecchina) to make it converge. A
// neighbour claims the positive part of what it would believe without their edge. It runs in WebAssembly.
// Invariants: a vertex's belief is its weight and bias less the claims on it, in units of the mean weight.
// Cost: a sweep visits each edge once; 20 bytes a vertex and 16 an edge.
import type { Graph } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { instanceFor, type Variable } from './instance.js';
import { BELIEFS } from './tuning.js';

/** See assembly/beliefs.ts. */
interface Exports {
  memory: WebAssembly.Memory;
  layOutBeliefs(n: number, m: number, part: number): number;
  weightsGiven: Variable;
  offsetsGiven: Variable;
  targetsGiven: Variable;
  addArcs(count: number): void;
  endEdges(): number;
  seed(value: number): void;
  resetBeliefs(scale: number, noise: number): void;
  reinforce(factor: number): void;
  updateClaims(from: number, to: number, softness: number): void;
  toScores(): void;
  beliefs: Variable;
}

export function sweepWork({ n, m }: Graph): number {
  return BELIEFS.workPerItem * (n + m);
}

export class Beliefs {
  private constructor(
    private readonly graph: Graph,
    private readonly wasm: Exports,
    private readonly tiles: number,
  ) {}

  /** For a graph with an edge. None if there can be no instance. */
  static *start(graph: Graph): Task<Beliefs | undefined> {
    const { n, m, targets } = graph;
    const wasm = instanceFor<Exports>((fresh) => fresh.layOutBeliefs(n, m, BELIEFS.arcsPerCall));
    if (!wasm) return undefined;
    const { buffer } = wasm.memory;
    new Float64Array(buffer, wasm.weightsGiven.value >>> 0, n).set(graph.weights);
    new Int32Array(buffer, wasm.offsetsGiven.value >>> 0, n + 1).set(graph.offsets);
    const given = new Int32Array(buffer, wasm.targetsGiven.value >>> 0, BELIEFS.arcsPerCall);
    for (let arc = 0; arc < 2 * m; arc += given.length) {
      const part = targets.subarray(arc, Math.min(arc + given.length, 2 * m));
      given.set(part);
      wasm.addArcs(part.length);
      yield part.length;
    }
    return new Beliefs(graph, wasm, wasm.endEdges());
  }

  /** Forgets everything. Up to `noise` is added to each weight, to break ties and vary the outcome. */
  reset(meanWeight: number, noise: number, seed: number): void {
    this.wasm.seed(seed);
    this.wasm.resetBeliefs(1 / meanWeight, noise);
  }

  /** Claims are rounded off within `softness` of 0, and each belief feeds back on itself by the factor `reinforcement`. */
  *sweep(softness: number, reinforcement: number): Task {
    const { wasm, tiles } = this;
    wasm.reinforce(reinforcement);
    for (let from = 0; from < tiles; from += BELIEFS.tilesPerCall) {
      const to = Math.min(from + BELIEFS.tilesPerCall, tiles);
      wasm.updateClaims(from, to, softness);
      yield (sweepWork(this.graph) * (to - from)) / tiles;
    }
  }

  /** Ends a run: vertex → a number from 0 to 1 that grows with its belief. It holds until the next `reset`. */
  scores(): Float32Array {
    const { wasm } = this;
    wasm.toScores();
    return new Float32Array(wasm.memory.buffer, wasm.beliefs.value >>> 0, this.graph.n);
  }
}
