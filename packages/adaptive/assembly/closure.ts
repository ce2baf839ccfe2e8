// Problem: the largest of the heaviest sets of items that hold all that their members require.
// Method: Picard's minimum cut, by first-in first-out push-relabel (Goldberg and Tarjan) with global relabelling. An
// item's weight is its excess, or if negative its demand, so there are no terminals.
// Invariants: no residual arc leads down by more than one, and an item with demand has height 0. So at height `size`
// there is no way to a demand, and once all excess is there, those items are the answer.
// Cost: O(n³) at worst, and some tens of passes in practice.
import { reserve, reservedPages, startLayout } from '../../../tooling/assembly/layout';
import { Span } from '../../../tooling/assembly/span';

let size = 0;
/** Where the host writes each item's weight, and the pairs `a, b` in which `a` requires `b`. */
export let excess = changetype<Span<f64>>(0);
export let pairs = changetype<Span<i32>>(0);
export let heights = changetype<Span<i32>>(0);
/** Item → its first arc, and the first that may still lead down. */
let starts = changetype<Span<i32>>(0);
let current = changetype<Span<i32>>(0);
/** Arc → its head, its reverse, and what it can still carry. */
let heads = changetype<Span<i32>>(0);
let reverse = changetype<Span<i32>>(0);
let residual = changetype<Span<f64>>(0);
/** The queue of global relabelling, and a ring of the items with excess and a way to a demand. */
let reached = changetype<Span<i32>>(0);
let active = changetype<Span<i32>>(0);
let activeEnd = 0;
export let activeCount = 0;

/** Returns the pages of memory for problems of up to this many items and pairs. */
export function layOutClosure(most: i32): i32 {
  startLayout();
  excess = reserve<f64>(most);
  pairs = reserve<i32>(2 * most);
  heights = reserve<i32>(most);
  starts = reserve<i32>(most + 1);
  current = reserve<i32>(most);
  heads = reserve<i32>(2 * most);
  reverse = reserve<i32>(2 * most);
  residual = reserve<f64>(2 * most);
  reached = reserve<i32>(most);
  active = reserve<i32>(most);
  return reservedPages();
}

export function buildClosure(items: i32, pairCount: i32): void {
  size = items;
  for (let v = 0; v <= size; v++) starts[v] = 0;
  for (let i = 0; i < 2 * pairCount; i++) starts[pairs[i]] += 1;
  for (let v = 1; v <= size; v++) starts[v] += starts[v - 1];
  for (let i = 0; i < 2 * pairCount; i += 2) {
    const forth = takeArc(pairs[i], pairs[i + 1], Infinity);
    const back = takeArc(pairs[i + 1], pairs[i], 0);
    reverse[forth] = back;
    reverse[back] = forth;
  }
}

function takeArc(tail: i32, head: i32, capacity: f64): i32 {
  const arc = starts[tail] - 1;
  starts[tail] = arc;
  heads[arc] = head;
  residual[arc] = capacity;
  return arc;
}

/** Makes the heights exact, and returns the work. If no item is active then, the closure is found. */
export function relabelAll(): i32 {
  let count = 0;
  activeEnd = activeCount = 0;
  for (let v = 0; v < size; v++) {
    current[v] = starts[v];
    heights[v] = excess[v] < 0 ? 0 : size;
    reached[count] = v;
    count += (excess[v] < 0) as i32;
  }
  for (let i = 0; i < count; i++) {
    const v = reached[i];
    for (let arc = starts[v], end = starts[v + 1]; arc < end; arc++) {
      const u = heads[arc];
      if (heights[u] < size || residual[reverse[arc]] == 0) continue;
      heights[u] = heights[v] + 1;
      reached[count++] = u;
      if (excess[u] > 0) activate(u);
    }
  }
  return size + starts[size];
}

/** Serves the active items for about `limit` units of work, and returns how many it took. */
export function pushSome(limit: i32): i32 {
  let work = 0;
  while (activeCount > 0 && work < limit) {
    const v = active[activeEnd - activeCount + (activeEnd < activeCount ? size : 0)];
    activeCount--;
    work += 4 + starts[v + 1] - starts[v];
    while (heights[v] < size && !pushDown(v)) relabel(v);
  }
  return work;
}

function activate(v: i32): void {
  active[activeEnd] = v;
  activeEnd = activeEnd + 1 == size ? 0 : activeEnd + 1;
  activeCount++;
}

/** Says whether the item has got rid of its excess. */
function pushDown(v: i32): bool {
  for (let arc = current[v], end = starts[v + 1]; arc < end; arc++) {
    const u = heads[arc];
    if (heights[u] >= heights[v] || residual[arc] == 0) continue;
    const amount = excess[v] < residual[arc] ? excess[v] : residual[arc];
    residual[arc] -= amount;
    residual[reverse[arc]] += amount;
    if (excess[u] <= 0 && excess[u] + amount > 0) activate(u);
    excess[u] += amount;
    excess[v] -= amount;
    current[v] = arc;
    if (excess[v] == 0) return true;
  }
  return false;
}

function relabel(v: i32): void {
  let lowest = size - 1;
  for (let arc = starts[v], end = starts[v + 1]; arc < end; arc++) {
    if (residual[arc] > 0) lowest = min(lowest, heights[heads[arc]]);
  }
  heights[v] = lowest + 1;
  current[v] = starts[v];
}
