import { type EdgeOptions, vertexFinder } from '@anticlique/formats';
import { solveMaxCut } from '@anticlique/maxcut';
import { FlowNetwork } from '@anticlique/maxflow';
import type { JobContext } from '../remote.js';
import type { Progress } from '../page/outcome.js';
import type { Edges, Subject } from './subject.js';
import { isDrawn, LISTED, nameOf } from './summary.js';

export interface Cut {
  /** Vertex → 0 or 1. */
  sides: Uint8Array;
  /** How many vertices are on side 1. */
  sideSize: number;
  edgeCount: number;
  /** The first few edges, in words. */
  edgeNames: string[];
}

export interface FlowRequest {
  source: string;
  sink: string;
  options: EdgeOptions;
}

export interface MaxCutRequest {
  timeLimit: number;
  options: EdgeOptions;
}

/** Reads the edges. Gives the warnings that are new, and the file's own terminals or else the first and last vertex. */
export async function inspectEdges(subject: Subject, options: EdgeOptions) {
  const { n, source = 0, sink = n - 1, warnings = [] } = await subject.edges(options);
  return {
    source: n < 2 ? '' : nameOf(subject, source),
    sink: n < 2 ? '' : nameOf(subject, sink),
    warnings: warnings.filter((warning) => !subject.warnings.includes(warning)),
  };
}

export async function minimumCut(subject: Subject, { options, ...names }: FlowRequest) {
  const read = await subject.edges(options);
  const edges = options.directed === undefined ? read : { ...read, directed: options.directed, twoWay: undefined };
  const { n, from, to, weights, directed, zones = 0 } = edges;
  const vertexNamed = vertexFinder(subject.ids, n);
  const [source, sink] = [names.source, names.sink].map((name) => {
    const v = Math.max(vertexNamed(name), vertexNamed(name.trim()));
    if (v < 0) throw new Error(`The graph has no vertex "${name}".`);
    return v;
  });
  if (source === sink) throw new Error('The source and the sink must be two different vertices.');
  const negative = weights.findIndex((weight) => weight < 0);
  if (negative >= 0) throw new Error(`A capacity cannot be negative: ${edgeName(subject, edges, negative)}`);

  const start = performance.now();
  // No flow passes through a zone of a TNTP file.
  const capacity = weights.map((weight, edge) => (from[edge] < zones && from[edge] !== source ? 0 : weight));
  const reverseCapacity = capacity.map((limit, edge) => (isOneWay(edges, edge) ? 0 : limit));
  const flow = new FlowNetwork({ nodeCount: n, from, to, capacity, reverseCapacity }).solve(source, sink);
  if (directed === undefined && edges.hasEdgeWeights) {
    const { value } = new FlowNetwork({ nodeCount: n, from, to, capacity }).solve(source, sink);
    if (value < flow.value * (1 - 1e-12))
      throw new Error('The file states no directions, and the flow depends on them. Choose how flow may run.');
  }
  if (flow.status === 'unbounded')
    throw new Error(`The flow has no limit: edges of unlimited capacity lead from ${names.source} to ${names.sink}.`);
  const arcs = [...flow.cutArcs()];
  return {
    ...describe(subject, edges, flow.smallestSourceSide(), arcs),
    source,
    sink,
    directed,
    weight: flow.value,
    seconds: (performance.now() - start) / 1000,
    drawnEdges: isDrawn(subject.graph) ? arcs.map((arc) => [from[arc], to[arc]]) : undefined,
  };
}

export async function maximumCut(
  subject: Subject,
  { timeLimit, options }: MaxCutRequest,
  { signal, report }: JobContext<Progress>,
) {
  const edges = { ...(await subject.edges(options)), directed: false };
  const start = performance.now();
  const { sides, weight, bound, optimal, warnings } = await solveMaxCut(edges, {
    timeLimit,
    signal,
    onProgress: ({ seconds, weight, bound }) => report({ seconds, weight, bound }),
  });
  const seconds = (performance.now() - start) / 1000;
  const crossing: number[] = [];
  edges.from.forEach((u, edge) => sides[u] !== sides[edges.to[edge]] && crossing.push(edge));
  return { ...describe(subject, edges, sides, crossing), weight, bound, optimal, seconds, warnings };
}

function describe(subject: Subject, edges: Edges, sides: Uint8Array, crossing: number[]): Cut {
  return {
    sides,
    sideSize: sides.reduce((count, side) => count + side, 0),
    edgeCount: crossing.length,
    edgeNames: crossing.slice(0, LISTED).map((edge) => edgeName(subject, edges, edge)),
  };
}

function isOneWay({ directed, twoWay }: Edges, edge: number): boolean {
  return directed === true && !twoWay?.[edge];
}

function edgeName(subject: Subject, edges: Edges, edge: number): string {
  const { from, to, weights } = edges;
  const ends = `${nameOf(subject, from[edge])} ${isOneWay(edges, edge) ? '→' : '–'} ${nameOf(subject, to[edge])}`;
  return weights[edge] === 1 ? ends : `${ends} (${weights[edge]})`;
}
