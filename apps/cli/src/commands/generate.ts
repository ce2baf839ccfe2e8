import { type FlowProblem, OUTPUT_FORMATS, type OutputFormat, writeFlowProblem, writeGraph } from '@anticlique/formats';
import { saveFile } from '@anticlique/formats/node';
import type { GeneratedNetwork, GraphModel, LayeredOptions, SegmentationOptions } from '@anticlique/generators';
import { type Command, Option } from 'commander';
import { nonNegativeNumber, wholeNumber } from '../arguments.js';
import { UsageError } from '../errors.js';
import { checkOutputs, isStandardOutput } from '../output.js';
import { formatOfPath } from './convert.js';
import { printLine, warn } from '../summary.js';

type Generators = typeof import('@anticlique/generators');

interface OutputFlags {
  output: string;
  to?: OutputFormat;
  json?: boolean;
}

const count = (flags: string, about: string, min = 1): Option => new Option(flags, about).argParser(wholeNumber(min));
const amount = (flags: string, about: string): Option => new Option(flags, about).argParser(nonNegativeNumber);
const vertices = (): Option => count('-n, --n <count>', 'the number of vertices', 0).makeOptionMandatory();
const averageDegree = (): Option => amount('--average-degree <d>', 'the expected average degree (default: 10)');
const gridSize = (): Option[] => [
  count('--width <count>', 'columns').makeOptionMandatory(),
  count('--height <count>', 'rows').makeOptionMandatory(),
  count('--depth <count>', 'planes (default: 1)'),
];

/** Each flag is named as the library names that parameter, so the parsed flags are the model. */
export function addGenerateCommand(program: Command): void {
  const parent = program.command('generate').description('Generate a graph or a flow network from a seed.');
  const model = (name: string, about: string, options: Option[]): Command => {
    const command = parent.command(name).description(about);
    for (const option of options) command.addOption(option);
    return command
      .option('--seed <n>', 'the seed', wholeNumber(0), 1)
      .option('-o, --output <path>', 'the file to write, gzipped if it ends in .gz, or - for standard output', '-')
      .option('--json', 'print the size as one JSON object');
  };
  const graph = (name: GraphModel['model'], about: string, options: Option[]): Command =>
    model(name, about, options)
      .addOption(count('--max-weight <w>', 'draw vertex weights from 1 to this (default: 1)'))
      .addOption(new Option('--to <format>', 'the format (default: by extension, else metis)').choices(OUTPUT_FORMATS))
      .action((flags: GraphModel & OutputFlags) =>
        saveGraph({ ...parametersIn(flags), model: name } as GraphModel, flags),
      );

  graph('gnm', 'Edges chosen uniformly at random.', [
    vertices(),
    count('-m, --m <count>', 'the number of edges', 0).makeOptionMandatory(),
  ]);
  graph('geometric', 'Random points in a square, joined if near.', [
    vertices(),
    averageDegree(),
    amount('--radius <r>', 'how near, in place of --average-degree'),
  ]);
  graph('hyperbolic', 'Scale-free and clustered: random points in a hyperbolic disk.', [
    vertices(),
    averageDegree(),
    amount('--exponent <gamma>', "of the degrees' power law, above 2 (default: 2.8)"),
  ]);
  graph('barabasi-albert', 'Scale-free, by preferential attachment.', [
    vertices(),
    count('--edges-per-vertex <count>', 'the neighbours that each new vertex picks (default: 5)'),
  ]);
  graph('grid', 'A grid in two or three dimensions.', [...gridSize(), new Option('--diagonals', 'join corners too')]);
  graph('bipartite', 'Random edges between two halves, in a shuffled order.', [
    vertices(),
    count('-m, --m <count>', 'the number of edges', 0).makeOptionMandatory(),
  ]);
  graph('band', 'Vertices in a row, joined by chance to the next few, in a shuffled order.', [
    vertices(),
    count('--reach <count>', 'how many (default: 19)'),
    amount('--density <share>', 'the chance (default: 0.3)'),
  ]);
  graph('labels', 'The conflicts of map labels, with four positions for each random point.', [
    count('--points <count>', 'the number of points', 0).makeOptionMandatory(),
    amount('--density <share>', "the labels' area over the map's (default: 1)"),
  ]);
  model('layered', 'A DIMACS flow network of layers joined by random arcs.', [
    count('--layers <count>', 'the number of layers').makeOptionMandatory(),
    count('--width <count>', 'the nodes in a layer').makeOptionMandatory(),
    count('--degree <count>', 'the arcs from each node (default: 3)'),
    count('--max-capacity <c>', 'draw capacities from 1 to this (default: 10000)'),
  ]).action((flags: LayeredOptions & OutputFlags) =>
    saveNetwork((all) => all.layeredNetwork(parametersIn(flags)), flags),
  );
  model('segmentation', 'A DIMACS flow network that segments a noisy image or volume.', [
    ...gridSize(),
    amount('--noise <sigma>', 'the noise, where the contrast is 1 (default: 0.5)'),
    amount('--smoothness <cost>', 'the cost of parting like pixels (default: 2)'),
  ]).action((flags: SegmentationOptions & OutputFlags) =>
    saveNetwork((all) => all.segmentationNetwork(parametersIn(flags)), flags),
  );
}

function parametersIn<Parameters>(flags: Parameters & OutputFlags): Parameters {
  return Object.fromEntries(
    Object.entries(flags).filter(([name]) => !['output', 'to', 'json'].includes(name)),
  ) as Parameters;
}

async function saveGraph(model: GraphModel, flags: OutputFlags): Promise<void> {
  const graph = await generate((all) => all.generateGraph(model), flags);
  const format = flags.to ?? formatOfPath(flags.output);
  await saveFile(flags.output, writeGraph(graph, { format, onWarning: warn }));
  summarise(graph.n, graph.m, flags);
}

async function saveNetwork(make: (all: Generators) => GeneratedNetwork, flags: OutputFlags): Promise<void> {
  const problem = oneWayArcs(await generate(make, flags));
  await saveFile(flags.output, writeFlowProblem(problem));
  summarise(problem.n, problem.from.length, flags);
}

async function generate<T>(make: (all: Generators) => T, { output }: OutputFlags): Promise<T> {
  await checkOutputs(output);
  const generators = await import('@anticlique/generators');
  try {
    return make(generators);
  } catch (error) {
    // A generator has no input but the command line.
    throw error instanceof RangeError ? new UsageError(error.message) : error;
  }
}

/** DIMACS has no reverse capacities. */
function oneWayArcs({ nodeCount, source, sink, from, to, capacity, reverseCapacity }: GeneratedNetwork): FlowProblem {
  const withReverse = (forward: ArrayLike<number>, backward: Int32Array | Float64Array): Float64Array => {
    const extra = backward.filter((_, arc) => reverseCapacity[arc] > 0);
    const all = new Float64Array(forward.length + extra.length);
    all.set(forward);
    all.set(extra, forward.length);
    return all;
  };
  const weights = withReverse(capacity, reverseCapacity);
  return { n: nodeCount, source, sink, from: withReverse(from, to), to: withReverse(to, from), weights };
}

function summarise(n: number, m: number, flags: OutputFlags): void {
  const { output, json } = flags;
  if (json || !isStandardOutput(output))
    printLine(flags, { n, m }, `wrote ${output}: ${n} vertices, ${m} edges`, output);
}
