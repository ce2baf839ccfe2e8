// A problem written out: its overlaps as edges, and its rows as lists. These cost the overlaps, so count them first.
import { type Graph, GraphBuilder } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { groupByKey, type Subproblem, usersOf } from './problem.js';
import { edgesByResource } from './split.js';

export function overlapsOf(problem: Subproblem): number {
  return edgesByResource(problem).reduce((sum, edges, resource) => sum + edges * problem.isExclusive[resource], 0);
}

/** The pairs, and the overlaps on exclusive resources unless those are more than `mostOverlaps`. */
export function* conflictGraph(problem: Subproblem, mostOverlaps = Infinity): Task<Graph> {
  const { n, weights, from, to, resourceOf, isExclusive, firstRival, rivals } = problem;
  const builder = new GraphBuilder(n);
  for (let item = 0; item < n; item++) {
    builder.setWeight(item, weights[item]);
    for (let at = firstRival[item]; at < firstRival[item + 1]; at++)
      if (rivals[at] < item) builder.addEdge(item, rivals[at]);
  }
  if (overlapsOf(problem) > mostOverlaps) return builder.build();
  const users = usersOf(problem);
  const { first, order } = groupByKey(from, resourceOf.length);
  for (let at = 0, work = rivals.length; at < order.length; at++) {
    const use = order[at];
    if (!isExclusive[resourceOf[from[use]]]) continue;
    for (let later = at + 1; later < first[to[use]]; later++) builder.addEdge(users[use], users[order[later]]);
    if ((work += first[to[use]] - at) < 1 << 16) continue;
    yield 4 * work;
    work = 0;
  }
  return builder.build();
}

/** Row → the items that take it, ascending, and how much. */
export function listedRows(problem: Subproblem): { columns: Int32Array; amounts: Float64Array }[] {
  const { from, to, amounts, capacities } = problem;
  const users = usersOf(problem);
  const first = new Int32Array(capacities.length + 1);
  for (let use = 0; use < from.length; use++) for (let row = from[use]; row < to[use]; row++) first[row + 1]++;
  for (let row = 0; row < capacities.length; row++) first[row + 1] += first[row];
  const ends = first.slice();
  const columns = new Int32Array(first[capacities.length]);
  const sums = new Float64Array(columns.length);
  for (let use = 0; use < from.length; use++) {
    for (let row = from[use]; row < to[use]; row++) {
      if (ends[row] === first[row] || columns[ends[row] - 1] !== users[use]) columns[ends[row]++] = users[use];
      sums[ends[row] - 1] += amounts[use];
    }
  }
  return Array.from(capacities, (_, row) => ({
    columns: columns.subarray(first[row], ends[row]),
    amounts: sums.subarray(first[row], ends[row]),
  }));
}
