import { checkSpelling } from '../checks.js';
import { FlowError } from '../errors.js';
import { FlowNetwork, type FlowOptions, type FlowStatus } from '../index.js';
import {
  minCostFlow,
  minCostMaxFlow,
  type MinCostOptions,
  type MinCostResult,
  type MinCostStatus,
} from '../min-cost.js';
import { SUPPLIES } from '../min-cost/problem.js';
import type { ByNode } from './names.js';
import { DirectedNetwork, type Id, type NamedNetwork, NumberedNetwork } from './network.js';
import { type ArcFlow, type FlowPath, namedFlows, splitIntoPaths } from './paths.js';

interface NamedTerminals<Node extends Id> {
  source: Node | Iterable<Node>;
  sink: Node | Iterable<Node>;
}

interface NamedFlow<Node extends Id> {
  /** One for each arc, in the order given. Empty if the status leaves no flow. */
  flows: ArcFlow<Node>[];
  /** The flow as simple paths from where it starts to where it ends. What only goes round in cycles is left out. */
  paths(): FlowPath<Node>[];
}

export interface NamedMaxFlow<Node extends Id = Id> extends NamedFlow<Node> {
  status: FlowStatus;
  value: number;
  /** The smallest source side of a minimum cut, and the full arcs and nodes that make it up. Empty unless `maximum`. */
  sourceSide: Node[];
  cutArcs: ArcFlow<Node>[];
  cutNodes: Node[];
}

export interface NamedMinCost<Node extends Id = Id>
  extends NamedFlow<Node>, Pick<MinCostResult, 'cost' | 'costStep' | 'tolerance'> {
  status: MinCostStatus;
  /** Empty unless `optimal`. A node with a capacity has the potential at which flow enters it. */
  potentials: Map<Node, number>;
  /** Empty unless `infeasible`: nodes whose net supply cannot get out, or in. */
  infeasibleSet: Node[];
}

export function namedMaxFlow<Node extends Id = string>(
  problem: NamedNetwork<Node> & NamedTerminals<NoInfer<Node>>,
  options?: FlowOptions,
): NamedMaxFlow<Node> {
  const network = new NumberedNetwork(problem, false);
  const directed = new DirectedNetwork(network);
  const { nodeCount, exit } = directed;
  const { sources, sinks } = terminalsOf(network, problem);
  const result = new FlowNetwork({ nodeCount, ...directed.arcs }).solve(
    sources,
    sinks.map((v) => exit[v]),
    options,
  );
  const { status, value } = result;
  const flow = namedFlow(network, directed, status === 'unbounded' ? undefined : result.arcFlows(), [
    ...sources,
    ...sinks,
  ]);
  const inside = status === 'maximum' ? result.smallestSourceSide() : new Uint8Array(nodeCount);
  const { from, to } = network.arcs;
  const crosses = (u: number, v: number): boolean => inside[exit[u]] > inside[v];
  return {
    status,
    value,
    ...flow,
    sourceSide: network.names.marked(inside),
    cutArcs: flow.flows.filter(
      (_, arc) => crosses(from[arc], to[arc]) || (network.undirected[arc] && crosses(to[arc], from[arc])),
    ),
    cutNodes: network.names.ids.filter((_, v) => inside[v] > inside[exit[v]]),
  };
}

export function namedMinCostFlow<Node extends Id = string>(
  problem: NamedNetwork<Node> & { supplies?: ByNode<NoInfer<Node>> },
  options?: MinCostOptions,
): NamedMinCost<Node> {
  const [network, directed] = withCosts(problem);
  const { nodeCount, arcs, exit } = directed;
  checkSpelling(problem, 'supplies', SUPPLIES);
  network.names.collect(problem.supplies, network.supplies);
  const supplies = new Float64Array(nodeCount);
  for (const [v, supply] of network.supplies) {
    if (!Number.isFinite(supply)) {
      throw new FlowError(
        'invalid-supply',
        `Node ${network.names.ids[v]} has supply ${supply}; expected a finite number`,
      );
    }
    supplies[supply > 0 ? v : exit[v]] = supply;
  }
  const terminals = [...network.supplies].flatMap(([v, supply]) => (supply === 0 ? [] : v));
  return namedOptimum(network, directed, minCostFlow({ nodeCount, arcs, supplies }, options), terminals);
}

export function namedMinCostMaxFlow<Node extends Id = string>(
  problem: NamedNetwork<Node> & NamedTerminals<NoInfer<Node>>,
  options?: MinCostOptions,
): NamedMinCost<Node> & { value: number } {
  const [network, directed] = withCosts(problem);
  const { nodeCount, arcs, exit } = directed;
  const { sources, sinks } = terminalsOf(network, problem);
  const result = minCostMaxFlow({ nodeCount, arcs, source: sources, sink: sinks.map((v) => exit[v]) }, options);
  return { ...namedOptimum(network, directed, result, [...sources, ...sinks]), value: result.value };
}

function terminalsOf<Node extends Id>({ names }: NumberedNetwork<Node>, { source, sink }: NamedTerminals<Node>) {
  const sources = new Set(names.findAll(source));
  const sinks = names.findAll(sink);
  const both = sinks.find((v) => sources.has(v));
  if (both !== undefined)
    throw new FlowError('invalid-terminals', `Node ${names.ids[both]} is both a source and a sink`);
  return { sources: [...sources], sinks };
}

function withCosts<Node extends Id>(problem: NamedNetwork<Node>): [NumberedNetwork<Node>, DirectedNetwork] {
  const network = new NumberedNetwork(problem, true);
  const { cost, lower } = network.arcs;
  // Either would make flow run both ways at once.
  const arc = network.undirected.findIndex((undirected, i) => undirected && (cost[i] < 0 || lower[i] !== 0));
  if (arc >= 0) {
    const code = cost[arc] < 0 ? 'invalid-cost' : 'invalid-capacity';
    throw new FlowError(code, `Arc ${arc} is undirected, so it can have neither a negative cost nor a lower bound`);
  }
  return [network, new DirectedNetwork(network)];
}

function namedFlow<Node extends Id>(
  network: NumberedNetwork<Node>,
  directed: DirectedNetwork,
  flows: Float64Array | undefined,
  terminals: number[],
): NamedFlow<Node> {
  const net = flows ? directed.netFlows(flows) : new Float64Array(0);
  return { flows: namedFlows(network, net), paths: () => splitIntoPaths(network, net, terminals) };
}

function namedOptimum<Node extends Id>(
  network: NumberedNetwork<Node>,
  directed: DirectedNetwork,
  result: MinCostResult,
  terminals: number[],
): NamedMinCost<Node> {
  const { status, cost, costStep, tolerance } = result;
  const { ids } = network.names;
  const potentials = status === 'optimal' ? result.potentials().subarray(0, ids.length) : [];
  const inside = status === 'infeasible' ? result.infeasibleSet() : [];
  return {
    status,
    cost,
    costStep,
    tolerance,
    ...namedFlow(network, directed, status === 'optimal' ? result.arcFlows() : undefined, terminals),
    potentials: new Map(Array.from(potentials, (potential, v) => [ids[v], potential])),
    infeasibleSet: network.names.marked(inside),
  };
}
