import { shown } from '@anticlique/runtime/internal';
import type { Model } from './types.js';

/** A name in `resource`, `members` or `uses`. Items with times take it for that time. */
export const NAMED = 0;
/** A member within one `resource`, for items without times. */
export const SCOPED = 1;
/** What rectangles lie in. */
export const PLANE = 2;
export const GROUP = 3;
export const LIMIT = 4;

/** Numbers everything that has a capacity. */
export class ResourceTable {
  readonly kinds: number[] = [];
  /** Resource → what messages call it. */
  readonly names: (string | number)[] = [];
  readonly capacities: number[] = [];
  /** Resource → its key in `numbers`, if items name it. */
  private readonly keys: (string | undefined)[] = [];
  /** For each kind, key → resource. */
  private readonly numbers = [NAMED, SCOPED, PLANE, GROUP].map(() => new Map<string, number>());
  private readonly given = new Map<string, number>();
  private readonly released: number[] = [];

  constructor(capacities: Model['capacities']) {
    for (const [name, capacity] of entriesOf(capacities ?? {}, () => 'capacities')) {
      if (typeof name !== 'string' && typeof name !== 'number') {
        throw new TypeError(`A name in capacities must be a string or a number, not ${shown(name)}`);
      }
      this.given.set(String(name), amountOf(capacity, `The capacity of ${shown(name)}`));
    }
  }

  /** Numbers a resource that items name, if it is new. */
  numberOf(kind: number, key: string, name = key): number {
    const known = this.numbers[kind].get(key);
    if (known !== undefined) return known;
    const capacity = kind === GROUP ? 1 : (this.given.get(name) ?? 1);
    if (kind === PLANE && capacity !== 1) {
      throw new RangeError(`Rectangles lie in ${shown(name)}, so its capacity must be 1, not ${capacity}`);
    }
    const resource = this.add(kind, name, capacity, key);
    this.numbers[kind].set(key, resource);
    return resource;
  }

  add(kind: number, name: string | number, capacity: number, key?: string): number {
    const resource = this.released.pop() ?? this.kinds.length;
    this.kinds[resource] = kind;
    this.names[resource] = name;
    this.capacities[resource] = capacity;
    this.keys[resource] = key;
    return resource;
  }

  /** Forgets a resource that nothing uses, unless the caller holds its number. */
  release(resource: number): void {
    const key = this.keys[resource];
    if (key === undefined) return;
    this.numbers[this.kinds[resource]].delete(key);
    this.keys[resource] = undefined;
    this.released.push(resource);
  }

  /** What the caller knows it as; nothing for a group, or for the calendar or plane that has no name. */
  labelOf(resource: number): { resource?: string; limit?: string | number } | undefined {
    const name = this.names[resource];
    if (this.kinds[resource] === LIMIT) return { limit: name };
    return this.kinds[resource] === GROUP || name === '' ? undefined : { resource: String(name) };
  }
}

export function isAmount(value: unknown): value is number {
  return typeof value === 'number' && value >= 0;
}

export function amountOf(value: unknown, what: string): number {
  if (isAmount(value)) return value;
  throw new RangeError(`${what} must be a number, 0 or more, not ${shown(value)}`);
}

/** The entries of a `Map` or of a plain object. */
export function entriesOf(amounts: unknown, what: () => string): Iterable<[unknown, unknown]> {
  if (amounts instanceof Map) return amounts as Map<unknown, unknown>;
  if (Object.prototype.toString.call(amounts) === '[object Object]') return Object.entries(amounts as object);
  throw new TypeError(`${what()} must map names to amounts, as in { desk: 12 }, not be ${shown(amounts)}`);
}
