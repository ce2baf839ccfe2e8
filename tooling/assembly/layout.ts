// The memory of an instance. Arrays are only set aside, so that an instance without memory for them can add them up.
// Nothing is freed but by `reset`.
import { Span } from './span';

const MOST_ARRAYS = 1024;
const HINTS = 4096;
/** Objects lie between the static data and the arrays. */
const OBJECT_BYTES = 1 << 14;

/** Where each array starts and ends. The static ones come first, and are noted only by the checked build. */
const extents = memory.data(8 * MOST_ARRAYS, 8);
/** An address, by its low bits → the entry of `extents` that last held it, as an offset. */
const hints = memory.data(2 * HINTS, 2);
let count = 0;
let staticCount = 0;
/** Where the last array ends. Counted in 64 bits, so that a graph too large for the memory cannot wrap around. */
let end: u64 = 0;
/** Up to here the memory has been used before. Beyond it, it is still zero and need not be touched. */
let used: u64 = 0;
let zeroes = true;
let limit: u64 = 0;

export function reset(withZeroes: bool, onlyMeasures: bool): void {
  limit = onlyMeasures ? u64.MAX_VALUE : (memory.size() as u64) << 16;
  used = max(used, end);
  zeroes = withZeroes;
  count = staticCount;
  end = ((__heap_base as u64) + OBJECT_BYTES + 0xffff) & ~0xffff;
  heap.reset();
}

export function pages(): f64 {
  return ((end + 0xffff) >> 16) as f64;
}

export function reserve<T>(length: i64): Span<T> {
  return changetype<Span<T>>(reserveBytes((length << alignof<T>()) as f64));
}

/** @noinline */
export function reserveBytes(bytes: f64): usize {
  // With a gap, so that the end of one array is never the start of the next.
  const start = (end + 64) & ~63;
  // A negative length has overflowed.
  end = start + (bytes < 0 ? u32.MAX_VALUE : (bytes as u64));
  if (end > limit) unreachable();
  if (zeroes && start < used) memory.fill(start as usize, 0, (min(end, used) - start) as usize);
  return note(start as usize, end as usize);
}

/** An entry of an array of records, which `reserve<u8>` has set aside at `base`. */
export function recordOf<T>(base: usize, index: i32): T {
  if (!ASC_NO_ASSERT) checked(base, (index as i64) * offsetof<T>(), offsetof<T>());
  return changetype<T>(base + (index as usize) * offsetof<T>());
}

/** Each `new` passes through this. */
export function placed<T>(object: T): T {
  if (changetype<usize>(object) + offsetof<T>() > __heap_base + OBJECT_BYTES) unreachable();
  return object;
}

/** The checked build passes each `memory.data` through this. */
export function noteStatic(start: usize, bytes: usize): usize {
  staticCount++;
  return note(start, start + bytes);
}

function note(start: usize, stop: usize): usize {
  if (count == MOST_ARRAYS) unreachable();
  store<usize>(extents + 8 * count, start);
  store<usize>(extents + 8 * count++, stop, 4);
  return start;
}

function holds(extent: usize, address: usize): bool {
  return extent < extents + 8 * count && load<usize>(extent) <= address && address <= load<usize>(extent, 4);
}

/** The entry for the array that holds an address or ends at it, or else 0. */
function extentOf(address: usize): usize {
  const hint = hints + 2 * ((address >> 6) % HINTS);
  if (holds(extents + load<u16>(hint), address)) return extents + load<u16>(hint);
  for (let offset = 0; offset < 8 * count; offset += 8) {
    if (!holds(extents + offset, address)) continue;
    store<u16>(hint, offset);
    return extents + offset;
  }
  return 0;
}

/** The bytes from an address to the end of its array. A static array is taken to reach the end of all static data. @noinline */
export function bytesFrom(address: usize): f64 {
  const extent = extentOf(address);
  return ((extent ? load<usize>(extent, 4) : __heap_base) - address) as f64;
}

/** Returns `base`, or traps unless `bytes` bytes at `offset` from it lie in the same array. */
export function checked(base: usize, offset: i64, bytes: i64): usize {
  const extent = extentOf(base);
  const start = (base as i64) + offset;
  if (!extent || bytes < 0 || start < (load<usize>(extent) as i64)) unreachable();
  if (start + bytes > (load<usize>(extent, 4) as i64)) unreachable();
  return base;
}
