import { bytesFrom, checked } from './layout';

/** An array of `T` at a fixed address, read and written as `Value`. Only the checked build tests its bounds. */
@unmanaged
export class Span<T, Value = T> {
  /** The address of an entry, from which `bytes` bytes are about to be used. */
  @inline
  address(index: i32, bytes: i32): usize {
    if (!ASC_NO_ASSERT) checked(changetype<usize>(this), (index as i64) << alignof<T>(), bytes);
    return changetype<usize>(this) + ((index as usize) << alignof<T>());
  }

  @inline
  @operator('[]')
  read(index: i32): Value {
    return load<T>(this.address(index, sizeof<T>() as i32)) as Value;
  }

  @inline
  @operator('[]=')
  write(index: i32, value: Value): void {
    store<T>(this.address(index, sizeof<T>() as i32), value as T);
  }

  /** It is looked up, so keep it out of loops. */
  get length(): i32 {
    return (bytesFrom(changetype<usize>(this)) / sizeof<T>()) as i32;
  }

  /** @noinline */
  fill(value: Value, start: i32 = 0, end: i32 = this.length): Span<T, Value> {
    if (value == 0) memory.fill(this.address(start, 0), 0, this.address(end, 0) - this.address(start, 0));
    else for (let i = start; i < end; i++) this.write(i, value);
    return this;
  }

  /** The array that starts at `index`. */
  @inline
  from(index: i32): Span<T, Value> {
    return changetype<Span<T, Value>>(this.address(index, 0));
  }

  /** The 16 bytes from an entry on. */
  @inline
  vector(index: i32): v128 {
    return v128.load(this.address(index, 16));
  }

  @inline
  setVector(index: i32, value: v128): void {
    v128.store(this.address(index, 16), value);
  }

  /** Copies in whole 64-bit words, so up to 7 bytes more than asked. For short arrays this beats `memory.copy`. */
  @inline
  copy(source: Span<T>, length: i32): void {
    const bytes = length * (sizeof<T>() as i32);
    const to = this.address(0, (bytes + 7) & ~7);
    const from = source.address(0, (bytes + 7) & ~7);
    for (let at = 0; at < bytes; at += 8) store<u64>(to + at, load<u64>(from + at));
  }
}
