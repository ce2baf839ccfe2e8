/** An unchecked array at a fixed address. */
@unmanaged
export class Span<T> {
  @inline
  @operator('[]')
  get(index: i32): T {
    return load<T>(changetype<usize>(this) + ((index as usize) << alignof<T>()));
  }

  @inline
  @operator('[]=')
  set(index: i32, value: T): void {
    store<T>(changetype<usize>(this) + ((index as usize) << alignof<T>()), value);
  }

  /** The array that starts at `index`. */
  @inline
  from(index: i32): Span<T> {
    return changetype<Span<T>>(changetype<usize>(this) + ((index as usize) << alignof<T>()));
  }

  /** Copies in whole 64-bit words, so up to 7 bytes more than asked. For short arrays this beats `memory.copy`. */
  @inline
  copy(source: Span<T>, length: i32): void {
    const bytes = (length as usize) << alignof<T>();
    for (let at: usize = 0; at < bytes; at += 8) {
      store<u64>(changetype<usize>(this) + at, load<u64>(changetype<usize>(source) + at));
    }
  }
}
