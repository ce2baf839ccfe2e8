// Branch-and-bound for a heaviest set of vertices without conflicts, on a bit matrix. The search falls into parts:
// part v holds the sets whose last vertex is v, and the host says which part comes next. All that a paused
// search needs lies in one block of memory, so that the host, src/bitset/matrix-search.ts, can swap searches in and out.
import { findBranches } from './branching';
import { compress } from './compression';
import { extract } from './extraction';
import { findNarrowBranches, MAX_COLORS } from './narrow';
import {
  conflicts,
  fillBelow,
  MAX_VERTICES,
  MAX_WORDS,
  problemBytes,
  spend,
  takeWork,
  useProblem,
  weights,
  words,
  wordsFor,
  work,
} from './problem';
import { reserve } from '../../../tooling/assembly/layout';
import { Span } from '../../../tooling/assembly/span';
import { bit, Bits } from './bits';

export { takeWork };

/** The start of the block. The best set, the whole problem and the stack of nodes follow. */
@unmanaged
class Header {
  /** Only heavier sets are of interest. */
  best: f64 = 0;
  /** The number of open nodes; the part is done at 0. */
  depth: i32 = 0;
  bestSize: i32 = 0;
  /** The fewest open nodes that backtracking has left so far. */
  shallowest: i32 = 0;
  /** The deepest open node. */
  top: usize = 0;
  /** The work of the search before this call. */
  clock: f64 = 0;
  /** The weight of every vertex, or 0 if they differ. */
  unit: f64 = 0;
  /** Whether the problem has `DENSE_SHARE` of all conflicts. As wide as the rest, so that what follows stays aligned. */
  isDense: i64 = 0;
}

/** A node of the search. Its two sets follow it, and then its own copy of the problem if it has one. */
@unmanaged
class Node {
  /** The weight of the vertices chosen on the way here. */
  weight: f64 = 0;
  /** The clock when it was opened, and a guess at the work below it. */
  opened: f64 = 0;
  expected: f64 = 0;
  parent: usize = 0;
  /** The host's number for the last vertex chosen. */
  chosen: i32 = 0;
  /** The problem that its sets refer to, that one's size, and vertex → the host's number for it. */
  problem: usize = 0;
  size: i32 = 0;
  names: usize = 0;
  /** The bytes that copies below it may still take. */
  spare: usize = 0;
  children: i32 = 0;
  /** Where its child goes. */
  end: usize = 0;

  @inline
  get candidates(): Bits {
    return changetype<Bits>(changetype<usize>(this) + offsetof<Node>());
  }
}

/** The share of a node's work that its first child is expected to take. */
const FIRST_CHILD_SHARE = 0.25;
/** A node takes a sorted copy of the problem if it expects this much work for each pair of candidates. */
const SORTING_COST = 5.0;
/** It takes a copy without a new order, so that narrow.ts applies, if it expects this much work for each candidate. */
const NARROWING_COST = 2.0;
/** From this share of conflicts on, reasoning about a node's other branches seldom pays once it has failed on one. */
const DENSE_SHARE = 0.2;

const members = changetype<Bits>(memory.data(8 * MAX_WORDS));
const scratch = changetype<Bits>(memory.data(8 * MAX_WORDS));
export let block = changetype<Span<u8>>(0);
let header = changetype<Header>(0);
/** The heaviest set found, by the host's numbers. */
export let bestSet = changetype<Span<i32>>(0);
/** Where the host writes a new problem: its weights, and then its matrix. */
export let given = changetype<Span<f64>>(0);
/** Stands for the whole problem as the parent of the parts. */
let root = changetype<Node>(0);

export function layOut(): void {
  block = reserve<u8>(blockBytes(MAX_VERTICES));
  header = changetype<Header>(block);
  bestSet = changetype<Span<i32>>(block.from(offsetof<Header>()));
}

/** The bytes of the block that are in use. */
export function usedBytes(): usize {
  return changetype<Node>(header.top).end - changetype<usize>(block);
}

export function depth(): i32 {
  return header.depth;
}

export function shallowest(): i32 {
  return header.shallowest;
}

export function bestSize(): i32 {
  return header.bestSize;
}

/** From now on only sets above `floor` are of interest. Returns the weight to beat. */
export function raise(floor: f64): f64 {
  return (header.best = max(header.best, floor));
}

function nodeBytes(wordCount: i32): usize {
  return offsetof<Node>() + 16 * wordCount;
}

/** Of the names, padded to whole words, and the problem. */
function copyBytes(n: i32): usize {
  return 8 * n + problemBytes(n);
}

function spareBytes(n: i32): usize {
  return 3 * copyBytes(n) + (1 << 16);
}

/** The most that a search of n vertices uses. */
function blockBytes(n: i32): usize {
  return offsetof<Header>() + 8 * n + copyBytes(n) + nodeBytes(wordsFor(n)) * (n + 2) + spareBytes(n);
}

/** Arranges the block for n vertices, and writes nothing. */
export function arrange(n: i32): void {
  root = changetype<Node>(bestSet.from(2 * n));
  given = changetype<Span<f64>>(changetype<usize>(root) + nodeBytes(wordsFor(n)) + copyBytes(n));
}

/**
 * Gives a node a copy of the current problem's part on its candidates, at the end of the node, and goes on with that.
 * `sorted` asks for a fresh order, which colours better.
 */
function takeCopy(node: Node, count: i32, sorted: bool): void {
  const names = changetype<Span<i32>>(node.end);
  const problem = node.end + 8 * count;
  if (sorted) extract(node.candidates, problem, names);
  else compress(node.candidates, count, problem, names);
  if (node != root) for (let i = 0; i < count; i++) names[i] = changetype<Span<i32>>(node.names)[names[i]];
  node.names = node.end;
  node.problem = problem;
  node.size = count;
  node.end += copyBytes(count);
  node.spare -= copyBytes(count);
  useProblem(problem, count);
  fillBelow(node.candidates, count);
}

/** Takes in the problem that the host has written. */
export function takeProblem(n: i32): void {
  useProblem(changetype<usize>(given), n);
  fillBelow(root.candidates, n);
  root.end = changetype<usize>(root) + nodeBytes(words);
  takeCopy(root, n, true);
  root.weight = 0;
  root.spare = spareBytes(n);
  header.best = header.clock = 0;
  header.depth = 0;
  header.shallowest = n;
  header.top = changetype<usize>(root);
  header.unit = weights[0];
  for (let v = 1; v < n; v++) if (weights[v] != weights[0]) header.unit = 0;
  let arcs = 0;
  for (let word = 0; word < n * words; word++) arcs += popcnt(conflicts(0)[word]) as i32;
  header.isDense = i64(arcs > DENSE_SHARE * n * n);
  root.opened = 0;
  root.children = 0;
  root.expected = 1e3 * n * n;
}

function hasBranches(candidates: Bits, allowance: f64, branches: Bits): bool {
  const isNarrow = words <= 2 && allowance < MAX_COLORS * header.unit;
  if (isNarrow) return findNarrowBranches(candidates, (allowance / header.unit) as i32, branches);
  return findBranches(candidates, allowance, branches, header.isDense != 0);
}

/** Whether the bound shows that no set in the first `count` parts outweighs `weight`. */
export function limits(count: i32, weight: f64): bool {
  useProblem(root.problem, root.size);
  fillBelow(members, count);
  return !findBranches(members, weight, scratch, true);
}

function record(node: Node): void {
  header.best = node.weight;
  header.bestSize = 0;
  for (; node != root; node = changetype<Node>(node.parent)) bestSet[header.bestSize++] = node.chosen;
  spend(header.bestSize);
}

/** Chooses v at the top node, and opens the child unless the bound settles it. */
function descend(parent: Node, v: i32): void {
  const node = changetype<Node>(parent.end);
  const candidates = node.candidates;
  const row = conflicts(v);
  let count = 0;
  for (let word = 0; word < words; word++) {
    candidates[word] = parent.candidates[word] & ~row[word];
    count += popcnt(candidates[word]) as i32;
  }
  node.parent = changetype<usize>(parent);
  node.chosen = changetype<Span<i32>>(parent.names)[v];
  node.weight = parent.weight + weights[v];
  if (node.weight > header.best) record(node);
  node.problem = parent.problem;
  node.size = parent.size;
  node.names = parent.names;
  node.spare = parent.spare;
  node.end = changetype<usize>(node) + nodeBytes(words);
  node.opened = header.clock + work;
  node.expected =
    parent.children == 0 ? FIRST_CHILD_SHARE * parent.expected : (node.opened - parent.opened) / parent.children;
  node.children = 0;
  parent.children++;

  const allowance = header.best - node.weight;
  const sorts = node.expected > SORTING_COST * count * count && copyBytes(count) <= node.spare;
  const narrows = words > 2 && count <= 128 && allowance < MAX_COLORS * header.unit && copyBytes(count) <= node.spare;
  if (narrows && !sorts && node.expected > NARROWING_COST * count) takeCopy(node, count, false);
  if (sorts) {
    if (!findBranches(candidates, allowance, scratch, true)) return;
    takeCopy(node, count, true);
  }
  if (!hasBranches(candidates, allowance, candidates.from(words))) return;
  assert(node.end - changetype<usize>(block) <= blockBytes(root.size));
  header.top = changetype<usize>(node);
  header.depth++;
}

/** Opens part v, unless the bound settles it. */
export function begin(v: i32): void {
  useProblem(root.problem, root.size);
  fillBelow(root.candidates, v);
  header.shallowest = root.size;
  descend(root, v);
  if (header.depth == 0) header.shallowest = 0;
  header.clock += work;
}

/** Searches the open part until about `limit` units of work are done. */
export function search(limit: i32): void {
  while (header.depth > 0 && work < limit) {
    const node = changetype<Node>(header.top);
    useProblem(node.problem, node.size);
    const branches = node.candidates.from(words);
    let last = words - 1;
    while (last >= 0 && branches[last] == 0) last--;
    if (last < 0) {
      header.top = node.parent;
      header.shallowest = min(header.shallowest, --header.depth);
      continue;
    }
    const v = (last << 6) + 63 - (clz(branches[last]) as i32);
    branches[last] = branches[last] ^ bit(v);
    node.candidates[last] = node.candidates[last] ^ bit(v);
    descend(node, v);
  }
  header.clock += work;
}
