import type { SelfLoops } from '@anticlique/graph';
import { refuseUnknownOptions } from '@anticlique/runtime';
import { Communicator, SharedError } from '../comm/communicator.js';
import type { Transport } from '../transport.js';
import { Layout } from './layout.js';
import { hasRepeats, type LocalGraph, localGraph } from './local-graph.js';
import { inspect, repair, type RepairedShare, type Repairs } from './repair.js';
import type { Share } from './share.js';
import { View } from './view.js';

export interface ConnectOptions {
  /** `forbid` keeps a vertex that lists itself out of the set. Default: `forbid` for a cover, else `ignore`. */
  selfLoops?: SelfLoops;
  /** Refuse repeated neighbours and one-way edges instead of repairing them. */
  strict?: boolean;
}

/** One rank's handle on a graph that is spread over all ranks. */
export interface DistributedGraph {
  /** Over all ranks. */
  readonly n: number;
  readonly m: number;
  /** The id of this rank's first vertex, and the weights of its vertices. */
  readonly first: number;
  readonly weights: Float64Array;
  readonly repairs: Repairs;
  /** @internal */
  readonly parts: GraphParts;
}

export interface GraphParts {
  /** `scaleView` sets its weights. */
  view: View;
  selfLoops?: SelfLoops;
  /** The own vertices with a loop, counted from the first. */
  looped: number[];
}

/** Joins the ranks' shares into one graph. Loops are set apart, repeats dropped, and one-way edges made two-way. */
export async function connect(
  transport: Transport,
  share: Share,
  options: ConnectOptions = {},
): Promise<DistributedGraph> {
  const { selfLoops, strict = false } = options;
  refuseUnknownOptions(options, ['selfLoops', 'strict']);
  if (![undefined, 'ignore', 'forbid'].includes(selfLoops)) {
    throw new RangeError(`selfLoops must be ignore or forbid, not ${selfLoops}`);
  }
  const comm = Communicator.of(transport);
  const { first, weights, loops = [] } = share;
  const layout = new Layout(await comm.allGather(first), await comm.allGather(weights.length));
  await comm.together(() => checkShare(comm.rank, layout, share));
  const { local, looped, repairs } = await simpleGraph(comm, layout, share);
  if (strict && repairs.repeats + repairs.oneWay > 0) {
    throw new SharedError(
      `the rows need repair (repeated neighbours: ${repairs.repeats}, one-way edges: ${repairs.oneWay})`,
    );
  }
  repairs.loops += (await comm.allReduce([loops.length]))[0];
  const view = new View(comm, layout, local);
  const { n, m } = await view.size();
  return { n, m, first, weights, repairs, parts: { view, selfLoops, looped: [...looped, ...loops] } };
}

async function simpleGraph(
  comm: Communicator,
  layout: Layout,
  share: Share,
): Promise<Omit<RepairedShare, 'share'> & { local: LocalGraph }> {
  const { hasLoops, symmetric } = await inspect(comm, share);
  if (symmetric && !hasLoops) {
    const local = localGraph(share);
    const [repeated] = await comm.allReduce([hasRepeats(local.graph) ? 1 : 0]);
    if (repeated === 0) return { local, looped: new Int32Array(0), repairs: { loops: 0, repeats: 0, oneWay: 0 } };
  }
  const repaired = await repair(comm, layout, share);
  return { ...repaired, local: localGraph(repaired.share) };
}

function checkShare(rank: number, layout: Layout, { first, weights, offsets, targets, loops }: Share): void {
  const end = first + weights.length;
  const lowest = rank === 0 ? 0 : layout.firsts[rank - 1] + layout.counts[rank - 1];
  if (!Number.isInteger(first) || first < lowest || !Number.isSafeInteger(end)) {
    throw new RangeError(`The ids of rank ${rank} must be whole numbers from ${lowest} and below 2^53, not ${first}`);
  }
  const ascending = offsets.every((offset, i) => (i === 0 ? offset === 0 : offset >= offsets[i - 1]));
  if (!ascending || offsets.length !== weights.length + 1 || offsets[weights.length] > targets.length) {
    throw new RangeError(`The offsets of rank ${rank} do not describe ${weights.length} rows of its targets`);
  }
  if (loops?.some((i) => !(i in weights))) throw new RangeError(`Rank ${rank} lists a loop at a vertex that it lacks`);
  for (let i = 0; i < weights.length; i++) {
    if (!Number.isFinite(weights[i])) {
      throw new RangeError(`Vertex ${first + i} has weight ${weights[i]}; weights must be finite numbers`);
    }
    for (let arc = offsets[i]; arc < offsets[i + 1]; arc++) {
      const u = targets[arc];
      const known = u >= first && u < end ? Number.isInteger(u) : layout.ownerOf(u) >= 0;
      if (!known) throw new RangeError(`Vertex ${first + i} lists the neighbour ${u}, which no rank owns`);
    }
  }
}
