// Problem: estimate for each vertex how much heavier the best set with it is than the best without.
// Method: min-sum belief propagation, softened, with reinforcement (Braunstein and Zecchina) to make it converge. A
// neighbour claims the positive part of what it would believe without their edge. It runs in WebAssembly.
// Invariants: a vertex's belief is its weight and bias less the claims on it, in units of the mean weight.
// Cost: a sweep visits each edge once; 20 bytes a vertex and 16 an edge.
import type { Graph } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { beliefsModule, type Exports } from './compiled/beliefs.js';
import { BELIEFS } from './tuning.js';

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
    const wasm = beliefsModule.instantiate([n, m, BELIEFS.arcsPerCall]);
    if (!wasm) return undefined;
    wasm.weightsGiven.set(graph.weights);
    wasm.offsetsGiven.set(graph.offsets);
    const given = wasm.targetsGiven;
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
    return wasm.beliefs.subarray(0, this.graph.n);
  }
}
