import { type Float, type Int, toFloat, toInt } from '@anticlique/assembly';
import { BLOCK_SIZE } from '../tuning.js';
import { NONE } from './none.js';

/** The arcs that the simplex method prices, with copies of their ends and costs side by side. */
export class Candidates {
  /** How many the last `best` looked at. */
  scanned: Int = 0;
  private count: Int = 0;
  private cursor: Int = 0;
  private blockSize: Int = 0;
  private readonly arcs: Int32Array;
  private readonly tail: Int32Array;
  private readonly head: Int32Array;
  private readonly cost: Float64Array;
  /** Arc → its position here, if it has one. */
  private readonly position: Int32Array;

  constructor(m: Int) {
    this.arcs = new Int32Array(m);
    this.tail = new Int32Array(m);
    this.head = new Int32Array(m);
    this.cost = new Float64Array(m);
    this.position = new Int32Array(m);
  }

  /** Deals the arcs out in strides, since neighbours in the input tend to be alike, and a block should offer choice. */
  load(chosen: Int32Array, count: Int, tail: Int32Array, head: Int32Array, cost: Float64Array): void {
    this.count = count;
    this.cursor = 0;
    this.blockSize = 8 + toInt(BLOCK_SIZE * Math.sqrt(toFloat(count)));
    const stride = 1 + toInt(toFloat(count) / toFloat(this.blockSize));
    for (let start = 0, at = 0; start < stride; start++) {
      for (let i = start; i < count; i += stride, at++) {
        const arc = chosen[i];
        this.arcs[at] = arc;
        this.position[arc] = at;
        this.update(arc, tail[arc], head[arc], cost[arc]);
      }
    }
  }

  clear(): void {
    this.count = 0;
  }

  update(arc: Int, tail: Int, head: Int, cost: Float): void {
    const at = this.position[arc];
    if (this.arcs[at] !== arc) return;
    this.tail[at] = tail;
    this.head[at] = head;
    this.cost[at] = cost;
  }

  /** The best arc of the next block that has one of negative reduced cost, or NONE. `extra` lengthens the blocks. */
  best(potential: Float64Array, extra: Int): Int {
    const { tail, head, cost, count } = this;
    const blockSize = this.blockSize + extra;
    let best = NONE;
    let least: Float = 0;
    let at = this.cursor;
    let scanned = 0;
    while (best === NONE && scanned < count) {
      if (at === count) at = 0;
      const end = at + blockSize < count ? at + blockSize : count;
      scanned += end - at;
      for (; at < end; at++) {
        const reduced = cost[at] + potential[tail[at]] - potential[head[at]];
        if (reduced >= least) continue;
        least = reduced;
        best = at;
      }
    }
    this.cursor = at;
    this.scanned = scanned;
    return best === NONE ? NONE : this.arcs[best];
  }
}
