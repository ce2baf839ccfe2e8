import { shown } from '@anticlique/runtime/internal';
import type { Choosable, Model } from './types.js';

/** The patterns match a key in small letters, with its words split by spaces: `startTime` is `start time`. */
const START = /\b(dt)?(start|begin)(s|ning|time|date|datetime)?\b|\b(from|since|arrival|check ?in|pick ?up)\b|^t0$/;
const END =
  /\b(dt)?(end|finish|stop)(s|time|date|datetime)?\b|\b(to|until|till|departure|check ?out|drop ?off|return|duration|length)\b|^t1$/;
const SUFFIX = 's?( ?(id|name|key|list)s?)?$';

interface Rule {
  /** What the caller may have meant. */
  field: string;
  /** Each matches one key of the item. */
  patterns: RegExp[];
  /** Whether the item and the model leave room for that reading. */
  applies(item: Record<string, unknown>, model: Model, values: unknown[]): boolean;
  /** How to keep the field as the caller's own. */
  remedy: string;
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const couldBeTime = (value: unknown): boolean =>
  typeof value !== 'boolean' && (typeof value !== 'string' || /\d/.test(value));
const lacksShape = (item: Record<string, unknown>, model: Model): boolean =>
  !model.overlap && item.start === undefined && item.end === undefined && item.minX === undefined;

function shape(field: string, patterns: RegExp[], applies: Rule['applies']): Rule {
  return {
    field,
    patterns,
    applies: (...all) => lacksShape(all[0], all[1]) && applies(...all),
    remedy: "set the model's overlap",
  };
}

/** A list beside a single name, as `resources` beside `resource`, is suspect too. */
function spelling(field: string, pattern: string, applies: Rule['applies'] = () => true): Rule {
  return {
    field,
    patterns: [new RegExp(`^(${pattern})${SUFFIX}`)],
    applies: (item, model, values) =>
      (item[field] === undefined || (item[field] !== null && !isObject(item[field]) && Array.isArray(values[0]))) &&
      applies(item, model, values),
    remedy: `give the item a ${field} too, even ${field === 'weight' ? 1 : null}`,
  };
}

function misplaced(field: 'conflicts' | 'together' | 'required' | 'forbidden', pattern: RegExp): Rule {
  return {
    field: `the model's ${field}`,
    patterns: [pattern],
    applies: (_, model, [value]) => model[field] === undefined && (value === true || Array.isArray(value)),
    remedy: `give the model ${field}, even []`,
  };
}

const BOX = 'minX, minY, maxX and maxY';
const RULES = /* @__PURE__ */ (() => [
  shape('start and end', [START, END], (_, __, values) => values.every(couldBeTime)),
  shape('start and end', [/^(time|date)?s? ?(interval|period|range|slot|span|window)?s?$|^when$/], (_, __, [value]) =>
    Array.isArray(value) ? value.length === 2 : isObject(value) && Object.keys(value).some((key) => START.test(key)),
  ),
  shape(BOX, [/^(min ?x|x ?min)$/, /^(max ?x|x ?max)$/], () => true),
  shape(
    BOX,
    [/^(x ?[01]?|left)$/, /^(x ?[12]|right|width)$/, /^(y ?[12]|bottom|height)$/],
    (_, model) => !model.conflicts,
  ),
  spelling('resource', 'res+ou?r?[cs]e|resuorce|resoruce'),
  spelling('members', 'member|memeber|memebr|membre', (item, model, [value]) =>
    model.overlap ? false : Array.isArray(value) || (item.start === undefined && item.uses === undefined),
  ),
  spelling('group', 'group|gruop|grp'),
  spelling('uses', 'use|usage|using|need|require|consume|demand', (_, __, [value]) => isObject(value)),
  spelling('uses', 'unit|quantity|qty', (_, model, [value]) => typeof value === 'number' && !!model.capacities),
  spelling('weight', 'weight|wieght|weigth|wight'),
  misplaced('conflicts', /^conflicts?( with)?$/),
  misplaced('together', /^together( with)?$/),
  misplaced('required', /^required$/),
  misplaced('forbidden', /^forbidden$/),
])();

const OWN_FIELDS = [
  'id',
  'weight',
  'start',
  'end',
  'minX',
  'minY',
  'maxX',
  'maxY',
  'resource',
  'members',
  'uses',
  'group',
];

/** Keys that are tried for one pattern, and lists of keys whose suspects are remembered. */
const MOST_ALIKE = 8;
const MOST_KNOWN = 1000;

/** Refuses an item with a field that looks like a misnamed one of ours, which would otherwise count for nothing. */
export class Lookalikes {
  /** The keys of the last item, which the next most often shares, and the rules that they match. */
  private keys: string[] = [];
  private suspects: { rule: Rule; keys: string[] }[] = [];
  private readonly known = new Map<string, Lookalikes['suspects']>();
  private readonly model: Model;

  constructor(model: Model) {
    // Only which fields it has, so that a live choice does not hold on to them.
    const has = (field: keyof Model): never[] | undefined => (model[field] ? [] : undefined);
    const [conflicts, together, required, forbidden] = (
      ['conflicts', 'together', 'required', 'forbidden'] as const
    ).map(has);
    const capacities = model.capacities && {};
    this.model = { items: [], overlap: model.overlap, capacities, conflicts, together, required, forbidden };
  }

  check(item: Choosable): void {
    let count = 0;
    let isAlike = true;
    for (const key in item) if (key !== this.keys[count++]) isAlike = false;
    if (!isAlike || count !== this.keys.length) this.learn(item);
    if (this.suspects.length > 0) this.judge(item as Choosable & Record<string, unknown>);
  }

  private learn(item: Choosable): void {
    this.keys = [];
    for (const key in item) this.keys.push(key);
    const others = this.keys.filter((key) => !OWN_FIELDS.includes(key));
    const signature = others.join('\n');
    this.suspects = this.known.get(signature) ?? suspectsAmong(others);
    if (this.known.size > MOST_KNOWN) this.known.clear();
    this.known.set(signature, this.suspects);
  }

  private judge(item: Choosable & Record<string, unknown>): void {
    for (const { rule, keys } of this.suspects) {
      const values = keys.map((key) => item[key]);
      if (values.some((value) => value === undefined || value === null) || !rule.applies(item, this.model, values))
        continue;
      throw new RangeError(
        `${shown(item.id)} has ${keys.join(' and ')}, which would count for nothing. Use ${rule.field}; ` +
          `or, if that is your own data, ${rule.remedy}`,
      );
    }
  }
}

function suspectsAmong(keys: string[]): Lookalikes['suspects'] {
  if (keys.length === 0) return [];
  const spelt = keys.map((key) =>
    key
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .replace(/[\W_]+/g, ' ')
      .trim()
      .toLowerCase(),
  );
  return RULES.flatMap((rule) => {
    let matches: string[][] = [[]];
    for (const pattern of rule.patterns) {
      const alike = keys.filter((_, i) => spelt[i] !== '' && pattern.test(spelt[i])).slice(0, MOST_ALIKE);
      matches = matches.flatMap((match) => alike.filter((key) => !match.includes(key)).map((key) => [...match, key]));
    }
    return matches.map((match) => ({ rule, keys: match }));
  });
}
