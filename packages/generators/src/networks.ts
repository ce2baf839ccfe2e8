import { type Graph, Random } from '@anticlique/graph';
import { refuseUnknownOptions } from '@anticlique/runtime';
import { gridEdges, type GridSize, gridVertexCount } from './models/grid.js';
import { checkFinite, checkWhole } from './parameters.js';
import { normal } from './sampling.js';

/** Arcs as parallel arrays, which `new FlowNetwork()` of @anticlique/maxflow takes. The terminals are the last nodes. */
export interface GeneratedNetwork {
  nodeCount: number;
  source: number;
  sink: number;
  from: Int32Array;
  to: Int32Array;
  capacity: Float64Array;
  reverseCapacity: Float64Array;
}

export interface LayeredOptions {
  layers: number;
  /** The nodes in each layer. */
  width: number;
  /** The arcs from each node to random nodes of the next layer, repeats allowed. Defaults to 3. */
  degree?: number;
  /** Their capacities are whole numbers drawn uniformly from 1 to this. Defaults to 10,000. */
  maxCapacity?: number;
  seed?: number;
}

/** A random level graph. The source feeds all of the first layer and the last feeds the sink, by ample arcs. */
export function layeredNetwork(options: LayeredOptions): GeneratedNetwork {
  refuseUnknownOptions(options, ['layers', 'width', 'degree', 'maxCapacity', 'seed']);
  const { layers, width, degree = 3, maxCapacity = 10_000, seed = 1 } = options;
  for (const [name, value] of Object.entries({ layers, width, degree })) checkWhole(name, value, 1);
  checkWhole('maxCapacity', maxCapacity, 1, 2 ** 31 - 1);
  checkWhole('seed', seed);
  const random = new Random(seed);
  const lastLayer = (layers - 1) * width;
  const arcs = new ArcList(layers * width, lastLayer * degree + 2 * width);
  for (let v = 0; v < width; v++) arcs.add(arcs.source, v, degree * maxCapacity);
  for (let v = 0; v < lastLayer; v++) {
    const nextLayer = v - (v % width) + width;
    for (let k = 0; k < degree; k++) arcs.add(v, nextLayer + random.int(width), 1 + random.int(maxCapacity));
  }
  for (let v = 0; v < width; v++) arcs.add(lastLayer + v, arcs.sink, degree * maxCapacity);
  return arcs.finish();
}

export interface SegmentationOptions extends GridSize {
  /** The noise's standard deviation, where object and background differ by 1. Defaults to 0.5. */
  noise?: number;
  /** The cost of parting two like pixels, where misplacing a clean pixel costs 1. Defaults to 2. */
  smoothness?: number;
  seed?: number;
}

/** Capacities are whole numbers, in hundredths of the cost of misplacing a clean pixel. */
const SCALE = 100;

/** Boykov and Jolly's network for cutting blobs out of a noisy image or volume. Pixels are numbered as in a grid. */
export function segmentationNetwork(options: SegmentationOptions): GeneratedNetwork {
  refuseUnknownOptions(options, ['noise', 'smoothness', 'seed', 'width', 'height', 'depth']);
  const { noise = 0.5, smoothness = 2, seed = 1 } = options;
  checkFinite('noise', noise, 0);
  checkFinite('smoothness', smoothness, 0);
  checkWhole('seed', seed);
  const pixels = gridVertexCount(options);
  const arcs = new ArcList(pixels, ((options.depth ?? 1) > 1 ? 4 : 3) * pixels);
  const image = noisyBlobs(options, noise, new Random(seed));
  image.forEach((brightness, v) => {
    const preference = Math.round(SCALE * (2 * brightness - 1));
    if (preference > 0) arcs.add(arcs.source, v, preference);
    if (preference < 0) arcs.add(v, arcs.sink, -preference);
  });
  gridEdges(options, (u, v) => {
    const likeness = Math.round(SCALE * smoothness * Math.exp(-((image[u] - image[v]) ** 2)));
    arcs.add(u, v, likeness, likeness);
  });
  return arcs.finish();
}

/** The object is where a sum of random waves is positive. */
function noisyBlobs(size: GridSize, noise: number, random: Random): Float64Array {
  const { width, height, depth = 1 } = size;
  const frequency = (): number => (12 * normal(random)) / Math.max(width, height, depth);
  const waves = Array.from({ length: 6 }, () => [frequency(), frequency(), frequency(), 2 * Math.PI * random.float()]);
  return new Float64Array(gridVertexCount(size)).map((_, v) => {
    const x = v % width;
    const y = Math.floor(v / width) % height;
    const z = Math.floor(v / (width * height));
    let sum = 0;
    for (const wave of waves) sum += Math.sin(wave[0] * x + wave[1] * y + wave[2] * z + wave[3]);
    return (sum > 0 ? 1 : 0) + noise * normal(random);
  });
}

/** The bipartite network whose minimum cuts give a graph's critical weighted sets. Vertex v is the nodes v and n + v. */
export function doubleCoverNetwork({ n, weights, offsets, targets }: Graph): GeneratedNetwork {
  const arcs = new ArcList(2 * n, 2 * n + targets.length);
  for (let v = 0; v < n; v++) {
    checkFinite(`The weight of vertex ${v}`, weights[v], 0);
    arcs.add(arcs.source, v, weights[v]);
    arcs.add(n + v, arcs.sink, weights[v]);
  }
  for (let v = 0; v < n; v++) for (let i = offsets[v]; i < offsets[v + 1]; i++) arcs.add(v, n + targets[i], Infinity);
  return arcs.finish();
}

class ArcList {
  readonly source: number;
  readonly sink: number;
  private readonly from: Int32Array;
  private readonly to: Int32Array;
  private readonly capacity: Float64Array;
  private readonly reverseCapacity: Float64Array;
  private count = 0;

  constructor(innerNodes: number, mostArcs: number) {
    checkWhole('The number of arcs', mostArcs, 0, 2 ** 28);
    this.source = innerNodes;
    this.sink = innerNodes + 1;
    this.from = new Int32Array(mostArcs);
    this.to = new Int32Array(mostArcs);
    this.capacity = new Float64Array(mostArcs);
    this.reverseCapacity = new Float64Array(mostArcs);
  }

  add(from: number, to: number, capacity: number, reverseCapacity = 0): void {
    this.from[this.count] = from;
    this.to[this.count] = to;
    this.capacity[this.count] = capacity;
    this.reverseCapacity[this.count++] = reverseCapacity;
  }

  finish(): GeneratedNetwork {
    const { source, sink, count } = this;
    return {
      nodeCount: sink + 1,
      source,
      sink,
      from: this.from.subarray(0, count),
      to: this.to.subarray(0, count),
      capacity: this.capacity.subarray(0, count),
      reverseCapacity: this.reverseCapacity.subarray(0, count),
    };
  }
}
