/** What each column of a table of items is for. */
import { InputError, listed, quoted } from '../input-error.js';
import { plainName } from '../roles/names.js';
import type { ItemFile } from './item-file.js';

/** Each role's usual names, without accents or a unit in brackets. */
const NAMES = {
  id: /^((booking|reservation|request|bid|offer|item|event|job|task|shift|order|meeting|session)?(id|no|nr|number|ref(erence)?)|uuid|key)$/,
  weight:
    /^(total|bid)?(weight|value|price|profit|revenue|score|fee|bid|offer|wert|preis|gewicht|prix|valeur|precio|valor)(eur|usd|gbp|chf)?$/,
  start:
    /^(starts?|begins?|from|arrival|checkin|pickup|beginn|von|debut|inicio)(s?at|date|time|datetime|datum|zeit)?$|^(date|time)(from|start)$/,
  end: /^(ends?|finish|to|until|till|stop|departure|checkout|return|dropoff|ende|bis|fin)(s?at|date|time|datetime|datum|zeit)?$|^(date|time)(to|end)$/,
  date: /^(date|(week)?day|datum|jour|fecha)$/,
  duration: /^(duration|dauer|duree)(in)?(min(ute)?s?|h(ou)?rs?|days)?$|^(minutes|hours|days|nights)$/,
  resource:
    /^(resource|(meeting|class)?room|venue|hall|location|machine|vehicle|court|teacher|instructor|speaker|staff|employee|equipment|ressource|raum|salle|sala)s?(id|name|no|number|\d)?$/,
  members: /^(members|goods?|lots?|items|bundle)\d?$/,
  group: /^(group|gruppe|groupe|grupo)(id|name)?$/,
  units: /^(units|quantity|qty|seats|desks|menge|anzahl)$/,
};
/** Serves as the id, unless it repeats. */
const LABEL =
  /^(booking|reservation|request|bid(der)?|offer|item|event|job|task|shift|order|meeting|session|talk|course|class|team|guest|customer|title|subject|label)?(name|title)?$/;
/** Says nothing about what fits together. */
const REMARK =
  /^(notes?|comments?|remarks?|description|details|title|subject|label|e?mail|phone|url|colou?r|currency|(created|updated|submitted)(at|on)?|timestamp|index|unnamed0|(chosen|reason|blockedby)\d*|notiz|bemerkung|kommentar)$/;

/** A number or a time, with any unit. */
const NUMBER = /^(?:EUR|USD|GBP|CHF)?[^\p{L}\d]*\d\P{L}*([a-z]{1,3}|T[\d:.+Z-]+)?$/iu;

export type Role = keyof typeof NAMES;
export const ROLES = /* @__PURE__ */ Object.keys(NAMES) as readonly Role[];
/** One for each column. Undefined marks one that could change the answer, and has no role yet. */
export type Roles = (Role | 'ignore' | undefined)[];

export function bareName(title: string): string {
  return plainName(title.replace(/\(.*\)|\[.*\]/, '').normalize('NFD'));
}

export function usualRole(title: string): Role | undefined {
  const name = bareName(title);
  return ROLES.find((role) => NAMES[role].test(name));
}

export function columnsOf(roles: Roles, role: Roles[number]): number[] {
  return roles.flatMap((each, i) => (each === role ? i : []));
}

/** Roles by the columns' usual names, except where `named` gives a role its columns, by name or from 1. */
export function guessRoles(file: ItemFile, named: Partial<Record<Role | 'ignore', string[]>> = {}): Roles {
  const { header, rows } = file;
  const valuesIn = (i: number): string[] => rows.map(({ cells }) => cells[i]).filter(Boolean);
  const given: Roles = [];
  for (const role of [...ROLES, 'ignore'] as const) {
    for (const name of named[role] ?? []) {
      if (role === 'ignore' && name === 'all') continue;
      const i = findColumn(file, name);
      if ((given[i] ??= role) !== role)
        throw new InputError(`the column ${quoted(name)} cannot be both ${given[i]} and ${role}`, { file: file.name });
    }
  }
  const usual = header.map(usualRole);
  const takes = (role: Roles[number]): boolean => role === 'resource' || role === 'members';
  const isKey = (i: number): boolean => new Set(valuesIn(i)).size === rows.length;
  const roles: Roles = usual.map((role, i) => {
    if (given[i] || !role) return given[i];
    // Naming one of several weights settles the matter, but a second resource may still be meant.
    if (named[role]) return role === 'weight' ? 'ignore' : undefined;
    const name = bareName(header[i]);
    if (role === 'id')
      return usual.filter((other) => other === 'id').length === 1 && valuesIn(i).length > 0 ? role : undefined;
    // A bid may be an amount or a name, a place may hold many rooms, and "members" may be how many.
    if (role === 'weight')
      return LABEL.test(name) && !valuesIn(i).some((value) => NUMBER.test(value)) ? undefined : role;
    if (/^(location|venue)/.test(name) && usual.filter((other, j) => takes(given[j] ?? other)).length > 1)
      return undefined;
    const mayCount = takes(role) && /(s|staff|equipment)$/.test(name) && [...usual, ...given].includes('start');
    return mayCount && valuesIn(i).every((value) => /^\d+$/.test(value)) ? undefined : role;
  });
  if (!roles.includes('id')) {
    const open = columnsOf(roles, undefined);
    const id = [...open.filter((i) => usual[i] === 'id'), ...open.filter((i) => LABEL.test(bareName(header[i])))].find(
      isKey,
    );
    if (id !== undefined) roles[id] = 'id';
  }
  if (roles.includes('end') && !named.duration) for (const i of columnsOf(roles, 'duration')) roles[i] = 'ignore';

  const namesIn = (i: number): string[] =>
    valuesIn(i)
      .join()
      .toLowerCase()
      .split(/\s*[,;|\n]\s*/);
  const isHarmless = (i: number): boolean => {
    const name = bareName(header[i]);
    if (named.ignore?.includes('all') || REMARK.test(name)) return true;
    if (name === 'name' && roles.some(takes)) return true;
    const values = valuesIn(i);
    // Data frames number their rows in a first column without a name.
    if ((usual[i] === 'id' || /[\s_]id$/i.test(header[i]) || (i === 0 && name === '1')) && isKey(i)) return true;
    // Numbers and times may be anything. Text matters where it marks some rows, repeats, or names what another column does.
    if (values.length < rows.length || values.some((value) => NUMBER.test(value))) return values.length === 0;
    const names = namesIn(i);
    const own = new Set(names);
    const isShared = (role: Roles[number], j: number): boolean =>
      (takes(role) || role === 'id') && namesIn(j).some((other, row) => own.has(other) && other !== names[row]);
    return own.size === names.length && !roles.some(isShared);
  };
  return roles.map((role, i) => role ?? (isHarmless(i) ? 'ignore' : undefined));
}

function findColumn({ header, name: file }: ItemFile, name: string): number {
  const fits = [
    header.indexOf(name),
    header.map(plainName).indexOf(plainName(name) || name),
    /^\d+$/.test(name) && Number(name) <= header.length ? Number(name) - 1 : -1,
  ].find((i) => i >= 0);
  if (fits !== undefined) return fits;
  throw new InputError(`there is no column ${quoted(name)}; the columns are ${listed(header)}`, { file });
}

/** Why these roles make no model, if they do not. */
export function faultOf(roles: Roles, header: string[]): string | undefined {
  const titles = (role: Roles[number]): string[] => columnsOf(roles, role).map((i) => header[i]);
  const has = (...some: Role[]): boolean => some.some((role) => roles.includes(role));
  const open = titles(undefined);
  if (open.length > 0) {
    const flags = ROLES.filter((role) => !has(role) || role === 'resource').map((role) => `--${role}`);
    const what = open.length > 1 ? `columns ${listed(open)} have` : `column ${listed(open)} has`;
    return `the ${what} no role, and could change the answer; pass ${flags.join(', ')} or --ignore-columns with its name`;
  }
  for (const role of ROLES) {
    const most = role === 'resource' || role === 'members' ? Infinity : role === 'start' || role === 'end' ? 2 : 1;
    if (titles(role).length > most) return `any of ${listed(titles(role))} could be the ${role}; pass --${role}`;
  }
  if (has('end', 'duration', 'date') && !has('start'))
    return 'no column says when an item starts; pass --start, or the other times to --ignore-columns';
  if (has('start') && !has('end', 'duration')) return 'no column says when an item ends; pass --end or --duration';
  if (has('end') && has('duration')) return 'an item has an end or a duration, not both; pass one to --ignore-columns';
  if (has('start', 'resource', 'members', 'group', 'units')) return undefined;
  return `none of ${listed(header)} says what an item takes; pass --start and --end, --resource or --members`;
}
