import { checkOptions, checkSpelling } from '../checks.js';
import { isList } from '../columns.js';
import { FlowError } from '../errors.js';
import { type ByNode, type Id, Names } from './names.js';

export type { Id };

type Attributes = Record<string, unknown>;

/** What is used of a graphology graph. */
export interface GraphLike {
  forEachNode(visit: (key: string, attributes: Attributes) => void): void;
  forEachEdge(
    visit: (
      key: string,
      attributes: Attributes,
      from: string,
      to: string,
      fromAttributes: Attributes,
      toAttributes: Attributes,
      undirected: boolean,
    ) => void,
  ): void;
}

/** Either `arcs` or `graph`. */
export interface NamedNetwork<Node extends Id = Id> {
  /** Each is `[from, to, capacity]`, and for the problems with costs goes on with `cost` and perhaps `lower`. */
  arcs?: Iterable<readonly [Node, Node, ...number[]] | readonly (Node | number)[]>;
  /** Whether each of `arcs` carries flow either way. */
  undirected?: boolean;
  /** Needed only for nodes that no arc touches. */
  nodes?: Iterable<Node>;
  graph?: GraphLike;
  /** Other names for the attributes of `graph`. */
  attributes?: Partial<Record<'capacity' | 'cost' | 'lower' | 'supply' | 'nodeCapacity', string>>;
  /** The most that may pass through a node, or start or end there. */
  nodeCapacities?: ByNode<Node>;
}

export interface Arcs {
  from: number[];
  to: number[];
  capacity: number[];
  cost: number[];
  lower: number[];
}

function addArc(arcs: Arcs, from: number, to: number, capacity: number, cost: number, lower: number): number {
  arcs.to.push(to);
  arcs.capacity.push(capacity);
  arcs.cost.push(cost);
  arcs.lower.push(lower);
  return arcs.from.push(from) - 1;
}

const noArcs = (): Arcs => ({ from: [], to: [], capacity: [], cost: [], lower: [] });

/** The caller's network with numbered nodes. Its numbers are checked by the solvers, whose arc ids are the caller's. */
export class NumberedNetwork<Node extends Id> {
  readonly names = new Names<Node>();
  readonly arcs = noArcs();
  readonly undirected: boolean[] = [];
  /** Arc → its key in a graph. */
  readonly keys: string[] = [];
  readonly supplies = new Map<number, number>();
  readonly nodeCapacities = new Map<number, number>();

  constructor(network: NamedNetwork<Node>, hasCosts: boolean) {
    const { arcs, graph, nodes = [], nodeCapacities } = network;
    checkSpelling(network, 'undirected', /direct/i);
    checkSpelling(network, 'nodeCapacities', /capacit/i);
    checkSpelling(network, 'attributes', /^attr/i);
    checkOptions(network.attributes ?? {}, 'capacity', 'cost', 'lower', 'supply', 'nodeCapacity');
    for (const id of nodes) this.names.add(id);
    if (isList(arcs) && !graph) {
      for (const arc of arcs) {
        const [from, to, capacity = 1, cost, lower = 0] = arc as [Node, Node, ...number[]];
        this.add(from, to, capacity, cost, lower, network.undirected ?? false);
      }
    } else if (!arcs && typeof graph?.forEachEdge === 'function') {
      this.readGraph(graph, network.attributes ?? {}, hasCosts);
    } else {
      throw new FlowError('invalid-size', 'Give either a list of arcs or edges, or a graphology graph');
    }
    this.names.collect(nodeCapacities, this.nodeCapacities);
    for (const [v, capacity] of this.nodeCapacities) {
      if (typeof capacity === 'number' && capacity >= 0) continue;
      throw new FlowError(
        'invalid-capacity',
        `Node ${this.names.ids[v]} has capacity ${capacity}; expected a number, 0 or more`,
      );
    }
  }

  private readGraph(graph: GraphLike, names: NonNullable<NamedNetwork['attributes']>, hasCosts: boolean): void {
    graph.forEachNode((key, attributes) => {
      const v = this.names.add(key as Node);
      const supply = attributes[names.supply ?? 'supply'];
      const capacity = attributes[names.nodeCapacity ?? 'capacity'];
      if (supply !== undefined) this.supplies.set(v, supply as number);
      if (capacity !== undefined) this.nodeCapacities.set(v, capacity as number);
    });
    graph.forEachEdge((key, attributes, from, to, _from, _to, undirected) => {
      const values = attributes as Record<string, number>;
      // An attribute that the caller has named must be there, so it gets no default.
      const capacity = names.capacity
        ? values[names.capacity]
        : (values.capacity ?? (hasCosts ? Infinity : (values.weight ?? 1)));
      const cost = names.cost ? values[names.cost] : (values.cost ?? values.weight ?? 0);
      this.add(from as Node, to as Node, capacity, cost, values[names.lower ?? 'lower'] ?? 0, undirected);
      this.keys.push(key);
    });
  }

  private add(from: Node, to: Node, capacity: number, cost: number, lower: number, undirected: boolean): void {
    addArc(this.arcs, this.names.add(from), this.names.add(to), capacity, cost, lower);
    this.undirected.push(undirected);
  }
}

/**
 * The same with one-way arcs only, and no capacities on nodes. A node that has one keeps its incoming arcs, and an arc
 * of that capacity leads to a new node with its outgoing ones. The caller's arcs keep their ids.
 */
export class DirectedNetwork {
  nodeCount: number;
  readonly arcs = noArcs();
  /** Node → the node that its arcs leave. */
  readonly exit: number[];
  /** Undirected arc → the arc that leads back. */
  private readonly backward = new Map<number, number>();

  constructor(private readonly network: NumberedNetwork<Id>) {
    const { from, to, capacity, cost, lower } = network.arcs;
    this.nodeCount = network.names.ids.length;
    const exit = (this.exit = network.names.ids.map((_, v) => (network.nodeCapacities.has(v) ? this.nodeCount++ : v)));
    from.forEach((u, arc) => addArc(this.arcs, exit[u], to[arc], capacity[arc], cost[arc], lower[arc]));
    network.undirected.forEach((undirected, arc) => {
      if (undirected) this.backward.set(arc, addArc(this.arcs, exit[to[arc]], from[arc], capacity[arc], cost[arc], 0));
    });
    for (const [v, most] of network.nodeCapacities) addArc(this.arcs, v, exit[v], most, 0, 0);
  }

  /** The flows on the caller's arcs, given those on these. */
  netFlows(flows: Float64Array): Float64Array {
    const net = flows.slice(0, this.network.undirected.length);
    for (const [arc, back] of this.backward) net[arc] -= flows[back];
    return net;
  }
}
