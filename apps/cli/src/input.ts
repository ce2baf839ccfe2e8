import {
  type EdgeFile,
  type EdgeOptions,
  type GraphFile,
  type GraphOptions,
  INPUT_FORMATS,
  readEdges,
  readGraph,
  type ReadOptions,
  readWeights,
  schemeWeights,
  WEIGHT_SCHEMES,
} from '@anticlique/formats';
import { openFile } from '@anticlique/formats/node';
import type { SelfLoops } from '@anticlique/graph';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { collect, names, numberOrInfinity, wholeNumber } from './arguments.js';
import { UsageError } from './errors.js';
import { noteReading, warn } from './summary.js';

/** What `addInputOptions` adds, and the flags of a command's own that loading honours. */
export interface InputFlags extends Omit<ReadOptions, 'name' | 'limits'> {
  weights?: string;
  /** Seeds `--weights uniform`. */
  seed?: number;
  /** Under `forbid` the command deals with loops itself, so there is no warning. `loadGraph` fills in the default. */
  selfLoops?: SelfLoops;
  problem?: string;
}

export function selfLoopsOption(): Option {
  const about = 'forbid: a looped vertex is never independent (default: forbid for a vertex cover, else ignore)';
  return new Option('--self-loops <rule>', about).choices(['ignore', 'forbid']);
}

/** Adds the flags that say how to read FILE. `weights` is the kind that the command uses. */
export function addInputOptions(command: Command, weights: 'vertex' | 'edge' | 'both' = 'vertex'): Command {
  const options = [
    new Option('--format <name>', 'the format of the input (default: detected)').choices(INPUT_FORMATS),
    new Option('--strict', 'refuse a file that needs repair'),
    ...(weights === 'vertex' || weights === 'both' ? vertexWeightOptions() : []),
    ...(weights === 'vertex' ? [] : edgeWeightOptions()),
    new Option('--header', "a table's first row is a header or a size line"),
    new Option('--no-header', "a table's first row is an edge"),
    new Option('--columns <a,b>', "the columns with an edge's ends, by name or from 1; A+B joins two").argParser(
      twoColumns,
    ),
    new Option('--where <condition>', "only such rows are edges, as in 'r2>0.2'; repeat for several").argParser(
      collect,
    ),
    new Option('--ignore-columns <a,b>', 'columns that get no role, or all that have none').argParser(names),
    new Option('--first-id <0|1>', 'the number of the first vertex').argParser(zeroOrOne),
    new Option('--graph-index <n>', 'which graph of a file with several, from 1').argParser(wholeNumber(1)),
    new Option('--member <name>', 'which file of a zip or tar archive'),
    new Option('--stored-zeros <rule>', 'whether a zero that Matrix Market stores is an edge').choices([
      'keep',
      'drop',
    ]),
    new Option('--encoding <name>', 'the text encoding, such as windows-1251'),
    new Option('--decimal <mark>', 'the decimal mark').choices(['point', 'comma']),
    new Option('--ignore-edge-count', 'accept fewer edges than the header promises'),
  ];
  for (const option of options) command.addOption(option.helpGroup('Input:'));
  return command;
}

function vertexWeightOptions(): Option[] {
  return [
    new Option(
      '--weights <source>',
      'vertex weights: file (default), unit, mod200, uniform, or the path of a weights file',
    ),
    new Option('--weight-attribute <name>', 'the attribute or column with vertex weights'),
  ];
}

function edgeWeightOptions(): Option[] {
  const aboutOpposites =
    'whether equal edges in opposite directions are one edge or two, where directions do not count';
  return [
    new Option('--edge-weight-attribute <name>', 'the attribute or column with edge weights or capacities, or none'),
    new Option('--default-edge-weight <n>', 'for an edge that has none; a capacity may be inf').argParser(
      numberOrInfinity,
    ),
    new Option('--opposite-edges <rule>', aboutOpposites).choices(['merge', 'keep']),
  ];
}

/** Reads a vertex-weighted graph from a path or `-`, applies `--weights`, and prints any warnings. */
export async function loadGraph(path: string, flags: InputFlags, use: GraphOptions = {}): Promise<GraphFile> {
  const { weights = 'file', weightAttribute, strict, encoding, decimal } = flags;
  const scheme = WEIGHT_SCHEMES.find((name) => name === weights);
  if (scheme && weightAttribute !== undefined)
    throw new UsageError(`--weight-attribute does not go with --weights ${scheme}`);
  refuseInfinity(flags);
  const own = weights === 'file' ? weightAttribute : undefined;
  const read = await readGraph(openFile(path), { ...readOptions(flags), weightAttribute: own, ...use });
  noteReading(weights === 'file' ? read.reading : { ...read.reading, vertexWeights: `--weights ${weights}` });
  let file: GraphFile = read;
  if (scheme) {
    // Nothing else has seen this graph yet, so it needs no copy.
    file.graph.weights.set(schemeWeights(file.graph.n, scheme, { seed: flags.seed }));
    file.hasVertexWeights = scheme !== 'unit';
  } else if (weights !== 'file') {
    file = await readWeights(openFile(weights), file, { weightAttribute, strict, encoding, decimal });
  }
  file.warnings.forEach(warn);
  flags.selfLoops = settleSelfLoops(path, file, flags);
  return file;
}

/** The rule for loops, with a warning if it ignores any. */
export function settleSelfLoops(path: string, { graph: { loops } }: GraphFile, flags: InputFlags): SelfLoops {
  const rule = flags.selfLoops ?? (flags.problem === 'vertex-cover' ? 'forbid' : 'ignore');
  if (loops.length > 0 && rule !== 'forbid')
    warn(`${path === '-' ? '<stdin>' : path}: ignored ${loops.length} self-loop${loops.length === 1 ? '' : 's'}`);
  return rule;
}

/** Reads weighted edges or a flow problem from a path or `-`, and prints any warnings. */
export async function loadEdges(
  path: string,
  flags: InputFlags,
  use: EdgeOptions = { purpose: 'max-cut' },
): Promise<EdgeFile> {
  if (use.purpose === 'max-cut') refuseInfinity(flags);
  const file = await readEdges(openFile(path), { ...readOptions(flags), ...use });
  noteReading(file.reading);
  file.warnings.forEach(warn);
  return file;
}

function refuseInfinity({ defaultEdgeWeight }: InputFlags): void {
  if (defaultEdgeWeight === Infinity) throw new UsageError('--default-edge-weight may be inf only for capacities');
}

/** Picked one by one, since a command's other flags may share a name with an option. */
function readOptions(flags: InputFlags): ReadOptions {
  const { format, strict, edgeWeightAttribute, header, columns, firstId, graphIndex, encoding, decimal } = flags;
  const { ignoreEdgeCount, member, storedZeros, defaultEdgeWeight, oppositeEdges, where, ignoreColumns } = flags;
  return {
    format,
    strict,
    edgeWeightAttribute,
    header,
    columns,
    firstId,
    graphIndex,
    encoding,
    decimal,
    ignoreEdgeCount,
    member,
    storedZeros,
    defaultEdgeWeight,
    oppositeEdges,
    where,
    ignoreColumns,
  };
}

function twoColumns(text: string): [string, string] {
  const ends = names(text);
  if (ends.length !== 2) throw new InvalidArgumentError('Expected two columns, such as from,to.');
  return [ends[0], ends[1]];
}

function zeroOrOne(text: string): number {
  if (text !== '0' && text !== '1') throw new InvalidArgumentError('Expected 0 or 1.');
  return Number(text);
}
