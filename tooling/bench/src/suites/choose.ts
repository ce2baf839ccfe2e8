import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { choose as chooseAsync, chooseSync } from '@anticlique/choose';
import { setConflicts } from '@anticlique/conflicts';
import { Random } from '@anticlique/graph';
import { solve } from '@anticlique/solver';
import type * as esbuild from 'esbuild';
import { programPath, webRoot } from '../paths.js';
import { failureOf, run } from '../process.js';
import { groupBy, median } from '../statistics.js';
import { type Bench, numbersOf, type Suite } from '../suite.js';
import { type Cell, printTable } from '../table.js';

type Row = { part: keyof typeof PARTS } & Record<string, Cell>;
type Part = (bench: Bench<Row, 'sizes' | 'seeds'>) => Promise<void> | void;

const PARTS = { latency, auction, small, bundle } satisfies Record<string, Part>;

export const choose: Suite<Row, 'sizes' | 'seeds'> = {
  name: 'choose',
  summary: 'what an app sees of choose; --only takes latency, auction, small and bundle',
  options: {
    sizes: { help: 'vertices of the graphs in which one edit is timed', default: '1e6,1e7' },
    seeds: { help: 'of the auctions', default: '1,2' },
  },
  async measure(bench) {
    for (const [name, part] of Object.entries<Part>(PARTS)) if (bench.selects(name)) await part(bench);
  },
  report(rows) {
    for (const [part, lines] of groupBy(rows, (row) => row.part)) {
      printTable(part, lines.map((line) => ({ ...line, part: undefined }))); // prettier-ignore
    }
  },
};

async function latency(bench: Parameters<Part>[0]): Promise<void> {
  for (const n of numbersOf(bench.options.sizes)) {
    const result = await run(process.execPath, ['--max-old-space-size=4096', programPath('edit-latency'), n]);
    if (result.status !== 0) throw new Error(`${n} vertices: ${failureOf(result)}`);
    for (const line of JSON.parse(result.stdout) as Record<string, Cell>[])
      bench.record({ part: 'latency', n, ...line });
  }
}

/** 500 bids on random sets of goods, each worth about its size. */
async function auction(bench: Parameters<Part>[0]): Promise<void> {
  for (const [goods, largest] of [
    [100, 6],
    [250, 10],
    [1000, 20],
  ]) {
    // prettier-ignore
    for (const seed of numbersOf(bench.options.seeds)) {
      const random = new Random(seed);
      const items = Array.from({ length: 500 }, (_, id) => {
        const members = Array.from({ length: 2 + random.int(largest - 1) }, () => random.int(goods));
        return { id, members, weight: Math.round(members.length * (80 + 40 * random.float())) };
      });
      const start = performance.now();
      const { weight, bound } = await chooseAsync({ items }, { timeLimit: 0.1 });
      const seconds = (performance.now() - start) / 1000;
      const hils = await solve(setConflicts(items), { algorithm: 'hils', timeLimit: 1, threads: 1 });
      const share = `${((100 * weight) / hils.weight).toFixed(2)}%`;
      bench.record({ part: 'auction', goods, seed, seconds, weight, bound, 'hils at 1 s': hils.weight, share });
    }
  }
}

/** Warm calls on 200 different models of each kind. */
function small(bench: Parameters<Part>[0]): void {
  const random = new Random(1);
  const itemsOf = <Shape>(shape: () => Shape) =>
    Array.from({ length: 30 }, (_, i) => ({ id: `item ${i}`, weight: 0.1 + 10 * random.float(), ...shape() }));
  const pairs = (count: number) =>
    Array.from({ length: count }, () => random.int(30)).map((u) => [
      `item ${u}`,
      `item ${(u + 1 + random.int(29)) % 30}`,
    ]);
  const kinds = {
    '45 conflicts': () => ({ items: itemsOf(() => ({})), conflicts: pairs(45) }),
    '150 conflicts': () => ({ items: itemsOf(() => ({})), conflicts: pairs(150) }),
    intervals: () => ({
      items: itemsOf(() => ({ start: random.int(20), end: 0 })).map((item) => ({ ...item, end: item.start + 4 })),
    }),
    sets: () => ({ items: itemsOf(() => ({ members: [random.int(25), random.int(25), random.int(25)] })) }),
  };
  for (const [model, modelOf] of Object.entries(kinds)) {
    const models = Array.from({ length: 200 }, () => modelOf());
    const timeAll = (): number[] =>
      models.map((each) => {
        const start = performance.now();
        if (!chooseSync(each).optimal) throw new Error('A model of 30 items was not proved');
        return performance.now() - start;
      });
    for (let round = 0; round < 5; round++) timeAll();
    const times = timeAll().sort((a, b) => a - b);
    bench.record({ part: 'small', model, 'median ms': median(times), '95% ms': times[0.95 * times.length] });
  }
}

/** What a page loads at first, and what it loads only when it needs it. */
async function bundle(bench: Parameters<Part>[0]): Promise<void> {
  // Loaded from its place, since it finds its program beside itself.
  const { build } = (await import(import.meta.resolve('esbuild'))) as typeof esbuild;
  const imports = [
    "{ choose } from '@anticlique/choose'",
    "{ LiveChoice } from '@anticlique/choose'",
    "{ LabelPlacer } from '@anticlique/labels'",
  ];
  for (const names of imports) {
    const { metafile, outputFiles } = await build({
      stdin: { contents: `export ${names};`, resolveDir: join(webRoot, '../../tooling/bench') },
      conditions: ['anticlique-source'],
      external: ['node:*'],
      format: 'esm',
      outdir: 'out',
      bundle: true,
      splitting: true,
      minify: true,
      metafile: true,
      write: false,
    });
    const first = new Set(['out/stdin.js']);
    for (const path of first) {
      for (const { kind, path: next } of metafile.outputs[path].imports)
        if (kind === 'import-statement') first.add(next);
    }
    const kilobytes = (atFirst: boolean): number =>
      outputFiles
        .filter((file) => [...first].some((path) => file.path.endsWith(path)) === atFirst)
        .reduce((sum, file) => sum + gzipSync(file.contents).length / 1000, 0);
    bench.record({ part: 'bundle', import: names, 'gzipped kB': kilobytes(true), 'on demand': kilobytes(false) });
  }
}
