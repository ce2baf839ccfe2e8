import type { Id } from './types.js';

/**
 * Finds vertices by id, with linear probing in one typed array. A `Map` of as many strings takes several times as long
 * to fill, and would be most of the time of reading a large model.
 */
export class IdTable {
  /** Pairs of a hash and its vertex plus 1. At most two thirds are in use. */
  private slots = new Int32Array(0);
  private count = 0;
  /** So that nobody can choose ids that collide. It affects no result. */
  private readonly salt = (Math.random() * 2 ** 32) | 0;

  /** `ids` gives the id of each vertex, and `expected` how many may come at once. */
  constructor(
    private readonly ids: readonly (Id | undefined)[],
    private readonly expected: number,
  ) {}

  /** The vertex, or -1. */
  find(id: Id): number {
    return this.count === 0 ? -1 : this.slots[this.slotOf(id, this.hashOf(id)) + 1] - 1;
  }

  /** Says whether the id was new. */
  add(id: Id, v: number): boolean {
    if (3 * this.count >= this.slots.length) this.grow();
    const hash = this.hashOf(id);
    const slot = this.slotOf(id, hash);
    if (this.slots[slot + 1] > 0) return false;
    this.slots[slot] = hash;
    this.slots[slot + 1] = v + 1;
    this.count++;
    return true;
  }

  /** The id must be there. Later entries move up, so that no search stops at the hole. */
  delete(id: Id): void {
    const { slots } = this;
    const mask = slots.length - 2;
    let hole = this.slotOf(id, this.hashOf(id));
    for (let slot = (hole + 2) & mask; slots[slot + 1] > 0; slot = (slot + 2) & mask) {
      if (((slot - (slots[slot] & mask)) & mask) < ((slot - hole) & mask)) continue;
      slots.copyWithin(hole, slot, slot + 2);
      hole = slot;
    }
    slots[hole + 1] = 0;
    this.count--;
  }

  /** Where the id is, or else where it would go. */
  private slotOf(id: Id | undefined, hash: number): number {
    const { slots, ids } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    while (slots[slot + 1] > 0 && (slots[slot] !== hash || ids[slots[slot + 1] - 1] !== id)) slot = (slot + 2) & mask;
    return slot;
  }

  private hashOf(id: Id): number {
    let hash = this.salt;
    if (typeof id === 'number' && id === (id | 0)) hash = Math.imul(hash ^ id, 0x9e3779b1);
    else {
      const text = typeof id === 'string' ? id : String(id);
      for (let i = 0; i < text.length; i++)
        hash = Math.imul(((hash << 7) | (hash >>> 25)) ^ text.charCodeAt(i), 0x9e3779b1);
    }
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
    return hash ^ (hash >>> 15);
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 ** (32 - Math.clz32(3 * Math.max(this.count, this.expected, 4))));
    for (let slot = 0; slot < old.length; slot += 2) {
      if (old[slot + 1] === 0) continue;
      const place = this.slotOf(undefined, old[slot]);
      this.slots[place] = old[slot];
      this.slots[place + 1] = old[slot + 1];
    }
  }
}
