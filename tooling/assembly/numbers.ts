// The twin of src/numbers.ts.
export type Int = i32;
export type Float = f64;

export function toInt(value: Float): Int {
  return i32(value);
}

export function toFloat(value: Int): Float {
  return f64(value);
}

export function shareOf(bits: Int, whole: Int): Int {
  return i32((u64(u32(bits)) * u64(u32(whole))) >> 32);
}

export function assert(condition: bool): void {
  if (!ASC_NO_ASSERT && !condition) unreachable();
}
