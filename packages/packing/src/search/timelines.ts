import { groupByKey } from '../model/problem.js';
import type { Grouped } from './grouped.js';

/** The items of a search that have a place on an exclusive timeline, by timeline and by their end there. */
export class Timelines {
  /** The resources that have such items. */
  readonly resources: number[] = [];
  /** The items that have no such place. */
  readonly others: Int32Array;
  /** Row → where the entries that end with it start. */
  readonly firstEntry: Int32Array;
  /** Entry → its item, its group, its first row, and the first row of any entry of that group on that timeline. */
  readonly items: Int32Array;
  readonly groups: Int32Array;
  readonly starts: Int32Array;
  readonly earliest: Int32Array;
  /** Entry → 1 if nothing but other entries of its timeline can be in the way of its item's own uses. */
  readonly isPlain: Uint8Array;
  /** Item → the timeline on which it has an entry, or -1. */
  readonly timelineOf: Int32Array;

  constructor(grouped: Grouped, candidates: Int32Array) {
    const { n, groupCount, groupOf, firstUse, from, to, capacities } = grouped;
    const { resourceOf, firstRow } = grouped.problem;
    const rows = capacities.length;
    const places = candidates.map((item) => placeOf(grouped, item));
    const { first, order } = groupByKey(
      places.map((use) => (use < 0 ? rows : to[use] - 1)),
      rows + 1,
    );
    const count = first[rows];
    this.firstEntry = first;
    this.others = order.slice(count).map((i) => candidates[i]);
    this.items = new Int32Array(count);
    this.groups = new Int32Array(count);
    this.starts = new Int32Array(count);
    this.earliest = new Int32Array(count);
    this.isPlain = new Uint8Array(count);
    this.timelineOf = new Int32Array(n).fill(-1);

    const isCrossed = new Uint8Array(firstRow.length);
    for (let use = firstUse[n]; use < from.length; use++) isCrossed[resourceOf[from[use]]] = 1;
    for (let i = 0; i < candidates.length; i++) {
      for (let use = firstUse[candidates[i]]; use < firstUse[candidates[i] + 1]; use++) {
        if (use !== places[i]) isCrossed[resourceOf[from[use]]] = 1;
      }
    }
    const groupStarts = new Int32Array(groupCount).fill(-1);
    for (let entry = 0; entry < count; entry++) {
      const item = (this.items[entry] = candidates[order[entry]]);
      const group = (this.groups[entry] = groupOf[item]);
      const start = (this.starts[entry] = from[places[order[entry]]]);
      const resource = (this.timelineOf[item] = resourceOf[start]);
      if (resource !== this.resources.at(-1)) this.resources.push(resource);
      if (groupStarts[group] < firstRow[resource] || start < groupStarts[group]) groupStarts[group] = start;
      this.earliest[entry] = groupStarts[group];
      this.isPlain[entry] = Number(!isCrossed[resource] && firstUse[item + 1] === firstUse[item] + 1);
    }
  }
}

/** The item's own use on its longest exclusive timeline, or -1. */
function placeOf({ firstUse, firstPooled, from, problem: { resourceOf, firstRow } }: Grouped, item: number): number {
  let place = -1;
  for (let use = firstUse[item], longest = 1; use < firstPooled[item]; use++) {
    const length = firstRow[resourceOf[from[use]] + 1] - firstRow[resourceOf[from[use]]];
    if (length <= longest) continue;
    longest = length;
    place = use;
  }
  return place;
}
