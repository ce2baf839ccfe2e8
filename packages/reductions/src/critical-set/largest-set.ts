import type { Task } from '@anticlique/runtime';
import { inSteps } from '@anticlique/runtime/internal';
import { TUNING } from '../tuning.js';
import type { DoubleCoverFlow } from './double-cover.js';

/**
 * From a maximum flow, a critical independent set that no other contains, as an indicator. Minimum cuts are the closed
 * sets of the residual graph, and one that never holds both copies of a vertex has an independent left half. Tarjan's
 * search yields strongly connected components with their successors first, so each can be taken as soon as it is
 * found. What the source reaches goes first, since every minimum cut holds it. Linear time.
 */
export function* largestCriticalSet(flow: DoubleCoverFlow): Task<Uint8Array> {
  const { n, offsets, targets } = flow.graph;
  const { carried, reverse, supply, demand } = flow;
  /** By node of the residual graph: v is a left copy and n + v a right one. */
  const taken = new Uint8Array(2 * n);
  /** Node → its place on `open` + 1 while there; 0 before, and -1 after. */
  const place = new Int32Array(2 * n);
  const [open, path, nextArc, low] = [0, 1, 2, 3].map(() => new Int32Array(2 * n));
  let openCount = 0;
  let depth = -1;
  /** Below n, the roots are the left copies that have supply; from n on, all left copies. */
  let root = 0;
  /** Where on `open` a complete component starts, or -1. */
  let complete = -1;

  const vertexOf = (node: number): number => (node < n ? node : node - n);
  /** Where an arc of the node's vertex leads in the residual graph, or -1. */
  const headOf = (node: number, arc: number): number => {
    if (node < n) return n + targets[arc];
    return carried[reverse[arc]] > 0 ? targets[arc] : -1;
  };
  const canJoin = (node: number): boolean => {
    const v = vertexOf(node);
    if (taken[node < n ? node + n : v] || (node >= n && demand[v] > 0)) return false;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (headOf(node, arc) >= 0 && !taken[headOf(node, arc)]) return false;
    }
    return true;
  };
  const mark = (from: number, to: number, value: number): void => {
    for (let i = from; i < to; i++) {
      taken[open[i]] = value;
      place[open[i]] = -1;
    }
  };
  const allCanJoin = (from: number, to: number): boolean => {
    for (let i = from; i < to; i++) if (!canJoin(open[i])) return false;
    return true;
  };
  /** Goes on for a step, or until a component is complete that is too large to close in one. */
  const search = (): number => {
    let work = 0;
    for (; work < TUNING.stepWork && complete < 0 && (depth >= 0 || root < 2 * n); work += 2) {
      const node = depth < 0 ? -1 : path[depth];
      let next = -1;
      if (node < 0) {
        if (root >= n || supply[root] > 0) next = vertexOf(root);
        root++;
      } else if (nextArc[depth] < offsets[vertexOf(node) + 1]) next = headOf(node, nextArc[depth]++);
      else if (low[depth--] < place[node]) low[depth] = Math.min(low[depth], low[depth + 1]);
      else if (openCount - place[node] > TUNING.stepWork / 16) complete = place[node] - 1;
      else {
        const from = place[node] - 1;
        mark(from, openCount, 1);
        if (!allCanJoin(from, openCount)) mark(from, openCount, 0);
        work += 8 * (openCount - from);
        openCount = from;
      }
      if (next < 0) continue;
      if (place[next] > 0) low[depth] = Math.min(low[depth], place[next]);
      if (place[next] !== 0) continue;
      open[openCount++] = path[++depth] = next;
      place[next] = low[depth] = openCount;
      nextArc[depth] = offsets[vertexOf(next)];
    }
    return work;
  };

  while (depth >= 0 || root < 2 * n) {
    yield search();
    if (complete < 0) continue;
    const size = openCount - complete;
    let allowed = true;
    yield* inSteps(size, 1, (from, to) => mark(complete + from, complete + to, 1));
    yield* inSteps(size, 1, (from, to) => (allowed &&= allCanJoin(complete + from, complete + to)));
    yield* inSteps(size, 1, (from, to) => allowed || mark(complete + from, complete + to, 0));
    openCount = complete;
    complete = -1;
  }
  return taken.subarray(0, n);
}
