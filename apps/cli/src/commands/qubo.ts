import { openFile } from '@anticlique/formats/node';
import {
  ASSIGNMENT_FORMATS,
  type AssignmentFormat,
  QUBO_FORMATS,
  type QuboFile,
  readQubo,
  type ReadQuboOptions,
  writeAssignment,
} from '@anticlique/formats/qubo';
import type { QuboOptions } from '@anticlique/maxcut';
import { type Command, Option } from 'commander';
import { wholeNumber } from '../arguments.js';
import { describeGap, longRun } from '../long-run.js';
import { checkOutputs, delimiterOfPath, saveFile } from '../output.js';
import { noteInputRead } from '../paths.js';
import { ENDINGS, printResult, warn } from '../summary.js';
import { addSearchOptions, secondsSince } from './maxcut.js';

interface QuboFlags
  extends
    Omit<ReadQuboOptions, 'name' | 'limits' | 'firstId'>,
    Pick<QuboOptions, 'timeLimit' | 'workLimit' | 'threads' | 'seed'> {
  firstId?: '0' | '1';
  maximize?: boolean;
  output?: string;
  outputFormat?: AssignmentFormat;
  json?: boolean;
}

const EXAMPLES = `
Examples:
  anticlique qubo be100.1.sparse --output x.txt
  anticlique qubo model.coo --variables spin --output spins.csv
  anticlique qubo matrix.csv --maximize

Ctrl-C stops the search, and still prints and writes the best assignment.`;

export function addQuboCommand(program: Command): void {
  const command = program
    .command('qubo')
    .description('Minimise a quadratic function of binary variables or spins, with a proven bound.')
    .argument('<file>', 'the coefficients, compressed or not, or - for standard input')
    .option('--maximize', 'find the highest value, not the lowest');
  const aboutOutput =
    'default: csv for a .csv path, a value a line for numbered variables, else pairs of name and value';
  addSearchOptions(command)
    .option('-o, --output <path>', "write each variable's value to this file, or to standard output for -")
    .addOption(new Option('--output-format <name>', aboutOutput).choices(ASSIGNMENT_FORMATS))
    .option('--json', 'print one JSON object')
    .addHelpText('after', EXAMPLES)
    .action(run);
  const aboutCounting = 'how often such an entry counts (default: twice for biqmac, bqp and symmetric mtx, else once)';
  const inputOptions = [
    new Option('--format <name>', 'the format of the input (default: detected)').choices(QUBO_FORMATS),
    new Option('--off-diagonal <count>', aboutCounting).choices(['once', 'twice']),
    new Option('--variables <kind>', '0 or 1, or 1 or -1 (default: as declared, else binary)').choices([
      'binary',
      'spin',
    ]),
    new Option('--strict', 'refuse a file that needs repair'),
    new Option('--header', "a matrix's first row names the variables"),
    new Option('--no-header', "a matrix's first row holds entries"),
    new Option('--first-id <0|1>', 'the number of the first variable').choices(['0', '1']),
    new Option('--graph-index <n>', 'which problem of a bqp file with several, from 1').argParser(wholeNumber(1)),
    new Option('--member <name>', 'which file of a zip or tar archive'),
    new Option('--encoding <name>', 'the text encoding, such as windows-1251'),
    new Option('--decimal <mark>', 'the decimal mark').choices(['point', 'comma']),
    new Option('--ignore-edge-count', 'accept fewer entries than the header promises'),
  ];
  for (const option of inputOptions) command.addOption(option.helpGroup('Input:'));
}

async function run(path: string, flags: QuboFlags): Promise<void> {
  const {
    timeLimit,
    workLimit,
    threads,
    seed,
    maximize,
    outputFormat,
    output = outputFormat && '-',
    firstId,
    json,
    ...rest
  } = flags;
  const { solveIsing, solveQubo } = await import('@anticlique/maxcut');
  await checkOutputs(output);
  let started = performance.now();
  const file = await readQubo(openFile(path), { ...rest, firstId: firstId && (Number(firstId) as 0 | 1) });
  noteInputRead();
  file.warnings.forEach(warn);
  if (file.format === 'bqp' && !maximize) warn(`${path}: OR-Library's problems are meant for --maximize`);
  const read = secondsSince(started);

  started = performance.now();
  const sense = maximize ? 'maximize' : 'minimize';
  const result = await longRun(async ({ signal, onProgress }) => {
    const options: QuboOptions = { timeLimit, workLimit, threads, seed, sense, signal };
    options.onProgress = ({ value, ...now }) => onProgress({ ...now, weight: value });
    return file.variables === 'spin' ? solveIsing(file, options) : solveQubo(file, options);
  });
  const solve = secondsSince(started);
  const { value, bound, optimal, ended, kernel, warnings } = result;
  warnings.forEach(warn);

  const { n, format, offDiagonal, variables, offset, ids } = file;
  if (output !== undefined) {
    const delimiter = delimiterOfPath(output);
    const options = {
      format: outputFormat ?? (delimiter === ',' ? 'csv' : undefined),
      asCells: delimiter !== undefined,
    };
    await saveFile(output, writeAssignment('x' in result ? result.x : result.spins, ids, options));
  }
  const entries = file.values.length;
  printResult(
    { json, seed },
    {
      n,
      entries,
      format,
      offDiagonal,
      variables,
      offset,
      sense,
      value,
      bound,
      optimal,
      ended,
      kernel,
      seconds: { read, solve },
    },
    [
      ['problem', `${n} ${n === 1 ? 'variable' : 'variables'}, ${entries} ${entries === 1 ? 'entry' : 'entries'}`],
      ['reading', describeReading(file, sense)],
      ['value', value],
      ['bound', bound],
      ['gap', `${describeGap(value, bound)}, ${optimal ? 'proved optimal' : ENDINGS[ended]}`],
      ['time', `${read.toFixed(2)} s to read, ${solve.toFixed(2)} s to solve`],
    ],
    output,
  );
}

function describeReading({ format, variables, offDiagonal, offset }: QuboFile, sense: string): string {
  const domain = variables === 'spin' ? 'spins of 1 or -1, with fields on the diagonal' : 'variables of 0 or 1';
  return `${format}; ${sense} over ${domain}; an entry off the diagonal counts ${offDiagonal}${offset ? `; plus ${offset}` : ''}`;
}
