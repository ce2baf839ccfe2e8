// Problem: prove the optimum of a part whose linear program is nearly tight.
// Method: exact's branch-and-cut. The overlaps on exclusive resources are its graph, and all rows its constraints.
// Invariants: every set is checked on the problem itself, so a row of large amounts may be rounded down for the program.
import { type Cut, CutTree, type Host, PackingLp } from '@anticlique/exact/internal';
import { acquireHighs, highsFailure } from '@anticlique/lp';
import type { Task } from '@anticlique/runtime';
import { conflictGraph, listedRows } from '../model/expand.js';
import { sizeOf, type Subproblem } from '../model/problem.js';
import { Room } from '../model/room.js';
import type { Part } from '../parts.js';
import type { Run } from '../run.js';
import type { Grouped } from '../search/grouped.js';
import type { Certificate } from '../search/prices.js';
import { TUNING } from '../tuning.js';

/** The proof as a task, unless it is hopeless, or too soon to pay for HiGHS. */
export function branchAndCut(part: Part, grouped: Grouped, certificate: Certificate, run: Run): Task | undefined {
  const { budget, driver } = run;
  const { from, to, capacities } = grouped.problem;
  if (!driver.canWait || highsFailure() || budget.spent < TUNING.workBeforeLoading) return undefined;
  if (budget.remaining.seconds < TUNING.secondsToLoad) return undefined;
  const entries = from.reduce((sum, first, use) => sum + to[use] - first, 0);
  const affordable = TUNING.rootShare * run.workLeft;
  if (entries > TUNING.mostEntries || TUNING.rootWork * capacities.length * entries > affordable) return undefined;
  return proving(part, grouped, certificate, run);
}

function* proving(part: Part, grouped: Grouped, { rowPrices, groupPrices }: Certificate, run: Run): Task {
  const highs = yield* acquireHighs(run.driver);
  if (highsFailure()) run.warnings.add(`HiGHS did not load, so a proof may take longer: ${highsFailure()}`);
  if (!highs) return;
  const { problem } = grouped;
  const host = new PartHost(part, problem, run);
  // A price is for a unit of the row, and the program's rows have other units.
  const prices = host.constraints.map(({ limit }, row) => (rowPrices[row] * grouped.capacities[row]) / limit);
  grouped.groupRows.forEach((row, group) => (prices[row] = groupPrices[group]));
  yield 10 * sizeOf(problem);
  const graph = yield* conflictGraph(problem, TUNING.mostEntries);
  const lp = new PackingLp(highs, problem.weights, host);
  const tree = new CutTree(graph, lp, host);
  try {
    const tight = [...prices.keys()].filter((row) => prices[row] > 0);
    for (const work of tree.search(
      tight.map((row) => host.constraints[row]),
      tight.map((row) => prices[row]),
    )) {
      part.tighten(tree.bound);
      yield work;
    }
    part.tighten(part.weight);
  } catch (error) {
    run.warnings.add(`HiGHS failed, so a proof may take longer: ${String(error)}`);
  } finally {
    lp.release();
  }
}

class PartHost implements Host {
  readonly constraints: Cut[];

  constructor(
    private readonly part: Part,
    private readonly problem: Subproblem,
    private readonly run: Run,
  ) {
    this.constraints = listedRows(problem).map(({ columns, amounts }, row) => {
      const capacity = problem.capacities[row];
      if (amounts.every((amount) => amount === 1)) return { columns, limit: capacity };
      const unit = 2 ** Math.max(Math.ceil(Math.log2(capacity / TUNING.largestCapacity)), 0);
      return {
        columns,
        coefficients: Int32Array.from(amounts, (amount) => amount / unit),
        limit: Math.floor(capacity / unit),
      };
    });
  }

  /** Only the next multiple of the part's unit is of interest. */
  get floor(): number {
    return this.part.weight + this.part.unit - 1;
  }

  get secondsLeft(): number {
    return this.run.budget.remaining.seconds;
  }

  vertexWorth(): number {
    return this.part.meanWeight();
  }

  offerInTurn(order: ArrayLike<number>): void {
    const room = new Room(this.problem).fill(order);
    if (room.weight > this.part.weight) this.part.offer(room.chosen);
  }

  propagate(lower: Float64Array, upper: Float64Array): boolean {
    const room = new Room(this.problem);
    for (let item = 0; item < lower.length; item++) {
      if (lower[item] === 0) continue;
      if (!room.fits(item)) return false;
      room.add(item);
    }
    for (let item = 0; item < lower.length; item++) if (lower[item] < upper[item] && !room.fits(item)) upper[item] = 0;
    return true;
  }
}
