import { CutTree, type GomoryHuTree } from './cut-tree.js';
import { FlowError } from './errors.js';
import { isUnbounded } from './flow-bound.js';
import { GuidedPaths } from './guided-paths.js';
import type { FlowNetwork } from './network.js';

/** The tree of all minimum cuts of an undirected network, by Gusfield's algorithm: n - 1 flows. */
export function gomoryHuTree(network: FlowNetwork): GomoryHuTree {
  const engine = network.updated();
  const { n, first, lopsidedArcs } = engine.graph;
  if (lopsidedArcs > 0) {
    throw new FlowError('not-undirected', 'A Gomory-Hu tree needs the same capacity both ways on each arc');
  }
  // Hubs go first, so that most flows run from a small node to a large one near it.
  const order = Int32Array.from({ length: n }, (_, v) => v);
  order.sort((u, v) => first[v + 1] - first[v] - (first[u + 1] - first[u]));
  const parents = new Parents(n, order[0]);
  const weight = new Float64Array(n);
  let guide: GuidedPaths | undefined;
  const unguidedWork = new Float64Array(n);

  for (const source of order.subarray(1)) {
    const sink = parents.of(source);
    const run = engine.start([source], [sink]);
    if (isUnbounded(run)) {
      // No finite cut will ever part the two, so the source stays a leaf.
      weight[source] = Infinity;
      continue;
    }
    if (sink === guide?.sink) run.value = guide.route(source);
    engine.complete(run, 'bidirectional');
    // A guide costs one pass over the network, so a sink earns it by costing more than that without.
    if (sink !== guide?.sink && (unguidedWork[sink] += run.scanned) > 2 * first[n]) {
      guide = new GuidedPaths(engine.graph, engine.bidirectional.open, sink);
      unguidedWork[sink] = 0;
    }
    weight[source] = run.value;

    const { isSource, queue, size } = engine.bidirectional.exhaustedSide();
    const above = parents.of(sink);
    if (!isSource) parents.swapChildren(source, sink);
    const oldParent = isSource ? sink : source;
    let aboveIsListed = false;
    for (let i = 0; i < size; i++) {
      if (queue[i] === above) aboveIsListed = true;
      if (parents.of(queue[i]) === oldParent) parents.set(queue[i], isSource ? source : sink);
    }
    if (above >= 0 && aboveIsListed === isSource) {
      parents.set(source, above);
      parents.set(sink, source);
      weight[source] = weight[sink];
      weight[sink] = run.value;
    } else {
      parents.set(source, sink);
    }
  }
  return new CutTree(
    order.map((_, v) => parents.of(v)),
    weight,
  );
}

/** Parent pointers that go through a family id, so that a cut costs only its smaller side. */
class Parents {
  /** Node → the family it is a child in, or -1 for the root. */
  private readonly memberOf: Int32Array;
  /** Node → the family of its children, and back. */
  private readonly familyOf: Int32Array;
  private readonly headOf: Int32Array;

  constructor(n: number, root: number) {
    this.memberOf = new Int32Array(n).fill(root);
    this.familyOf = this.memberOf.map((_, v) => v);
    this.headOf = this.familyOf.slice();
    if (n > 0) this.memberOf[root] = -1;
  }

  of(v: number): number {
    return this.memberOf[v] < 0 ? -1 : this.headOf[this.memberOf[v]];
  }

  set(v: number, parent: number): void {
    this.memberOf[v] = this.familyOf[parent];
  }

  swapChildren(u: number, v: number): void {
    const { familyOf, headOf } = this;
    [familyOf[u], familyOf[v]] = [familyOf[v], familyOf[u]];
    headOf[familyOf[u]] = u;
    headOf[familyOf[v]] = v;
  }
}
