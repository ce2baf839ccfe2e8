// The files that a command line names: none may serve twice, and no output may outlive the run that should replace it.
import { type BigIntStats, fstatSync, readlinkSync, realpathSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { WEIGHT_SCHEMES } from '@anticlique/formats';
import type { Command } from 'commander';
import { UsageError } from './errors.js';

/** Every other argument, and every other option that takes a `<path>`, is an input. */
const OUTPUTS = ['--output', '--trace', '--kernel', '--state', '--cut', '--ids', '<out>'];
/** Earlier results, which `--output` may bring up to date in place. */
const EARLIER_RESULTS = ['--initial', '--previous'];
const [STDIN, STDOUT] = ['standard input', 'standard output'];

interface NamedPath {
  name: string;
  path: string;
  isOutput: boolean;
  /** The same for all spellings of one file. Absent for a device, such as /dev/null, which may serve any number. */
  identity?: string;
}

/** The outputs that held a file when the command began. */
let earlierOutputs: NamedPath[] = [];
let hasReadInput = false;

/** Refuses an output that is an input or another output, and two inputs on standard input. */
export function checkPaths(command: Command): void {
  const paths = pathsOf(command);
  for (const [i, second] of paths.entries()) {
    for (const first of paths.slice(0, i)) {
      if (first.identity !== undefined && first.identity === second.identity) checkPair(first, second);
    }
  }
  // What `convert` would replace is no result of ours, and may be the only copy of a graph.
  const isResult = ({ isOutput, identity }: NamedPath): boolean =>
    isOutput && command.name() !== 'convert' && paths.every((other) => other.isOutput || other.identity !== identity);
  earlierOutputs = paths.filter((output) => isResult(output) && holdsEarlierFile(output));
}

function checkPair(first: NamedPath, second: NamedPath): void {
  const [output, other] = second.isOutput ? [second, first] : [first, second];
  const both = `${first.name} and ${second.name} cannot both be`;
  if (!output.isOutput) {
    if (isStandardInput(first.path) && isStandardInput(second.path)) throw new UsageError(`${both} ${STDIN}`);
  } else if (other.isOutput) throw new UsageError(`${both} ${output.path === '-' ? STDOUT : output.path}`);
  else if (output.name !== '--output' || !EARLIER_RESULTS.includes(other.name)) {
    throw new UsageError(`${output.name} would overwrite the input, ${other.path === '-' ? output.path : other.path}`);
  }
}

/** From now on the run counts: if it has no result for an output, the last run's must not pass for one. */
export function noteInputRead(): void {
  hasReadInput = true;
}

/**
 * Removes the outputs that this run has left as they were, and returns their paths. If it only `failedToWrite`, the
 * last run's stay together, unless one of them has been replaced.
 */
export function removeStaleOutputs(failedToWrite: boolean): string[] {
  const stale = earlierOutputs.filter(holdsEarlierFile);
  if (!hasReadInput || (failedToWrite && stale.length === earlierOutputs.length)) return [];
  return stale.flatMap(({ path }) => attempt(() => (rmSync(realpathSync.native(path)), [path])) ?? []);
}

/** Saving renames a new file into place, which has another identity. The file behind standard output is written in place. */
function holdsEarlierFile({ path, identity }: NamedPath): boolean {
  const stats = path === '-' ? undefined : attempt(() => statSync(path, { bigint: true }));
  return (
    !!stats?.isFile() &&
    stats.ino !== 0n &&
    idOf(stats) === identity &&
    ![1, 2].some((fd) => idOfStream(fd) === identity)
  );
}

function pathsOf(command: Command): NamedPath[] {
  const flags = command.opts<Record<string, string | undefined>>();
  const named = [
    ...command.registeredArguments.map((argument, i) => [`<${argument.name()}>`, command.args[i]]),
    ...command.options
      .filter(({ flags }) => flags.endsWith('<path>'))
      .map((flag) => [flag.long, flags[flag.attributeName()]]),
    ['--output', flags.output === undefined && flags.outputFormat ? '-' : undefined],
    ['--weights', ['file', ...WEIGHT_SCHEMES].includes(flags.weights ?? 'file') ? undefined : flags.weights],
  ];
  return named.flatMap(([name = '', path]) => {
    const isOutput = OUTPUTS.includes(name);
    return path === undefined ? [] : { name, path, isOutput, identity: identityOf(path, isOutput) };
  });
}

function identityOf(path: string, isOutput: boolean): string | undefined {
  if (isOutput && (path === '-' || path === '/dev/stdout')) return idOfStream(1) ?? STDOUT;
  if (isStandardInput(path)) return idOfStream(0) ?? STDIN;
  const stats = attempt(() => statSync(path, { bigint: true }));
  if (stats && !stats.isFile()) return undefined;
  // Some file systems number no files.
  if (stats && stats.ino !== 0n) return idOf(stats);
  const place = placeOf(path);
  return process.platform === 'linux' ? place : place.toLowerCase();
}

/** Where a file is or would be created, past all links. Joining the paths would cancel a `..` after a link. */
function placeOf(path: string, linksLeft = 40): string {
  const folder = attempt(() => realpathSync.native(dirname(path))) ?? dirname(path);
  const target = linksLeft > 0 ? attempt(() => readlinkSync(path)) : undefined;
  if (target === undefined) return join(folder, basename(path));
  return placeOf(isAbsolute(target) ? target : folder + sep + target, linksLeft - 1);
}

/** Of the file that a standard stream is redirected to or from, if it is. */
function idOfStream(fd: number): string | undefined {
  const stats = attempt(() => fstatSync(fd, { bigint: true }));
  return stats?.isFile() ? idOf(stats) : undefined;
}

const idOf = ({ dev, ino }: BigIntStats): string => `${dev}:${ino}`;
const isStandardInput = (path: string): boolean => path === '-' || path === '/dev/stdin';

/** What is wrong with a path is reported where it is read or written. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
