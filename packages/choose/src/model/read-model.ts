import { isList } from '@anticlique/conflicts/internal';
import { IntList } from '@anticlique/graph';
import { refuseUnknownOptions } from '@anticlique/runtime';
import { checkId, numberOf, shown } from '@anticlique/runtime/internal';
import { Catalog } from './catalog.js';
import { Demands } from './demands.js';
import { ItemReader } from './item-reader.js';
import { Mates } from './mates.js';
import { amountOf, GROUP, LIMIT } from './resource-table.js';
import type { Choosable, Limit, Model } from './types.js';

// prettier-ignore
const MODEL_FIELDS = ['items', 'capacities', 'conflicts', 'groups', 'limits', 'together', 'required', 'forbidden', 'overlap'];
/** The most keys that a `Map` holds, as those of names and of explanations must. */
const MOST_ITEMS = 2 ** 24;

/** A model in numbers, which no longer depends on the caller's lists. Item i is vertex i. */
export interface NumberedModel<Item extends Choosable = Choosable> {
  catalog: Catalog<Item>;
  reader: ItemReader;
  weights: Float64Array;
  /** The sum of the weights' magnitudes. */
  magnitude: number;
  demands: Demands;
  /** The two ends of each conflict in turn. */
  pairs: Int32Array;
  /** Place in the model's list → resource. */
  groups: number[];
  limits: number[];
  mates: Mates;
  required: number[];
  forbidden: number[];
}

/** Checks a model, and throws an error that names the ids at fault. */
export function readModel<Item extends Choosable>(model: Model<Item>): NumberedModel<Item> {
  if (!isList(model?.items)) throw new TypeError('The model needs a list of items, as in { items: [{ id: 1 }] }');
  refuseUnknownOptions(model, MODEL_FIELDS, "The model's field");
  const items = Array.isArray(model.items) ? (model.items as Item[]) : [...model.items];
  if (items.length > MOST_ITEMS) throw new RangeError(`A model has at most ${MOST_ITEMS} items, not ${items.length}`);
  const catalog = new Catalog(items);
  const demands = new Demands(items.length);
  const reader = new ItemReader(model, demands);
  const weights = new Float64Array(items.length);
  const magnitude = readItems(catalog, reader, weights);
  checkMagnitude(magnitude);

  const pairs = new IntList();
  for (const pair of listOf(model.conflicts, 'conflicts')) {
    if (typeof pair !== 'object' || pair?.length !== 2) {
      throw new TypeError(`A conflict is a pair of ids, not ${JSON.stringify(pair)}; for more, use a group`);
    }
    const ends = catalog.pairOf(pair[0], pair[1], 'A conflict');
    pairs.push(ends[0]);
    pairs.push(ends[1]);
  }
  const groups = Array.from(listOf(model.groups, 'groups'), (ids, g) => {
    const resource = reader.table.add(GROUP, g, 1);
    for (const v of new Set(catalog.verticesOf(ids, `Group ${g}`))) demands.push(v, resource, 1);
    return resource;
  });
  const limits = Array.from(listOf(model.limits, 'limits'), (limit, l) => {
    const sizes = readLimit(catalog, limit, l);
    const resource = reader.table.add(LIMIT, limit.name ?? l, limit.atMost);
    sizes.forEach((size, v) => demands.push(v, resource, size));
    return resource;
  });
  const mates = new Mates();
  for (const ids of listOf(model.together, 'together')) mates.join(catalog.verticesOf(ids, 'An entry of together'));
  const required = catalog.verticesOf(model.required ?? [], 'required');
  const forbidden = catalog.verticesOf(model.forbidden ?? [], 'forbidden');
  // prettier-ignore
  return { catalog, reader, weights, magnitude, demands, pairs: pairs.view(), groups, limits, mates, required, forbidden };
}

/** Returns the sum of the weights' magnitudes. By itself, so that it is compiled by itself. */
function readItems(catalog: Catalog<Choosable>, reader: ItemReader, weights: Float64Array): number {
  let magnitude = 0;
  for (let v = 0; v < weights.length; v++) {
    const item = catalog.items[v];
    weights[v] = weightOf(item, v);
    catalog.set(v, item);
    reader.read(item, v);
    magnitude += Math.abs(weights[v]);
  }
  return magnitude;
}

/** Checks an item's id and weight. */
export function weightOf(item: Choosable, position?: number): number {
  checkId(item?.id, 'Item', position);
  return item.weight === undefined ? 1 : numberOf(item.id, 'weight', item.weight);
}

/** Checks a limit, and returns its vertices with their sizes. */
export function readLimit(catalog: Catalog<Choosable>, limit: Limit, place: number): Map<number, number> {
  const where = `Limit ${shown(limit?.name ?? place)}`;
  if (typeof limit !== 'object' || limit === null || isList(limit)) {
    throw new TypeError(`${where} must be like { ids: [1, 2, 3], atMost: 2 }, not ${shown(limit)}`);
  }
  refuseUnknownOptions(limit, ['ids', 'atMost', 'sizes', 'name'], `${where}: the field`);
  amountOf(limit.atMost, `${where}: atMost`);
  const vertices = catalog.verticesOf(limit.ids, where);
  const given = limit.sizes === undefined ? undefined : [...listOf(limit.sizes, `${where}: sizes`)];
  if (given && given.length !== vertices.length) {
    throw new RangeError(`${where} has ${vertices.length} ids, but ${given.length} sizes`);
  }
  const what = `${where}: each size`;
  const sizes = new Map<number, number>();
  vertices.forEach((v, i) => {
    if (given && sizes.has(v)) throw new RangeError(`${where} has two sizes for ${catalog.listed([v])}`);
    sizes.set(v, given ? amountOf(given[i], what) : 1);
  });
  return sizes;
}

export function checkMagnitude(magnitude: number): void {
  if (!Number.isFinite(magnitude)) throw new RangeError('The weights must have a finite sum');
}

function listOf<Entry>(list: Iterable<Entry> | undefined, name: string): Iterable<Entry> {
  if (list === undefined || list === null || isList(list)) return list ?? [];
  throw new TypeError(`${name} must be a list, not ${shown(list)}`);
}
