// Belief propagation over a list of the edges, four at a time. src/beliefs.ts describes the method.
import { reserve } from '../../../tooling/assembly/layout';
import { Span } from '../../../tooling/assembly/span';
import { randomBelow } from './random';

export { seed } from './random';

/**
 * Edges that follow each other mostly share their lower end, so each would wait for the last one's result. They are
 * therefore stored in tiles of 16 rows of 64, column by column.
 */
const TILE = 1024;

let size = 0;
let edges = 0;
/** The vertex whose arcs are being added, and how many have been in all. */
let vertex = 0;
let arcs = 0;
/** Where the host writes the graph's weights and offsets, and a part of its targets. */
export let weightsGiven = changetype<Span<f64>>(0);
export let offsetsGiven = changetype<Span<i32>>(0);
export let targetsGiven = changetype<Span<i32>>(0);
/** Vertex → its belief, and the part of that which comes from reinforcement. Idle edges end at one more vertex. */
export let beliefs = changetype<Span<f32>>(0);
let bias = changetype<Span<f32>>(0);
/** Edge → its ends, and the claim that it makes on each. */
let lower = changetype<Span<i32>>(0);
let upper = changetype<Span<i32>>(0);
let onLower = changetype<Span<f32>>(0);
let onUpper = changetype<Span<f32>>(0);

/** The graph's targets come in parts of at most `part`. */
export function layOut(n: i32, m: i32, part: i32): void {
  size = n;
  edges = vertex = arcs = 0;
  weightsGiven = reserve<f64>(n);
  offsetsGiven = reserve<i32>(n + 1);
  targetsGiven = reserve<i32>(part);
  beliefs = reserve<f32>(n + 4);
  bias = reserve<f32>(n + 4);
  lower = reserve<i32>(m + TILE);
  upper = reserve<i32>(m + TILE);
  onLower = reserve<f32>(m + TILE);
  onUpper = reserve<f32>(m + TILE);
}

function write(edge: i32, v: i32, u: i32): void {
  const place = (edge & -TILE) | ((edge & 63) << 4) | ((edge >> 6) & 15);
  lower[place] = v;
  upper[place] = u;
}

/** Takes the next `count` of the graph's targets. */
export function addArcs(count: i32): void {
  let edge = edges;
  let v = vertex;
  for (let i = 0; i < count; v++) {
    for (const last = min(offsetsGiven[v + 1] - arcs, count); i < last; i++) {
      write(edge, v, targetsGiven[i]);
      edge += (targetsGiven[i] > v) as i32;
    }
    vertex = v;
  }
  edges = edge;
  arcs += count;
}

/** Fills the last tile with idle edges, and returns the number of tiles. */
export function endEdges(): i32 {
  for (; edges % TILE != 0; edges++) write(edges, size, size);
  return edges / TILE;
}

/** Forgets everything. Weights are multiplied by `scale`, and up to `noise` is added. */
export function resetBeliefs(scale: f64, noise: f64): void {
  onLower.fill(0, 0, edges);
  onUpper.fill(0, 0, edges);
  bias.fill(0);
  const step = noise / 2 ** 20;
  for (let v = 0; v < size; v++) beliefs[v] = (weightsGiven[v] * scale + step * randomBelow(2 ** 20)) as f32;
}

/** Has each belief feed back on itself by this factor. */
export function reinforce(factor: f32): void {
  for (let v = 0; v < size; v += 4) {
    const belief = beliefs.vector(v);
    const pull = f32x4.mul(belief, f32x4.splat(factor));
    beliefs.setVector(v, f32x4.add(belief, f32x4.sub(pull, bias.vector(v))));
    bias.setVector(v, pull);
  }
}

/** Updates the claims in a range of tiles. Each is max(x, 0), with a parabola within `softness` of the corner. */
export function updateClaims(from: i32, to: i32, softness: f32): void {
  const soft = f32x4.splat(softness);
  const width = f32x4.splat(2 * softness);
  const curve = f32x4.splat(0.25 / softness);
  const values = beliefs;
  for (let edge = from * TILE; edge < to * TILE; edge += 4) {
    const lowerEnds = lower.from(edge);
    const upperEnds = upper.from(edge);
    const oldOnLower = onLower.vector(edge);
    const oldOnUpper = onUpper.vector(edge);
    const newOnLower = Four.softRamp(f32x4.add(Four.gather(values, upperEnds), oldOnUpper), soft, width, curve);
    const newOnUpper = Four.softRamp(f32x4.add(Four.gather(values, lowerEnds), oldOnLower), soft, width, curve);
    onLower.setVector(edge, newOnLower);
    onUpper.setVector(edge, newOnUpper);
    Four.scatterAdd(values, lowerEnds, f32x4.sub(oldOnLower, newOnLower));
    Four.scatterAdd(values, upperEnds, f32x4.sub(oldOnUpper, newOnUpper));
  }
}

/** Turns the beliefs into scores from 0 to 1, in the same order. */
export function toScores(): void {
  for (let v = 0; v < size; v++) beliefs[v] = 0.5 + (0.5 * beliefs[v]) / (1 + abs(beliefs[v]));
}

// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- only methods can be marked for inlining
class Four {
  @inline
  static softRamp(x: v128, soft: v128, width: v128, curve: v128): v128 {
    const raised = f32x4.pmax(f32x4.add(x, soft), f32x4.splat(0));
    const within = f32x4.pmin(raised, width);
    return f32x4.add(f32x4.mul(f32x4.mul(within, within), curve), f32x4.sub(raised, within));
  }

  @inline
  static gather(values: Span<f32>, at: Span<i32>): v128 {
    return f32x4(values[at[0]], values[at[1]], values[at[2]], values[at[3]]);
  }

  /** One after another, since two of the edges may share an end. */
  @inline
  static scatterAdd(values: Span<f32>, at: Span<i32>, changes: v128): void {
    values[at[0]] += f32x4.extract_lane(changes, 0);
    values[at[1]] += f32x4.extract_lane(changes, 1);
    values[at[2]] += f32x4.extract_lane(changes, 2);
    values[at[3]] += f32x4.extract_lane(changes, 3);
  }
}
