import { InputError } from '@anticlique/formats';
import { Command, CommanderError } from 'commander';
import { version } from '../package.json';
import { explain, UsageError } from './errors.js';
import { guardStandardOutput } from './output.js';
import { checkPaths, removeStaleOutputs } from './paths.js';

const COMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  solve: async () => (await import('./commands/solve.js')).addSolveCommand,
  choose: async () => (await import('./commands/choose.js')).addChooseCommand,
  reduce: async () => (await import('./commands/reduce.js')).addReduceCommand,
  lift: async () => (await import('./commands/lift.js')).addLiftCommand,
  verify: async () => (await import('./commands/verify.js')).addVerifyCommand,
  flow: async () => (await import('./commands/flow.js')).addFlowCommand,
  'gomory-hu': async () => (await import('./commands/gomory-hu.js')).addGomoryHuCommand,
  'min-cost': async () => (await import('./commands/min-cost.js')).addMinCostCommand,
  maxcut: async () => (await import('./commands/maxcut.js')).addMaxCutCommand,
  qubo: async () => (await import('./commands/qubo.js')).addQuboCommand,
  info: async () => (await import('./commands/info.js')).addInfoCommand,
  convert: async () => (await import('./commands/convert.js')).addConvertCommand,
  generate: async () => (await import('./commands/generate.js')).addGenerateCommand,
};

export async function createProgram(command = ''): Promise<Command> {
  const program = new Command('anticlique')
    .description('Independent set, vertex cover, clique, max-flow and max-cut, with proven bounds.')
    .version(version, '--version', 'print the version')
    .showHelpAfterError('(add --help for usage)')
    .hook('preAction', (_, command) => checkPaths(command))
    .exitOverride();

  // Setting up every command would delay each run, so a known one is loaded alone.
  const requested = Object.hasOwn(COMMANDS, command) ? [COMMANDS[command]] : Object.values(COMMANDS);
  for (const load of requested) (await load())(program);
  return program;
}

export async function main(): Promise<void> {
  const program = await createProgram(process.argv[2]);
  guardStandardOutput();

  try {
    await program.parseAsync();
    reportRemoved(removeStaleOutputs(process.exitCode === 1));
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
    } else {
      const detail = error instanceof Error ? (process.env.ANTICLIQUE_DEBUG ? error.stack : explain(error)) : error;
      console.error(`error: ${String(detail)}`);
      process.exitCode = error instanceof UsageError ? 2 : 1;
      // A mistyped command line or an unreadable file is no run, and costs no file.
      if (!(error instanceof UsageError || error instanceof InputError)) reportRemoved(removeStaleOutputs(false));
    }
  }
}

function reportRemoved(paths: string[]): void {
  for (const path of paths) console.error(`removed ${path}, which held the result of an earlier run`);
}
