import type { Graph } from '@anticlique/graph';
import { driveSync, type Task } from '@anticlique/runtime';
import { inSteps, overRows } from '@anticlique/runtime/internal';
import { filledUp, thinGreedily } from './fill-up.js';
import { renumber, replaying, strikingUnbacked } from './lifting.js';

/** The way back across one reduction. */
export interface Stage {
  /** The vertex count before it. Those vertices are the first ids. */
  inputSize: number;
  /** Vertex of what it left → its id during the reduction. */
  vertices: Int32Array;
  /** Every id that `vertices` and `steps` mention is below this. */
  ids: number;
  steps: Int32Array;
}

export interface KernelParts {
  graph: Graph;
  offset: number;
  scale: number;
  inputWeights: Float64Array;
  /** In the order in which they ran. */
  stages: readonly Stage[];
}

/** What the rules left of a graph, and the way back. The input's optimum is (`offset` + the kernel's) / `scale`. */
export class Kernel {
  readonly graph: Graph;
  readonly offset: number;
  /** What the input's weights were multiplied by to make them integers; 1 if they already were. */
  readonly scale: number;
  readonly inputWeights: Float64Array;
  /** @internal */
  readonly stages: readonly Stage[];

  /** @internal */
  constructor(parts: KernelParts) {
    this.graph = parts.graph;
    this.offset = parts.offset;
    this.scale = parts.scale;
    this.inputWeights = parts.inputWeights;
    this.stages = parts.stages;
  }

  /** A maximal independent set of the kernel that keeps what it can of one of the input: a start for a search. */
  project(set: Uint8Array): Uint8Array {
    return driveSync(this.projecting(set));
  }

  /** The same as a task. */
  *projecting(set: Uint8Array): Task<Uint8Array> {
    let wanted = set;
    for (const { inputSize, vertices, ids, steps } of this.stages) {
      // A vertex that a rule made is wanted if all that it stands for is.
      const byId = new Uint8Array(ids).fill(1, inputSize);
      byId.set(wanted.subarray(0, inputSize));
      yield* strikingUnbacked(steps, byId);
      const kept = (wanted = new Uint8Array(vertices.length));
      yield* inSteps(kept.length, 1, (from, to) => {
        for (let v = from; v < to; v++) kept[v] = byId[vertices[v]];
      });
    }
    yield* thinGreedily(this.graph, wanted, false);
    return yield* filledUp(this.graph, wanted, false);
  }

  /** Turns any independent set of the kernel into one of the input that is heavier by `offset` or more. */
  lift(set: Uint8Array): Uint8Array {
    return driveSync(this.lifting(set));
  }

  /** The same as a task. The set must not change until that has ended. */
  *lifting(set: Uint8Array): Task<Uint8Array> {
    const { graph } = this;
    if (set.length !== graph.n) throw new RangeError(`Expected an indicator of ${graph.n} vertices, got ${set.length}`);
    yield* overRows(graph, 1, (from, to) => checkIndependent(graph, set, from, to));
    return yield* liftAcross(this.stages, set);
  }

  /** Joins this kernel and a kernel of its graph into one that lifts all the way back, in constant time. */
  followedBy(next: Kernel): Kernel {
    const { graph, offset, stages } = next;
    return new Kernel({ ...this, graph, offset: this.offset + offset, stages: [...this.stages, ...stages] });
  }
}

function checkIndependent({ offsets, targets }: Graph, set: Uint8Array, from: number, to: number): void {
  for (let v = from; v < to; v++) {
    if (set[v] === 0) continue;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (set[targets[arc]])
        throw new RangeError(`The set holds the adjacent kernel vertices ${v} and ${targets[arc]}`);
    }
  }
}

export function* liftAcross(stages: readonly Stage[], set: Uint8Array): Task<Uint8Array> {
  for (let i = stages.length - 1; i >= 0; i--) {
    const { inputSize, vertices, ids, steps } = stages[i];
    const byId = new Uint8Array(ids);
    const inner = set;
    yield* inSteps(vertices.length, 1, (from, to) => {
      for (let v = from; v < to; v++) byId[vertices[v]] = inner[v] === 0 ? 0 : 1;
    });
    yield* replaying(steps, byId);
    set = ids === inputSize ? byId : byId.slice(0, inputSize);
  }
  return set;
}

/** A chain of stages as one, which is how they are stored. */
export function flattened(stages: readonly Stage[]): Stage {
  if (stages.length === 1) return stages[0];
  const { inputSize } = stages[0];
  const steps = new Int32Array(stages.reduce((length, stage) => length + stage.steps.length, 0));
  let vertices: Int32Array = new Int32Array(inputSize).map((_, v) => v);
  let ids = inputSize;
  let written = 0;
  for (const stage of stages) {
    const [outer, shift] = [vertices, ids - stage.inputSize];
    const rename = (v: number): number => (v < stage.inputSize ? outer[v] : v + shift);
    steps.set(stage.steps, written);
    renumber(steps.subarray(written, (written += stage.steps.length)), rename);
    vertices = stage.vertices.map(rename);
    ids += stage.ids - stage.inputSize;
  }
  return { inputSize, vertices, ids, steps };
}
