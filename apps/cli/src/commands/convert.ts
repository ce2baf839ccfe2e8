import { OUTPUT_FORMATS, type OutputFormat, writeGraph, writeIntegerProgram } from '@anticlique/formats';
import { saveFile } from '@anticlique/formats/node';
import { type Command, Option } from 'commander';
import { names, wholeNumber } from '../arguments.js';
import { UsageError } from '../errors.js';
import { directionOf, type NetworkFlags } from '../flow-files.js';
import { addInputOptions, type InputFlags, loadGraph } from '../input.js';
import { checkOutputs, saveSolution } from '../output.js';
import { warn } from '../summary.js';

interface ConvertFlags extends InputFlags, NetworkFlags {
  drop?: string[];
  to?: OutputFormat | 'lp';
  ids?: string;
  edgeWeights: boolean;
}

const TARGETS = [...OUTPUT_FORMATS, 'lp'];

/** Besides each format's own name. */
const EXTENSIONS: Partial<Record<OutputFormat, string[]>> = {
  metis: ['graph'],
  dimacs: ['clq', 'col', 'mis', 'mwvc', 'max', 'min'],
  pace: ['gr'],
  edgelist: ['edges', 'el', 'txt'],
  graphml: ['xml'],
  pajek: ['net'],
  binary: ['csr', 'bin'],
};

export function addConvertCommand(program: Command): void {
  const command = program
    .command('convert')
    .description('Write a graph in another format, and stop if that format cannot hold all of it.')
    .argument('<in>', 'the graph, compressed or not, or - for standard input')
    .argument('<out>', 'the file to write, gzipped if it ends in .gz, or - for standard output')
    .addOption(new Option('--to <format>', 'the format to write (default: by the extension of <out>)').choices(TARGETS))
    .option('--ids <path>', "also write the input's id of each vertex, one a line in vertex order")
    .option('--drop <a,b>', 'what may be left out, as the error names it, or all', names)
    .addOption(new Option('--directed', 'take the edges for arcs, whatever the file says').conflicts('undirected'))
    .option('--undirected', 'take them for undirected edges')
    .option('--no-edge-weights', 'leave out edge weights')
    .option('--seed <n>', 'the seed of --weights uniform', wholeNumber(0), 1);
  addInputOptions(command, 'both').action(convert);
}

/** The format that a path's extension stands for. */
export function formatOfPath(path: string): OutputFormat | undefined {
  const extension = /\.(\w+)$/.exec(path.toLowerCase().replace(/\.gz$/, ''))?.[1] ?? '';
  return OUTPUT_FORMATS.find((format) => format === extension || EXTENSIONS[format]?.includes(extension));
}

async function convert(input: string, output: string, flags: ConvertFlags): Promise<void> {
  const format = flags.to ?? (/\.lp(\.gz)?$/i.test(output) ? 'lp' : formatOfPath(output));
  if (!format) throw new UsageError(`cannot tell the format to write from "${output}"; pass --to ${TARGETS.join('|')}`);
  await checkOutputs(output, flags.ids);
  // Loops are written where the format allows, so loading need not warn of them. A program needs only what solve does.
  const use = { edgeWeights: flags.edgeWeights, tables: true, directed: directionOf(flags) };
  const file = await (format === 'lp'
    ? loadGraph(input, flags)
    : loadGraph(input, { ...flags, selfLoops: 'forbid' }, use));
  const { graph, ids, hasVertexWeights: vertexWeights } = file;
  const options = { ...file, vertexWeights, drop: flags.drop ?? [], onWarning: warn };
  await saveFile(output, format === 'lp' ? writeIntegerProgram(graph) : writeGraph(graph, { ...options, format }));
  if (flags.ids !== undefined)
    await saveSolution({ output: flags.ids, outputFormat: 'ids' }, new Uint8Array(graph.n).fill(1), { ids });
}
