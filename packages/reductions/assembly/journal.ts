// Copies of the vertices that a trial changes, each taken before its first change.
import { recordOf, reserve } from '../../../tooling/assembly/layout';
import { Span } from '../../../tooling/assembly/span';
import { ALIVE, charge, rooms, SAVED, state, tidy, Vertex, vertex } from './vertices';

export let isRecording = false;
/** The vertices of the last trial, and for each its record and its room. Their lists follow each other in `entries`. */
export let saved = changetype<Span<i32>>(0);
export let savedCount = 0;
let records: usize = 0;
let savedRooms = changetype<Span<i32>>(0);
let entries = changetype<Span<i32>>(0);
let entryCount = 0;

/** It can hold the whole graph, but only the pages of the largest trial are ever touched. */
export function reserveJournal(ids: i32, poolSize: i32): void {
  saved = reserve<i32>(ids);
  records = changetype<usize>(reserve<u8>((ids as i64) * offsetof<Vertex>()));
  savedRooms = reserve<i32>(ids);
  entries = reserve<i32>(poolSize);
}

export function openJournal(): void {
  isRecording = true;
  savedCount = entryCount = 0;
}

/** For a live vertex. */
export function save(v: i32): void {
  if (state[v] & SAVED) return;
  state[v] = state[v] | SAVED;
  const list = tidy(v);
  const degree = vertex(v).degree;
  for (let i = 0; i < degree; i++) entries[entryCount + i] = list[i];
  entryCount += degree;
  copyRecord(vertex(v), recordAt(savedCount));
  savedRooms[savedCount] = rooms[v];
  saved[savedCount++] = v;
}

export function saveAll(list: Span<i32>, count: i32): void {
  for (let i = 0; i < count; i++) save(list[i]);
}

export function closeJournal(): void {
  isRecording = false;
  for (let i = 0; i < savedCount; i++) state[saved[i]] = state[saved[i]] & ~SAVED;
}

/** A list goes back to where it was, since the pool never hands out the same place twice. */
export function restoreAll(): void {
  for (let i = 0, from = 0; i < savedCount; i++) {
    const v = saved[i];
    const record = vertex(v);
    copyRecord(recordAt(i), record);
    rooms[v] = savedRooms[i];
    state[v] = ALIVE;
    for (let j = 0, list = record.list, degree = record.degree; j < degree; j++) list[j] = entries[from++];
  }
  charge(savedCount + (entryCount >> 2));
}

function recordAt(index: i32): Vertex {
  return recordOf<Vertex>(records, index);
}

function copyRecord(source: Vertex, target: Vertex): void {
  target.weight = source.weight;
  target.around = source.around;
  target.degree = source.degree;
  target.list = source.list;
}
