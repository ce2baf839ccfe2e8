import {
  DATE_ORDERS,
  guessRoles,
  type ItemOptions,
  modelOf,
  type ModelOptions,
  readCapacities,
  readItems,
  readPrevious,
  type Role,
  ROLES,
  writePlan,
} from '@anticlique/formats/items';
import { openFile } from '@anticlique/formats/node';
import { type Command, Option } from 'commander';
import { collect, names, nonNegativeNumber } from '../arguments.js';
import { UsageError } from '../errors.js';
import { describeGap, longRun } from '../long-run.js';
import { checkOutputs, delimiterOfPath, saveFile } from '../output.js';
import { noteInputRead } from '../paths.js';
import { printResult, warn } from '../summary.js';
import { addSearchOptions, secondsSince } from './maxcut.js';

interface ChooseFlags
  extends
    Partial<Record<Role, string[]>>,
    Pick<ItemOptions, 'sheet' | 'encoding' | 'header' | 'strict'>,
    Pick<ModelOptions, 'dateOrder' | 'decimal' | 'listSeparator' | 'wholeDays'> {
  ignoreColumns?: string[];
  capacity?: [name: string | undefined, amount: number][];
  capacities?: string;
  previous?: string;
  changeCost?: number;
  timeLimit: number;
  workLimit?: number;
  threads?: number;
  seed: number;
  output?: string;
  json?: boolean;
}

const ABOUT_ROLES: Record<Role, string> = {
  id: "an item's name (default: its row)",
  weight: 'what choosing it is worth (default: 1)',
  start: 'when it starts; repeat for a date and a time',
  end: 'when it ends; repeat for a date and a time',
  date: 'the day of both',
  duration: 'how long it lasts, in place of an end',
  resource: 'the rooms, people or machines that it takes; repeat for several',
  members: 'the goods that it takes; repeat for several',
  group: 'at most one item of a group is chosen',
  units: 'how much it takes of each name in the first resource column',
};

/** Reading and writing may take this long without cutting the search short. */
const GRACE_SECONDS = 0.5;

const EXAMPLES = `
Examples:
  anticlique choose bookings.xlsx --output plan.csv
  anticlique choose bids.csv --members lots --group bidder
  anticlique choose desks.csv --units people --capacity 40 --previous plan.csv --change-cost 2 --output plan.csv

Columns with usual names need no flag. Ctrl-C stops the search, and still prints and writes the best plan.`;

export function addChooseCommand(program: Command): void {
  const command = program
    .command('choose')
    .description('Choose the bookings, bids or other items that fit together and are worth most, with reasons.')
    .argument('<file>', 'a table (CSV, TSV, xlsx), a model as JSON, a CATS auction, or - for standard input')
    .option('--capacity <[name=]n>', 'of every resource (default: 1), or of one; repeat for several', parseCapacity)
    .option('--capacities <path>', 'a table of resources and their capacities')
    .option('--previous <path>', 'an earlier output, to keep to')
    .option('--change-cost <n>', 'the weight that dropping one of its items must gain (default: 0)', nonNegativeNumber);
  addSearchOptions(command, 'less the time that a large file takes')
    .option('-o, --output <path>', 'write the rows with chosen, reason and blocked_by; - for standard output')
    .option('--json', 'print one JSON object')
    .addHelpText('after', EXAMPLES)
    .action(run)
    .optionsGroup('Columns, by name or from 1:');
  for (const role of ROLES) command.option(`--${role} <column>`, ABOUT_ROLES[role], collect);
  command
    .option('--ignore-columns <a,b>', 'columns that get no role, or all that have none', names)
    .optionsGroup('Input:')
    .addOption(new Option('--date-order <order>', 'of day, month and year').choices(DATE_ORDERS))
    .option('--whole-days', 'an end without a clock time includes its day')
    .option('--list-separator <text>', 'what parts the names in a cell, or none (default: any of , ; |)')
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(['point', 'comma']))
    .option('--sheet <name>', 'which sheet of a workbook')
    .option('--encoding <name>', 'the text encoding, such as windows-1251')
    .option('--header', 'the first row names the columns')
    .option('--no-header', 'the first row is an item')
    .option('--strict', 'refuse a file that needs repair');
}

function parseCapacity(text: string, earlier: ChooseFlags['capacity'] = []): ChooseFlags['capacity'] {
  const at = text.lastIndexOf('=');
  return [...earlier, [at < 0 ? undefined : text.slice(0, at).trim(), nonNegativeNumber(text.slice(at + 1))]];
}

async function run(path: string, flags: ChooseFlags): Promise<void> {
  const { workLimit, threads, seed, changeCost, output } = flags;
  if (changeCost !== undefined && flags.previous === undefined) throw new UsageError('--change-cost needs --previous');
  if (/\.(xlsx?|ods|json)$/i.test(output ?? '')) throw new UsageError('--output writes text; name a .csv or .tsv file');
  const { choose, explain } = await import('@anticlique/choose');
  await checkOutputs(output);
  let started = performance.now();
  const { file, roles, model, previous } = await load(path, flags);
  const read = secondsSince(started);

  // Reasons and writing take up to three times as long as reading. The search keeps half of the limit in any case.
  const overrun = Math.max(read * (output === undefined ? 1 : 4) - GRACE_SECONDS, 0);
  const timeLimit = Math.max(flags.timeLimit - overrun, flags.timeLimit / 2);
  started = performance.now();
  const plan = await longRun((hooks) =>
    choose(model, { timeLimit, workLimit, threads, seed, previous, changeCost, ...hooks }),
  );
  const solve = secondsSince(started);
  const { weight, bound, optimal } = plan;
  plan.warnings.forEach(warn);
  if (output !== undefined) {
    const delimiter = delimiterOfPath(output) === '\t' ? '\t' : file.delimiter;
    await saveFile(output, writePlan({ ...file, delimiter }, model, explain(model, plan)));
  }

  const chosen = plan.chosen.map(({ id }) => id);
  const kept = new Set(previous && chosen);
  const dropped = previous?.filter((id) => !kept.has(id));
  const columns: Record<string, string[]> = {};
  roles.forEach((role = 'ignore', i) => (columns[role === 'ignore' ? 'unused' : role] ??= []).push(file.header[i]));
  const used = Object.entries(columns).map(([role, titles]) => `${role}: ${JSON.stringify(titles).slice(1, -1)}`);
  const [items, size, { format }] = [model.items.length, chosen.length, file];
  printResult(
    flags,
    { items, size, weight, bound, optimal, chosen, dropped, format, columns, seconds: { read, solve } },
    [
      ['reading', [format, ...used].join('; ')],
      ['chosen', `${size} of ${items}${dropped ? `; ${dropped.length} dropped from the earlier plan` : ''}`],
      ['weight', weight],
      ['bound', bound],
      ['gap', `${describeGap(weight, bound)}, ${optimal ? '' : 'not '}proved optimal`],
      ['time', `${read.toFixed(2)} s to read, ${solve.toFixed(2)} s to solve`],
    ],
    output,
  );
}

async function load(path: string, flags: ChooseFlags) {
  const { sheet, encoding, header, strict, dateOrder, decimal, listSeparator, wholeDays } = flags;
  const warned = <Read extends { warnings: string[] }>(read: Read): Read => (read.warnings.forEach(warn), read);
  const file = warned(await readItems(openFile(path), { sheet, encoding, header, strict }));
  const misplaced = file.model && ROLES.find((role) => flags[role]);
  if (misplaced) throw new UsageError(`--${misplaced} names a column, but ${path} is no table`);
  const roles = file.model ? [] : guessRoles(file, { ...flags, ignore: flags.ignoreColumns });

  const capacities =
    flags.capacities === undefined
      ? new Map<string, number>()
      : warned(await readCapacities(openFile(flags.capacities), { encoding, decimal, strict })).capacities;
  let capacity: number | undefined;
  for (const [name, amount] of flags.capacity ?? []) {
    if (name === undefined) capacity = amount;
    else capacities.set(name, amount);
  }
  const options = { roles, capacity, capacities, dateOrder, decimal, listSeparator, wholeDays };
  const { model } = warned(await modelOf(file, options));
  const earlier = flags.previous === undefined ? undefined : await readPrevious(openFile(flags.previous), file, roles);
  noteInputRead();
  return { file, roles, model, previous: earlier && warned(earlier).rows.map((row) => model.items[row].id) };
}
