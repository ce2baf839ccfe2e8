import type { Graph } from '@anticlique/graph';
import { startGreedily } from '@anticlique/local-search';
import { presetRules } from '@anticlique/reductions';
import type { Stage } from '@anticlique/reductions/internal';
import { refuseUnknownOptions } from '@anticlique/runtime';
import { ExactRace } from './compose/exact-race.js';
import { PartProver } from './compose/part-prover.js';
import type { Parts } from './compose/parts.js';
import { PROVERS, Provers } from './compose/provers.js';
import type { LaneOptions } from './lanes/lanes.js';
import { TUNING } from './tuning.js';

const METHODS = [...PROVERS, 'local-search'] as const;
export type Method = (typeof METHODS)[number];

export interface PortfolioOptions extends LaneOptions {
  /** False for a graph that is a kernel already. Default: true, which searches both the kernel and the graph. */
  reduce?: boolean;
  /** The methods that take part on components of over 80 vertices. Default: all. */
  methods?: readonly Method[];
  /** Cliques of the graph, which become the first rows of branch-and-cut. Any other set is ignored. */
  groups?: readonly Int32Array[];
  /** @internal Gets each of the `warnings`. */
  warn?: (message: string) => void;
}

/** Local search and all exact methods, in turns. */
export class Portfolio extends ExactRace {
  /** What went wrong without making an answer wrong: HiGHS did not load, for one. */
  readonly warnings: readonly string[];
  private readonly parts: Parts;

  constructor(graph: Graph, options: PortfolioOptions = {}) {
    refuseUnknownOptions(options, ['reduce', 'methods', 'groups', 'warn', 'seed', 'lane', 'lanes', 'memory']);
    super(graph);
    const { reduce = true, methods = METHODS } = options;
    const unknown = methods.find((method) => !METHODS.includes(method));
    if (unknown) throw new RangeError(`Unknown method "${unknown}". Use ${METHODS.join(', ')}`);
    const warnings: string[] = (this.warnings = []);
    const warn = (message: string): void => {
      if (!warnings.includes(message)) warnings.push(message);
      options.warn?.(message);
    };
    if (reduce && graph.n > TUNING.tinyVertices) {
      this.reduceThen(presetRules('full', graph), { first: startGreedily(graph), isPatient: true }, (stage) => {
        this.enter(stage, new Provers(stage.graph, { ...options, groups: [], warn }, 'kernel'), methods);
      });
    }
    // Reductions can hide the cliques and the odd cycles of a graph, so the methods that rest on them get the input too.
    const onInput = methods.filter((method) => !reduce || method !== 'branch-reduce');
    this.parts = this.enter(this.stages.input, new Provers(graph, { ...options, warn }), onInput);
  }

  /** Takes the set's part in each component where it is the heavier. */
  override offer(set: Uint8Array): void {
    this.parts.offer(this.best());
    this.parts.offer(set);
    super.offer(this.parts.best());
  }

  private enter(stage: Stage, provers: Provers, methods: readonly Method[]): Parts {
    // Tiny components are solved first, whichever methods were asked for.
    this.prove(stage, () => new PartProver(provers.parts, () => undefined), 'fixed');
    for (const method of methods) {
      if (method === 'local-search') this.searchLocally(stage, provers.parts.lanes.seed);
      else this.prove(stage, () => provers.create(method), method === 'tight-cover' ? 'proof' : 'named-proof');
    }
    return provers.parts;
  }
}
