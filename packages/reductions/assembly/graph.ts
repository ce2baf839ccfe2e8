// A graph for rules that never undo. Removing a vertex costs one cache miss a neighbour: the dead entries stay in
// their lists until `tidy` drops them.
import { Span } from '../../../tooling/assembly/span';
import { reserve } from '../../../tooling/assembly/layout';

/** Longer lists are neither searched, extended nor told of a lower weight, so no step costs more than its square. */
export const MAX_DEGREE = 64;

/** Pool entries for each spare vertex: its own list, and those that move for it. */
const ENTRIES_PER_SPARE = 24;

/** Bits of a vertex's state. A removed vertex has none. */
const ALIVE: u8 = 1;
const QUEUED: u8 = 2;
const MARKED: u8 = 4;
/** A hub that has lost weight without telling its neighbours, and one of those. */
const SILENT: u8 = 8;
const UNTOLD: u8 = 16;

@unmanaged
export class Vertex {
  weight!: f64;
  /** The weight of the neighbours. Exact after `measure`, and perhaps too high later, so it only says where to look. */
  around!: f64;
  /** How many entries of the list are alive. */
  degree!: i32;
  /** A field of a class type would be checked for null at each use. */
  private address!: usize;

  get list(): Span<i32> {
    return changetype<Span<i32>>(this.address);
  }

  set list(list: Span<i32>) {
    this.address = changetype<usize>(list);
  }
}

/** Every vertex, live or not, is below this. */
export let size = 0;
export let capacity = 0;
export let liveVertices = 0;
export let liveEdges = 0;
export let liveWeight: f64 = 0;
/** All lists, and after them room for those that grow. */
export let pool = changetype<Span<i32>>(0);
let poolEnd = 0;
export let poolSize = 0;
let records: usize = 0;
let state = changetype<Span<u8>>(0);
let queue = changetype<Span<i32>>(0);
/** Vertex → at most how many entries its list has room for. Absent without spare vertices. */
let rooms = changetype<Span<i32>>(0);
let queueLength = 0;
/** Changed vertices of up to this degree are queued, and any that may outweigh its neighbours. */
let queuedDegree = 2;

/** Done since `startStep`. One unit is about one list entry visited. */
export let work = 0;

export function startStep(): void {
  work = 1;
}

export function charge(units: i32): void {
  work += units;
}

/** With room for `spare` more vertices. */
export function reserveGraph(n: i32, m: i32, spare: i32): void {
  size = liveVertices = n;
  capacity = n + spare;
  liveEdges = m;
  poolEnd = 2 * m;
  const entries = 2 * (m as i64) + 8 * (n as i64) + 4096 + ENTRIES_PER_SPARE * (spare as i64);
  poolSize = min<i64>(entries, i32.MAX_VALUE) as i32;
  records = changetype<usize>(reserve<u8>((capacity as i64) * offsetof<Vertex>()));
  pool = reserve<i32>(poolSize);
  state = reserve<u8>(capacity);
  queue = reserve<i32>(capacity);
  rooms = spare > 0 ? reserve<i32>(capacity) : changetype<Span<i32>>(0);
}

/** Fills in a vertex whose list is in the pool. It counts as queued until `unqueue` is called for it. */
export function describe(v: i32, weights: Span<f64>, offsets: Span<i32>): void {
  const record = vertex(v);
  const list = pool.from(offsets[v]);
  const degree = offsets[v + 1] - offsets[v];
  let around: f64 = 0;
  for (let i = 0; i < degree; i++) around += weights[list[i]];
  record.weight = weights[v];
  liveWeight += weights[v];
  record.around = around;
  record.degree = degree;
  record.list = list;
  state[v] = ALIVE | QUEUED;
}

export function vertex(v: i32): Vertex {
  return changetype<Vertex>(records + (v as usize) * offsetof<Vertex>());
}

export function isAlive(v: i32): bool {
  return state[v] != 0;
}

export function mayOvercount(v: i32): bool {
  return (state[v] & UNTOLD) != 0;
}

/** The neighbours, in the first `degree` entries. */
export function tidy(v: i32): Span<i32> {
  const list = vertex(v).list;
  work += vertex(v).degree;
  for (let from = 0, to = 0, degree = vertex(v).degree; to < degree; from++) {
    const u = list[from];
    list[to] = u;
    to += state[u] & ALIVE;
  }
  return list;
}

/** Tidies, and makes `around` exact. */
export function measure(v: i32): Span<i32> {
  const list = tidy(v);
  let around: f64 = 0;
  for (let i = 0, degree = vertex(v).degree; i < degree; i++) around += vertex(list[i]).weight;
  vertex(v).around = around;
  return list;
}

/** Searches the list of u. */
export function hasEdge(u: i32, v: i32): bool {
  const list = tidy(u);
  for (let i = 0, degree = vertex(u).degree; i < degree; i++) if (list[i] == v) return true;
  return false;
}

/** The record keeps its weight, and its last neighbours in a tidy list. */
export function remove(v: i32): void {
  const list = tidy(v);
  const degree = vertex(v).degree;
  state[v] = 0;
  liveVertices--;
  liveEdges -= degree;
  liveWeight -= vertex(v).weight;
  tell(list, degree, vertex(v).weight, 1);
}

/** Takes weight off v, and removes it if none is left. Says whether it is still there. */
export function lower(v: i32, amount: f64): bool {
  const record = vertex(v);
  if (record.weight <= amount) {
    remove(v);
    return false;
  }
  record.weight -= amount;
  liveWeight -= amount;
  enqueue(v);
  if (record.degree <= MAX_DEGREE) tell(tidy(v), record.degree, amount, 0);
  else if (!(state[v] & SILENT)) fallSilent(v);
  return true;
}

/** Whether `join` may give v the neighbours of `donor`: all these lists are short, and the pool has room. */
export function canJoin(v: i32, donor: i32): bool {
  let room = vertex(v).degree + vertex(donor).degree;
  if (room > MAX_DEGREE) return false;
  const list = tidy(donor);
  for (let i = 0, count = vertex(donor).degree; i < count; i++) {
    const degree = vertex(list[i]).degree;
    if (degree > MAX_DEGREE) return false;
    room += degree + 1;
  }
  return room <= poolSize - poolEnd;
}

/**
 * Gives v the neighbours of `donor`, which is not one of its own. v must just have lost a neighbour, which leaves an
 * entry free. If the donor has just gone, that holds for its neighbours too.
 */
export function join(v: i32, donor: i32): void {
  const offered = tidy(donor);
  const count = vertex(donor).degree;
  const degree = vertex(v).degree;
  if (count > 1) move(v, count);
  const own = tidy(v);
  toggleMarks(own, degree);
  for (let i = 0; i < count; i++) {
    const u = offered[i];
    if (isMarked(u)) continue;
    if (isAlive(donor)) move(u, 1);
    else tidy(u);
    addEdge(u, v);
  }
  toggleMarks(own, degree);
}

/** Whether this many vertices, and lists with this many entries, can be added. */
export function hasRoom(vertices: i32, entries: i32): bool {
  return vertices <= capacity - size && entries <= poolSize - poolEnd;
}

/** Adds a vertex without neighbours, and with room for `degree`. */
export function addVertex(weight: f64, degree: i32): void {
  const v = size++;
  vertex(v).weight = weight;
  state[v] = ALIVE;
  liveVertices++;
  liveWeight += weight;
  move(v, degree);
  enqueue(v);
}

/** Notes the room that the list of v has now, before it loses entries. */
export function noteRoom(v: i32): void {
  rooms[v] = max(rooms[v], vertex(v).degree);
}

/** Prepares v for `extra` more edges. If its list moves, that takes up to twice its new length from the pool. */
export function makeRoom(v: i32, extra: i32): void {
  const needed = vertex(v).degree + extra;
  if (needed > rooms[v]) move(v, extra + (needed >> 1));
  else tidy(v);
}

/** Both ends must be prepared. */
export function addEdge(u: i32, v: i32): void {
  append(u, v);
  append(v, u);
  liveEdges++;
}

/** Marks live vertices, and a second call unmarks them. None may be removed in between. */
export function toggleMarks(list: Span<i32>, count: i32): void {
  for (let i = 0; i < count; i++) state[list[i]] = state[list[i]] ^ MARKED;
}

export function isMarked(v: i32): bool {
  return (state[v] & MARKED) != 0;
}

export function queueUpTo(degree: i32): void {
  queuedDegree = degree;
}

/** Lets v be queued again, and says whether it is alive. */
export function unqueue(v: i32): bool {
  state[v] = state[v] & ~QUEUED;
  return isAlive(v);
}

/** Takes a live vertex off the queue, or returns -1. */
export function nextQueued(): i32 {
  while (queueLength > 0) {
    const v = queue[--queueLength];
    if (unqueue(v)) return v;
  }
  return -1;
}

/** Tells each vertex of a list that its neighbours have lost weight, and perhaps one of their number. */
function tell(list: Span<i32>, count: i32, lostWeight: f64, lostNeighbors: i32): void {
  for (let i = 0; i < count; i++) {
    const record = vertex(list[i]);
    record.around -= lostWeight;
    record.degree -= lostNeighbors;
    if (record.degree <= queuedDegree || record.around <= record.weight) enqueue(list[i]);
  }
}

function fallSilent(hub: i32): void {
  const list = tidy(hub);
  for (let i = 0; i < vertex(hub).degree; i++) state[list[i]] = state[list[i]] | UNTOLD;
  state[hub] = state[hub] | SILENT;
}

function enqueue(v: i32): void {
  if (state[v] & QUEUED) return;
  state[v] = state[v] | QUEUED;
  queue[queueLength++] = v;
}

/** The list must be tidy, and have a free entry. */
function append(v: i32, neighbor: i32): void {
  const record = vertex(v);
  record.list[record.degree++] = neighbor;
  record.around += vertex(neighbor).weight;
  enqueue(v);
}

/** Moves the list to the end of the pool, tidy and with `extra` free entries. */
function move(v: i32, extra: i32): void {
  const record = vertex(v);
  const list = tidy(v);
  record.list = pool.from(poolEnd);
  for (let i = 0; i < record.degree; i++) record.list[i] = list[i];
  poolEnd += record.degree + extra;
  if (changetype<usize>(rooms)) rooms[v] = record.degree + extra;
}
