import { Budget, refuseUnknownOptions } from '@anticlique/runtime';
import { budgetOf, checkAmount, type Limits, numberOf, shown } from '@anticlique/runtime/internal';
import { explanationOf } from '../explain.js';
import type { Catalog } from '../model/catalog.js';
import { ExactSum } from '../model/exact-sum.js';
import type { ItemReader } from '../model/item-reader.js';
import { checkMagnitude, readLimit, readModel, weightOf } from '../model/read-model.js';
import { amountOf, GROUP, LIMIT } from '../model/resource-table.js';
import type { Choosable, Explanation, Id, Limit, Model } from '../model/types.js';
import { fillGreedily } from '../search/greedy.js';
import { NeighborhoodSearch } from '../search/neighborhood-search.js';
import { type ConflictGraph, FORBIDDEN, OPEN, REQUIRED } from '../state/conflict-graph.js';
import { Selection } from '../state/selection.js';
import { START_WORK } from '../tuning.js';
import { Editor } from './editor.js';

export interface LiveOptions {
  /** The ids of a stored choice. It starts from those that still fit, and only fills the gaps. */
  previous?: Iterable<Id>;
  /** The default of each update. */
  changeCost?: number;
  /** Default: 1. */
  seed?: number;
}

export interface UpdateOptions extends Limits {
  /** The weight that dropping a chosen item must gain. Default: the constructor's, or 0. */
  changeCost?: number;
}

/** How the choice differs from that of the last update. */
export interface Changes<Item> {
  added: Item[];
  /** Also the chosen items that were removed from the model. */
  removed: Item[];
}

/**
 * A choice that follows edits to its model. `chosen` is valid at all times, and maximal after each `update`.
 * An edit that throws changes nothing.
 */
export class LiveChoice<Item extends Choosable = Choosable> {
  private readonly catalog: Catalog<Item>;
  private readonly graph: ConflictGraph;
  private readonly selection: Selection;
  private readonly search: NeighborhoodSearch;
  private readonly editor: Editor;
  private readonly reader: ItemReader;
  private readonly changeCost: number;
  /** The caller's number of a group, or of a limit → its resource. */
  private readonly groups: number[];
  private readonly limits: number[];
  /** The vertices removed since the last update, which has yet to report them. */
  private readonly removed: number[] = [];
  /** The weight of the last update's choice, and the magnitudes of all weights. */
  private readonly total = new ExactSum();
  private magnitude: number;

  /** Without `previous`, starts from a greedy choice and a few milliseconds of search. */
  constructor(model: Model<Item> = { items: [] }, options: LiveOptions = {}) {
    refuseUnknownOptions(options, ['previous', 'changeCost', 'seed']);
    const { previous, changeCost = 0, seed } = options;
    checkAmount('changeCost', changeCost);
    const numbered = readModel(model);
    const selection = (this.selection = new Selection(numbered));
    ({ catalog: this.catalog, reader: this.reader, magnitude: this.magnitude } = numbered);
    ({ groups: this.groups, limits: this.limits } = numbered);
    this.graph = selection.graph;
    this.changeCost = changeCost;
    this.search = new NeighborhoodSearch(selection, seed);
    this.editor = new Editor(selection, this.search);
    const kept = this.catalog.recall(previous ?? []);
    selection.addInTurn(kept.sort((u, v) => this.graph.weightOf(v) - this.graph.weightOf(u)));
    fillGreedily(selection);
    // Otherwise the first edits would.
    for (const resource of this.graph.resources)
      for (const index of [resource?.users, resource?.holders]) index?.load();
    if (kept.length === 0) this.search.sweep(new Budget({ work: START_WORK }), 1);
    this.commit();
  }

  /** A new list, which takes a pass over all items. To follow a large choice, use what `update` returns. */
  get chosen(): Item[] {
    return this.selection.vertices().map((v) => this.catalog.items[v]);
  }

  get weight(): number {
    const changes = this.selection.changes();
    this.count(changes, 1);
    const { value } = this.total;
    this.count(changes, -1);
    return value;
  }

  has(id: Id): boolean {
    return this.catalog.find(id) >= 0;
  }

  isChosen(id: Id): boolean {
    return this.selection.chosen[this.catalog.vertexOf(id, 'isChosen')] === 1;
  }

  explain(id: Id): Explanation<Item> {
    return explanationOf(this.selection, this.catalog.items, this.catalog.vertexOf(id, 'explain'));
  }

  /** Its fields say what it takes, as those of the model's items do. */
  add(item: Item): void {
    const weight = weightOf(item);
    this.catalog.checkNew(item.id);
    checkMagnitude(this.magnitude + Math.abs(weight));
    const demands = this.reader.readAlone(item, (resource) => this.graph.releaseIfUnused(resource));
    this.magnitude += Math.abs(weight);
    this.catalog.set(this.editor.addVertex(weight, demands), item);
  }

  /** Removes an item, with its conflicts and its places in groups, limits and `together`. */
  remove(id: Id): void {
    const v = this.catalog.vertexOf(id, 'remove');
    this.magnitude -= Math.abs(this.graph.weights[v]);
    this.editor.removeVertex(v);
    this.catalog.delete(v);
    this.removed.push(v);
  }

  addConflict(a: Id, b: Id): void {
    const [u, v] = this.catalog.pairOf(a, b, 'addConflict');
    this.editor.addEdge(u, v);
  }

  /** Says whether there was such a conflict. Only those that were listed or added as pairs can be removed. */
  removeConflict(a: Id, b: Id): boolean {
    const { catalog } = this;
    return this.editor.removeEdge(catalog.vertexOf(a, 'removeConflict'), catalog.vertexOf(b, 'removeConflict'));
  }

  /** Returns the group's number. Those of the model are numbered from 0 in their order. */
  addGroup(ids: Iterable<Id> = []): number {
    const vertices = this.catalog.verticesOf(ids, 'addGroup');
    const row = this.graph.table.add(GROUP, this.groups.length, 1);
    this.editor.join(row, new Map(vertices.map((v) => [v, 1])));
    return this.groups.push(row) - 1;
  }

  addToGroup(group: number, id: Id): void {
    const row = entryOf(this.groups, group, 'group');
    const v = this.catalog.vertexOf(id, 'addToGroup');
    if (!this.takes(v, row)) this.editor.join(row, new Map([[v, 1]]));
  }

  /** Returns the limit's number. Those of the model are numbered from 0 in their order. */
  addLimit(limit: Limit): number {
    const sizes = readLimit(this.catalog, limit, this.limits.length);
    const row = this.graph.table.add(LIMIT, limit.name ?? this.limits.length, limit.atMost);
    this.editor.join(row, sizes);
    return this.limits.push(row) - 1;
  }

  addToLimit(limit: number, id: Id, size = 1): void {
    const row = entryOf(this.limits, limit, 'limit');
    const v = this.catalog.vertexOf(id, 'addToLimit');
    if (this.takes(v, row)) throw new RangeError(`${shown(id)} is in limit ${limit} already`);
    this.editor.join(row, new Map([[v, amountOf(size, `The size of ${shown(id)}`)]]));
  }

  /** From now on all of these are chosen, or none. */
  addTogether(ids: Iterable<Id>): void {
    this.editor.bundle(this.catalog.verticesOf(ids, 'addTogether'));
  }

  /** The item's own `weight` field is left as it is. */
  setWeight(id: Id, weight: number): void {
    const v = this.catalog.vertexOf(id, 'setWeight');
    const before = this.graph.weights[v];
    const magnitude = this.magnitude - Math.abs(before) + Math.abs(numberOf(id, 'weight', weight));
    checkMagnitude(magnitude);
    this.magnitude = magnitude;
    if (this.selection.committed[v]) for (const term of [-before, weight]) this.total.add(term);
    this.editor.setWeight(v, weight);
  }

  /** Chooses the item, also if it was forbidden, and keeps it so. */
  require(id: Id): void {
    this.editor.setStatus(this.catalog.vertexOf(id, 'require'), REQUIRED);
  }

  /** Drops the item, also if it was required, and keeps it out. */
  forbid(id: Id): void {
    this.editor.setStatus(this.catalog.vertexOf(id, 'forbid'), FORBIDDEN);
  }

  /** Makes the item neither required nor forbidden. */
  release(id: Id): void {
    this.editor.setStatus(this.catalog.vertexOf(id, 'release'), OPEN);
  }

  /** Repairs and improves the choice near the edits. Given a limit, it spends what is left of it on the rest. */
  update(options: UpdateOptions = {}): Changes<Item> {
    refuseUnknownOptions(options, ['timeLimit', 'workLimit', 'changeCost']);
    const budget = budgetOf(options);
    checkAmount('changeCost', options.changeCost);
    this.search.changeCost = options.changeCost ?? this.changeCost;
    this.search.repair(budget);
    if (budget.limited) this.search.sweep(budget);

    const { items } = this.catalog;
    const { chosen } = this.selection;
    const changes: Changes<Item> = { added: [], removed: [] };
    for (const v of this.commit()) (chosen[v] ? changes.added : changes.removed).push(items[v]);
    if (this.removed.length === 0) return changes;
    for (const v of this.removed.splice(0)) this.editor.recycle(v);
    // An item that was removed, added again and chosen again has not changed.
    const removed = new Set(changes.removed);
    return { added: changes.added.filter((item) => !removed.delete(item)), removed: [...removed] };
  }

  private takes(v: number, row: number): boolean {
    return this.graph.usesOf(v).some(({ resource }) => resource.number === row);
  }

  private commit(): number[] {
    const changes = this.selection.changes();
    this.count(changes, 1);
    this.selection.commit();
    return changes;
  }

  /** Adds the changes to the total, or with a sign of -1 takes them back. */
  private count(changes: number[], sign: number): void {
    for (const v of changes) this.total.add((this.selection.chosen[v] ? sign : -sign) * this.graph.weights[v]);
  }
}

function entryOf(rows: number[], number: number, noun: string): number {
  if (Number.isInteger(number) && number in rows) return rows[number];
  throw new RangeError(`There is no ${noun} ${shown(number)}`);
}
