import { grown, IntList } from '@anticlique/graph';

/** Scores that agree in this many leading bits share a bucket. */
const PRECISION = 8;
const SHIFT = 23 - PRECISION;
/** The bucket of 0. Integers below 2^53 lie within this many on either side. */
const MIDDLE = 54 << PRECISION;
const ONE = 0x3f800000 >> SHIFT;

const float = new Float32Array(1);
const floatBits = new Int32Array(float.buffer);

function bucketOf(score: number): number {
  if (score === 0) return MIDDLE;
  float[0] = Math.abs(score);
  const distance = 1 + (floatBits[0] >> SHIFT) - ONE;
  return score > 0 ? MIDDLE + distance : MIDDLE - distance;
}

/**
 * A max-queue of vertices by integer score, exact up to 512 and to 0.4% above. Every step takes constant time,
 * where a heap spent most of peeling's time on cache misses.
 */
export class ScoreBuckets {
  private readonly buckets = new Array<IntList | undefined>(2 * MIDDLE + 1).fill(undefined);
  /** Vertex → its bucket, or 0. Entries in other buckets are stale. */
  private bucketOfVertex: Int32Array;
  private highest = 0;

  /** Grows for vertices from `n` on. */
  constructor(n: number) {
    this.bucketOfVertex = new Int32Array(n);
  }

  /** Inserts a vertex, or moves it up. It never moves down. */
  raise(v: number, score: number): void {
    if (v >= this.bucketOfVertex.length) this.bucketOfVertex = grown(this.bucketOfVertex, 2 * v + 16);
    const bucket = bucketOf(score);
    if (bucket <= this.bucketOfVertex[v]) return;
    this.put(v, bucket);
    this.highest = Math.max(this.highest, bucket);
  }

  /** A vertex of the highest bucket. The queue must not be empty. */
  top(): number {
    for (; this.highest > 0; this.highest--) {
      const list = this.buckets[this.highest];
      for (; list && list.length > 0; list.length--) {
        const v = list.items[list.length - 1];
        if (this.bucketOfVertex[v] === this.highest) return v;
      }
    }
    throw new RangeError('No vertex is left');
  }

  /** Removes the vertex that `top` returned, and returns it. */
  dropTop(): number {
    const v = (this.buckets[this.highest] as IntList).pop();
    this.bucketOfVertex[v] = 0;
    return v;
  }

  /** Moves the vertex that `top` returned down to its score, and says whether that is in another bucket. */
  lowerTop(score: number): boolean {
    const bucket = bucketOf(score);
    if (bucket >= this.highest) return false;
    this.put(this.dropTop(), bucket);
    return true;
  }

  private put(v: number, bucket: number): void {
    this.bucketOfVertex[v] = bucket;
    (this.buckets[bucket] ??= new IntList()).push(v);
  }
}
