import { type Graph, IntList, type Random } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import { partition, vertexSeparator } from '@anticlique/partition';
import { PARTITION_POOL } from './tuning.js';

export const COMBINES = ['vertex-separator', 'edge-separator', 'multiway-vertex', 'multiway-edge'] as const;
export type Combine = (typeof COMBINES)[number];

export interface Split {
  parts: number;
  /** Vertex → its part, or -1 in a vertex separator. */
  partOf: Int32Array;
  /** The vertices within two edges of another part: the only place where a child can be worse than its parents. */
  seam: Int32Array;
}

/** The partitions and separators that combines draw from. They are computed when first needed. */
export class PartitionPool {
  private readonly splits = new Map<Combine, Split[]>();
  private work = 0;

  constructor(
    private readonly graph: Graph,
    private readonly random: Random,
  ) {}

  /** `totalWork` is what the whole search has spent. */
  draw(combine: Combine, budget: Budget, totalWork: number): Split {
    const splits = this.splits.get(combine) ?? [];
    this.splits.set(combine, splits);
    const hasRoom = splits.length < PARTITION_POOL.splitsPerCombine && this.work < PARTITION_POOL.workShare * totalWork;
    if (splits.length > 0 && !hasRoom) return splits[this.random.int(splits.length)];
    const share = budget.whole.slice(
      PARTITION_POOL.baseWork + PARTITION_POOL.workPerElement * (this.graph.n + this.graph.m),
    );
    splits.push(computeSplit(this.graph, combine, this.random, share));
    this.work += share.spent;
    return splits[splits.length - 1];
  }

  /** Makes room for fresh splits. The newest of each kind stays until they come. */
  refresh(): void {
    for (const splits of this.splits.values()) splits.splice(0, splits.length - 1);
  }
}

export function computeSplit(graph: Graph, combine: Combine, random: Random, budget: Budget): Split {
  const blocks = Math.max(2, Math.min(PARTITION_POOL.blocks, Math.floor(graph.n / PARTITION_POOL.leastBlockSize)));
  const parts = combine === 'multiway-vertex' || combine === 'multiway-edge' ? blocks : 2;
  const split = combine === 'vertex-separator' || combine === 'multiway-vertex' ? vertexSeparator : partition;
  const imbalance =
    PARTITION_POOL.leastImbalance + random.float() * (PARTITION_POOL.mostImbalance - PARTITION_POOL.leastImbalance);
  const { partOf } = split(graph, { parts, imbalance, seed: random.bits(), budget });
  budget.spend(graph.n + 2 * graph.m);
  return { parts, partOf, seam: seamOf(graph, partOf) };
}

function seamOf({ n, offsets, targets }: Graph, partOf: Int32Array): Int32Array {
  const inSeam = new Uint8Array(n);
  for (let v = 0; v < n; v++) {
    const end = offsets[v + 1];
    let arc = offsets[v];
    while (arc < end && partOf[targets[arc]] === partOf[v]) arc++;
    if (arc === end && partOf[v] >= 0) continue;
    inSeam[v] = 1;
    for (arc = offsets[v]; arc < end; arc++) inSeam[targets[arc]] = 1;
  }
  const seam = new IntList();
  for (let v = 0; v < n; v++) if (inSeam[v]) seam.push(v);
  return seam.view();
}
