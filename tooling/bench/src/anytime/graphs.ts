import { join } from 'node:path';
import type { Instance } from '../instances.js';
import { scratchPath } from '../paths.js';
import { runCli } from '../process.js';
import type { Bench } from '../suite.js';

/** Name → the arguments of `generate`. */
const MODELS: Record<string, string> = {
  'gnm-30k': 'gnm -n 3e4 -m 2e5',
  'geometric-60k': 'geometric -n 6e4 --average-degree 20',
  'hyperbolic-100k': 'hyperbolic -n 1e5 --average-degree 18 --exponent 3.5',
  'barabasi-albert-80k': 'barabasi-albert -n 8e4 --edges-per-vertex 6',
  'grid-40x40x30': 'grid --width 40 --height 40 --depth 30 --diagonals',
  'bipartite-200k': 'bipartite -n 2e5 -m 1e6',
  'band-100k': 'band -n 1e5',
  'labels-8k': 'labels --points 8000 --density 2',
};

/** Too large for the short limits. */
const LARGE_MODELS: Record<string, string> = {
  'barabasi-albert-2M': 'barabasi-albert -n 2e6 --edges-per-vertex 10',
  'hyperbolic-5M': 'hyperbolic -n 5e6 --average-degree 16',
  'hyperbolic-1M': 'hyperbolic -n 1e6 --average-degree 20 --exponent 2.2',
};

export interface Case {
  instance: Instance;
  /** Whether it is measured beside the peer at short limits, and in a long run. */
  short: boolean;
  long: boolean;
}

/** The open graphs of the two folders, and one of each model. Generated files are made when their turn comes. */
export async function* anytimeCases(bench: Bench<never>, seed: string): AsyncGenerator<Case> {
  for (const instance of bench.instances(join(bench.folder, 'weighted'))) {
    yield { instance, short: instance.reference.proved === 'no', long: true };
  }
  for (const instance of bench.instances(join(bench.folder, 'applications'))) {
    // The peer reads whole weights only.
    const { best, e5f2c7d_proof_s: proof } = instance.reference;
    if (proof === undefined && Number.isInteger(Number(best))) yield { instance, short: true, long: false };
  }
  for (const [name, model] of Object.entries({ ...MODELS, ...LARGE_MODELS })) {
    if (!bench.selects(name)) continue;
    const path = scratchPath('generated.graph');
    await runCli(['generate', ...model.split(' '), '--max-weight', 200, '--seed', seed, '--output', path]);
    yield { instance: { name, path, reference: {} }, short: name in MODELS, long: true };
  }
}
