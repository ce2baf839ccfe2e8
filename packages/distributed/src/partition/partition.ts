import { type Graph, GraphBuilder, grown } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import { partition } from '@anticlique/partition';
import { Outbox } from '../comm/outbox.js';
import { intsOf } from '../graph/gather.js';
import { hashId, IdTable } from '../graph/id-table.js';
import type { View } from '../graph/view.js';
import { LabelPropagation, UNLABELLED } from './label-propagation.js';

/** Clusters for each rank, unless that leaves them fewer vertices than `CLUSTER_VERTICES` on average. */
const CLUSTERS_PER_RANK = 256;
const CLUSTER_VERTICES = 8;
const MOST_LAYERS = 500;
const CLUSTER_ROUNDS = 4;
/** A cluster stops attracting vertices at this multiple of the mean load. */
const CLUSTER_GROWTH = 3;
/** The sequential partitioner has no edge weights, so each cluster keeps only its strongest links. */
const LINKS_PER_CLUSTER = 6;
const REFINING_ROUNDS = 12;
const IMBALANCE = 0.05;
/** A partition whose largest part exceeds the mean by more than this would cost more than its cut saves. */
const WORST_IMBALANCE = 0.5;

/**
 * Vertex of the view → a rank for it, or undefined if that would be no better than the present ranks. Clusters grow
 * around random vertices, rank 0 partitions the small graph of clusters, and label propagation smooths the borders.
 */
export async function partitionView(view: View, seed: number, budget: Budget): Promise<Int32Array | undefined> {
  const { comm, ghosts, graph } = view;
  const { n, m, cut } = await view.size();
  if (cut === 0) return undefined;
  const { labels, count } = await seedClusters(
    view,
    Math.min(CLUSTERS_PER_RANK * comm.ranks, n / CLUSTER_VERTICES),
    seed,
  );
  if (count < comm.ranks) return undefined;
  const clusters = new LabelPropagation(view, labels, count, budget);
  await clusters.grow(MOST_LAYERS);
  // Small components that hold no seed are spread evenly, and refinement then reunites them.
  for (let v = ghosts; v < graph.n; v++) if (labels[v] < 0) labels[v] = (hashId(view.idOf(v) / 64, seed) >>> 0) % count;
  await clusters.refine(CLUSTER_ROUNDS, (CLUSTER_GROWTH * (n + 2 * m)) / count);

  const loads = await clusters.loads();
  const quotient = await gatherQuotient(view, labels, count);
  const unit = Math.ceil((n + 2 * m) / 2 ** 28);
  const sizes = Int32Array.from(loads, (load) => Math.floor(load / unit) + 1);
  const options = { parts: comm.ranks, imbalance: IMBALANCE / 2, sizes, seed, budget };
  const partOf = intsOf(await comm.broadcast(comm.rank === 0 ? partition(quotient, options).partOf : sizes));

  const parts = labels.map((label) => partOf[label]);
  const meanLoad = (n + 2 * m) / comm.ranks;
  const refiner = new LabelPropagation(view, parts, comm.ranks, budget);
  await refiner.refine(REFINING_ROUNDS, (1 + IMBALANCE) * meanLoad);
  let cutArcs = 0;
  forEachCrossingArc(view, parts, () => cutArcs++);
  const fewerCut = (await comm.allReduce([cutArcs]))[0] < 2 * cut;
  const even = (await refiner.loads()).every((load) => load <= (1 + WORST_IMBALANCE) * meanLoad);
  return fewerCut && even ? parts : undefined;
}

/** About `wanted` random vertices get a label each. */
async function seedClusters(view: View, wanted: number, seed: number): Promise<{ labels: Int32Array; count: number }> {
  const { comm, graph, ghosts, layout } = view;
  const labels = new Int32Array(graph.n).fill(UNLABELLED);
  const salt = hashId(seed);
  let seeds = 0;
  for (let v = ghosts; v < graph.n; v++) {
    if ((hashId(view.idOf(v), salt) >>> 0) / 2 ** 32 < wanted / layout.n) labels[v] = seeds++;
  }
  const firsts = await comm.prefixSums(seeds);
  return { labels: labels.map((label) => (label < 0 ? label : label + firsts[comm.rank])), count: firsts[comm.ranks] };
}

/** On rank 0, the graph of the clusters. Each cluster's links are counted and ranked on one rank first. */
async function gatherQuotient(view: View, labels: Int32Array, count: number): Promise<Graph> {
  const { comm } = view;
  const here = new Tally();
  forEachCrossingArc(view, labels, (from, to) => here.add(from * count + to, 1));
  const outbox = new Outbox(comm.ranks);
  for (const [pair, arcs] of here.entries()) {
    const rank = Math.floor(pair / count) % comm.ranks;
    outbox.push(rank, pair).push(rank, arcs);
  }
  const links = new Tally();
  for (const { words } of (await comm.exchange(outbox.take())).parcels) {
    for (let at = 0; at < words.length; at += 2) links.add(words[at], words[at + 1]);
  }
  const kept = new Int32Array(count);
  const strongest = [...links.entries()]
    .sort((a, b) => b[1] - a[1])
    .map(([pair]) => [Math.floor(pair / count), pair % count])
    .filter(([from]) => kept[from]++ < LINKS_PER_CLUSTER);
  const builder = new GraphBuilder(count);
  for (const ends of (await comm.gather(Int32Array.from(strongest.flat()))).map(intsOf)) {
    for (let at = 0; at < ends.length; at += 2) builder.addEdge(ends[at], ends[at + 1]);
  }
  return builder.build();
}

function forEachCrossingArc(
  { graph, ghosts }: View,
  labels: Int32Array,
  visit: (from: number, to: number) => void,
): void {
  const { n, offsets, targets } = graph;
  for (let v = ghosts; v < n; v++) {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (labels[targets[arc]] !== labels[v]) visit(labels[v], labels[targets[arc]]);
    }
  }
}

/** Sums by key. */
class Tally {
  private readonly keys = new IdTable();
  private sums: Float64Array = new Float64Array(16);

  add(key: number, amount: number): void {
    const index = this.keys.add(key);
    if (index === this.sums.length) this.sums = grown(this.sums, 2 * index);
    this.sums[index] += amount;
  }

  *entries(): Generator<[number, number]> {
    for (let index = 0; index < this.keys.size; index++) yield [this.keys.ids[index], this.sums[index]];
  }
}
