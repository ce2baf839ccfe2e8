import type { GraphFile } from '@anticlique/formats';
import { toIndicator } from '@anticlique/graph';
import {
  ALGORITHMS,
  BRANCHINGS,
  CONFIGURATIONS,
  solve,
  type SolveOptions,
  type SolveResult,
  warmUp,
} from '@anticlique/solver';
import { type Command, Option } from 'commander';
import { nonNegativeNumber, wholeNumber } from '../arguments.js';
import { addRankOptions, RANK_ALGORITHMS, usesRanks } from '../distributed/options.js';
import { UsageError } from '../errors.js';
import { explain } from '../explain.js';
import { favourQuickCompiles } from '../compiler-flags.js';
import { type GivenFlags, loadGivenVertices } from '../given-vertices.js';
import { addInputOptions, type InputFlags, loadGraph, selfLoopsOption } from '../input.js';
import { addKamisFlags } from '../kamis-flags.js';
import { describeGap, describeProgress, longRun, type Progress } from '../long-run.js';
import { arrayCollector, keepYoungGenerationSmall } from '../memory.js';
import { addOutputOptions, checkOutputs, type OutputFlags, saveFile, saveSolution, solutionPath } from '../output.js';
import { solutionFormatOption } from '../solution-input.js';
import { describeSize, ENDINGS, printResult, warn } from '../summary.js';
import { Trace } from '../trace.js';

interface SolveFlags
  extends
    Omit<InputFlags, 'problem'>,
    GivenFlags,
    OutputFlags,
    Pick<SolveOptions, 'algorithm' | 'timeLimit' | 'workLimit' | 'threads' | 'reduce' | 'configuration' | 'branching'> {
  trace?: string;
  explain?: boolean;
  console_log?: boolean;
  json?: boolean;
}

/** Under a limit of up to this many seconds the workers start while the graph is read, since they are needed at once. */
const SHORT_LIMIT = 2;
const LAST_COLLECTION_SHARE = 0.85;

const EXAMPLES = `
Examples:
  anticlique solve map.graph --output labels.txt
  anticlique solve edges.csv --problem clique --time-limit 60 --json
  anticlique solve - --problem vertex-cover --output-format pace < in.gr > out.vc

Ctrl-C stops the search, and still prints and writes the best solution.`;

export function addSolveCommand(program: Command): void {
  const command = program
    .command('solve')
    .description('Find a heavy independent set or clique, or a light vertex cover, with a proven bound.')
    .argument('<file>', 'the graph, gzipped or not, or - for standard input')
    .addOption(
      new Option('--problem <name>', 'what to find')
        .choices(['independent-set', 'vertex-cover', 'clique'])
        .default('independent-set'),
    )
    .addOption(
      new Option('--algorithm <name>', 'how to find it').choices([...ALGORITHMS, ...RANK_ALGORITHMS]).default('auto'),
    )
    .option('-t, --time-limit <seconds>', 'counted once the graph is read; 0 for none', nonNegativeNumber, 10)
    .option('--work-limit <n>', 'steps for each thread; with --threads 1 the result repeats exactly', wholeNumber(0))
    .option('--threads <n>', 'the most threads to use (default: all cores)', wholeNumber(1))
    .option('--seed <n>', 'the seed of every random choice', wholeNumber(0), 1)
    .addOption(
      new Option('--reduce <preset>', 'reductions to run first (default: full for auto, else none)').choices([
        'none',
        'fast',
        'full',
        'strong',
      ]),
    )
    .addOption(
      new Option('--configuration <name>', 'the reductions of branch-reduce (default: full)').choices(CONFIGURATIONS),
    )
    .addOption(
      new Option('--branching <name>', 'the strategy of branch-reduce (default: max-degree)').choices(BRANCHINGS),
    )
    .addOption(selfLoopsOption())
    .option('--require <path>', 'vertices that the set or clique must have, and the cover must not')
    .option('--forbid <path>', 'vertices that the set or clique must not have, and the cover must')
    .option('--initial <path>', 'a solution to start from')
    .addOption(solutionFormatOption())
    .option('--trace <path>', 'write seconds, weight and bound at each improvement, as CSV')
    .option('--explain', 'also print what each method got and achieved')
    .option('--json', 'print one JSON object')
    .addHelpText('after', EXAMPLES);
  addKamisFlags(addRankOptions(addInputOptions(addOutputOptions(command)))).action(run);
}

async function run(path: string, flags: SolveFlags, command: Command): Promise<void> {
  if (usesRanks(path, command)) return (await import('../distributed/commands.js')).solveCommand(path, command);
  const { problem, algorithm, timeLimit, workLimit, threads, seed, reduce, configuration, branching } = flags;
  if ((configuration ?? branching) && algorithm !== 'branch-reduce') {
    throw new UsageError('--configuration and --branching need --algorithm branch-reduce');
  }
  if (problem === 'clique' && flags.selfLoops === 'forbid') {
    throw new UsageError('--self-loops forbid is for independent sets and vertex covers');
  }
  await checkOutputs(solutionPath(flags), flags.trace);
  if (algorithm === 'auto' && timeLimit && timeLimit <= SHORT_LIMIT) void warmUp({ threads });
  // Under changed flags a worker takes twice as long to start, and changing them once code is being compiled can crash V8.
  else if (threads === 1) {
    keepYoungGenerationSmall();
    favourQuickCompiles();
  }
  const started = performance.now();
  const file = await loadGraph(path, flags);
  const given = await loadGivenVertices(file, flags);
  const readSeconds = (performance.now() - started) / 1000;

  const trace = new Trace();
  const collectArrays = arrayCollector();
  const result = await longRun((hooks) => {
    const onProgress = (progress: Progress): void => {
      // A collection takes some 15 ms, which near the limit would make the answer late.
      if (!timeLimit || progress.seconds < LAST_COLLECTION_SHARE * timeLimit) collectArrays();
      if (!flags.console_log) hooks.onProgress(progress);
      if (trace.add(progress) && flags.console_log) console.error(describeProgress(progress));
    };
    const settings = { problem, algorithm, timeLimit, workLimit, threads, seed, reduce, configuration, branching };
    return solve(file.graph, { ...settings, ...given, selfLoops: flags.selfLoops, signal: hooks.signal, onProgress });
  });
  result.stats.warnings.forEach(warn);

  if (solutionPath(flags) !== undefined) {
    const { n, weights } = file.graph;
    await saveSolution(flags, toIndicator(n, result.vertices), { ids: file.ids, problem, weights });
  }
  if (flags.trace !== undefined) await saveFile(flags.trace, trace.toString());
  report(file, result, readSeconds, flags);
}

function report({ graph: { n, m } }: GraphFile, result: SolveResult, read: number, flags: SolveFlags): void {
  const { problem, algorithm } = flags;
  const { weight, bound, optimal, stats } = result;
  const { kernel, threads, ended, work, provedBy } = stats;
  const methods = flags.explain ? stats.methods : undefined;
  const size = result.vertices.length;
  const seconds = { read, solve: stats.seconds };
  printResult(
    flags,
    {
      problem,
      algorithm,
      n,
      m,
      weight,
      size,
      bound,
      optimal,
      provedBy,
      ended,
      kernel,
      threads,
      work,
      seconds,
      methods,
    },
    [
      ['graph', describeSize({ n, m })],
      ['solution', `${problem.replace('-', ' ')} of size ${size}`],
      ['weight', weight],
      ['bound', bound],
      ['gap', `${describeGap(weight, bound)}, ${optimal ? 'proved optimal' : ENDINGS[ended]}`],
      ['time', `${read.toFixed(2)} s to read, ${stats.seconds.toFixed(2)} s to solve`],
      ...(methods ? explain(methods) : []),
    ],
    solutionPath(flags),
    flags.trace,
  );
}
