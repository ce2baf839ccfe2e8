import { existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Command, Option } from 'commander';
import { listInstances } from './instances.js';
import { instancesRoot, resultsRoot } from './paths.js';
import { readResults, startResults } from './results.js';
import type { Suite } from './suite.js';

interface SharedOptions {
  peer?: string[];
  only?: RegExp;
  skip?: RegExp;
  out?: string;
  from?: string[];
}

const collect = (value: string, earlier: string[] = []) => [...earlier, value];
const pattern = (source: string) => new RegExp(source);

/** A suite as a subcommand, with the options that all suites share. */
export function suiteCommand(suite: Suite): Command {
  const command = new Command(suite.name).description(suite.summary);
  if (suite.folder !== undefined)
    command.argument('[folder]', `instances (default: ../shared/instances/${suite.folder})`);
  const ownOptions = Object.entries(suite.options ?? {}).map(([name, { help, default: value }]) => {
    const option = new Option(`--${name} <value>`, help).default(value);
    command.addOption(option);
    return [name, option.attributeName()];
  });
  const peerHelp = Object.entries(suite.peers ?? {}).map(([name, program]) => `\n  ${name.padEnd(18)} ${program}`);
  return command
    .option('--peer <name=path>', 'a program to run beside ours; repeatable', collect)
    .option('--only <regex>', 'only the instances whose name matches', pattern)
    .option('--skip <regex>', 'not the instances whose name matches', pattern)
    .option('--out <file>', 'append the rows here (default: a new file in tooling/bench/results)')
    .option('--from <file>', 'measure nothing, and report these saved rows; repeatable', collect)
    .option('--tune <package.TABLE.name=value>', 'build with another tuning value; repeatable', collect)
    .addHelpText('after', peerHelp.length ? `\nPeers:${peerHelp.join('')}` : '')
    .action(async () => {
      const shared = command.opts<SharedOptions>();
      const options = Object.fromEntries(ownOptions.map(([name, key]) => [name, String(command.getOptionValue(key))]));
      const folder = resolve(command.args[0] ?? join(instancesRoot, suite.folder ?? ''));
      const files = shared.from ?? [await measure(suite, folder, options, shared)];
      await report(suite, files);
    });
}

/** Returns the file that holds the rows. */
async function measure(suite: Suite, folder: string, options: Record<string, string>, shared: SharedOptions) {
  const peers = new Map(shared.peer?.map((text) => parsePeer(text, suite)));
  const stamp = new Date().toISOString().slice(0, 19).replace(/\D/g, '');
  const path = shared.out ?? join(resultsRoot, `${suite.name}-${stamp}.jsonl`);
  // Rows of another suite in the same file would only be refused after the measurement.
  if (existsSync(path)) readResults(path, suite.name);
  const append = startResults(path, suite.name);
  const selects = (name: string) => (shared.only?.test(name) ?? true) && !shared.skip?.test(name);
  console.error(`Saving rows to ${path}`);
  await suite.measure({
    folder,
    options,
    peers,
    selects,
    instances(from = folder) {
      const instances = listInstances(from).filter(({ name }) => selects(name));
      if (instances.length === 0) console.error(`No instance of ${from} is selected.`);
      return instances;
    },
    record(row) {
      append(row);
      console.error(logLine(row));
    },
  });
  return path;
}

async function report(suite: Suite, files: string[]): Promise<void> {
  const rows = files.flatMap((file) => readResults(file, suite.name));
  await suite.report(rows, {
    save(name, content) {
      const path = `${files[0].replace(/\.jsonl?$/, '')}-${name}`;
      writeFileSync(path, content);
      console.error(`Wrote ${path}`);
    },
  });
}

function parsePeer(text: string, suite: Suite): [string, string] {
  const [, name, path] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  const known = Object.keys(suite.peers ?? {});
  if (!known.includes(name)) {
    throw new Error(`--peer ${text}: expected NAME=PATH; ${suite.name} knows ${known.join(', ') || 'no peers'}`);
  }
  if (!existsSync(path)) throw new Error(`--peer ${text}: no such file`);
  return [name, resolve(path)];
}

function logLine(row: object): string {
  return Object.entries(row as Record<string, unknown>)
    .filter(([, value]) => value !== undefined && typeof value !== 'object')
    .map(([key, value]) => `${key}=${typeof value === 'number' ? Number(value.toFixed(3)) : String(value)}`)
    .join(' ');
}
