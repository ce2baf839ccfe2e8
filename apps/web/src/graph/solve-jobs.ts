import { writeGraph, writeSolution } from '@anticlique/formats';
import { type Problem, toIndicator } from '@anticlique/graph';
import { Budget } from '@anticlique/runtime';
import { reduce } from '@anticlique/reductions';
import { type Algorithm, type ProgressWithSet, solve } from '@anticlique/solver';
import type { JobContext } from '../remote.js';
import type { Progress } from '../page/outcome.js';
import type { Subject } from './subject.js';
import { isDrawn, LISTED, nameOf } from './summary.js';

const KERNEL_SECONDS = 10;
/** Seconds between two sets sent for drawing. The eye follows no more. */
const REDRAW_SECONDS = 0.15;

export interface SolveRequest {
  problem: Problem;
  algorithm: Algorithm;
  timeLimit: number;
}

export interface Chosen {
  /** Vertex → 1 if it is chosen. */
  set: Uint8Array;
  size: number;
  /** Of the first few. */
  names: string[];
}

export interface SolveProgress extends Progress {
  /** Now and then, when the set has improved and the graph is drawn. */
  chosen?: Chosen;
}

export async function solveSubject(
  subject: Subject,
  request: SolveRequest,
  { signal, report }: JobContext<SolveProgress>,
) {
  const { graph, ids, stem } = subject;
  let sent = { seconds: -Infinity, weight: NaN };
  const onProgress = (progress: ProgressWithSet) => {
    const { seconds, weight, bound } = progress;
    const isDue = isDrawn(graph) && weight !== sent.weight && seconds >= sent.seconds + REDRAW_SECONDS;
    if (isDue) sent = { seconds, weight };
    report({ seconds, weight, bound, chosen: isDue ? chosenOf(subject, progress.vertices()) : undefined });
  };
  const { vertices, weight, bound, optimal, stats } = await solve(graph, { ...request, signal, onProgress });
  const chosen = chosenOf(subject, vertices);
  const rules = Object.entries(stats.rules)
    .map(([name, { removed }]) => ({ name, removed }))
    .filter(({ removed }) => removed !== 0)
    .sort((a, b) => b.removed - a.removed);
  return {
    chosen,
    weight,
    bound,
    optimal,
    rules,
    seconds: stats.seconds,
    threads: stats.threads,
    warnings: stats.warnings,
    provedBy: stats.provedBy,
    file: fileOf(writeSolution(chosen.set, { ids }), `${stem}-${request.problem}.txt`),
  };
}

function chosenOf(subject: Subject, vertices: number[]): Chosen {
  const names = vertices.slice(0, LISTED).map((v) => nameOf(subject, v));
  return { set: toIndicator(subject.graph.n, vertices), size: vertices.length, names };
}

export function kernelOf({ graph, stem }: Subject) {
  const { kernel } = reduce(graph, { preset: 'full', budget: new Budget({ seconds: KERNEL_SECONDS }) });
  const { n, m } = kernel.graph;
  const file = fileOf(writeGraph(kernel.graph), `${stem}-simplified.graph`);
  return { n, m, offset: kernel.offset, scale: kernel.scale, file };
}

function fileOf(chunks: Iterable<Uint8Array<ArrayBuffer>>, name: string): File {
  return new File([...chunks], name);
}
