// Problem: max w·x over 0 ≤ x ≤ 1 and a changing set of rows with non-negative coefficients.
// Method: HiGHS's dual simplex method, warm-started, in calls of a few milliseconds.
// Invariants: HiGHS is trusted for nothing. Every bound comes from `safeBound` on the multipliers that it proposes.
// Cost: that of the simplex method; the work reported for it is an estimate from the size and the iterations.
import { type Highs, safeBound, type SafeBound } from '@anticlique/lp';
import type { Task } from '@anticlique/runtime';
import { TUNING } from '../tuning.js';
import type { Cut } from './cut.js';

type Model = ReturnType<Highs['createModel']>;

export interface Solution extends SafeBound {
  readonly x: Float64Array;
  /** Row → how far it is from its limit. */
  readonly slack: Float64Array;
}

/** What a solve has to know of its surroundings. Both may change at any pause. */
export interface Stakes {
  /** Only a bound above this needs to be exact. */
  readonly floor: number;
  readonly secondsLeft: number;
}

const DEVEX = 1;
const STEEPEST_EDGE = 2;

/** The programs that hold a model, the most recently used last. Nobody tells a search that it is abandoned. */
const resident = new Set<PackingLp>();
/** HiGHS is compiled as its functions are first called. */
let hasRun = false;

export class PackingLp {
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  rows: Cut[] = [];
  entries = 0;
  /** Row → in how many solutions running it was slack. */
  private idle: number[] = [];
  private readonly costUnit: number;
  private held?: Model;
  private basis?: ReturnType<Model['getBasis']>;

  constructor(
    private readonly highs: Highs,
    readonly weights: Float64Array,
    private readonly stakes: Stakes,
  ) {
    this.lower = new Float64Array(weights.length);
    this.upper = new Float64Array(weights.length).fill(1);
    const heaviest = weights.reduce((most, weight) => Math.max(most, weight), 1);
    this.costUnit = 2 ** Math.max(Math.ceil(Math.log2(heaviest / TUNING.largestCost)), 0);
  }

  add(cuts: readonly Cut[]): void {
    if (cuts.length === 0) return;
    this.write(this.model(), cuts);
    for (const cut of cuts) {
      this.rows.push(cut);
      this.idle.push(0);
      this.entries += cut.columns.length;
    }
  }

  /** Proposes a first basis from nearly optimal prices of the rows: the dearest are tight. HiGHS repairs it. */
  startFrom(prices: Float64Array): void {
    const { reduced } = safeBound(this, this.rows, prices);
    const { lower, basic, upper } = this.highs.constants.basisStatus;
    const rows = [...prices.keys()].sort((a, b) => prices[b] - prices[a]);
    const columns = [...reduced.keys()].sort((u, v) => Math.abs(reduced[u]) - Math.abs(reduced[v]));
    const colStatus = Int32Array.from(reduced, (weight) => (weight > 0 ? upper : lower));
    const rowStatus = new Int32Array(rows.length).fill(basic);
    for (let i = 0; prices[rows[i]] > Math.abs(reduced[columns[i]]); i++) {
      rowStatus[rows[i]] = upper;
      colStatus[columns[i]] = basic;
    }
    this.model().raw.setBasis({ colStatus, rowStatus });
  }

  /** Takes out and returns the rows that are picked, given in how many solutions running each was slack. */
  remove(picks: (row: Cut, idle: number) => boolean): Cut[] {
    const { rows, idle } = this;
    const leaves = rows.map((row, r) => picks(row, idle[r]));
    const indices = [...rows.keys()].filter((r) => leaves[r]);
    if (indices.length === 0) return [];
    this.model().deleteRows({ kind: 'set', indices });
    this.rows = rows.filter((_, r) => !leaves[r]);
    this.idle = idle.filter((_, r) => !leaves[r]);
    for (const r of indices) this.entries -= rows[r].columns.length;
    return indices.map((r) => rows[r]);
  }

  /** Idles while too little time is left for a call, which is for the rest of the budget. */
  *waitForTime(): Task {
    while (this.stakes.secondsLeft < (hasRun ? TUNING.secondsPerCall : TUNING.secondsToCompile)) yield TUNING.stepWork;
  }

  /** Solves within `lower` and `upper`, or until the bound falls to the floor. */
  *solve({ isRoot = false } = {}): Task<Solution> {
    const { weights, rows, costUnit, stakes } = this;
    const { modelStatus: statuses } = this.highs.constants;
    const size = weights.length + this.entries;
    const workPerIteration = 1000 + 8 * rows.length + size / 2;
    const fewest = Math.max(TUNING.iterationsPerCall, TUNING.iterationsPerRow * rows.length);
    let perCall = Math.round(Math.max(TUNING.workPerCall / workPerIteration, fewest));
    this.model().changeColsBounds({ kind: 'range', from: 0, to: weights.length - 1 }, this.lower, this.upper);
    for (let mayCutOff = true, least = Infinity; ;) {
      yield* this.waitForTime();
      const model = this.model();
      model.zeroAllClocks();
      model.options.set({
        // Steepest edge pays in the root's long solves. After each change to the rows it computes its weights anew.
        simplex_dual_edge_weight_strategy: isRoot ? STEEPEST_EDGE : DEVEX,
        simplex_iteration_limit: Math.min(perCall, 1e9),
        time_limit: Math.min(stakes.secondsLeft, 1e6),
        objective_bound: mayCutOff ? -(stakes.floor + 0.99) / costUnit : 1e30,
      });
      const { modelStatus } = model.run();
      hasRun = true;
      const done = Math.max(Number(model.info.get('simplex_iteration_count')), 0);
      const { colValue: x, rowValue: slack, rowDual: multipliers } = model.getSolution();
      for (let r = 0; r < rows.length; r++) {
        multipliers[r] *= -costUnit;
        slack[r] = rows[r].limit - slack[r];
      }
      let proof = safeBound(this, rows, multipliers);
      const isOptimal = modelStatus === statuses.optimal;
      if (isOptimal && proof.floor > stakes.floor && proof.bound < stakes.floor * (1 + 1e-9)) {
        const refined = safeBound(this, rows, multipliers, this.corrections(proof.reduced));
        if (refined.floor < proof.floor) proof = refined;
      }
      yield 40_000 + 60 * rows.length + 12 * size + done * workPerIteration;
      const isCutShort = modelStatus === statuses.iterationLimit || modelStatus === statuses.timeLimit;
      // Each call starts its pricing afresh, so short ones can go round in circles.
      if (proof.bound >= least * (1 - 1e-9)) perCall *= 2;
      least = Math.min(least, proof.bound);
      if (proof.floor > stakes.floor) {
        if (isCutShort) continue;
        if (mayCutOff && modelStatus === statuses.objectiveBound) {
          mayCutOff = false;
          continue;
        }
      }
      if (isOptimal) this.age(slack);
      return { ...proof, x, slack };
    }
  }

  /** The column's row of the basis inverse, if it is basic. */
  inverseRow(column: number): Float64Array | undefined {
    const model = this.solvedModel();
    const place = model?.getBasicVariables().indexOf(column) ?? -1;
    return place < 0 ? undefined : model?.getBasisInverseRow(place).values;
  }

  /** Frees the model's WebAssembly memory. It is built again if needed. */
  release(): void {
    this.basis = this.solvedModel()?.getBasis();
    this.held?.dispose();
    this.held = undefined;
    resident.delete(this);
  }

  private age(slack: Float64Array): void {
    for (let r = 0; r < slack.length; r++) this.idle[r] = slack[r] > 1e-6 ? this.idle[r] + 1 : 0;
  }

  /** One step of iterative refinement: what the multipliers lack for the basic columns' reduced weights to be 0. */
  private corrections(reduced: Float64Array): Float64Array {
    const model = this.model();
    const residuals = Float64Array.from(model.getBasicVariables(), (v) => (v < 0 ? 0 : reduced[v]));
    return model.getBasisTransposeSolve(residuals).values;
  }

  /** Unless it has been changed, or freed, since it was last run. */
  private solvedModel(): Model | undefined {
    const { notSet, empty } = this.highs.constants.modelStatus;
    const status = this.held?.getModelStatus();
    return status === notSet || status === empty ? undefined : this.held;
  }

  private model(): Model {
    resident.delete(this);
    resident.add(this);
    if (this.held) return this.held;
    if (resident.size > TUNING.residentModels) resident.values().next().value?.release();
    const numCols = this.weights.length;
    const model = (this.held = this.highs.createModel({
      numCols,
      numRows: 0,
      colCost: this.weights.map((weight) => -weight / this.costUnit),
      colLower: this.lower,
      colUpper: this.upper,
      rowLower: [],
      rowUpper: [],
      matrix: { format: 'csr', numRows: 0, numCols, starts: [0], indices: [], values: [] },
    }));
    model.options.set({
      output_flag: false,
      presolve: 'off',
      solver: 'simplex',
      simplex_scale_strategy: 0,
    });
    if (this.rows.length > 0) this.write(model, this.rows);
    if (this.basis?.rowStatus.length === this.rows.length) model.raw.setBasis(this.basis);
    return model;
  }

  private write(model: Model, cuts: readonly Cut[]): void {
    const starts = new Int32Array(cuts.length + 1);
    cuts.forEach((cut, r) => (starts[r + 1] = starts[r] + cut.columns.length));
    const indices = new Int32Array(starts[cuts.length]);
    const values = new Float64Array(indices.length).fill(1);
    cuts.forEach(({ columns, coefficients }, r) => {
      indices.set(columns, starts[r]);
      if (coefficients) values.set(coefficients, starts[r]);
    });
    model.addRows({
      // Never reached. With both ends finite, every basis is dual feasible.
      lower: new Float64Array(cuts.length).fill(-1),
      upper: Float64Array.from(cuts, (cut) => cut.limit),
      matrix: { format: 'csr', numRows: cuts.length, numCols: this.weights.length, starts, indices, values },
    });
  }
}

export function isFractional(value: number): boolean {
  return value > 1e-6 && value < 1 - 1e-6;
}

export function fractionalColumns(x: Float64Array): number[] {
  const columns: number[] = [];
  for (let v = 0; v < x.length; v++) if (isFractional(x[v])) columns.push(v);
  return columns;
}
