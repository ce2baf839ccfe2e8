import type { Int } from '@anticlique/assembly';

/** A first-in, first-out queue that holds each node at most once. */
export class NodeQueue {
  private readonly items: Int32Array;
  private readonly holds: Uint8Array;
  private read: Int = 0;
  private write: Int = 0;

  constructor(private readonly n: Int) {
    this.items = new Int32Array(n + 1);
    this.holds = new Uint8Array(n);
  }

  get isEmpty(): boolean {
    return this.read === this.write;
  }

  add(v: Int): void {
    if (this.holds[v] === 1) return;
    this.holds[v] = 1;
    this.items[this.write] = v;
    this.write = this.write === this.n ? 0 : this.write + 1;
  }

  take(): Int {
    const v = this.items[this.read];
    this.read = this.read === this.n ? 0 : this.read + 1;
    this.holds[v] = 0;
    return v;
  }
}
