import { DISTRIBUTED_ALGORITHMS, DISTRIBUTED_RULES } from '@anticlique/distributed';
import { WEIGHT_SCHEMES } from '@anticlique/formats';
import { forEachEdgeInRange, type RangeModel, vertexWeights } from '@anticlique/generators';
import type { Problem } from '@anticlique/graph';
import type { Preset } from '@anticlique/reductions';
import type { Command } from 'commander';
import { UsageError } from '../errors.js';
import type { InputFlags } from '../input.js';
import { type OutputFlags, solutionFormat, solutionPath } from '../output.js';
import type { JobBase, ReduceJob, SolveJob } from './job.js';
import { GENERATED, givenOptions, type RankFlags } from './options.js';

export interface Flags extends RankFlags, InputFlags, OutputFlags {
  problem?: Problem;
  algorithm?: string;
  timeLimit: number;
  workLimit?: number;
  threads?: number;
  reduce?: Preset | 'none';
  preset?: Preset;
  rules?: string[];
  without?: string[];
  kernel?: string;
  state?: string;
  json?: boolean;
}

const FILE_FLAGS = ['format', 'strict', 'weightAttribute', 'firstId', 'decimal', 'ignoreEdgeCount'] as const;
/** Every other flag is refused, so that one added to a command later is never ignored here. */
const HONOURED = new Set([
  ...['ranks', 'runtime', 'hostfile', 'partition', 'finish', 'gatherLimit', 'messaging'],
  ...['problem', 'algorithm', 'timeLimit', 'workLimit', 'threads', 'seed', 'reduce', 'selfLoops', 'weights', 'json'],
  ...['output', 'outputFormat', 'preset', 'rules', 'without', 'kernel', 'state', 'time_limit', 'weight_source'],
]);

export function planSolve(path: string, command: Command): SolveJob {
  const flags = command.opts<Flags>();
  const { problem, reduce, partition, gatherLimit, threads } = flags;
  const algorithm =
    flags.algorithm === 'auto' ? 'rnpa' : DISTRIBUTED_ALGORITHMS.find((name) => name === flags.algorithm);
  if (!algorithm) {
    throw new UsageError(`ranks run auto, ${DISTRIBUTED_ALGORITHMS.join(', ')}; not --algorithm ${flags.algorithm}`);
  }
  if (problem === 'clique') throw new UsageError('ranks find independent sets and vertex covers, not cliques');
  if (algorithm.startsWith('g') && reduce !== undefined && reduce !== 'none') {
    throw new UsageError(`${algorithm} runs no reductions; r${algorithm} does`);
  }
  const finishing = flags.finish || flags.algorithm === 'auto';
  if (gatherLimit !== undefined && !finishing) throw new UsageError('--gather-limit needs --finish');
  const output = solutionPath(flags);
  return {
    ...planInput(path, command),
    command: 'solve',
    options: { problem, algorithm, partition, ...(reduce === 'none' ? { rules: [] } : { preset: reduce }) },
    finish: finishing ? { gatherLimit, threads } : undefined,
    output: output === undefined ? undefined : { path: output, format: solutionFormat(flags) },
  };
}

export function planReduce(path: string, command: Command): ReduceJob {
  const { messaging, preset, rules, without, partition, kernel, state } = command.opts<Flags>();
  const unfit = [...(rules ?? []), ...(without ?? [])].find((name) => !DISTRIBUTED_RULES.includes(name));
  if (unfit !== undefined) {
    throw new UsageError(`the rule ${unfit} cannot run on ranks; these can: ${DISTRIBUTED_RULES.join(', ')}`);
  }
  const options = { messaging, preset, rules, without, partition };
  return { ...planInput(path, command), command: 'reduce', options, kernelPath: kernel, statePath: state };
}

function planInput(path: string, command: Command): JobBase {
  const flags = command.opts<Flags>();
  const { timeLimit, workLimit, seed = 1, weights = 'file' } = flags;
  const generated = path.startsWith(GENERATED);
  for (const option of givenOptions(command)) {
    const name = option.attributeName();
    const forFiles = FILE_FLAGS.some((flag) => flag === name);
    if (forFiles && generated) throw new UsageError(`${option.long} does not apply to a generated graph`);
    if (!forFiles && !HONOURED.has(name)) throw new UsageError(`${option.long} does not work on ranks`);
  }
  const scheme = WEIGHT_SCHEMES.find((name) => name === weights);
  if (!scheme && weights !== 'file') {
    throw new UsageError(`ranks cannot read a weights file; "anticlique convert --weights" merges it into the graph`);
  }
  if (scheme && flags.weightAttribute !== undefined) {
    throw new UsageError(`--weight-attribute does not go with --weights ${scheme}`);
  }
  if (path === '-') throw new UsageError('ranks read their shares at once, so the graph cannot be standard input');
  const options = Object.fromEntries(FILE_FLAGS.map((name) => [name, flags[name]]));
  const source = generated ? { model: modelOf(path.slice(GENERATED.length)) } : { path, options };
  return {
    source,
    weights: scheme,
    selfLoops: flags.selfLoops ?? (flags.problem === 'vertex-cover' ? 'forbid' : 'ignore'),
    seed,
    timeLimit,
    workLimit,
  };
}

const COMMON_PARAMETERS = { n: 'n', seed: 'seed', 'max-weight': 'maxWeight' };
/** Model → a parameter's name on the command line → its name in the library. */
const PARAMETERS = new Map<string, Record<string, string>>([
  ['gnm', { ...COMMON_PARAMETERS, m: 'm' }],
  ['geometric', { ...COMMON_PARAMETERS, 'average-degree': 'averageDegree', radius: 'radius' }],
  ['hyperbolic', { ...COMMON_PARAMETERS, 'average-degree': 'averageDegree', exponent: 'exponent' }],
]);

/** From such as `geometric,n=1e6,average-degree=12`. */
function modelOf(description: string): RangeModel {
  const [name, ...settings] = description.split(',');
  const known = PARAMETERS.get(name);
  if (!known) throw new UsageError(`ranks generate ${[...PARAMETERS.keys()].join(', ')}; not "${name}"`);
  const values = settings.map((setting): [string, number] => {
    const [, key = '', value] = /^([^=]+)=(\S+)$/.exec(setting) ?? [];
    if (Object.hasOwn(known, key) && Number.isFinite(Number(value))) return [known[key], Number(value)];
    throw new UsageError(`expected NAME=NUMBER with one of ${Object.keys(known).join(', ')}, not "${setting}"`);
  });
  const model = { model: name, ...Object.fromEntries(values) } as RangeModel;
  try {
    // An empty range checks the parameters and generates nothing.
    forEachEdgeInRange(model, { first: 0, end: 0 }, () => undefined);
    vertexWeights(model);
  } catch (error) {
    throw new UsageError(`${GENERATED}${name}: ${(error as Error).message}`);
  }
  return model;
}
