// The vertices' records and lists. Removing a vertex costs one cache miss a neighbour: the dead entries stay in their
// lists until `tidy` drops them.
import { recordOf, reserve } from '../../../tooling/assembly/layout';
import { Span } from '../../../tooling/assembly/span';

/** Bits of a vertex's state. A removed vertex has none. */
export const ALIVE: u8 = 1;
export const QUEUED: u8 = 2;
export const MARKED: u8 = 4;
/** A hub that has lost weight without telling its neighbours, and one of those. */
export const SILENT: u8 = 8;
export const UNTOLD: u8 = 16;
/** The journal has it. */
export const SAVED: u8 = 32;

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

let records: usize = 0;
export let state = changetype<Span<u8>>(0);
/** Vertex → at most how many entries its list has room for. Absent without spare vertices. */
export let rooms = changetype<Span<i32>>(0);

/** Done since `startStep`. One unit is about one list entry visited. */
export let work = 0;

export function startStep(): void {
  work = 1;
}

export function charge(units: i32): void {
  work += units;
}

export function reserveVertices(capacity: i32, withRooms: bool): void {
  records = changetype<usize>(reserve<u8>((capacity as i64) * offsetof<Vertex>()));
  state = reserve<u8>(capacity);
  rooms = withRooms ? reserve<i32>(capacity) : changetype<Span<i32>>(0);
}

export function vertex(v: i32): Vertex {
  return recordOf<Vertex>(records, v);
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

/** Marks live vertices, and a second call unmarks them. None may be removed in between. */
export function toggleMarks(list: Span<i32>, count: i32): void {
  for (let i = 0; i < count; i++) state[list[i]] = state[list[i]] ^ MARKED;
}

export function isMarked(v: i32): bool {
  return (state[v] & MARKED) != 0;
}
