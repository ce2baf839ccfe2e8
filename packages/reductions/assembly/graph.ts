// The changes that rules make to the graph, the queue of changed vertices, and trials, whose changes can be undone.
import { reserve } from '../../../tooling/assembly/layout';
import { Span } from '../../../tooling/assembly/span';
import { closeJournal, isRecording, openJournal, restoreAll, save, saveAll } from './journal';
import {
  ALIVE,
  isAlive,
  isMarked,
  QUEUED,
  reserveVertices,
  rooms,
  SILENT,
  state,
  tidy,
  toggleMarks,
  UNTOLD,
  vertex,
} from './vertices';

/** Longer lists are neither searched, extended nor told of a lower weight, so no step costs more than its square. */
export const MAX_DEGREE = 64;

/** Pool entries for each spare vertex: its own list, and those that move for it. */
const ENTRIES_PER_SPARE = 24;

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
let queue = changetype<Span<i32>>(0);
let queueLength = 0;
/** Changed vertices of up to this degree are queued, and any that may outweigh its neighbours. */
let queuedDegree = 2;

/** With room for `spare` more vertices. */
export function reserveGraph(n: i32, m: i32, spare: i32): void {
  size = liveVertices = n;
  capacity = n + spare;
  liveEdges = m;
  poolEnd = 2 * m;
  const entries = 2 * (m as i64) + 8 * (n as i64) + 4096 + ENTRIES_PER_SPARE * (spare as i64);
  poolSize = min<i64>(entries, i32.MAX_VALUE) as i32;
  reserveVertices(capacity, spare > 0);
  pool = reserve<i32>(poolSize);
  queue = reserve<i32>(capacity);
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

/** The record keeps its weight, and its last neighbours in a tidy list. */
export function remove(v: i32): void {
  const list = tidy(v);
  const degree = vertex(v).degree;
  if (isRecording) {
    save(v);
    saveAll(list, degree);
  }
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
  if (isRecording) {
    save(v);
    if (record.degree <= MAX_DEGREE) saveAll(tidy(v), record.degree);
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
 * entry free. If the donor has just gone, that holds for its neighbours too; if not, it has just lost weight. Either way
 * the journal has them all.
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
  // An undone trial may have used the id.
  vertex(v).around = 0;
  vertex(v).degree = 0;
  state[v] = ALIVE;
  if (isRecording) save(v);
  liveVertices++;
  liveWeight += weight;
  move(v, degree);
  enqueue(v);
}

/** Notes the room that the list of v has now, before it loses entries. */
export function noteRoom(v: i32): void {
  rooms[v] = max(rooms[v], vertex(v).degree);
}

/** Prepares v, which has just lost a neighbour, for `extra` more edges. If its list moves, that takes up to twice its new length from the pool. */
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

/** The totals at the start of the trial. */
let sizeBefore = 0;
let verticesBefore = 0;
let edgesBefore = 0;
let weightBefore: f64 = 0;
let poolEndBefore = 0;

/** The queue must be empty. */
export function beginTrial(): void {
  sizeBefore = size;
  verticesBefore = liveVertices;
  edgesBefore = liveEdges;
  weightBefore = liveWeight;
  poolEndBefore = poolEnd;
  openJournal();
}

/** Keeps the trial's changes if they leave fewer vertices, or as many and fewer edges, and says whether it did. */
export function endTrial(): bool {
  while (nextQueued() >= 0);
  closeJournal();
  if (liveVertices < verticesBefore || (liveVertices == verticesBefore && liveEdges < edgesBefore)) return true;
  restoreAll();
  for (; size > sizeBefore; size--) state[size - 1] = 0;
  liveVertices = verticesBefore;
  liveEdges = edgesBefore;
  liveWeight = weightBefore;
  poolEnd = poolEndBefore;
  return false;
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
