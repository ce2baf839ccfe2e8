/** The files that go with a table of items: its capacities, and an earlier plan. */
import type { Source } from '../bytes/source.js';
import { counted, InputError, quoted } from '../input-error.js';
import type { TextOptions } from '../options.js';
import { plainName, truthIn } from '../roles/names.js';
import { ItemTable } from './item-table.js';
import type { ItemFile } from './item-file.js';
import { readItems } from './read-items.js';
import { bareName, type Roles, usualRole } from './roles.js';

/** A table of names and amounts: two columns, or more under usual names. */
export async function readCapacities(
  source: Source,
  options: TextOptions = {},
): Promise<{ capacities: Map<string, number>; warnings: string[] }> {
  const file = await readItems(source, options);
  const { header, rows } = file;
  const columns = (test: (title: string) => boolean): number[] => header.flatMap((title, i) => (test(title) ? i : []));
  const [amount = header.length === 2 ? 1 : -1] = [
    ...columns((title) => /^(capacity|kapazitat|available|stock|supply)$/.test(bareName(title))),
    ...columns((title) => usualRole(title) === 'units'),
  ];
  const [name = amount === 0 ? 1 : 0] = columns((title) => /^(resource|members)$/.test(usualRole(title) ?? ''));
  const roles: Roles = header.map((_, i) => (i === amount ? 'units' : i === name ? 'id' : 'ignore'));
  const table = new ItemTable(file, roles, options);
  const { reading } = table;
  const [names, amounts] = [table.texts('id'), table.numbers('units')];
  if (file.model || !names || !amounts) return reading.fail('expected a table with the columns resource and capacity');
  reading.decimals.finish();
  const capacities = new Map<string, number>();
  names.forEach((each, i) => {
    if ((capacities.get(each) ?? amounts[i]) !== amounts[i])
      reading.fail(`${quoted(each)} has two capacities`, rows[i].line);
    capacities.set(each, amounts[i]);
  });
  return { capacities, warnings: file.warnings };
}

/** Which rows of `file` an earlier plan chose. Without ids, a row is known by what it takes, wherever it stands now. */
export async function readPrevious(
  source: Source,
  file: ItemFile,
  roles: Roles,
): Promise<{ rows: number[]; warnings: string[] }> {
  const plan = await readItems(source, { header: true });
  const columnOf = (title: string, at: number): number => {
    if (at >= 0) return at;
    throw new InputError(`expected an earlier plan, with a column ${quoted(title)}`, { file: plan.name });
  };
  const titles = plan.header.map(plainName);
  const chosen = columnOf(
    'chosen',
    titles.findLastIndex((title) => /^chosen\d*$/.test(title)),
  );
  const id = file.model ? 0 : roles.indexOf('id');
  const own = id >= 0 ? [id] : roles.flatMap((role, i) => (role === 'ignore' || role === 'weight' ? [] : i));
  const theirs = own.map((i) => columnOf(file.header[i], titles.indexOf(plainName(file.header[i]))));
  const keyOf = (cells: string[], columns: number[]): string => columns.map((i) => cells[i] ?? '').join('\0');
  // Rows that are alike are matched in their order.
  const alike = new Map<string, number[]>();
  for (let i = file.rows.length - 1; i >= 0; i--) {
    const key = keyOf(file.rows[i].cells, own);
    if (!alike.get(key)?.push(i)) alike.set(key, [i]);
  }
  const rows: number[] = [];
  let gone = 0;
  for (const { cells, line } of plan.rows) {
    const isChosen = truthIn(cells[chosen] || 'no');
    if (isChosen === undefined)
      throw new InputError(`expected yes or no, but found ${quoted(cells[chosen])}`, { file: plan.name, line });
    const row = alike.get(keyOf(cells, theirs))?.pop();
    if (isChosen && row !== undefined) rows.push(row);
    else if (isChosen) gone++;
  }
  const lost = `${counted(gone, 'row')} that the earlier plan chose ${gone > 1 ? 'are' : 'is'} no longer there`;
  return { rows, warnings: gone > 0 ? [...plan.warnings, lost] : plan.warnings };
}
