import { checkCapacity, checkCount, checkNode, checkOptions } from './checks.js';
import { FlowNetwork } from './network.js';

/** Collects arcs one by one. Ids count from 0 in the order of adding. */
export class NetworkBuilder {
  private nodes = 0;
  private count = 0;
  private tails: Int32Array = new Int32Array(0);
  private heads: Int32Array = this.tails;
  private forward: Float64Array = new Float64Array(0);
  private backward: Float64Array = this.forward;
  private closedEdges: number[] = [];

  /** `expectedArcs` only saves growing. */
  constructor(nodeCount = 0, options: { expectedArcs?: number } = {}) {
    const { expectedArcs = 0 } = options;
    checkOptions(options, 'expectedArcs');
    checkCount(expectedArcs, 'expected arcs');
    this.reset(nodeCount);
    if (expectedArcs > 0) this.reserve(expectedArcs);
  }

  get nodeCount(): number {
    return this.nodes;
  }

  get arcCount(): number {
    return this.count;
  }

  /** Starts another network in the same memory. Networks already built are not affected. */
  reset(nodeCount = 0): void {
    checkCount(nodeCount, 'nodes');
    this.nodes = nodeCount;
    this.count = 0;
    this.closedEdges = [];
  }

  /** Returns the new node. */
  addNode(): number {
    return this.nodes++;
  }

  /** Returns the arc's id. Its flow will lie between `-reverseCapacity` and `capacity`; either may be Infinity. */
  addArc(from: number, to: number, capacity: number, reverseCapacity = 0): number {
    const arc = this.count;
    checkNode(from, this.nodes);
    checkNode(to, this.nodes);
    checkCapacity(capacity, arc);
    checkCapacity(reverseCapacity, arc);
    if (arc === this.tails.length) this.reserve(Math.max(64, 2 * arc));
    this.tails[arc] = from;
    this.heads[arc] = to;
    this.forward[arc] = capacity;
    this.backward[arc] = reverseCapacity;
    return this.count++;
  }

  /** An arc with the same capacity both ways. */
  addEdge(u: number, v: number, capacity: number): number {
    const arc = this.addArc(u, v, capacity, capacity);
    if (capacity === 0) this.closedEdges.push(arc);
    return arc;
  }

  build(): FlowNetwork {
    const network = new FlowNetwork({
      nodeCount: this.nodes,
      from: this.tails.subarray(0, this.count),
      to: this.heads.subarray(0, this.count),
      capacity: this.forward.subarray(0, this.count),
      reverseCapacity: this.backward.subarray(0, this.count),
    });
    for (const arc of this.closedEdges) network.closedEdges.set(arc, true);
    return network;
  }

  private reserve(size: number): void {
    this.tails = filled(new Int32Array(size), this.tails);
    this.heads = filled(new Int32Array(size), this.heads);
    this.forward = filled(new Float64Array(size), this.forward);
    this.backward = filled(new Float64Array(size), this.backward);
  }
}

function filled<T extends Int32Array | Float64Array>(larger: T, old: T): T {
  larger.set(old);
  return larger;
}
