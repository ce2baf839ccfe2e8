import type { Account } from './account.js';
import type { ListedContent } from './content.js';
import type { EdgeBuffer } from './edge-buffer.js';
import { counted } from './input-error.js';
import { findOppositeEdges } from './opposite-edges.js';
import type { Reading } from './reading.js';

/** Whether any edge has a direction; undefined when the file does not say. Marks the others, if there are both kinds. */
export function directionsOf({ edges, directed }: ListedContent): { directed?: boolean; twoWay?: Uint8Array } {
  const stated = edges.details.directed?.subarray(0, edges.length);
  if (!stated) return { directed };
  const twoWay = new Uint8Array(edges.length);
  stated.forEach((flag, i) => (twoWay[i] = flag === 0 || (flag !== 1 && !directed) ? 1 : 0));
  return twoWay.includes(0) ? { directed: true, twoWay: twoWay.includes(1) ? twoWay : undefined } : { directed: false };
}

export function nameDirections(directed: boolean | undefined, twoWay?: Uint8Array): Account['directions'] {
  return directed === undefined ? 'unstated' : !directed ? 'undirected' : twoWay ? 'mixed' : 'directed';
}

/**
 * Gives every edge a weight if any has one, and leaves one of an edge that is listed from both ends.
 * `asArcs` is whether the caller follows directions; by default it does if the file has them.
 * Returns whether the file is directed, which a symmetric matrix is not, or undefined if that is left to the caller.
 */
export function settleEdges(content: ListedContent, reading: Reading, asArcs?: boolean): boolean | undefined {
  const { n, edges, listing } = content;
  const { purpose, oppositeEdges, tables } = reading.options;
  completeWeights(content, reading);
  const { directed, twoWay } = directionsOf(content);
  const needsSymmetry = purpose === 'min-cut' && directed === true && asArcs === undefined;
  if (!needsSymmetry) {
    if (asArcs ?? (directed && (listing !== 'matrix' || purpose === 'min-cost'))) return directed;
    if (oppositeEdges === 'keep' || (listing === 'multigraph' && oppositeEdges !== 'merge')) return directed;
  }

  const opposite = findOppositeEdges(n, edges, [edges.weights, edges.details.cost, edges.details.lower], twoWay);
  if (needsSymmetry && !opposite.all && edges.from.some((u, i) => i < edges.length && u !== edges.to[i])) {
    const reason = 'the graph is directed, but this cut is for undirected ones; pass --undirected to ignore directions';
    reading.ask(reason, 'directed', [false]);
  }
  const isOpen = directed === undefined && asArcs === undefined && oppositeEdges === undefined;
  // Where a conversion would add up opposite edges like these, it stops by itself.
  const isPassedOn = tables && (directed === true || !edges.weights || edges.kept.length > 0);
  // Each reading of a symmetric table gives the same flow, but only arcs may have negative costs.
  if (isOpen && purpose === 'min-cost') return opposite.all || undefined;
  if (opposite.all || (oppositeEdges === 'merge' && !(directed && asArcs === undefined))) {
    const isCertain = needsSymmetry || listing === 'matrix' || oppositeEdges === 'merge';
    if (!isCertain && !isPassedOn)
      reading.warn('every edge is listed from both ends; counting it once (--opposite-edges keep counts both)');
    edges.remove(opposite.marks);
    return directed && !needsSymmetry && listing !== 'matrix';
  }
  if (isPassedOn || (directed && asArcs === undefined) || (isOpen && purpose === 'max-flow' && edges.weights))
    return directed;

  // Some opposite arcs are no sign of anything, but nearly all are.
  const isMatrix = listing === 'matrix';
  const pairs = counted(opposite.pairs, 'edge is', 'edges are');
  if (
    (opposite.share >= 2 / 3 && (isMatrix || !directed)) ||
    (isMatrix && edges.weights && findOppositeEdges(n, edges, [], twoWay).all)
  ) {
    const advice = '--opposite-edges keep adds up both directions, and merge counts equal ones once';
    reading.ask(
      `the file is nearly symmetric: ${pairs} listed alike from both ends, but not all; ${advice}`,
      'oppositeEdges',
      ['merge', 'keep'],
    );
  }
  if (opposite.pairs > 0 && !directed)
    reading.warn(`${pairs} listed from both ends; counting both (--opposite-edges merge counts one)`);
  return directed;
}

function completeWeights({ edges, omitsUnitWeights }: ListedContent, reading: Reading): void {
  const { defaultEdgeWeight, purpose } = reading.options;
  const unlimited = purpose === 'min-cost';
  const fallback = defaultEdgeWeight ?? (unlimited ? Infinity : 1);
  if (!edges.weights && fallback !== 1) edges.weights = new Float64Array(edges.length).fill(fallback);
  const { count, line } = fillMissing(edges, edges.weights, fallback);
  if (count === 0 || defaultEdgeWeight !== undefined || omitsUnitWeights) return;
  const fault = `no ${reading.wantsCapacities ? 'capacity' : 'weight'} is given for ${counted(count, 'edge')}`;
  if (reading.wantsCapacities && !unlimited && !/^weight$/i.test(reading.account.edgeWeights ?? 'weight'))
    reading.ask(
      `${fault}; pass --default-edge-weight, with inf for no limit`,
      'defaultEdgeWeight',
      [0, 1, Infinity],
      line,
    );
  reading.repair(fault, `${unlimited ? 'setting no limit' : 'using 1'} (--default-edge-weight sets another)`, line);
}

/** Returns how many values were missing, and the line of the first if it is known. */
export function fillMissing(
  edges: EdgeBuffer,
  column: Float64Array | undefined,
  value: number,
): { count: number; line?: number } {
  let count = 0;
  let first = -1;
  for (let i = 0; column && i < edges.length; i++) {
    if (!Number.isNaN(column[i])) continue;
    column[i] = value;
    if (count++ === 0) first = i;
  }
  return { count, line: edges.lineOf(first) };
}
