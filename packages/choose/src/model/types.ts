/** Ids are compared as a `Map` does, so 7 and '7' are two ids. */
export type Id = string | number;

/**
 * What an item needs. It may have any other fields. Of those, these say what it takes: `start` and `end`; `minX`,
 * `minY`, `maxX` and `maxY`; `resource`; `members`; `uses`; and `group`.
 */
export interface Choosable {
  id: Id;
  /** Default: 1. An item of negative weight is chosen only if it is required. */
  weight?: number;
}

/** Which of times, rectangles and members count. `none` leaves all fields but `id` and `weight` to the caller. */
export type Overlap = 'intervals' | 'rectangles' | 'sets' | 'none';

/** A quota or a budget. */
export interface Limit {
  ids: Iterable<Id>;
  atMost: number;
  /** One for each id. Default: 1 each. */
  sizes?: Iterable<number>;
  /** What explanations and errors call it. Default: its place in `limits`. */
  name?: string;
}

export interface Model<Item extends Choosable = Choosable> {
  items: Iterable<Item>;
  /** How much there is of each name in `resource`, `members` and `uses`. Any other name has 1. */
  capacities?: Readonly<Record<string, number>> | ReadonlyMap<string | number, number>;
  /** Pairs of ids that cannot both be chosen. */
  conflicts?: Iterable<readonly Id[]>;
  /** At most one id of each is chosen. */
  groups?: Iterable<Iterable<Id>>;
  limits?: Iterable<Limit>;
  /** Of each, all ids are chosen or none. */
  together?: Iterable<Iterable<Id>>;
  required?: Iterable<Id>;
  forbidden?: Iterable<Id>;
  /** Default: whatever fields the items have. */
  overlap?: Overlap;
}

/** A resource or a limit that has no room for an item. */
export interface Shortage<Item> {
  resource?: string;
  /** Its name, or else its place in `limits`. */
  limit?: string | number;
  capacity: number;
  /** The chosen items that fill it where this one needs it. */
  blockers: Item[];
}

export interface Explanation<Item> {
  /**
   * `oversized`: it does not fit even alone. `together`: an item that it goes with is kept out.
   * `free`: nothing keeps it out, which is never so after a search.
   */
  reason: 'chosen' | 'forbidden' | 'negative' | 'oversized' | 'blocked' | 'together' | 'free';
  /** The chosen items that are in its way. */
  blockers: Item[];
  /** The named resources and the limits that are full, if any. */
  full?: Shortage<Item>[];
  /** For `together`: the item that is kept out, of which `blockers` and `full` then speak. */
  partner?: Item;
}
