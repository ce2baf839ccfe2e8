import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { numberOf, readTsv } from '../instances.js';
import { instancesRoot, webRoot } from '../paths.js';
import { failureOf, run } from '../process.js';
import { groupBy, maximum } from '../statistics.js';
import { listOf, numbersOf, type Suite } from '../suite.js';
import { fixed, percent, printTable } from '../table.js';

/** What the folder's run.mjs prints. */
interface Outcome {
  items?: number;
  weight?: number;
  bound?: number;
  optimal?: boolean;
  seconds?: number;
  megabytes?: number;
  invalid?: string;
}

type Row = Outcome & { model: string; solver: string; limit: number; reference?: number };

const root = join(webRoot, '../..');

export const models: Suite<Row, 'models' | 'times' | 'peer-time' | 'seeds'> = {
  name: 'models',
  summary:
    "the whole choose call on bookings, bids and schedules in a cold process, beside HiGHS's MIP solver and CP-SAT",
  folder: '../models',
  peers: { cpsat: 'a folder where the npm package or-tools-wasm is installed' },
  options: {
    models: { help: "names for the folder's generators, in place of those of its reference.tsv", default: '' },
    times: { help: 'our limits in seconds', default: '0.1,1' },
    'peer-time': { help: 'seconds for HiGHS and CP-SAT; 0 leaves them out', default: '10' },
    seeds: { help: 'of the generators', default: '1' },
  },

  async measure(bench) {
    const { folder, options } = bench;
    const references = readTsv(join(folder, 'reference.tsv'));
    const peers = { highs: join(root, 'packages/lp'), cpsat: bench.peers.get('cpsat') };
    const peerTime = Number(options['peer-time']);
    const runs = [
      ...numbersOf(options.times).map((limit) => ({ solver: 'ours', limit, modules: '' })),
      ...Object.entries(peers).flatMap(([solver, modules]) =>
        modules && peerTime ? [{ solver, limit: peerTime, modules }] : [],
      ),
    ];
    for (const name of (options.models ? listOf(options.models) : [...references.keys()]).filter((name) =>
      bench.selects(name),
    )) {
      const file = resolve(instancesRoot, 'models', `${name}.json.gz`);
      for (const seed of existsSync(file) ? [1] : numbersOf(options.seeds)) {
        for (const { solver, limit, modules } of runs) {
          const args = [resolve(folder, 'run.mjs'), solver, existsSync(file) ? file : name, limit, seed];
          const result = await run(process.execPath, args, {
            cwd: root,
            env: { MODULES: resolve(modules) },
            timeout: 2 * limit + 40,
          });
          const outcome = result.status === 0 ? (JSON.parse(result.stdout) as Outcome) : { invalid: failureOf(result) };
          if (solver === 'ours' && outcome.invalid) process.exitCode = 1;
          const reference = seed === 1 ? numberOf(references.get(name)?.best) : undefined;
          bench.record({ model: seed === 1 ? name : `${name}, seed ${seed}`, solver, limit, reference, ...outcome });
        }
      }
    }
  },

  report(rows) {
    const lines = [...groupBy(rows, (row) => row.model)].flatMap(([model, runs]) => {
      const best = maximum(runs.flatMap(({ weight = 0, reference = 0 }) => [weight, reference])) ?? 0;
      return runs.map(({ items, solver, limit, weight, bound, optimal, seconds, megabytes, invalid }) => {
        const isFalse = solver === 'ours' && bound !== undefined && bound < best;
        if (isFalse) process.exitCode = 1;
        return {
          ...{ model, items, solver, limit: String(limit), weight },
          'of best': percent(weight && weight / best),
          gap: optimal ? 'proved' : percent(weight && bound ? bound / weight - 1 : undefined),
          seconds: fixed(seconds, 3),
          MB: megabytes,
          fault: isFalse ? 'a known choice beats its bound' : invalid,
        };
      });
    });
    printTable('Models', lines);
  },
};
