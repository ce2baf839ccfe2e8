import type { Int } from '@anticlique/assembly';

/** Vertices waiting for a look, each at most once. */
export class VertexQueue {
  size: Int = 0;
  /** Vertex → 1 if it is in the queue. */
  readonly waiting: Uint8Array;
  private readonly items: Int32Array;

  constructor(n: Int) {
    this.waiting = new Uint8Array(n);
    this.items = new Int32Array(n + 1);
  }

  /** @inline */
  push(v: Int): void {
    const { size, waiting } = this;
    // Without a branch, which could not be predicted.
    this.items[size] = v;
    this.size = size + 1 - waiting[v];
    waiting[v] = 1;
  }

  /** Takes out the vertex at a place below `size`. @inline */
  take(place: Int): Int {
    const { items } = this;
    const v = items[place];
    items[place] = items[--this.size];
    this.waiting[v] = 0;
    return v;
  }

  clear(): void {
    while (this.size > 0) this.take(this.size - 1);
  }
}
