import type { Graph } from '@anticlique/graph';
import { arcBetween } from '../ids.js';
import { type Chunks, section } from './byte-writer.js';

/** Some solvers limit the length of a line. */
const TERMS_A_LINE = 8;

/**
 * The independent set problem in CPLEX's LP format, with `x1` for vertex 0. Each row is a maximal clique, which bounds
 * far better than its edges would, and every edge is in one. Self-loops are ignored.
 */
export function* writeIntegerProgram(graph: Graph): Chunks {
  const { n, weights, offsets, targets } = graph;
  const after = (index: number): string => ((index + 1) % TERMS_A_LINE === 0 ? '\n' : '');
  yield* section('Maximize\n weight:', n, (out, v) =>
    out.text(` ${weights[v] < 0 ? '-' : '+'} ${Math.abs(weights[v])} x${v + 1}${after(v)}`),
  );
  const covered = new Uint8Array(targets.length);
  let rows = 0;
  yield* section('\nSubject To\n', n, (out, v) => {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (covered[arc]) continue;
      const terms = coverEdge(graph, v, targets[arc], covered).map((u, i) => ` + x${u + 1}${after(i)}`);
      out.text(` c${++rows}:${terms.join('')} <= 1\n`);
    }
  });
  yield* section('Binary\n', n, (out, v) => out.text(` x${v + 1}${after(v)}`));
  yield new TextEncoder().encode('\nEnd\n');
}

/** Grows the edge into a maximal clique, each time by the vertex that covers most new edges, and marks those. */
function coverEdge(graph: Graph, u: number, v: number, covered: Uint8Array): number[] {
  const clique: number[] = [];
  const [narrow, wide] = graph.degree(u) < graph.degree(v) ? [u, v] : [v, u];
  let candidates = Array.from(graph.neighbors(narrow), (vertex) => ({ vertex, gain: vertex === wide ? Infinity : 0 }));
  for (
    let added = narrow;
    ;
    added = candidates.reduce((best, other) => (other.gain > best.gain ? other : best)).vertex
  ) {
    for (const member of clique)
      covered[arcBetween(graph, added, member)] = covered[arcBetween(graph, member, added)] = 1;
    clique.push(added);
    candidates = candidates.filter(({ vertex }) => graph.hasEdge(added, vertex));
    if (candidates.length === 0) return clique;
    for (const candidate of candidates) candidate.gain += 1 - covered[arcBetween(graph, added, candidate.vertex)];
  }
}
