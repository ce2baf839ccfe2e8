import { Span } from '../../../tooling/assembly/span';

/** Where the next array goes. Counted in 64 bits, so that a graph too large for the memory cannot wrap around. */
let end: u64 = __heap_base;

/** Sets zeroed memory aside. It can be used once `commit` has succeeded. */
export function reserve<T>(count: i64): Span<T> {
  const start = (end + 63) & ~63;
  end = start + ((count as u64) << alignof<T>());
  return changetype<Span<T>>(start as usize);
}

/** Pages that are never written cost nothing. */
export function commit(): bool {
  const pages = (end >> 16) + 1;
  return pages < 1 << 16 && memory.grow((pages as i32) - memory.size()) >= 0;
}
