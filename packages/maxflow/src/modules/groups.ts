import type { Int } from '@anticlique/assembly';
import { NONE } from './none.js';

/** Disjoint sets of nodes: those that will be contracted into one. */
export class Groups {
  count: Int = 0;
  /** After `number`: node → its group, counting from 0 in the order of their first members. */
  readonly label: Int32Array;
  private n: Int = 0;
  /** Node → its parent, or for a root minus the size of its group. */
  private readonly parent: Int32Array;

  constructor(most: Int) {
    this.label = new Int32Array(most);
    this.parent = new Int32Array(most);
  }

  reset(n: Int): void {
    this.n = n;
    this.count = n;
    for (let v = 0; v < n; v++) this.parent[v] = -1;
  }

  isAlone(v: Int): boolean {
    return this.parent[v] === -1;
  }

  merge(u: Int, v: Int): void {
    const { parent } = this;
    const a = this.find(u);
    const b = this.find(v);
    if (a === b) return;
    const root = parent[a] <= parent[b] ? a : b;
    parent[root] = parent[a] + parent[b];
    parent[a + b - root] = root;
    this.count--;
  }

  number(): void {
    const { n, label } = this;
    for (let v = 0; v < n; v++) label[v] = NONE;
    for (let v = 0, count = 0; v < n; v++) {
      const root = this.find(v);
      if (label[root] === NONE) label[root] = count++;
      label[v] = label[root];
    }
  }

  private find(v: Int): Int {
    const { parent } = this;
    for (let above = parent[v]; above >= 0; above = parent[v]) {
      if (parent[above] < 0) return above;
      parent[v] = parent[above];
      v = parent[above];
    }
    return v;
  }
}
