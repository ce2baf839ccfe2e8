import { Budget, drive, type Task } from '@anticlique/runtime';
import { call, callSync, withDefaultLimit } from './call.js';
import { contextOf } from './jobs.js';
import { Lanes } from './lanes.js';
import type { PackingModel } from './model/read-model.js';
import { Shape } from './model/split.js';
import type { Packing, PackingOptions } from './options.js';
import type { Part, Parts } from './parts.js';
import type { Run } from './run.js';
import { Search, type Turn } from './search/search.js';
import { settleByFlow } from './settle/flows.js';
import { solveAsGraph } from './settle/graph-solver.js';
import { TUNING } from './tuning.js';

/** The heaviest choice that fits, as far as it can be found in time, with a proven bound. */
export async function pack(model: PackingModel, options: PackingOptions = {}): Promise<Packing> {
  const budget = new Budget();
  return drive(packing(copied(model), withDefaultLimit(copied(options)), budget), budget);
}

/** With its own arrays, since they are read between pauses, when the caller may have changed them. */
function copied<Fields extends object>(fields: Fields): Fields {
  const copy = ([name, value]: [string, unknown]): [string, unknown] => {
    if (Array.isArray(value) || ArrayBuffer.isView(value)) return [name, (value as number[]).slice()];
    return [name, name === 'uses' && value ? copied(value) : value];
  };
  return Object.fromEntries(Object.entries(fields ?? {}).map(copy)) as Fields;
}

/** `pack` on the calling thread alone, which it blocks. */
export function packSync(model: PackingModel, options: Omit<PackingOptions, 'threads'> = {}): Packing {
  return callSync(model, options, byAllMethods);
}

/** `pack` as a task to be driven with `budget`. It ends at the budget's limits, or at those of the options if sooner. */
export function packing(model: PackingModel, options: PackingOptions, budget: Budget): Task<Packing> {
  return call(model, options, budget, byAllMethods);
}

function* byAllMethods(parts: Parts, run: Run, report: () => void): Task {
  const lanes = new Lanes(parts, run);
  function* byShape(part: Part, turn: Turn): Task<boolean> {
    if (part.shape > Shape.matching) return yield* solveAsGraph(part, turn, run, lanes, report);
    const isDue = turn.level > 0 || run.workLeft > TUNING.flowWork * part.items.length;
    return isDue && (yield* settleByFlow(part, run.budget));
  }
  const search = new Search({ ...contextOf(run, 0), byShape });
  try {
    yield* lanes.exchange();
    for (const work of search.run((level) => lanes.plan(level))) {
      yield work;
      if (lanes.isDue) yield* lanes.exchange();
    }
  } finally {
    lanes.stop();
  }
}
