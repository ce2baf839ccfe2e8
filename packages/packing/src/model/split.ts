// Problem: divide a problem into parts that share nothing, and see which method settles each.
// Method: union-find over the items, and over both sides of each resource to tell a bipartite matching. Components
// that one call of a method can take together form one part.
// Cost: nearly linear.
import { TUNING } from '../tuning.js';
import { groupByKey, type Subproblem } from './problem.js';

/** From the most special to the most general. */
export const Shape = { recurrence: 0, timelineFlow: 1, matching: 2, graph: 3, general: 4 } as const;

export interface Split {
  /** Part → its shape, and where its items start in `order`. */
  readonly shapes: number[];
  readonly first: Int32Array;
  readonly order: Int32Array;
  readonly partOf: Int32Array;
}

export function split(problem: Subproblem): Split {
  const { n } = problem;
  const partOf = componentsOf(problem);
  const { possible, items, excess } = examine(problem, partOf);
  const shapes: number[] = [];
  /** Shape → the part that still takes components, and its items so far. */
  const batches = [-1, -1, -1, -1, -1];
  const filled = [0, 0, 0, 0, 0];
  for (let item = 0; item < n; item++) {
    // A component is named by its first item.
    if (partOf[item] < item) {
      partOf[item] = partOf[partOf[item]];
      continue;
    }
    const bits = excess[item] > 0 ? possible[item] & ~(1 << Shape.graph) : possible[item];
    const shape = 31 - Math.clz32(bits & -bits);
    const isFlow = shape === Shape.timelineFlow || shape === Shape.matching;
    if (batches[shape] < 0 || shape === Shape.general || (isFlow && filled[shape] >= TUNING.flowBatch)) {
      batches[shape] = shapes.push(shape) - 1;
      filled[shape] = 0;
    }
    partOf[item] = batches[shape];
    filled[shape] += items[item];
  }
  return { shapes, partOf, ...groupByKey(partOf, shapes.length) };
}

/** Item → the first item of its component. */
function componentsOf({ n, firstUse, from, resourceOf, firstRow, firstRival, rivals }: Subproblem): Int32Array {
  const sets = new DisjointSets(n);
  const firstUser = new Int32Array(firstRow.length).fill(-1);
  for (let item = 0; item < n; item++) {
    for (let use = firstUse[item]; use < firstUse[item + 1]; use++) {
      const resource = resourceOf[from[use]];
      if (firstUser[resource] < 0) firstUser[resource] = item;
      else sets.join(item, firstUser[resource]);
    }
    for (let at = firstRival[item]; at < firstRival[item + 1]; at++) if (rivals[at] < item) sets.join(item, rivals[at]);
  }
  const { parents } = sets;
  for (let item = 0; item < n; item++) parents[item] = parents[parents[item]];
  return parents;
}

/** For each component: a bit for each shape that it has, its items, and its edges beyond those that a graph may have. */
function examine(
  problem: Subproblem,
  componentOf: Int32Array,
): Record<'possible' | 'items' | 'excess', Int32Array | Float64Array> {
  const { n, firstUse, from, amounts, resourceOf, firstRow, firstRival, isExclusive } = problem;
  const possible = new Int32Array(n).fill(-1);
  const items = new Int32Array(n);
  const excess = new Float64Array(n);
  const sides = sidesOf(problem);
  const edges = edgesByResource(problem);
  for (let item = 0; item < n; item++) {
    const component = componentOf[item];
    const count = firstUse[item + 1] - firstUse[item];
    let lacks = count > 2 ? 0b111 : count > 1 ? 0b011 : 0;
    if (firstRival[item + 1] > firstRival[item]) lacks = 0b111;
    for (let use = firstUse[item]; use < firstUse[item + 1]; use++) {
      const resource = resourceOf[from[use]];
      if (!isExclusive[resource]) lacks |= amounts[use] > 1 ? 0b1111 : (1 << Shape.recurrence) | (1 << Shape.graph);
      if (firstRow[resource + 1] > firstRow[resource] + 1) lacks |= (1 << Shape.matching) | (1 << Shape.graph);
      if (sides[resource] === 0) lacks |= 1 << Shape.matching;
      excess[component] += edges[resource];
      edges[resource] = 0;
    }
    possible[component] &= ~lacks;
    items[component]++;
    excess[component] -= TUNING.edgesPerEntry * (count + 1);
  }
  return { possible, items, excess };
}

/** Resource → 1 or -1, so that items with two uses join opposite sides; 0 where that cannot be. */
export function sidesOf({ n, firstUse, from, resourceOf, isExclusive }: Subproblem): Int8Array {
  const sets = new DisjointSets(2 * isExclusive.length);
  for (let item = 0; item < n; item++) {
    if (firstUse[item + 1] !== firstUse[item] + 2) continue;
    const one = 2 * resourceOf[from[firstUse[item]]];
    const other = 2 * resourceOf[from[firstUse[item] + 1]];
    sets.join(one, other + 1);
    sets.join(one + 1, other);
  }
  return new Int8Array(isExclusive.length).map((_, r) => Math.sign(sets.find(2 * r) - sets.find(2 * r + 1)));
}

/** Resource → how many pairs of its uses overlap. */
export function edgesByResource({ from, to, resourceOf, isExclusive }: Subproblem): Float64Array {
  const opened = new Int32Array(resourceOf.length + 1);
  const closed = new Int32Array(resourceOf.length + 1);
  for (let use = 0; use < from.length; use++) {
    opened[from[use]]++;
    closed[to[use]]++;
  }
  const edges = new Float64Array(isExclusive.length);
  for (let row = 0, open = 0; row < resourceOf.length; open += opened[row++]) {
    open -= closed[row];
    edges[resourceOf[row]] += opened[row] * (open + (opened[row] - 1) / 2);
  }
  return edges;
}

/** Each set is named by its least member. */
class DisjointSets {
  readonly parents: Int32Array;

  constructor(size: number) {
    this.parents = new Int32Array(size);
    for (let i = 0; i < size; i++) this.parents[i] = i;
  }

  find(member: number): number {
    const { parents } = this;
    while (parents[member] !== member) member = parents[member] = parents[parents[member]];
    return member;
  }

  join(one: number, other: number): void {
    const a = this.find(one);
    const b = this.find(other);
    this.parents[Math.max(a, b)] = Math.min(a, b);
  }
}
