// Its twin, assembly/tallies.twin.ts, updates `count` and `mates` with one 64-bit addition.
import type { Float, Int } from '@anticlique/assembly';

/** What each vertex knows of its chosen neighbours, in 16 bytes. */
export class Tallies {
  private readonly doubles: Float64Array;
  private readonly words: Int32Array;

  private constructor(n: Int) {
    this.doubles = new Float64Array(2 * n);
    this.words = new Int32Array(this.doubles.buffer);
  }

  static of(n: Int): Tallies {
    return new Tallies(n);
  }

  /** Its weight less theirs. */
  slack(v: Int): Float {
    return this.doubles[2 * v];
  }

  count(v: Int): Int {
    return this.words[4 * v + 2];
  }

  /** The sum of their numbers, modulo 2^32: the neighbour itself when there is one. */
  mates(v: Int): Int {
    return this.words[4 * v + 3];
  }

  clear(v: Int, weight: Float): void {
    this.doubles[2 * v] = weight;
    this.doubles[2 * v + 1] = 0;
  }

  /** Counts `v` for the vertices in a range of `targets`, or with a `sign` of -1 takes it out again. */
  announce(v: Int, sign: Int, weight: Float, targets: Int32Array, from: Int, to: Int): void {
    const { doubles, words } = this;
    const change = sign * weight;
    const mate = Math.imul(sign, v);
    for (let arc = from; arc < to; arc++) {
      const u = targets[arc];
      doubles[2 * u] -= change;
      words[4 * u + 2] += sign;
      words[4 * u + 3] += mate;
    }
  }
}
