import { IntList, toVertices } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import type { Subproblem } from '../model/problem.js';
import { Room } from '../model/room.js';
import { Thinner } from '../model/thinner.js';
import { type Part, Parts, pick } from '../parts.js';
import { TUNING } from '../tuning.js';
import type { Grouped } from './grouped.js';
import type { Certificate } from './prices.js';

/** What the prices leave undecided of a part. Each choice as heavy as its best holds the `taken` items, and some of `parts`. */
export class Core {
  /** Nothing unless it is a good deal smaller. */
  static *of(part: Part, grouped: Grouped, { bound, deficits, groupPrices }: Certificate): Task<Core | undefined> {
    const { n, groupCount, firstItem, origins } = grouped;
    const slack = bound - part.weight;
    const [open, sure] = [new IntList(), new IntList()];
    for (let group = 0; group < groupCount; group++) {
      const before = open.length;
      for (let item = firstItem[group]; item < firstItem[group + 1]; item++)
        if (!(deficits[item] > slack)) open.push(origins[item]);
      if (groupPrices[group] > slack && open.length === before + 1) sure.push(open.pop());
    }
    yield n;
    if (open.length > TUNING.coreShare * n) return undefined;
    const taken = new Room(grouped.problem).fill(sure.view());
    const items = open.view().filter((item) => taken.fits(item));
    const problem = new Thinner(taken).subproblem(items.sort());
    yield 6 * grouped.size;
    const core = new Core(part, taken, yield* Parts.of(problem, bestIn(part, problem)));
    core.lift();
    return core;
  }

  private constructor(
    private readonly part: Part,
    private readonly taken: Room,
    readonly parts: Parts,
  ) {}

  /** Runs a task on the core's parts, and keeps them in step with the part. */
  *follow(task: Task): Task {
    const { part, taken, parts } = this;
    if (part.weight > taken.weight + parts.weight)
      parts.offer(new Room(parts.problem).fill(bestIn(part, parts.problem)).chosen);
    let spent = 0;
    try {
      for (const work of task) {
        if ((spent += work) > TUNING.offerPasses * part.items.length && parts.news.size > 0) {
          this.lift();
          spent = 0;
        }
        yield work;
      }
    } finally {
      this.lift();
    }
  }

  private lift(): void {
    const { part, taken, parts } = this;
    parts.news.clear();
    if (taken.weight + parts.weight > part.weight) {
      const chosen = taken.chosen.slice();
      parts.problem.origins.forEach((origin, item) => (chosen[origin] = parts.chosen[item]));
      part.offer(chosen);
    }
    part.tighten(taken.weight + parts.bound);
  }
}

function bestIn(part: Part, { origins }: Subproblem): number[] {
  return toVertices(pick(part.best(), origins));
}
