// The methods that any thread can run on any stage.
import { AdaptiveSearch } from '@anticlique/adaptive';
import { EvoMisSearch, ReduMisSearch } from '@anticlique/evolution';
import { BranchAndReduce, CliqueSearch, type LaneOptions, MaximumClique, Portfolio } from '@anticlique/exact';
import type { Prover, Provers } from '@anticlique/exact/internal';
import type { Graph, Search } from '@anticlique/graph';
import {
  ArwSearch,
  DynWvcSearch,
  HilsSearch,
  IteratedLocalSearch,
  KerMisSearch,
  OnlineMisSearch,
} from '@anticlique/local-search';
import type { Role, Runner } from '@anticlique/reductions/internal';
import { cover, firstCover } from './covers.js';
import type { SolveOptions } from './options.js';
import { applyQuickRules, finishPeeling } from './peeling.js';

/** What a method is built from, as plain data that can be posted to a worker. */
export interface Settings extends Pick<SolveOptions, 'configuration' | 'branching'>, LaneOptions {
  seed: number;
  lane: number;
  /** Cliques of the graph that the caller knows of. */
  groups: Int32Array[];
}

export interface Context {
  readonly graph: Graph;
  readonly settings: Settings;
  /** The same for all methods of this thread on this stage. */
  provers(): Provers;
  warn(message: string): void;
}

type Method = (context: Context) => Runner & { role: Role };

const searching =
  (role: Role, create: (graph: Graph, settings: Settings, context: Context) => Search): Method =>
  (context) => ({ role, search: () => create(context.graph, context.settings, context) });

const heuristic = (create: (graph: Graph, seed: number) => Search): Method =>
  searching('heuristic', (graph, { seed, lane }) => create(graph, seed + 1_000_003 * lane));

const prover = (name: Prover): Method => searching('proof', (_, __, context) => context.provers().create(name));

export const METHODS = {
  adaptive: searching('heuristic', (graph, { seed, lane, lanes }) => new AdaptiveSearch(graph, { seed, lane, lanes })),
  structure: prover('structure'),
  'clique-search': prover('clique-search'),
  'tight-cover': prover('tight-cover'),
  'branch-cut': prover('branch-cut'),
  'tree-search': prover('branch-reduce'),
  peeling: () => ({
    role: 'fixed',
    *task(context) {
      yield* finishPeeling(context, yield* applyQuickRules(context));
    },
  }),
  'first-cover': () => ({ role: 'fixed', task: firstCover }),
  cover: () => ({ role: 'fixed', task: cover }),

  ils: heuristic((graph, seed) => new IteratedLocalSearch(graph, { seed })),
  arw: heuristic((graph, seed) => new ArwSearch(graph, { seed })),
  hils: heuristic((graph, seed) => new HilsSearch(graph, { seed })),
  dynwvc: heuristic((graph, seed) => new DynWvcSearch(graph, { seed })),
  dynwvc1: heuristic((graph, seed) => new DynWvcSearch(graph, { seed, variant: 1 })),
  'online-mis': heuristic((graph, seed) => new OnlineMisSearch(graph, { seed })),
  kermis: heuristic((graph, seed) => new KerMisSearch(graph, { seed })),
  evomis: heuristic((graph, seed) => new EvoMisSearch(graph, { seed })),
  redumis: heuristic((graph, seed) => new ReduMisSearch(graph, { seed })),
  'branch-reduce': searching('named-proof', (graph, { seed, lane, lanes, memory, configuration, branching }) => {
    return new BranchAndReduce(graph, { seed, lane, lanes, memory, configuration, branching });
  }),
  clique: searching('named-proof', (graph, { seed, lane, lanes, memory }) => {
    return new CliqueSearch(graph, { seed, lane, lanes, memory });
  }),
  portfolio: searching('named-proof', (graph, { seed, lane, lanes, memory, groups }, context) => {
    return new Portfolio(graph, { seed, lane, lanes, memory, groups, warn: (message) => context.warn(message) });
  }),
  'maximum-clique': searching('named-proof', (graph) => new MaximumClique(graph)),
} satisfies Record<string, Method>;

export type MethodName = keyof typeof METHODS;
