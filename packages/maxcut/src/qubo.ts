// Problem: optimise a quadratic function of variables that are 0 or 1 (QUBO), or 1 or -1 (Ising).
// Method: a maximum cut with one more vertex, the anchor (Hammer; Barahona, Jünger and Reinelt). A variable is 1, and a
// spin -1, when it lies opposite the anchor. The entries are scaled, not the edges, so the verdict is on the value.
import { inSteps } from '@anticlique/runtime/internal';
import { EXACT_TOTAL } from './cut-graph.js';
import { allocateEdges, refuseLookalike } from './edge-list.js';
import { type MaxCutOptions, type MaxCutResult, maximize } from './maximize.js';
import type { Objective } from './objective.js';

/** The sum of `values[k] * x[rows[k]] * x[columns[k]]` over n variables that are 0 or 1. Each entry counts once. */
export interface Qubo {
  n: number;
  rows: ArrayLike<number>;
  columns: ArrayLike<number>;
  values: ArrayLike<number>;
  /** A constant that is added to the sum. Default: 0. */
  offset?: number;
}

/** The same over n spins that are 1 or -1, except that an entry on the diagonal is a field: `values[k] * s[rows[k]]`. */
export type Ising = Qubo;

export interface QuboOptions extends Omit<MaxCutOptions, 'onProgress'> {
  /** Default: `minimize`. */
  sense?: 'minimize' | 'maximize';
  onProgress?: (progress: { seconds: number; value: number; bound: number }) => void;
}

export interface QuboResult extends Pick<MaxCutResult, 'optimal' | 'ended' | 'kernel' | 'warnings'> {
  /** Variable → 0 or 1. */
  x: Uint8Array;
  value: number;
  /** No assignment is better. */
  bound: number;
}

export interface IsingResult extends Omit<QuboResult, 'x'> {
  /** Variable → 1 or -1. */
  spins: Int8Array;
}

export function solveQubo(qubo: Qubo, options: QuboOptions = {}): Promise<QuboResult> {
  return optimize(qubo, quboObjective, options);
}

export async function solveIsing(ising: Ising, options: QuboOptions = {}): Promise<IsingResult> {
  const { x, ...result } = await optimize(ising, isingObjective, options);
  return { spins: new Int8Array(x).map((opposite) => 1 - 2 * opposite), ...result };
}

async function optimize(model: Qubo, objectiveOf: typeof quboObjective, options: QuboOptions): Promise<QuboResult> {
  const { sense = 'minimize', onProgress, ...rest } = options;
  if (sense !== 'minimize' && sense !== 'maximize') {
    throw new RangeError(`sense must be minimize or maximize, not ${String(sense)}`);
  }
  const sign = sense === 'maximize' ? 1 : -1;
  // Adding 0 turns -0 into 0.
  const toValue = (weight: number): number => sign * weight + 0;
  const report: MaxCutOptions['onProgress'] =
    onProgress &&
    (({ seconds, weight, bound }) => onProgress({ seconds, value: toValue(weight), bound: toValue(bound) }));
  const { n } = model;
  const read = (): Objective => objectiveOf(checked(model), sign);
  const { sides, weight, bound, ...outcome } = await maximize(read, { ...rest, onProgress: report }, ['sense']);
  const x = sides.slice(0, n);
  for (let v = 0; v < x.length; v++) x[v] ^= sides[n];
  return { x, value: toValue(weight), bound: toValue(bound), ...outcome };
}

/** The indices are copied, since the search goes on reading them. */
function checked(model: Qubo): Required<Qubo> {
  const { n, rows, columns, values, offset = 0 } = model;
  if (model.offset === undefined) refuseLookalike(model, 'offset', /^(const|off?set)/i);
  if (!Number.isFinite(offset)) throw new RangeError(`The offset must be a finite number, not ${offset}`);
  if (!Number.isInteger(n) || n < 0 || n >= 2 ** 30) {
    throw new RangeError(`The variable count must be a whole number below 2^30, not ${n}`);
  }
  if (rows.length !== values.length || columns.length !== values.length) {
    throw new RangeError('The arrays rows, columns and values must have the same length');
  }
  for (let k = 0; k < values.length; k++) {
    const i = rows[k];
    const j = columns[k];
    if (i >>> 0 !== i || i >= n || j >>> 0 !== j || j >= n) {
      throw new RangeError(`Entry ${k} is at ${i}, ${j}, but there are ${n} variables, numbered from 0`);
    }
    if (!Number.isFinite(values[k])) throw new RangeError(`Entry ${k} is ${values[k]}; values must be finite numbers`);
  }
  return { n, rows: new Int32Array(rows), columns: new Int32Array(columns), values, offset };
}

/** The terms are the entries, and x y = (x + y - [x and y lie apart]) / 2. */
function quboObjective({ n, rows, columns, values, offset }: Required<Qubo>, sign: number): Objective {
  const count = values.length;
  const weights = new Float64Array(count);
  for (let k = 0; k < count; k++) weights[k] = sign * values[k];
  return {
    n: n + 1,
    m: count + n,
    weights,
    base: sign * offset,
    limit: Math.floor(EXACT_TOTAL / 1.5),
    mayBeEmpty: true,
    firstCut: () => new Uint8Array(n + 1),
    select(sides) {
      const selected = new Uint8Array(count);
      for (let k = 0; k < count; k++) selected[k] = (sides[rows[k]] ^ sides[n]) & (sides[columns[k]] ^ sides[n]);
      return selected;
    },
    *toGraph(integers) {
      const edges = allocateEdges(n + 1, count + n);
      yield* inSteps(count, 3, (first, end) => {
        for (let k = first; k < end; k++) {
          const half = integers[k] / 2;
          edges.from[k] = rows[k];
          edges.to[k] = columns[k];
          edges.weights[k] = rows[k] === columns[k] ? 0 : -half;
          edges.weights[count + rows[k]] += half;
          edges.weights[count + columns[k]] += half;
        }
      });
      for (let v = 0; v < n; v++) edges.from[count + v] = v;
      edges.to.fill(n, count);
      return { edges, offset: 0 };
    },
  };
}

/** An entry is two terms: one for its ends lying together, and its negative for their lying apart. */
function isingObjective({ n, rows, columns, values, offset: constant }: Required<Ising>, sign: number): Objective {
  const count = values.length;
  const weights = new Float64Array(2 * count);
  for (let k = 0; k < count; k++) weights[2 * k + 1] = -(weights[2 * k] = sign * values[k]);
  const otherEnd = (k: number): number => (rows[k] === columns[k] ? n : columns[k]);
  return {
    n: n + 1,
    m: count,
    weights,
    base: sign * constant,
    limit: EXACT_TOTAL,
    mayBeEmpty: false,
    firstCut: () => new Uint8Array(n + 1),
    select(sides) {
      const selected = new Uint8Array(2 * count);
      for (let k = 0; k < count; k++) selected[2 * k + (sides[rows[k]] ^ sides[otherEnd(k)])] = 1;
      return selected;
    },
    *toGraph(integers) {
      const edges = allocateEdges(n + 1, count);
      let offset = 0;
      yield* inSteps(count, 3, (first, end) => {
        for (let k = first; k < end; k++) {
          edges.from[k] = rows[k];
          edges.to[k] = otherEnd(k);
          edges.weights[k] = integers[2 * k + 1] - integers[2 * k];
          offset += integers[2 * k];
        }
      });
      return { edges, offset };
    },
  };
}
