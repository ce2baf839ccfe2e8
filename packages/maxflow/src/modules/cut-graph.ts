import type { Float, Int } from '@anticlique/assembly';
import type { Groups } from './groups.js';
import { NONE } from './none.js';

/** An undirected graph as compressed sparse rows, without loops or edges of capacity 0. Its arrays are used again. */
export class CutGraph {
  readonly first: Int32Array;
  readonly head: Int32Array;
  readonly weight: Float64Array;
  /** Node → the sum of its edges' weights. */
  readonly degree: Float64Array;
  private readonly firstMember: Int32Array;
  private readonly nextMember: Int32Array;
  /** Node → the latest slot that leads to it. */
  private readonly slotTo: Int32Array;

  constructor(
    public n: Int,
    slots: Int,
  ) {
    this.first = new Int32Array(n + 2);
    this.head = new Int32Array(slots);
    this.weight = new Float64Array(slots);
    this.degree = new Float64Array(n);
    this.firstMember = new Int32Array(n);
    this.nextMember = new Int32Array(n);
    this.slotTo = new Int32Array(n);
  }

  /** Fills a new graph with the edges between the groups that `label` numbers. Parallel edges are kept. */
  load(m: Int, from: Int32Array, to: Int32Array, capacity: Float64Array, label: Int32Array): void {
    const { n, first, head, weight, degree } = this;
    for (let edge = 0; edge < m; edge++) {
      const u = label[from[edge]];
      const v = label[to[edge]];
      if (u === v || capacity[edge] === 0) continue;
      first[u + 2] += 1;
      first[v + 2] += 1;
    }
    for (let v = 0; v < n; v++) first[v + 2] += first[v + 1];
    for (let edge = 0; edge < m; edge++) {
      const u = label[from[edge]];
      const v = label[to[edge]];
      const amount = capacity[edge];
      if (u === v || amount === 0) continue;
      const forward = first[u + 1];
      const backward = first[v + 1];
      first[u + 1] = forward + 1;
      first[v + 1] = backward + 1;
      head[forward] = v;
      head[backward] = u;
      weight[forward] = amount;
      weight[backward] = amount;
      degree[u] += amount;
      degree[v] += amount;
    }
  }

  /** Becomes the graph between the numbered groups of `old`. Parallel edges are added up. */
  contract(old: CutGraph, groups: Groups): void {
    const { first, head, weight, degree, firstMember, slotTo } = this;
    const { label, count } = groups;
    const { nextMember } = old;
    const oldHead = old.head;
    const oldWeight = old.weight;
    for (let group = 0; group < count; group++) {
      firstMember[group] = NONE;
      slotTo[group] = NONE;
    }
    for (let v = old.n - 1; v >= 0; v--) {
      nextMember[v] = firstMember[label[v]];
      firstMember[label[v]] = v;
    }
    let end = 0;
    for (let group = 0; group < count; group++) {
      const start = end;
      let sum: Float = 0;
      for (let u = firstMember[group]; u !== NONE; u = nextMember[u]) {
        for (let slot = old.first[u], stop = old.first[u + 1]; slot < stop; slot++) {
          const other = label[oldHead[slot]];
          if (other === group) continue;
          sum += oldWeight[slot];
          if (slotTo[other] >= start) {
            weight[slotTo[other]] += oldWeight[slot];
          } else {
            slotTo[other] = end;
            head[end] = other;
            weight[end++] = oldWeight[slot];
          }
        }
      }
      degree[group] = sum;
      first[group + 1] = end;
    }
    this.n = count;
  }
}
