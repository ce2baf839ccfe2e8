import { reserve } from '../../../tooling/assembly/layout';
import { Span } from '../../../tooling/assembly/span';
import { size } from './matrix';

/** More than any tenure. */
const SLOTS = 64;

/** Vertices that wait for their release, in a ring with one linked list a step. A link is a vertex plus one. */
@unmanaged
export class TabuList {
  now: i32;

  static reserve(): TabuList {
    return changetype<TabuList>(reserve<i32>(1 + SLOTS + size));
  }

  @inline
  private get heads(): Span<i32> {
    return changetype<Span<i32>>(this).from(1);
  }

  /** The vertex must not be waiting already, and the tenure is at least 1. */
  @inline
  add(v: i32, tenure: i32): void {
    const slot = (this.now + tenure) & (SLOTS - 1);
    this.heads[SLOTS + v] = this.heads[slot];
    this.heads[slot] = v + 1;
  }

  /** Goes one step on. Returns the first vertex that this releases, or -1. */
  @inline
  advance(): i32 {
    const slot = (this.now = (this.now + 1) & (SLOTS - 1));
    const first = this.heads[slot] - 1;
    this.heads[slot] = 0;
    return first;
  }

  /** The next vertex that is released together with `v`, or -1. */
  @inline
  after(v: i32): i32 {
    return this.heads[SLOTS + v] - 1;
  }
}
