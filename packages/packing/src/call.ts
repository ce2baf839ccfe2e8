import { Budget, driveSync, type Task, until } from '@anticlique/runtime';
import { Instance } from './model/instance.js';
import type { PackingModel } from './model/read-model.js';
import type { Packing, PackingOptions } from './options.js';
import { Parts } from './parts.js';
import { Run } from './run.js';
import { TUNING } from './tuning.js';

const DEFAULT_SECONDS = 10;

/** Improves the parts until they are closed. It calls `report` where it has news but cannot pause. */
export type Strategy = (parts: Parts, run: Run, report: () => void) => Task;

export function withDefaultLimit(options: PackingOptions): PackingOptions {
  return { ...options, timeLimit: options.timeLimit ?? DEFAULT_SECONDS };
}

/** A whole call: from the model to its parts, through the strategy, to a checked result. */
export function call(model: PackingModel, options: PackingOptions, driver: Budget, strategy: Strategy): Task<Packing> {
  const run = new Run(options, driver);
  return run.counted(solving(model, run, strategy));
}

export function callSync(model: PackingModel, options: PackingOptions, strategy: Strategy): Packing {
  const driver = new Budget();
  return driveSync(call(model, withDefaultLimit(options), driver, strategy), driver);
}

function* solving(model: PackingModel, run: Run, strategy: Strategy): Task<Packing> {
  const { budget, options } = run;
  const instance = yield* Instance.of(model, options.initial ?? []);
  const parts = yield* Parts.of(instance.problem, instance.toProblem(options.initial ?? []));
  budget.reserve(Math.max(TUNING.checkingShare * budget.elapsed - TUNING.harmlessSeconds, 0));
  const report = reporter(run, instance, parts);
  for (const work of until(() => parts.weight >= parts.bound || budget.exhausted, strategy(parts, run, report))) {
    report();
    yield work;
  }
  const { chosen, weight, bound, optimal } = instance.answer(parts.chosen, parts.bound);
  options.onProgress?.({ seconds: budget.elapsed, weight, bound, chosen: () => [...chosen] });
  const ended = optimal || parts.weight >= parts.bound ? 'finished' : budget.ending;
  const stats = {
    seconds: budget.elapsed,
    work: budget.spent,
    threads: run.threads,
    ended,
    warnings: [...run.warnings],
  };
  return { chosen, weight, bound, optimal, stats };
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
