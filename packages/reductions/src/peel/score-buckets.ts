// The engine runs this file as it is, and the sweep compiles it.
import { assert, type Float, type Int, toFloat, toInt } from '@anticlique/assembly';

/** Scores that agree in this many bits after the leading one share a bucket. */
const PRECISION: Int = 8;
/** Large scores first lose this many bits, so that they fit a word. */
const DROPPED: Int = 22;
/** The bucket of 0. All others lie within this many on either side. */
const MIDDLE: Int = 46 << PRECISION;
/** A bucket is a stack of blocks. A block's first entry is where the stack went on before it, or the next free block. */
const BLOCK: Int = 16;

/** @inline */
function bucketOf(score: Float): Int {
  const size = Math.abs(score);
  const dropped = size > 0x7fffffff ? DROPPED : 0;
  const whole = toInt(dropped > 0 ? Math.min(size / (1 << DROPPED), 0x7fffffff) : size);
  const shift = Math.max(31 - PRECISION - Math.clz32(whole), 0);
  const distance = ((dropped + shift) << PRECISION) + (whole >> shift);
  return score > 0 ? MIDDLE + distance : MIDDLE - distance;
}

/**
 * A max-queue of vertices by integer score, exact up to 512 and to 0.4% above. Every step takes constant time,
 * where a heap spent most of peeling's time on cache misses.
 */
export class ScoreBuckets {
  private readonly blocks: Int32Array;
  private unusedBlock: Int = BLOCK;
  private freeBlock: Int = 0;
  /** Bucket → its last entry, or 0. */
  private readonly tops: Int32Array = new Int32Array(2 * MIDDLE);
  /** Vertex → its bucket, or 0. Entries in other buckets are stale. */
  private readonly bucketOfVertex: Uint16Array;
  private highest: Int = 0;
  /** How many more stale entries fit. */
  private room: Int;

  /** For the vertices below `capacity`. */
  constructor(readonly capacity: Int) {
    const fullBlocks = 2 * (toInt(capacity / (BLOCK - 1)) + 1);
    this.blocks = new Int32Array(toFloat(fullBlocks + 2 * Math.min(capacity, MIDDLE) + 1) * BLOCK);
    this.bucketOfVertex = new Uint16Array(capacity);
    this.room = capacity;
  }

  /** Inserts a vertex, or moves it up. It stays put while stale entries fill the queue, which only delays its turn. */
  raise(v: Int, score: Float): void {
    const bucket = bucketOf(score);
    const old = this.bucketOfVertex[v];
    if (bucket <= old || (old > 0 && this.room === 0)) return;
    if (old > 0) this.room--;
    this.push(v, bucket);
    this.highest = Math.max(this.highest, bucket);
  }

  /** A vertex of the highest bucket. The queue must not be empty. */
  top(): Int {
    const { blocks, tops, bucketOfVertex } = this;
    let { highest } = this;
    while (tops[highest] === 0 || bucketOfVertex[blocks[tops[highest]]] !== highest) {
      assert(highest > 0);
      if (tops[highest] === 0) highest--;
      else {
        this.pop(highest);
        this.room++;
      }
    }
    this.highest = highest;
    return blocks[tops[highest]];
  }

  /** Removes v, which `top` has just returned. */
  drop(v: Int): void {
    this.pop(this.highest);
    this.bucketOfVertex[v] = 0;
  }

  /** Moves v, which `top` has just returned, down to its score, and says whether that is in another bucket. */
  lower(v: Int, score: Float): boolean {
    const bucket = bucketOf(score);
    if (bucket >= this.highest) return false;
    this.pop(this.highest);
    this.push(v, bucket);
    return true;
  }

  /** @inline */
  private push(v: Int, bucket: Int): void {
    const { blocks, tops, freeBlock } = this;
    let entry = tops[bucket];
    if (entry === 0 || (entry & (BLOCK - 1)) === BLOCK - 1) {
      const block = freeBlock !== 0 ? freeBlock : this.unusedBlock;
      if (freeBlock !== 0) this.freeBlock = blocks[block];
      else this.unusedBlock += BLOCK;
      blocks[block] = entry;
      entry = block;
    }
    blocks[entry + 1] = v;
    tops[bucket] = entry + 1;
    this.bucketOfVertex[v] = bucket;
  }

  /** @inline */
  private pop(bucket: Int): void {
    const { blocks, tops } = this;
    const below = tops[bucket] - 1;
    tops[bucket] = below;
    if ((below & (BLOCK - 1)) !== 0) return;
    tops[bucket] = blocks[below];
    blocks[below] = this.freeBlock;
    this.freeBlock = below;
  }
}
