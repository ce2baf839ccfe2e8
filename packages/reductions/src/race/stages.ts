import { type Graph, weightOf } from '@anticlique/graph';
import { driveSync, Incumbent, type Task } from '@anticlique/runtime';
import type { Kernel } from '../kernel.js';

/** A graph that is searched, the input or a kernel of it, and the best that all threads have found on it. */
export interface Stage {
  readonly graph: Graph;
  readonly incumbent: Incumbent;
  /** The way back to the input, unless this is the input. */
  readonly kernel?: Kernel;
}

/** The input and its kernels, each of the one before. Their best set and least bound are those of the input. */
export class Stages {
  readonly input: Stage;
  /** Sets of the input up to this weight are in the latest kernel already, or not worth taking there. */
  carried = 0;
  private readonly all: Stage[];

  constructor(
    graph: Graph,
    bound: number,
    private readonly shared = false,
  ) {
    this.all = [(this.input = { graph, incumbent: new Incumbent(graph.n, { shared }) })];
    this.input.incumbent.tighten(bound, 'total-weight');
  }

  get latest(): Stage {
    return this.all[this.all.length - 1];
  }

  get weight(): number {
    return weightOnInput(this.leader);
  }

  /** The input's incumbent keeps it, with the method behind it. */
  get bound(): number {
    const { incumbent } = this.input;
    for (const stage of this.all) {
      const bound = stage.kernel ? stage.kernel.offset + stage.incumbent.bound : Infinity;
      if (bound < incumbent.bound) incumbent.tighten(bound, stage.incumbent.boundedBy);
    }
    return incumbent.bound;
  }

  get proved(): boolean {
    return this.weight >= this.bound;
  }

  /** Whether a search of a kernel has found a set that is heavier than the input's. */
  get canLift(): boolean {
    const { leader } = this;
    return leader !== this.input && leader.incumbent.weight > 0;
  }

  /** Whether the input holds a set that the latest kernel may gain from. */
  get canProject(): boolean {
    const { input, latest } = this;
    return latest.graph.n > 0 && input.incumbent.weight > Math.max(this.carried, weightOnInput(latest));
  }

  /** Adds a kernel of the latest stage. It starts from what it can keep of the best set. */
  *add(kernel: Kernel): Task<Stage> {
    const { graph } = kernel;
    const previous = this.latest;
    const incumbent = new Incumbent(graph.n, { shared: this.shared });
    const stage = { graph, incumbent, kernel: previous.kernel?.followedBy(kernel) ?? kernel };
    const { weight } = previous.incumbent;
    if (graph.n === 0) incumbent.tighten(0, 'reductions');
    else if (weight > (previous.kernel ? 0 : this.carried)) {
      offer(stage, yield* kernel.projecting(previous.incumbent.best()));
    }
    this.all.push(stage);
    return stage;
  }

  /** Brings the heaviest set to the input. */
  *lift(): Task {
    const { kernel, incumbent } = this.leader;
    if (!kernel) return;
    const isLatest = incumbent === this.latest.incumbent;
    const weight = offer(this.input, yield* kernel.lifting(incumbent.best()));
    if (isLatest) this.carried = Math.max(this.carried, weight);
  }

  /** Brings what it can of the input's set to the latest kernel. */
  *project(): Task {
    const { input, latest } = this;
    this.carried = input.incumbent.weight;
    if (latest.kernel) offer(latest, yield* latest.kernel.projecting(input.incumbent.best()));
  }

  /** The best set of this moment, on the input. It is lifted only if it is asked for. */
  snapshot(): () => Uint8Array {
    const { kernel, incumbent } = this.leader;
    const set = incumbent.best();
    return () => (kernel ? driveSync(kernel.lifting(set)) : set);
  }

  /** The earliest stage that holds the heaviest set. */
  get leader(): Stage {
    return this.all.reduce((best, stage) => (weightOnInput(stage) > weightOnInput(best) ? stage : best));
  }
}

function weightOnInput({ kernel, incumbent }: Stage): number {
  return (kernel?.offset ?? 0) + incumbent.weight;
}

function offer({ graph, incumbent }: Stage, set: Uint8Array): number {
  const weight = weightOf(graph, set);
  incumbent.offer(set, weight);
  return weight;
}
