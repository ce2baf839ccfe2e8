import { type Graph, Random, SubgraphExtractor } from '@anticlique/graph';
import { Budget, refuseUnknownOptions } from '@anticlique/runtime';
import { checkCount, type PartitionOptions } from './options.js';
import { vertexSeparator } from './separator.js';

export interface DissectionOptions extends Pick<PartitionOptions, 'imbalance' | 'seed' | 'budget'> {
  /** How many times to split at most. Default: no limit. */
  levels?: number;
  /** Pieces of at most this many vertices stay whole. Default: 16. */
  leafSize?: number;
}

export interface Dissection {
  /** All vertices in elimination order: each piece lists one side, then the other, then its separator. */
  order: Int32Array;
  /** Vertex → the level of its separator, 0 for the outermost, or -1 in a piece that stayed whole. */
  levelOf: Int32Array;
}

/** Splits the graph by a vertex separator, then each side in turn. Once the budget runs out, pieces stay whole. */
export function nestedDissection(graph: Graph, options: DissectionOptions = {}): Dissection {
  refuseUnknownOptions(options, ['levels', 'leafSize', 'seed', 'imbalance', 'budget']);
  const { levels = Infinity, leafSize = 16, imbalance, seed = 1, budget = new Budget() } = options;
  if (levels !== Infinity) checkCount('levels', levels, 0);
  checkCount('leafSize', leafSize, 1);
  const random = new Random(seed);
  const extractor = new SubgraphExtractor(graph);
  const order = new Int32Array(graph.n).map((_, v) => v);
  const levelOf = new Int32Array(graph.n).fill(-1);
  // The loop also visits the pieces that it appends, so the outer separators are found first.
  const pieces = [{ members: order.subarray(), level: 0 }];
  for (const { members, level } of pieces) {
    if (level >= levels || budget.exhausted) break;
    if (members.length <= leafSize) continue;
    const piece = extractor.induced(members);
    budget.spend(4 * piece.m + piece.n);
    const { partOf } = vertexSeparator(piece, { imbalance, seed: random.bits(), budget });
    const [first, second, separator] = [0, 1, -1].map((part) => members.filter((_, i) => partOf[i] === part));
    if (first.length === members.length || second.length === members.length) continue;
    members.set(first);
    members.set(second, first.length);
    members.set(separator, first.length + second.length);
    for (const v of separator) levelOf[v] = level;
    pieces.push(
      { members: members.subarray(0, first.length), level: level + 1 },
      { members: members.subarray(first.length, first.length + second.length), level: level + 1 },
    );
  }
  return { order, levelOf };
}
