import { type BipartiteGraph, toRows } from './bipartite-graph.js';
import { checkOptions } from './checks.js';
import { type Interruptible, Meter } from './meter.js';

export interface Matching {
  /** If interrupted, the matching and the cover are valid but may not be optimal. */
  status: 'maximum' | 'interrupted';
  size: number;
  /** Node → its partner on the other side, or -1. */
  leftMate: Int32Array;
  rightMate: Int32Array;
  /** Node → 1 if it is in König's minimum vertex cover: the one with the most left nodes. */
  leftCover: Uint8Array;
  rightCover: Uint8Array;
}

const NONE = -1;

/** A maximum matching by Hopcroft and Karp's algorithm. O(m√n). */
export function maximumMatching(graph: BipartiteGraph, options: Interruptible = {}): Matching {
  checkOptions(options, 'shouldStop');
  const meter = new Meter(options.shouldStop);
  const search = new HopcroftKarp(graph, meter);
  do search.augmentAll();
  while (search.buildLevels());
  meter.report();

  const { rightOf: leftMate, leftOf: rightMate, level } = search;
  const leftCover = new Uint8Array(leftMate.length).fill(1);
  const rightCover = new Uint8Array(rightMate.length);
  let size = 0;
  for (let u = 0; u < leftMate.length; u++) {
    if (leftMate[u] !== NONE) size++;
    if (meter.stopped || level[u] === NONE) continue;
    leftCover[u] = 0;
    if (leftMate[u] !== NONE) rightCover[leftMate[u]] = 1;
  }
  return { status: meter.stopped ? 'interrupted' : 'maximum', size, leftMate, rightMate, leftCover, rightCover };
}

class HopcroftKarp {
  /** Node → its partner, or NONE. */
  readonly rightOf: Int32Array;
  readonly leftOf: Int32Array;
  /** Left node → its distance from the free left nodes along alternating paths. All 0 makes a phase greedy. */
  readonly level: Int32Array;
  private readonly first: Int32Array;
  private readonly head: Int32Array;
  private readonly current: Int32Array;
  /** The queue of the breadth-first search, and then the stack of the depth-first one. */
  private readonly nodes: Int32Array;

  constructor(
    graph: BipartiteGraph,
    private readonly meter: Meter,
  ) {
    ({ offsets: this.first, targets: this.head } = toRows(graph));
    this.rightOf = new Int32Array(graph.leftCount).fill(NONE);
    this.leftOf = new Int32Array(graph.rightCount).fill(NONE);
    this.level = new Int32Array(graph.leftCount);
    this.current = new Int32Array(graph.leftCount);
    this.nodes = new Int32Array(graph.leftCount);
  }

  /** Searches past the shortest paths, which saves phases. Returns true if a free right node was met. */
  buildLevels(): boolean {
    const { first, head, rightOf, leftOf, level, nodes: queue } = this;
    let size = 0;
    for (let u = 0; u < level.length; u++) {
      level[u] = rightOf[u] === NONE ? 0 : NONE;
      if (rightOf[u] === NONE) queue[size++] = u;
    }
    let found = false;
    for (let i = 0; i < size; i++) {
      const u = queue[i];
      const end = first[u + 1];
      if (this.meter.spend(end - first[u] + 1)) return false;
      for (let edge = first[u]; edge < end; edge++) {
        const next = leftOf[head[edge]];
        if (next === NONE) found = true;
        else if (level[next] === NONE) level[(queue[size++] = next)] = level[u] + 1;
      }
    }
    return found;
  }

  augmentAll(): void {
    const { rightOf, meter } = this;
    this.current.set(this.first.subarray(0, rightOf.length));
    for (let u = 0; u < rightOf.length && !meter.stopped; u++) if (rightOf[u] === NONE) this.augmentFrom(u);
  }

  private augmentFrom(root: number): void {
    const { first, head, rightOf, leftOf, level, current, nodes: stack } = this;
    stack[0] = root;
    for (let top = 0; top >= 0;) {
      const u = stack[top];
      const end = first[u + 1];
      let edge = current[u];
      let next = NONE;
      while (edge < end && (next = leftOf[head[edge]]) !== NONE && level[next] !== top + 1) edge++;
      if (this.meter.spend(edge - current[u] + 1)) return;
      current[u] = edge;
      level[u] = NONE;
      if (edge === end) {
        top--;
      } else if (next !== NONE) {
        stack[++top] = next;
      } else {
        for (; top >= 0; top--) leftOf[(rightOf[stack[top]] = head[current[stack[top]]])] = stack[top];
      }
    }
  }
}
