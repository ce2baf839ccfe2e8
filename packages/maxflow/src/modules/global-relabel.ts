import { type Float, type Int, toFloat, toInt } from '@anticlique/assembly';
import type { CostResidual } from './cost-residual.js';
import { NONE } from './none.js';

/** Gives every excess a path of tight slots to a deficit, by Dial's search back from the deficits. */
export class GlobalRelabel {
  /** Distances from here on are not told apart. */
  readonly range: Float;
  private readonly distance: Float64Array;
  /** Distance → its latest entry, or 0. An entry is a node and the entry before; stale ones are skipped. */
  private readonly bucket: Int32Array;
  private readonly entries: Int32Array;

  constructor(private readonly graph: CostResidual) {
    const { n, first } = graph;
    const buckets = 4 * n + 1024;
    this.range = toFloat(buckets);
    this.distance = new Float64Array(n);
    this.bucket = new Int32Array(buckets);
    this.entries = new Int32Array(2 * (first[n] + n + 1));
  }

  /** Returns the slots scanned, or NONE if some excess can reach no deficit. */
  run(length: Float64Array, label: Float64Array): Int {
    const { distance, bucket, entries, range } = this;
    const { n, first, middle, head, inward, used, excess } = this.graph;
    let waiting = 0;
    let size = 2;
    for (let v = 0; v < n; v++) {
      distance[v] = excess[v] < 0 ? 0 : Infinity;
      if (excess[v] > 0) waiting++;
      if (excess[v] >= 0) continue;
      entries[size] = v;
      entries[size + 1] = bucket[0];
      bucket[0] = size;
      size += 2;
    }
    let scanned = n;
    let level = 0;
    let highest = 0;
    while (waiting > 0 && level <= highest) {
      const entry = bucket[level];
      if (entry === 0) {
        level++;
        continue;
      }
      bucket[level] = entries[entry + 1];
      const v = entries[entry];
      if (distance[v] !== toFloat(level)) continue;
      if (excess[v] > 0) waiting--;
      const base = label[v] + distance[v] + 1;
      const begin = used[v] === 0 ? middle[v] : first[v];
      const end = first[v + 1];
      scanned += end - begin;
      for (let slot = begin; slot < end; slot++) {
        if (inward[slot] === 0) continue;
        const u = head[slot];
        const reach = base - length[slot] - label[u];
        if (reach >= distance[u]) continue;
        distance[u] = reach;
        if (reach >= range) continue;
        const at = toInt(reach);
        if (at > highest) highest = at;
        entries[size] = u;
        entries[size + 1] = bucket[at];
        bucket[at] = size;
        size += 2;
      }
    }
    for (let at = level; at <= highest; at++) bucket[at] = 0;
    const limit = waiting === 0 ? toFloat(level) : this.nearestBeyondRange();
    if (limit === Infinity) return NONE;
    for (let v = 0; v < n; v++) if (distance[v] < limit) label[v] += distance[v] - limit;
    return scanned;
  }

  private nearestBeyondRange(): Float {
    const { distance, range } = this;
    let nearest = Infinity;
    for (let v = 0; v < this.graph.n; v++) if (distance[v] >= range && distance[v] < nearest) nearest = distance[v];
    return nearest;
  }
}
