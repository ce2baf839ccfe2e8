import { type Graph, IndexedHeap, IntList } from '@anticlique/graph';
import { refuseUnknownOptions } from '@anticlique/runtime';
import { finestLevel } from './level.js';
import { partitionLevel } from './multilevel.js';
import { type PartitionOptions, readOptions, type Request } from './options.js';
import { SEPARATOR, SeparatorRefiner } from './separator-refiner.js';

export interface Separation {
  /** Vertex → its part, from 0, or -1 in the separator. No edge joins two parts. */
  partOf: Int32Array;
  /** The separator's vertices, ascending. */
  separator: Int32Array;
}

/** Finds few vertices whose removal leaves parts of limited load with no edge between them. */
export function vertexSeparator(graph: Graph, options: PartitionOptions = {}): Separation {
  refuseUnknownOptions(options, ['parts', 'imbalance', 'sizes', 'seed', 'budget']);
  const request = readOptions(graph, options, 0.2);
  const partOf = partitionLevel(finestLevel(graph, request.sizes), request.parts, request.capacity, request);
  coverCut(graph, partOf, request);
  new SeparatorRefiner(graph, partOf, request).refine();
  const separator = new IntList();
  for (let v = 0; v < graph.n; v++) if (partOf[v] === SEPARATOR) separator.push(v);
  return { partOf, separator: separator.view().slice() };
}

/** Moves an end of every cut edge into the separator: those on most cut edges first, while the budget lasts. */
function coverCut({ n, offsets, targets }: Graph, partOf: Int32Array, { budget }: Request): void {
  const uncovered = new IndexedHeap(n);
  const isAcross = (u: number, part: number): boolean => partOf[u] !== part && partOf[u] !== SEPARATOR;
  for (let v = 0; v < n; v++) {
    let count = 0;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (isAcross(targets[arc], partOf[v])) count++;
    const late = budget.spend(offsets[v + 1] - offsets[v] + 1);
    if (count > 0 && late) partOf[v] = SEPARATOR;
    else if (count > 0) uncovered.set(v, count);
  }
  while (uncovered.size > 0 && uncovered.keyOf(uncovered.top) > 0) {
    const v = uncovered.pop();
    const part = partOf[v];
    partOf[v] = SEPARATOR;
    if (budget.spend(4 * (offsets[v + 1] - offsets[v]))) continue;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const u = targets[arc];
      if (isAcross(u, part)) uncovered.set(u, uncovered.keyOf(u) - 1);
    }
  }
}
