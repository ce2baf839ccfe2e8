// Problem: move whole regions of a cut, which single flips cannot do.
// Method: the rank-two relaxation of Burer, Monteiro and Zhang. Sides become points on a circle, each moves against its
// neighbours for some sweeps, and the best diameter cuts them.
// Cost: O(m) a sweep, and O(m) for all diameters together.
import type { Random } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { inSteps, overRows } from '@anticlique/runtime/internal';
import type { CutGraph } from '../cut-graph.js';
import { TUNING } from '../tuning.js';
import type { FlipState } from './flip-state.js';

const overRelaxation = TUNING.heuristic.overRelaxation;
const DIRECTIONS = 1024;

export interface Relaxing {
  sweeps: number;
  /** How far each vertex starts from its present side, in radians at most. */
  spread: number;
}

export function* relaxOnCircle(state: FlipState, { sweeps, spread }: Relaxing, random: Random): Task {
  const { graph, spins } = state;
  const { n } = graph;
  const points = new Float64Array(2 * n);
  yield* inSteps(n, 15, (first, end) => {
    for (let v = first; v < end; v++) {
      const angle = spread * (2 * random.float() - 1);
      points[2 * v] = spins[v] * Math.cos(angle);
      points[2 * v + 1] = spins[v] * Math.sin(angle);
    }
  });
  for (let sweep = 0; sweep < sweeps; sweep++)
    yield* overRows(graph, 2, (first, end) => alignPoints(graph, points, first, end));
  yield* cutByDiameter(state, points);
}

function alignPoints({ offsets, targets, weights }: CutGraph, points: Float64Array, first: number, end: number): void {
  for (let v = first; v < end; v++) {
    let x = 0;
    let y = 0;
    for (let arc = offsets[v], last = offsets[v + 1]; arc < last; arc++) {
      const at = 2 * targets[arc];
      x -= weights[arc] * points[at];
      y -= weights[arc] * points[at + 1];
    }
    const pull = Math.sqrt(x * x + y * y);
    if (pull < 1e-9) continue;
    x = (1 + overRelaxation) * x - overRelaxation * pull * points[2 * v];
    y = (1 + overRelaxation) * y - overRelaxation * pull * points[2 * v + 1];
    const shrink = 1 / Math.sqrt(x * x + y * y);
    points[2 * v] = x * shrink;
    points[2 * v + 1] = y * shrink;
  }
}

/** Turns a diameter through half a circle, flipping the vertices it passes, and returns to the best direction. */
function* cutByDiameter(state: FlipState, points: Float64Array): Task {
  const { n } = state.graph;
  /** Vertex → its direction, from 0 to twice DIRECTIONS. Opposite directions share a list. */
  const direction = new Int32Array(n);
  const firstIn = new Int32Array(DIRECTIONS).fill(-1);
  const nextIn = new Int32Array(n);
  yield* inSteps(n, 15, (first, end) => {
    for (let v = first; v < end; v++) {
      direction[v] = Math.floor((Math.atan2(points[2 * v + 1], points[2 * v]) / Math.PI + 1) * DIRECTIONS);
      nextIn[v] = firstIn[direction[v] % DIRECTIONS];
      firstIn[direction[v] % DIRECTIONS] = v;
    }
  });
  const spinsAt = (turn: number) => (v: number) => ((direction[v] - turn) & DIRECTIONS ? -1 : 1);
  yield* state.assign(spinsAt(0));
  let best = state.weight;
  let bestTurn = 0;
  let work = DIRECTIONS;
  for (let turn = 1; turn < DIRECTIONS; turn++) {
    for (let v = firstIn[turn - 1]; v >= 0; v = nextIn[v]) work += state.flip(v);
    if (state.weight > best) {
      best = state.weight;
      bestTurn = turn;
    }
    if (work < TUNING.stepWork) continue;
    yield work;
    work = 0;
  }
  yield work;
  yield* state.assign(spinsAt(bestTurn));
}
