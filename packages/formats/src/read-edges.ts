import type { Account } from './account.js';
import type { Source } from './bytes/source.js';
import { asListed } from './content.js';
import type { EdgeBuffer } from './edge-buffer.js';
import type { VertexIds } from './ids.js';
import { counted } from './input-error.js';
import type { EdgeOptions, InputFormat } from './options.js';
import { parse } from './parse.js';
import { type Reading, readingOf } from './reading.js';
import { directionsOf, fillMissing, nameDirections, settleEdges } from './settle-edges.js';

/** Edges as listed, parallel ones kept. Edge i joins `from[i]` and `to[i]`, which count from 0. */
export interface EdgeFile {
  format: InputFormat;
  n: number;
  from: Int32Array;
  to: Int32Array;
  /** Weights or capacities; 1 where the file gives none, or Infinity for `min-cost`. */
  weights: Float64Array;
  hasEdgeWeights: boolean;
  /** Whether any edge has a direction. Undefined when the file does not say. */
  directed: boolean | undefined;
  /** In a directed file that has undirected edges too: 1 for each of those. */
  twoWay?: Uint8Array;
  /** The terminals of a DIMACS flow problem. */
  source: number | undefined;
  sink: number | undefined;
  /** For `min-cost`: each edge's cost a unit. */
  costs?: Float64Array;
  /** For `min-cost`, if the file has any: the least that each edge must carry. */
  lowerBounds?: Float64Array;
  /** For `min-cost`, if the file has any: what each vertex sends, or takes if negative. */
  supplies?: Float64Array;
  /** In TNTP: how many of the first vertices may send and take flow, but not pass it on. */
  zones?: number;
  ids: VertexIds;
  /** The names that the file gives its vertices besides their ids, if each has its own. */
  labels?: string[];
  reading: Account;
  warnings: string[];
}

/** Reads edges with their weights, for cuts and flows. Self-loops are dropped with a warning, except in flows. */
export async function readEdges(source: Source, options: EdgeOptions = {}): Promise<EdgeFile> {
  const reading = readingOf(source, options, true);
  const { format, content } = await parse(source, reading);
  const listed = 'graph' in content ? asListed(content, reading) : content;
  const { n, edges, ids, labels, supplies, zones } = listed;
  const { purpose, directed: stated } = reading.options;
  const hasEdgeWeights = edges.weights !== undefined;
  const directed = settleEdges(listed, reading, stated ?? (purpose === 'max-cut' ? false : undefined));
  // A flow is reported for every arc, and a loop may have a cost.
  if (purpose !== 'max-flow' && purpose !== 'min-cost') dropLoops(edges, reading);
  const twoWay = directed ? directionsOf(listed).twoWay : undefined;
  const { length } = edges;
  return {
    format,
    n,
    from: edges.from.slice(0, length),
    to: edges.to.slice(0, length),
    weights: edges.weights?.slice(0, length) ?? new Float64Array(length).fill(1),
    hasEdgeWeights,
    directed,
    ...(twoWay && { twoWay }),
    source: listed.source,
    sink: listed.sink,
    ...(purpose === 'min-cost' && { ...costsOf(edges, reading), supplies }),
    ...(zones && { zones }),
    ids,
    ...(labels && { labels }),
    reading: { format, ...reading.account, directions: nameDirections(directed, twoWay) },
    warnings: reading.warnings,
  };
}

function dropLoops(edges: EdgeBuffer, reading: Reading): void {
  const { from, to, length } = edges;
  const loops = new Uint8Array(length);
  let count = 0;
  for (let i = 0; i < length; i++) if (from[i] === to[i]) count += loops[i] = 1;
  if (count === 0) return;
  reading.warn(`ignored ${counted(count, 'self-loop')}`);
  edges.remove(loops);
}

function costsOf(edges: EdgeBuffer, reading: Reading): Pick<EdgeFile, 'costs' | 'lowerBounds'> {
  const { cost, lower } = edges.details;
  if (!cost && edges.length > 0) {
    reading.fail('the edges have no costs; give them the attribute or column "cost", or pass --cost-attribute');
  }
  const { count, line } = fillMissing(edges, cost, 0);
  if (count > 0) reading.repair(`no cost is given for ${counted(count, 'edge')}`, 'using 0', line);
  fillMissing(edges, lower, 0);
  return { costs: cost?.slice(0, edges.length) ?? new Float64Array(0), lowerBounds: lower?.slice(0, edges.length) };
}
