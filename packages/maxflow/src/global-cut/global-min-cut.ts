import { checkCapacity, checkCount, checkNode, checkSpelling, EXACT_LIMIT, overflow } from '../checks.js';
import { asDoubles, asIntegers, columnsOf } from '../columns.js';
import { globalCutModule } from '../compiled/global-cut.js';
import { FlowError } from '../errors.js';
import { Groups } from '../modules/groups.js';
import { LEAST_COMPILED_BYTES, REUSED_MEMORY_BYTES } from '../tuning.js';

/** Edges as parallel arrays. */
export interface EdgeArrays {
  from: ArrayLike<number>;
  to: ArrayLike<number>;
  /** All 1 if absent. */
  capacity?: ArrayLike<number>;
}

export interface GlobalCutProblem {
  nodeCount: number;
  /** A list of `[u, v, capacity]`, where the capacity defaults to 1, or parallel arrays. */
  edges: Iterable<ArrayLike<number>> | EdgeArrays;
}

export interface GlobalCut {
  /** The total capacity of the edges between the sides. */
  value: number;
  /** Node → 1 if it is on the side with fewer nodes, else 0. Neither side is empty. */
  side: Uint8Array;
}

/** What `solve` can allocate. Pages that it does not touch cost nothing. */
const BYTES_PER_EDGE = 64;
const BYTES_PER_NODE = 128;
const BYTES_BESIDES = 1 << 12;

/** The lightest set of edges whose removal disconnects a graph. */
export function globalMinCut({ nodeCount, edges }: GlobalCutProblem): GlobalCut {
  checkCount(nodeCount, 'nodes');
  if (nodeCount < 2) throw new FlowError('invalid-size', `A cut needs at least 2 nodes, not ${nodeCount}`);
  const columns = columnsOf('edges', edges, ['from', 'to', 'capacity'], { capacity: 1 });
  checkSpelling(edges, 'capacity', /^(cap|weight)/i);
  checkEdges(nodeCount, columns);
  const { from, to, capacity } = columns;
  const room = BYTES_PER_EDGE * from.length + BYTES_PER_NODE * nodeCount + BYTES_BESIDES;
  const search = globalCutModule.create(
    [nodeCount, from.length, asIntegers(from), asIntegers(to), asDoubles(capacity), new Uint8Array(nodeCount)],
    { room, isSmall: room < LEAST_COMPILED_BYTES },
  );
  const value = search.solve();
  const side = search.side.slice();
  if (room <= REUSED_MEMORY_BYTES) globalCutModule.release(search);
  if (value > EXACT_LIMIT && !isInfiniteCut(nodeCount, columns)) throw overflow('The cut');
  return { value, side };
}

function checkEdges(n: number, { from, to, capacity }: Required<EdgeArrays>): void {
  for (let edge = 0; edge < from.length; edge++) {
    checkNode(from[edge], n);
    checkNode(to[edge], n);
    checkCapacity(capacity[edge], edge);
  }
}

function isInfiniteCut(n: number, { from, to, capacity }: Required<EdgeArrays>): boolean {
  const groups = new Groups(n);
  groups.reset(n);
  for (let edge = 0; edge < from.length; edge++) if (capacity[edge] === Infinity) groups.merge(from[edge], to[edge]);
  return groups.count === 1;
}
