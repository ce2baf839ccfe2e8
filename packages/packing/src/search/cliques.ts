// Problem: restate the pairs of a problem as at-most-one rows, few and large, since those bound far better.
// Method: each pair that no row covers yet grows into a clique, which prefers the other open pairs of its first item.
// Cost: the degrees of each clique's members, up to a limit in passes after which a pair stays a row of two.
import { CliqueGrower } from '@anticlique/exact/internal';
import { IntList } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { conflictGraph } from '../model/expand.js';
import { groupByKey, sizeOf, type Subproblem } from '../model/problem.js';
import { TUNING } from '../tuning.js';

/** What an item counts for in a growing clique. */
const Score = { other: 1, open: 2, first: 3 } as const;

export function* withoutPairs(problem: Subproblem): Task<Subproblem> {
  const { n, firstRival, rivals } = problem;
  if (rivals.length === 0) return problem;
  const grower = new CliqueGrower(yield* conflictGraph(problem, TUNING.edgesPerEntry * sizeOf(problem)));
  const scores = new Float64Array(n).fill(Score.other);
  // The cliques' members, and for each its clique and the item's membership before it.
  const [members, cliques, earlier, starts] = [new IntList(), new IntList(), new IntList(), new IntList()];
  const latest = new Int32Array(n).fill(-1);
  const cover = (clique: number): void => {
    for (let at = starts.items[clique]; at < starts.items[clique + 1]; at++) scores[members.items[at]] = Score.other;
  };
  starts.push(0);
  for (let item = 0, allowance = TUNING.cliquePasses * sizeOf(problem); item < n; item++) {
    const own = rivals.subarray(firstRival[item], firstRival[item + 1]);
    let work = 10 + 4 * own.length;
    for (const rival of own) if (rival > item) scores[rival] = Score.open;
    for (let at = latest[item]; at >= 0; at = earlier.items[at]) cover(cliques.items[at]);
    for (const rival of own) {
      if (scores[rival] !== Score.open) continue;
      scores[item] = Score.first;
      const isGrown = work < allowance && grower.grow(rival, scores, 0);
      if (isGrown) work += grower.work;
      for (const member of isGrown ? grower.clique.view() : [item, rival]) {
        earlier.push(latest[member]);
        latest[member] = members.length;
        members.push(member);
        cliques.push(starts.length - 1);
      }
      starts.push(members.length);
      cover(starts.length - 2);
    }
    allowance -= work;
    yield work;
  }
  return withRows(problem, members.view(), cliques.view(), starts.length - 1);
}

function withRows(problem: Subproblem, members: Int32Array, rows: Int32Array, count: number): Subproblem {
  const { n } = problem;
  const { first, order } = groupByKey(members, n);
  const firstUse = problem.firstUse.map((use, item) => use + first[item]);
  const from = new Int32Array(firstUse[n]);
  const to = new Int32Array(from.length);
  const amounts = new Float64Array(from.length).fill(1);
  const [oldRows, oldResources] = [problem.capacities.length, problem.isExclusive.length];
  for (let item = 0, use = 0; item < n; item++) {
    for (let old = problem.firstUse[item]; old < problem.firstUse[item + 1]; old++, use++) {
      from[use] = problem.from[old];
      to[use] = problem.to[old];
      amounts[use] = problem.amounts[old];
    }
    for (let at = first[item]; at < first[item + 1]; at++, use++) to[use] = 1 + (from[use] = oldRows + rows[order[at]]);
  }
  const extended = <List extends Int32Array | Float64Array | Uint8Array>(
    list: List,
    value: (i: number) => number,
  ): List => {
    const longer = new (list.constructor as new (length: number) => List)(list.length + count);
    longer.set(list);
    for (let i = 0; i < count; i++) longer[list.length + i] = value(i);
    return longer;
  };
  return {
    ...problem,
    ...{ firstUse, from, to, amounts },
    capacities: extended(problem.capacities, () => 1),
    resourceOf: extended(problem.resourceOf, (i) => oldResources + i),
    firstRow: extended(problem.firstRow, (i) => oldRows + i + 1),
    isExclusive: extended(problem.isExclusive, () => 1),
    firstRival: new Int32Array(n + 1),
    rivals: new Int32Array(0),
  };
}
