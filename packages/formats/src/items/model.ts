import { refuseUnknownOptions } from '@anticlique/runtime';
import { listed, quoted } from '../input-error.js';
import { ItemTable, type ModelOptions, nameKey } from './item-table.js';
import type { Item, ItemFile } from './item-file.js';
import { faultOf, guessRoles, type Roles } from './roles.js';
import { addSpans } from './spans.js';
import type { TimeKind } from './times.js';

export interface ItemModel {
  /** For `@anticlique/choose`, with an item for each row, in order. */
  model: { items: Item[]; capacities: Map<string, number> };
  /** The names that may have a capacity. */
  resources: string[];
  /** What a table's starts and ends count. All but numbers are milliseconds, to be shown in UTC. */
  times: TimeKind | undefined;
  warnings: string[];
}

const OPTION_NAMES = ['roles', 'capacity', 'capacities', 'dateOrder', 'decimal', 'listSeparator', 'wholeDays'];

/** The model that a file holds under these roles. A doubt is an `InputError` with a `decision`. */
export async function modelOf(file: ItemFile, options: ModelOptions = {}): Promise<ItemModel> {
  refuseUnknownOptions(options, OPTION_NAMES);
  const roles = file.model ? [] : (options.roles ?? guessRoles(file));
  const table = new ItemTable(file, roles, options);
  const { reading } = table;
  const fault = !file.model && faultOf(roles, file.header);
  if (fault) reading.ask(fault, 'roles', []);
  const items = file.model?.items ?? itemsOf(table, roles);
  const times = roles.includes('start') ? await addSpans(table, items) : undefined;
  reading.decimals.finish();

  const names = new Set<string>();
  const add = (name: unknown): unknown => (Array.isArray(name) ? name.forEach(add) : names.add(`${name as string}`));
  for (const item of items) {
    const { resource, members, uses, start } = item ?? {};
    add(resource ?? (start === undefined || members || uses ? [] : ''));
    if (members) add(members);
    if (uses && file.model) add(Object.keys(uses));
  }
  const resources = [...names];
  const { capacity } = options;
  if (capacity !== undefined && items.length > 0 && names.size === 0)
    reading.fail('--capacity does not apply: no item takes a resource');
  const capacities = new Map([
    ...(capacity === undefined ? [] : resources.map((name) => [name, capacity] as const)),
    ...Object.entries(file.model?.capacities ?? {}),
  ]);
  const spellings = new Map(options.capacities?.size ? resources.map((name) => [nameKey(name), name]) : []);
  const unknown: string[] = [];
  for (const [given, amount] of options.capacities ?? []) {
    const name = names.has(given) ? given : spellings.get(nameKey(given));
    if (name === undefined) unknown.push(given);
    else capacities.set(name, amount);
  }
  if (unknown.length > 0) {
    const text = `no item takes ${listed(unknown)}; the resources are ${listed(resources)}`;
    // A spare room is no fault, but a misspelt name would leave its resource at 1.
    if (resources.some((name) => !capacities.has(name))) reading.fail(text);
    reading.warn(text);
  }
  for (const [i, { uses }] of roles.includes('units') ? items.entries() : []) {
    for (const name in uses) {
      if (uses[name] <= 1 || capacities.has(name)) continue;
      const reason = `the item takes ${uses[name]} of ${quoted(name)}, which has no capacity`;
      reading.ask(`${reason}; pass --capacity or --capacities`, 'capacity', [], file.rows[i].line);
    }
  }
  return { model: { ...file.model, items, capacities }, resources, times, warnings: reading.warnings };
}

function itemsOf(table: ItemTable, roles: Roles): Item[] {
  const { reading, rows } = table;
  const ids = table.texts('id');
  const [weights, units] = [table.numbers('weight'), table.numbers('units')];
  const [resources, members, [groups]] = [table.lists('resource'), table.lists('members'), table.lists('group')];
  const joined = (lists: string[][][], i: number): string[] =>
    lists.length === 1 ? lists[0][i] : [...new Set(lists.flatMap((column) => column[i]))];
  const isNamed = resources.length + members.length > 0;
  const only = isNamed
    ? undefined
    : units
      ? [table.title('units')]
      : roles.includes('start')
        ? ['calendar']
        : undefined;
  const lines = new Map<Item['id'], number>();
  return rows.map(({ line }, i) => {
    // As a spreadsheet numbers the rows of the plan.
    const item: Item = { id: ids?.[i] ?? `row ${i + 2}`, weight: weights?.[i] ?? 1 };
    if (ids && lines.has(item.id)) {
      const reason = `the id ${quoted(item.id)} is also on line ${lines.get(item.id)}`;
      reading.ask(
        `${reason}; pass --id with another column, and this one to --group or --ignore-columns`,
        'roles',
        [],
        line,
      );
    }
    if (ids) lines.set(item.id, line);
    if (only || resources.length > 0) item.resource = only ?? joined(resources, i);
    if (members.length > 0) item.members = joined(members, i);
    if (isNamed && !item.resource?.length && !item.members?.length)
      reading.fail(`the row names nothing in ${quoted(table.title(item.resource ? 'resource' : 'members'))}`, line);
    if (units)
      item.uses = Object.fromEntries((only ?? (resources[0] ?? members[0])[i]).map((name) => [name, units[i]]));
    if (groups?.[i].length) item.group = groups[i][0];
    return item;
  });
}
