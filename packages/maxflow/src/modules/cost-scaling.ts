// Goldberg and Tarjan's cost scaling, with partial augmenting paths and global relabelling. A phase rounds each cost
// down to a whole length of at least 1 unit; the way back is 1 minus that. Labels never exceed the length of an open
// slot plus the label at its head, and flow moves along slots where they are equal. Those form no cycle.
// Rounding down puts all the slack on arcs that carry flow. A finer phase therefore only empties arcs, and unlike the
// symmetric method never floods the idle part of the network. Each phase ends with a feasible flow.
import { type Float, type Int, toFloat } from '@anticlique/assembly';
import type { Meter } from '../meter.js';
import { PATH_LENGTH, RELABEL_INTERVAL } from '../tuning.js';
import { CostResidual } from './cost-residual.js';
import { GlobalRelabel } from './global-relabel.js';
import type { Network } from './network.js';
import { NodeQueue } from './node-queue.js';

export class CostScaling {
  readonly graph: CostResidual;
  /** Node → about its distance to a demand, in units. */
  readonly label: Float64Array;
  unit: Float = 1;
  /** Slots scanned. */
  work: Float = 0;
  private readonly length: Float64Array;
  /** Node → the slot at which to start looking. */
  private readonly current: Int32Array;
  private readonly path: Int32Array = new Int32Array(PATH_LENGTH);
  private readonly active: NodeQueue;
  private readonly relabeller: GlobalRelabel;

  constructor(
    network: Network,
    private readonly meter: Meter,
  ) {
    const { n, m } = network;
    const graph = new CostResidual(network);
    this.graph = graph;
    this.label = new Float64Array(n);
    this.length = new Float64Array(2 * m);
    this.current = new Int32Array(n);
    this.active = new NodeQueue(n);
    this.relabeller = new GlobalRelabel(graph);
  }

  /** `factor` is the last unit over this one. Returns false if there is no feasible flow, or it was interrupted. */
  phase(unit: Float, factor: Float): boolean {
    const { graph, label, active, meter } = this;
    this.unit = unit;
    for (let v = 0; v < graph.n; v++) label[v] *= factor;
    this.setLengths();
    this.lowerLabels();
    this.emptyViolators();
    for (let relabelAt = this.work; !active.isEmpty;) {
      if (this.work >= relabelAt) {
        const scanned = this.relabeller.run(this.length, label);
        if (scanned < 0) return false;
        this.spend(scanned);
        relabelAt = this.work + RELABEL_INTERVAL * toFloat(scanned);
      }
      this.discharge(active.take());
      if (meter.stopped) return false;
    }
    return true;
  }

  /** Queues the nodes whose labels had to fall for their forward slots. */
  private setLengths(): void {
    const { length, label, active } = this;
    const { n, first, middle, head, cost, residual } = this.graph;
    const scale = 1 / this.unit;
    for (let u = 0; u < n; u++) {
      for (let slot = first[u], end = middle[u]; slot < end; slot++) {
        const rounded = Math.floor(cost[slot] * scale);
        length[slot] = rounded < 1 ? 1 : rounded;
        if (label[u] <= length[slot] + label[head[slot]] || residual[slot] === 0) continue;
        label[u] = length[slot] + label[head[slot]];
        active.add(u);
      }
      for (let slot = middle[u], end = first[u + 1]; slot < end; slot++) {
        const rounded = Math.floor(cost[slot] * scale);
        length[slot] = rounded < 1 ? 0 : 1 - rounded;
      }
    }
    this.spend(first[n]);
  }

  /** Passes the fall on. Only arcs that cost less than the last unit cause one. */
  private lowerLabels(): void {
    const { length, label, active } = this;
    const { first, middle, head, inward } = this.graph;
    while (!active.isEmpty) {
      const v = active.take();
      for (let slot = middle[v], end = first[v + 1]; slot < end; slot++) {
        const limit = label[v] + 1 - length[slot];
        if (inward[slot] === 0 || label[head[slot]] <= limit) continue;
        label[head[slot]] = limit;
        active.add(head[slot]);
      }
      this.spend(first[v + 1] - middle[v]);
    }
  }

  /** Tight backward slots go too, as they could close a cycle of length 0. */
  private emptyViolators(): void {
    const { graph, length, label, active, current } = this;
    const { n, first, middle, head, residual, excess, used } = graph;
    for (let v = 0; v < n; v++) {
      current[v] = first[v];
      if (used[v] === 0) continue;
      for (let slot = middle[v], end = first[v + 1]; slot < end; slot++) {
        if (residual[slot] > 0 && label[v] >= length[slot] + label[head[slot]]) graph.push(v, slot, residual[slot]);
      }
    }
    for (let v = 0; v < n; v++) if (excess[v] > 0) active.add(v);
  }

  /** Sends the excess of `start` along one short path, and relabels the dead ends that it meets. */
  private discharge(start: Int): void {
    const { length, label, current, path } = this;
    const { first, middle, head, residual, excess, used } = this.graph;
    let depth = 0;
    let scanned = 0;
    for (let u = start; depth < PATH_LENGTH && excess[start] > 0 && excess[u] >= 0;) {
      const begin = first[u];
      const end = used[u] === 0 ? middle[u] : first[u + 1];
      const here = label[u];
      let least = Infinity;
      let best = begin;
      let slot = current[u];
      let left = end - begin;
      for (; left > 0; left--) {
        if (residual[slot] > 0) {
          const reach = length[slot] + label[head[slot]];
          if (reach < least) {
            least = reach;
            best = slot;
            if (reach <= here) break;
          }
        }
        if (++slot === end) slot = begin;
      }
      scanned += end - begin - left + 1;
      current[u] = best;
      if (least > here) {
        label[u] = least < Infinity ? least : here + this.relabeller.range;
        if (depth > 0) {
          u = --depth === 0 ? start : head[path[depth - 1]];
          continue;
        }
        // The next global relabelling shows whether this node is stuck for good.
        if (least === Infinity || scanned > first[this.graph.n]) break;
      }
      path[depth++] = best;
      u = head[best];
    }
    this.augment(start, depth);
    this.spend(scanned);
  }

  private augment(start: Int, depth: Int): void {
    const { graph, path, active } = this;
    const { head, residual, excess } = graph;
    let u = start;
    for (let i = 0; i < depth; i++) {
      const slot = path[i];
      graph.push(u, slot, excess[u] < residual[slot] ? excess[u] : residual[slot]);
      if (excess[u] > 0) active.add(u);
      u = head[slot];
    }
    if (excess[u] > 0) active.add(u);
  }

  private spend(slots: Int): void {
    this.work += toFloat(slots);
    this.meter.spend(slots);
  }
}
