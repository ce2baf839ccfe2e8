import { type Graph, hasEqualWeights } from '@anticlique/graph';
import type { Algorithm, SolveOptions } from './options.js';
import { PLAN } from './tuning.js';

export interface Size {
  readonly n: number;
  readonly m: number;
}

export interface Shape extends Size {
  readonly hasEqualWeights: boolean;
  readonly hasLowDegrees: boolean;
}

/** All that the plan knows of a run, apart from the time and the threads. */
export interface Features extends Pick<SolveOptions, 'reduce'> {
  readonly algorithm: Algorithm | 'maximum-clique';
  /** The last step that has ended. The plan is made anew after each. */
  readonly after: 'start' | 'quick-rules' | 'reduce';
  readonly input: Shape;
  /** The latest kernel that was worth moving to. */
  readonly kernel?: Shape;
  /** What the last step has left, whether or not it became a kernel. */
  readonly left: Size;
}

export function shapeOf(graph: Graph): Shape {
  const { n, m } = graph;
  const step = Math.ceil(n / 200);
  let low = 0;
  for (let v = 0; v < n; v += step) if (graph.degree(v) <= 3) low += step;
  return { n, m, hasEqualWeights: hasEqualWeights(graph), hasLowDegrees: low >= PLAN.lowDegreeShare * n };
}
