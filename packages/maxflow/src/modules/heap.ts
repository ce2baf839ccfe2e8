import type { Float, Int } from '@anticlique/assembly';

/** A priority queue of nodes, least key first, as a heap with four children to a parent. */
export class NodeHeap {
  size: Int = 0;
  private readonly nodes: Int32Array;
  private readonly keys: Float64Array;
  /** Node → its position plus 1, or 0 if it is not queued. */
  private readonly place: Int32Array;

  constructor(n: Int) {
    this.nodes = new Int32Array(n);
    this.keys = new Float64Array(n);
    this.place = new Int32Array(n);
  }

  get leastKey(): Float {
    return this.keys[0];
  }

  /** Adds a node, or lowers its key. */
  offer(v: Int, key: Float): void {
    const { nodes, keys, place } = this;
    let at = place[v] === 0 ? this.size++ : place[v] - 1;
    while (at > 0) {
      const above = (at - 1) >> 2;
      if (keys[above] <= key) break;
      keys[at] = keys[above];
      nodes[at] = nodes[above];
      place[nodes[at]] = at + 1;
      at = above;
    }
    keys[at] = key;
    nodes[at] = v;
    place[v] = at + 1;
  }

  take(): Int {
    const { nodes, keys, place } = this;
    const top = nodes[0];
    const size = --this.size;
    const key = keys[size];
    let at = 0;
    for (let child = 1; child < size; child = 4 * at + 1) {
      let least = keys[child];
      for (let other = child + 1, end = child + 4 < size ? child + 4 : size; other < end; other++) {
        if (keys[other] < least) least = keys[(child = other)];
      }
      if (least >= key) break;
      keys[at] = least;
      nodes[at] = nodes[child];
      place[nodes[at]] = at + 1;
      at = child;
    }
    keys[at] = key;
    nodes[at] = nodes[size];
    place[nodes[at]] = at + 1;
    place[top] = 0;
    return top;
  }

  clear(): void {
    while (this.size > 0) this.place[this.nodes[--this.size]] = 0;
  }
}
