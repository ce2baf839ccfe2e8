import { Budget, drive, driveSync, type Task, until } from '@anticlique/runtime';
import { Instance } from './model/instance.js';
import type { PackingModel } from './model/read-model.js';
import { Shape } from './model/split.js';
import type { Packing, PackingOptions } from './options.js';
import { Parts } from './parts.js';
import { Run } from './run.js';
import { branch } from './search/branch.js';
import { bestFlow } from './settle/flows.js';
import { solveAsGraph } from './settle/graph-solver.js';
import { TUNING } from './tuning.js';

const DEFAULT_SECONDS = 10;

/** The heaviest choice that fits, as far as it can be found in time, with a proven bound. */
export async function pack(model: PackingModel, options: PackingOptions = {}): Promise<Packing> {
  const budget = new Budget();
  return drive(packing(model, withLimit(options), budget), budget);
}

/** `pack` on the calling thread alone, which it blocks. */
export function packSync(model: PackingModel, options: Omit<PackingOptions, 'threads'> = {}): Packing {
  const budget = new Budget();
  return driveSync(packing(model, withLimit(options), budget), budget);
}

/** `pack` as a task to be driven with `budget`. It ends at the budget's limits, or at those of the options if sooner. */
export function packing(model: PackingModel, options: PackingOptions, budget: Budget): Task<Packing> {
  const run = new Run(options, budget);
  return run.counted(solving(model, run));
}

function withLimit(options: PackingOptions): PackingOptions {
  return { ...options, timeLimit: options.timeLimit ?? DEFAULT_SECONDS };
}

function* solving(model: PackingModel, run: Run): Task<Packing> {
  const { budget, options } = run;
  const instance = yield* Instance.of(model);
  const parts = yield* Parts.of(instance.problem, instance.toProblem(options.initial ?? []));
  const report = reporter(run, instance, parts);
  for (const work of until(() => budget.exhausted, searching(parts, run, report))) {
    report();
    yield work;
  }
  const { chosen, weight, bound, optimal } = instance.answer(parts.chosen, parts.bound);
  options.onProgress?.({ seconds: budget.elapsed, weight, bound, chosen: () => [...chosen] });
  const ended = optimal ? 'finished' : budget.ending;
  const stats = {
    seconds: budget.elapsed,
    work: budget.spent,
    threads: run.threads,
    ended,
    warnings: [...run.warnings],
  };
  return { chosen, weight, bound, optimal, stats };
}

function* searching(parts: Parts, run: Run, report: () => void): Task {
  for (const part of parts.all.toSorted((a, b) => a.shape - b.shape)) {
    if (part.closed) continue;
    if (part.shape <= Shape.matching) {
      const budget = run.budget.fork(Infinity);
      const choice = bestFlow(part.problem, part.shape, budget);
      if (choice) part.settle(choice);
      yield budget.spent;
    }
    if (part.closed) continue;
    yield* part.problem.isExclusive.includes(0) ? branch(part) : solveAsGraph(part, run, 1, report);
  }
}

function reporter({ budget, options: { onProgress } }: Run, instance: Instance, parts: Parts): () => void {
  let last = { gap: Infinity, seconds: -Infinity };
  return () => {
    if (!onProgress) return;
    const { chosen, weight, bound } = parts;
    const seconds = budget.elapsed;
    if (seconds - last.seconds < (bound - weight < last.gap ? TUNING.leastReportSeconds : TUNING.reportSeconds)) return;
    last = { gap: bound - weight, seconds };
    onProgress({
      seconds,
      ...instance.figures(chosen, weight, bound),
      chosen: () => instance.answer(chosen, bound).chosen,
    });
  };
}
