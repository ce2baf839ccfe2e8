// What the lanes of one search share. Each of its two sides, the input and the kernel, has a fingerprint of its graph,
// cells for each large component, and for each lane an arena in which that lane describes subtrees to the others.
import type { Graph } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { TUNING } from '../tuning.js';
import { Arena, JobBoard } from './job-board.js';
import { PartQueue } from './part-queue.js';

export interface LaneOptions {
  /** Default: 1. */
  seed?: number;
  /** Which of `lanes` searches of the same graph this one is, from 0. Lanes put their effort in different places. */
  lane?: number;
  lanes?: number;
  /**
   * From `laneMemory(lanes)`, the same for every lane and fresh for every graph. With it the lanes split their trees
   * and share the bounds of components, so each lane must be run and be offered the others' sets.
   */
  memory?: SharedArrayBuffer;
}

const SIDES = ['input', 'kernel'] as const;
export type Side = (typeof SIDES)[number];
const TREES = ['branch-reduce', 'branch-cut'] as const;

const METHODS = ['reductions', 'clique-cover', 'clique-search', 'tight-cover', 'structure', ...TREES];

/** A component's cells: its bound (0 for none) with the method in three more bits, its queue, and a board for each kind of tree. */
function componentCells(lanes: number): number {
  return 1 + PartQueue.cellCount(lanes) + TREES.length * JobBoard.cellCount(lanes);
}

function sideCells(lanes: number): number {
  return 1 + TUNING.sharedComponents * componentCells(lanes) + lanes * TUNING.jobDoubles;
}

function memoryBytes(lanes: number): number {
  return 8 * SIDES.length * sideCells(lanes);
}

/** The `memory` for the lanes of one search. Most of it is never touched. */
export function laneMemory(lanes: number): SharedArrayBuffer {
  return new SharedArrayBuffer(memoryBytes(lanes));
}

/** One lane's view of one side. Without memory it shares nothing. */
export class Lanes {
  readonly seed: number;
  readonly lane: number;
  private readonly count: number;
  private cells?: BigInt64Array;
  private arena?: Arena;

  constructor({ seed = 1, lane = 0, lanes = 1, memory }: LaneOptions, side: Side = 'input') {
    if (!Number.isInteger(lane) || !Number.isInteger(lanes) || lane < 0 || lane >= lanes) {
      throw new RangeError(`There is no lane ${lane} among ${lanes}`);
    }
    if (memory && memory.byteLength !== memoryBytes(lanes))
      throw new RangeError(`The memory is not for ${lanes} lanes`);
    this.seed = seed + 7919 * lane;
    this.lane = lane;
    this.count = lanes;
    this.cells = memory && new BigInt64Array(memory, 8 * SIDES.indexOf(side) * sideCells(lanes), sideCells(lanes));
  }

  /** Each lane reduces for itself, and should arrive at the same kernel. One that has not shares nothing. */
  *agreeOn({ n, offsets, targets, weights }: Graph): Task {
    if (!this.cells) return;
    const hash = Int32Array.of(n, 1);
    for (const words of [offsets, targets, new Int32Array(weights.buffer, weights.byteOffset, 2 * n)]) {
      for (let from = 0; from < words.length; from += TUNING.stepWork) {
        yield mix(hash, words.subarray(from, from + TUNING.stepWork));
      }
    }
    const fingerprint = new BigInt64Array(hash.buffer)[0] | 1n;
    const first = Atomics.compareExchange(this.cells, 0, 0n, fingerprint);
    if (first !== 0n && first !== fingerprint) this.cells = undefined;
  }

  /** The least bound that a lane has published for the component. */
  bound(rank: number): number {
    const cells = this.cellsOf(rank);
    return (cells && Number(Atomics.load(cells, 0) >> 3n)) || Infinity;
  }

  boundedBy(rank: number): string | undefined {
    const cells = this.cellsOf(rank);
    return cells && METHODS[Number(Atomics.load(cells, 0) & 7n) - 1];
  }

  publish(rank: number, bound: number, method = ''): void {
    const cells = this.cellsOf(rank);
    if (!cells) return;
    const entry = (BigInt(bound) << 3n) | BigInt(METHODS.indexOf(method) + 1);
    for (let seen = 0n; seen === 0n || entry < seen;) {
      const found = Atomics.compareExchange(cells, 0, seen, entry);
      if (found === seen) return;
      seen = found;
    }
  }

  queue(rank: number, parts: number): PartQueue {
    const cells = this.cellsOf(rank)?.subarray(1, 1 + PartQueue.cellCount(this.count));
    return cells ? new PartQueue(parts, this.lane, cells) : new PartQueue(parts);
  }

  board(rank: number, tree: (typeof TREES)[number]): JobBoard | undefined {
    const { cells, count, lane } = this;
    const start = 1 + PartQueue.cellCount(count) + TREES.indexOf(tree) * JobBoard.cellCount(count);
    const own = this.cellsOf(rank)?.subarray(start, start + JobBoard.cellCount(count));
    if (!cells || !own || count === 1) return undefined;
    const end = cells.length - lane * TUNING.jobDoubles;
    return new JobBoard(own, lane, (this.arena ??= new Arena(cells, end - TUNING.jobDoubles, end)));
  }

  private cellsOf(rank: number): BigInt64Array | undefined {
    const size = componentCells(this.count);
    return rank < TUNING.sharedComponents ? this.cells?.subarray(1 + rank * size, 1 + (rank + 1) * size) : undefined;
  }
}

function mix(hash: Int32Array, words: Int32Array): number {
  let [low, high] = hash;
  for (let i = 0; i < words.length; i++) {
    low = Math.imul(low ^ words[i], 0x85ebca6b) ^ (high >>> 13);
    high = Math.imul(high + low, 0xc2b2ae35) ^ (low >>> 16);
  }
  hash.set([low, high]);
  return words.length / 2;
}
