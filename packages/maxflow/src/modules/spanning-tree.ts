import type { Float, Int } from '@anticlique/assembly';
import { NONE } from './none.js';

/** In place of a link. It stays negative when its direction is flipped. */
export const ARTIFICIAL = -2;

/**
 * The basis of the network simplex method: a tree, rooted at its last node, whose nodes are threaded in preorder, so that a subtree is a
 * stretch of the thread. Each node holds the state of the arc to its parent, so a cycle is walked without the arcs.
 */
export class SpanningTree {
  readonly parent: Int32Array;
  /** Node → its successor and predecessor in preorder; the thread is a ring. */
  readonly next: Int32Array;
  readonly previous: Int32Array;
  /** Node → how many nodes its subtree has, and the last of them. */
  readonly size: Int32Array;
  readonly last: Int32Array;
  /** Node → twice the arc to its parent, plus 1 if that points down; or ARTIFICIAL. */
  readonly link: Int32Array;
  /** Node → how much more can flow to its parent, and from it. */
  readonly up: Float64Array;
  readonly down: Float64Array;
  readonly potential: Float64Array;

  constructor(readonly count: Int) {
    this.parent = new Int32Array(count);
    this.next = new Int32Array(count);
    this.previous = new Int32Array(count);
    this.size = new Int32Array(count);
    this.last = new Int32Array(count);
    this.link = new Int32Array(count);
    this.up = new Float64Array(count);
    this.down = new Float64Array(count);
    this.potential = new Float64Array(count);
  }

  /** Threads the tree that `parent` describes. `order` lists the root first, and every node after its parent. */
  thread(order: Int32Array): void {
    const { parent, next, previous, size, last } = this;
    const root = order[0];
    parent[root] = NONE;
    this.join(root, root);
    for (let i = 1; i < this.count; i++) {
      const v = order[i];
      this.join(v, next[parent[v]]);
      this.join(parent[v], v);
    }
    for (let v = 0; v < this.count; v++) {
      size[v] = 1;
      last[v] = NONE;
    }
    for (let v = previous[root]; ; v = previous[v]) {
      if (last[v] === NONE) last[v] = v;
      if (v === root) break;
      size[parent[v]] += size[v];
      if (last[parent[v]] === NONE) last[parent[v]] = last[v];
    }
  }

  /**
   * Cuts off the subtree of `top`, makes `inner` its root, and hangs that from `outer` by a new arc, of which the last
   * three arguments are the state. `apex` is the lowest common ancestor of `inner` and `outer`.
   */
  rehang(top: Int, inner: Int, outer: Int, apex: Int, newLink: Int, newUp: Float, newDown: Float): void {
    const { parent, next, previous, size, last, link, up, down } = this;
    const moved = size[top];
    const oldLast = last[top];
    const before = previous[top];
    this.join(before, next[oldLast]);
    for (let v = parent[top]; v !== NONE && last[v] === oldLast; v = parent[v]) last[v] = before;
    for (let v = parent[top]; v !== apex; v = parent[v]) size[v] -= moved;

    // Each node of the path from `inner` to `top` follows its former child, with the rest of its subtree.
    let end = last[inner];
    let childLast = end;
    let beforeChild = previous[inner];
    let afterChild = next[end];
    for (let v = inner; v !== top;) {
      v = parent[v];
      const beforeThis = previous[v];
      this.join(end, v);
      end = beforeChild;
      if (last[v] !== childLast) {
        this.join(end, afterChild);
        childLast = last[v];
        end = childLast;
        afterChild = next[end];
      }
      beforeChild = beforeThis;
    }
    for (let v = inner, above = outer, newSize = moved; above !== top;) {
      const oldParent = parent[v];
      const oldLink = link[v];
      const oldUp = up[v];
      const oldDown = down[v];
      const oldSize = size[v];
      parent[v] = above;
      link[v] = newLink;
      up[v] = newUp;
      down[v] = newDown;
      size[v] = newSize;
      last[v] = end;
      newLink = oldLink ^ 1;
      newUp = oldDown;
      newDown = oldUp;
      newSize = moved - oldSize;
      above = v;
      v = oldParent;
    }

    this.join(end, next[outer]);
    this.join(outer, inner);
    for (let v = outer; v !== NONE && last[v] === outer; v = parent[v]) last[v] = end;
    for (let v = outer; v !== apex; v = parent[v]) size[v] += moved;
  }

  /** Sends flow from `start` up to its ancestor `apex`; down if negative. */
  sendUp(start: Int, apex: Int, amount: Float): void {
    const { parent, up, down } = this;
    for (let v = start; v !== apex; v = parent[v]) {
      up[v] -= amount;
      down[v] += amount;
    }
  }

  /**
   * Raises the potentials of a subtree against the rest, and returns how many it changed. It lowers the rest instead
   * if that is smaller, unless the root's potential would drift beyond `drift`.
   */
  shift(top: Int, amount: Float, drift: Float): Int {
    const { next, potential } = this;
    let count = this.size[top];
    let v = top;
    if (2 * count > this.count && Math.abs(potential[this.count - 1] - amount) <= drift) {
      count = this.count - count;
      v = next[this.last[top]];
      amount = -amount;
    }
    for (let i = 0; i < count; i++) {
      potential[v] += amount;
      v = next[v];
    }
    return count;
  }

  private join(u: Int, v: Int): void {
    this.next[u] = v;
    this.previous[v] = u;
  }
}
