import { type Float, type Int, shareOf, toFloat } from '@anticlique/assembly';

/** Random numbers for a module: a Weyl sequence, scrambled by two rounds of shifting and multiplying. */
export class Dice {
  constructor(private state: Int) {}

  /** @inline */
  below(limit: Int): Int {
    return shareOf(this.bits(), limit);
  }

  /** @inline */
  float(): Float {
    return toFloat(this.bits() >>> 1) / 2147483648.0;
  }

  /** @inline */
  private bits(): Int {
    const state = (this.state + 0x61c88647) | 0;
    this.state = state;
    const mixed = Math.imul(state ^ (state >>> 16), 0x21f0aaad);
    return Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
  }
}
