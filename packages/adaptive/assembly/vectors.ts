import { Span } from '../../../tooling/assembly/span';

/** The 16 bytes from an entry of an array on. */
export function vectorAt<T>(array: Span<T>, index: i32): v128 {
  return v128.load(changetype<usize>(array.from(index)));
}

export function setVector<T>(array: Span<T>, index: i32, value: v128): void {
  v128.store(changetype<usize>(array.from(index)), value);
}
