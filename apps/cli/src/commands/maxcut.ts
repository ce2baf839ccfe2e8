import type { Chunks, EdgeFile } from '@anticlique/formats';
import type { MaxCutOptions, MaxCutReduction, MaxCutResult, MaxCutRule } from '@anticlique/maxcut';
import { type Command, Option } from 'commander';
import { nonNegativeNumber, wholeNumber } from '../arguments.js';
import { UsageError } from '../errors.js';
import { addInputOptions, type InputFlags, loadEdges } from '../input.js';
import { describeGap, longRun } from '../long-run.js';
import { checkOutputs, type OutputFlags, saveFile, saveSolution, solutionPath } from '../output.js';
import { loadSolution } from '../solution-input.js';
import { describeSize, ENDINGS, printResult, warn } from '../summary.js';

type Library = typeof import('@anticlique/maxcut');

interface MaxCutFlags extends InputFlags, OutputFlags, Pick<MaxCutOptions, 'timeLimit' | 'workLimit' | 'threads'> {
  rules?: string;
  reduceOnly?: boolean;
  kernel?: string;
  unweighted?: boolean;
  lift?: string;
  json?: boolean;
}

type Outcome = Omit<MaxCutResult, 'ended' | 'warnings'> &
  Partial<Pick<MaxCutResult, 'ended'> & Pick<MaxCutReduction, 'offset' | 'fired'>> & { seconds: number };

const EXAMPLES = `
Examples:
  anticlique maxcut G55.txt --output sides.txt
  anticlique maxcut roads.graph --kernel kernel.rudy
  anticlique maxcut roads.graph --lift kernel-sides.txt --output sides.txt

Ctrl-C stops the search, and still prints and writes the best cut.`;

export function addMaxCutCommand(program: Command): void {
  const reducing = (flags: string, about: string): Option => new Option(flags, about).implies({ reduceOnly: true });
  const command = program
    .command('maxcut')
    .description('Split the vertices in two so that the edges between the sides weigh most, with a proven bound.')
    .argument('<file>', 'the graph, gzipped or not, or - for standard input');
  addSearchOptions(command)
    .option('-o, --output <path>', "write each vertex's side to this file, or to standard output for -")
    .addOption(
      new Option('--output-format <name>', 'a 0 or 1 a line (default), or the ids on side 1').choices([
        'indicator',
        'ids',
        'csv',
      ]),
    )
    .option('--rules <a,b>', 'the reduction rules to use, or none (default: all)')
    .option('--reduce-only', 'apply the rules and stop; the cut is then a lifted trivial one')
    .addOption(reducing('--kernel <path>', 'only reduce, and write the kernel in rudy format'))
    .addOption(reducing('--unweighted', "only reduce, and expand the kernel's weights into edges of weight 1"))
    .addOption(reducing('--lift <path>', 'repeat the reduction, and lift this cut of its kernel'))
    .option('--json', 'print one JSON object')
    .addHelpText('after', EXAMPLES);
  addInputOptions(command, 'edge').action(run);
}

/** The flags that `qubo` has too. */
export function addSearchOptions(command: Command, span = 'counted once the file is read'): Command {
  return command
    .option('-t, --time-limit <seconds>', `${span}; 0 for none`, nonNegativeNumber, 10)
    .option('--work-limit <n>', 'steps of the main thread; with --threads 1 the result repeats exactly', wholeNumber(0))
    .option('--threads <n>', 'the most threads to use (default: all cores)', wholeNumber(1))
    .option('--seed <n>', 'the seed of every random choice', wholeNumber(0), 1);
}

async function run(path: string, flags: MaxCutFlags): Promise<void> {
  const library = await import('@anticlique/maxcut');
  const rules = parseRules(flags.rules, library.MAX_CUT_RULES);
  await checkOutputs(solutionPath(flags), flags.kernel);
  const started = performance.now();
  const file = await loadEdges(path, flags);
  const read = secondsSince(started);
  if (file.hasEdgeWeights && file.warnings.some((warning) => /ignored \d+ self-loop/.test(warning))) {
    warn('no cut holds a loop; if these weights are the diagonal of a QUBO, use anticlique qubo');
  }

  const { sides, seconds, ...result } = await (flags.reduceOnly ? reduce : solve)(library, file, rules, flags);
  const output = solutionPath(flags);
  if (output !== undefined) {
    await saveSolution({ output, outputFormat: flags.outputFormat ?? 'indicator' }, sides, { ids: file.ids });
  }

  const { weight, bound, optimal, ended, kernel, offset } = result;
  const size = { n: file.n, m: file.from.length };
  const verdict = optimal ? 'proved optimal' : ENDINGS[ended ?? 'finished'];
  printResult(
    flags,
    { ...size, ...result, seconds: { read, solve: seconds } },
    [
      ['graph', describeSize(size)],
      ['kernel', describeSize(kernel) + (offset === undefined ? '' : `, offset ${offset}`)],
      ['weight', weight],
      ['bound', bound],
      ['gap', `${describeGap(weight, bound)}, ${verdict}`],
      ['time', `${read.toFixed(2)} s to read, ${seconds.toFixed(2)} s to ${flags.reduceOnly ? 'reduce' : 'solve'}`],
    ],
    output,
    flags.kernel,
  );
}

async function solve(library: Library, file: EdgeFile, rules: MaxCutRule[], flags: MaxCutFlags): Promise<Outcome> {
  const { timeLimit, workLimit, threads, seed } = flags;
  const started = performance.now();
  const { warnings, ...result } = await longRun((hooks) =>
    library.solveMaxCut(file, { timeLimit, workLimit, threads, seed, rules, ...hooks }),
  );
  warnings.forEach(warn);
  return { ...result, seconds: secondsSince(started) };
}

async function reduce(library: Library, file: EdgeFile, rules: MaxCutRule[], flags: MaxCutFlags): Promise<Outcome> {
  const { timeLimit, workLimit, unweighted } = flags;
  const started = performance.now();
  const reduction = await longRun(({ signal }) =>
    library.reduceMaxCut(file, { timeLimit, workLimit, unweighted, rules, signal }),
  );
  const seconds = secondsSince(started);
  const { kernel, offset, bound, fired, complete } = reduction;
  reduction.warnings.forEach(warn);
  if (!complete && flags.lift !== undefined) {
    throw new Error('the reduction was cut short, so its kernel may not be the one you solved; raise the limits');
  }
  if (!complete) warn('the reduction was cut short, so --lift cannot repeat it');
  if (flags.kernel !== undefined) await saveFile(flags.kernel, rudyChunks(kernel));

  const given =
    flags.lift === undefined ? undefined : await loadSolution(flags.lift, kernel, { solutionFormat: 'indicator' });
  const sides = reduction.lift(given?.set ?? new Uint8Array(kernel.n));
  const weight = library.cutWeight(file, sides);
  const size = { n: kernel.n, m: kernel.from.length };
  // Its only warning is of rounding, after which two equal doubles prove nothing.
  const optimal = weight === bound && reduction.warnings.length === 0;
  return { sides, weight, bound, optimal, kernel: size, offset, fired, seconds };
}

function parseRules(text: string | undefined, known: readonly MaxCutRule[]): MaxCutRule[] {
  if (text === undefined) return [...known];
  if (text === 'none') return [];
  return text.split(',').map((name) => {
    const rule = known.find((candidate) => candidate === name.trim());
    if (!rule) throw new UsageError(`unknown rule "${name}"; the rules are ${known.join(', ')}`);
    return rule;
  });
}

function* rudyChunks({ n, from, to, weights }: MaxCutReduction['kernel']): Chunks {
  const encoder = new TextEncoder();
  let text = `${n} ${from.length}\n`;
  for (let i = 0; i < from.length; i++) {
    text += `${from[i] + 1} ${to[i] + 1} ${weights[i]}\n`;
    if (text.length < 1 << 16) continue;
    yield encoder.encode(text);
    text = '';
  }
  yield encoder.encode(text);
}

export function secondsSince(start: number): number {
  return (performance.now() - start) / 1000;
}
