// Problem: find valid rows that a solution of the linear program violates.
// Method: the pool first; then greedy cliques, lifted odd cycles, and cuts by rounding, up to a chosen level.
// Invariants: every row holds for all independent sets of the graph, whatever node the solution belongs to.
// Cost: a few passes over the graph and the rows, and the elimination for the zero-half cuts.
import { type Graph, type IntList, roughlyDescending, weightOf } from '@anticlique/graph';
import { preparePeeling } from '@anticlique/reductions';
import { runFor, type Task, until } from '@anticlique/runtime';
import { CliqueCoverBound } from '../cover/clique-cover-bound.js';
import { CliqueGrower } from '../cover/clique-grower.js';
import { CycleCuts } from '../cover/cycle-cuts.js';
import { scaleToLimit } from '../cover/row-family.js';
import { TUNING } from '../tuning.js';
import { type Cut, deepest, distinct, excessOf } from './cut.js';
import { CutPool } from './cut-pool.js';
import { gomoryCut, smallMultiples } from './gomory.js';
import { fractionalColumns, type PackingLp, type Solution } from './packing-lp.js';
import { RowSum } from './row-sum.js';
import { zeroHalfCuts } from './zero-half.js';

/** Each level has the cuts of those before it, and denser ones. */
export const Level = { cliques: 0, cycles: 1, rounding: 2 } as const;

export class Separator {
  readonly pool = new CutPool();
  private readonly grower: CliqueGrower;
  private readonly cycles: CycleCuts;
  /** The size of some independent set, and a bound on that of all. */
  private someVertices?: number;
  private mostVertices?: number;

  constructor(
    private readonly graph: Graph,
    private readonly lp: PackingLp,
    private readonly constraints: readonly Cut[] = [],
  ) {
    this.grower = new CliqueGrower(graph);
    this.cycles = new CycleCuts(graph);
  }

  *separate(solution: Solution, level: number): Task<Cut[]> {
    const { graph, lp, pool } = this;
    const { x, reduced } = solution;
    const cuts = pool.takeViolated(x, TUNING.violation);
    yield pool.entries + 10 * graph.n;
    if (this.constraints.length > 0) cuts.push(...(yield* this.findConstraints(x)));
    if (cuts.length > 0 && level === Level.cliques) return distinct(cuts);
    // Vertices without a value fill up a row in the order in which they would enter.
    const scores = x.map((value, v) => Math.max(value, 1e-9 / (1 + Math.abs(reduced[v]))));
    const admit = (members: IntList, limit: number): void => {
      cuts.push({ columns: members.view().slice(), limit });
      // The next rows then go elsewhere.
      if (limit === 1) scaleToLimit(scores, members, limit);
    };
    yield* this.findCliques(x, scores, admit);
    if (level >= Level.cycles) {
      const work = TUNING.cycleSearchPasses * (graph.n + lp.entries) + 10 * TUNING.stepWork;
      yield* this.cycles.separate(scores, TUNING.violation / 3, work, admit);
    }
    if (level < Level.rounding) return distinct(cuts);
    cuts.push(...(yield* this.countVertices(x)));
    const halved = yield* zeroHalfCuts(lp.rows, solution);
    const entries = TUNING.denseEntries * graph.n;
    return distinct([...cuts, ...deepest(halved, x, entries), ...deepest(yield* this.findGomory(x), x, entries)]);
  }

  /** The violated constraints that the program lacks, and the covers of those with sizes. */
  private *findConstraints(x: Float64Array): Task<Cut[]> {
    const present = new Set(this.lp.rows);
    const cuts: Cut[] = [];
    let work = 4 * present.size;
    for (const row of this.constraints) {
      work += 2 + row.columns.length;
      const excess = excessOf(row, x);
      if (excess > 1e-6 * row.limit && !present.has(row)) cuts.push(row);
    }
    yield work;
    return cuts;
  }

  private *findCliques(x: Float64Array, scores: Float64Array, admit: (clique: IntList, limit: number) => void): Task {
    const { grower } = this;
    const goal = 1 + TUNING.violation;
    const support = x.map((value) => (value > 1e-6 ? value : 0));
    for (const v of roughlyDescending(support)) {
      if (support[v] === 0) continue;
      // Most seeds fail, and they do so much sooner within the support.
      const isViolated = grower.grow(v, support, goal);
      yield grower.work;
      if (!isViolated || !grower.grow(v, scores, goal)) continue;
      admit(grower.clique, 1);
      for (const u of grower.clique.view()) if (support[u] > 0) support[u] = scores[u];
      yield grower.work;
    }
  }

  /** The limit on the number of vertices, which settles models whose items all take about the same room. */
  private *countVertices(x: Float64Array): Task<Cut[]> {
    const { graph } = this;
    if (this.mostVertices === undefined) {
      const unweighted = graph.withWeights(new Float64Array(graph.n).fill(1));
      // No limit is below the size of a set, and that is far cheaper to find.
      this.someVertices ??= yield* peeledWeight(unweighted);
      if (x.reduce((sum, value) => sum + value, 0) <= this.someVertices) return [];
      const cover = new CliqueCoverBound(unweighted);
      yield* until(
        () => cover.rounds > TUNING.cliqueRounds,
        runFor((slice) => cover.run(slice)),
      );
      this.mostVertices = cover.bound;
    }
    const row = { columns: new Int32Array(graph.n).map((_, v) => v), limit: this.mostVertices };
    return excessOf(row, x) > TUNING.violation ? [row] : [];
  }

  private *findGomory(x: Float64Array): Task<Cut[]> {
    const { lp } = this;
    const cuts: Cut[] = [];
    const columns = fractionalColumns(x);
    const tried = new Set<number>();
    const sum = new RowSum(x.length);
    const stride = Math.ceil(columns.length / TUNING.gomoryTrials);
    for (let i = 0; i < columns.length; i += stride) {
      const multipliers = lp.inverseRow(columns[i]);
      yield 5000 + 10 * lp.rows.length;
      for (const { d, parts } of multipliers ? smallMultiples(multipliers) : []) {
        const key = parts.reduce((hash, part) => (Math.imul(hash, 0x9e3779b1) + part) | 0, d);
        if (tried.size === tried.add(key).size) continue;
        const cut = gomoryCut(lp.rows, parts, d, x, sum);
        if (cut) cuts.push(cut);
        yield 10 * lp.rows.length + 4 * sum.entries;
      }
    }
    return cuts;
  }
}

function* peeledWeight(graph: Graph): Task<number> {
  const peeling = yield* preparePeeling(graph);
  yield* runFor((slice) => peeling.run(slice));
  return weightOf(graph, yield* peeling.finishing());
}
