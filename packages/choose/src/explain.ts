import { readModel } from './model/read-model.js';
import type { Choosable, Explanation, Id, Model, Shortage } from './model/types.js';
import { FORBIDDEN } from './state/conflict-graph.js';
import { type Obstacle, Selection } from './state/selection.js';

/** Why an item is not in a choice of this model. It reads the whole model, so for many items leave out the id. */
export function explain<Item extends Choosable>(
  model: Model<Item>,
  choice: { chosen: Iterable<Choosable> },
  id: Id,
): Explanation<Item>;
/** The same for every item that was left out, by its id. */
export function explain<Item extends Choosable>(
  model: Model<Item>,
  choice: { chosen: Iterable<Choosable> },
): Map<Id, Explanation<Item>>;
export function explain<Item extends Choosable>(model: Model<Item>, choice: { chosen: Iterable<Choosable> }, id?: Id) {
  const numbered = readModel(model);
  const { catalog } = numbered;
  const { items } = catalog;
  if (!choice?.chosen) throw new TypeError('explain takes a model, a result with its chosen items, and an id');
  const selection = new Selection(numbered);
  selection.rollback();
  for (const item of choice.chosen) {
    const v = catalog.vertexOf(item?.id, 'The choice');
    if (selection.chosen[v]) continue;
    if (!selection.fits(v)) throw selection.overfullError(v, selection.obstaclesOf(v, 'first')[0], 'in the choice');
    selection.flipItem(v);
  }
  for (const bundle of numbered.mates.all()) {
    const other = bundle.find((v) => selection.chosen[v] !== selection.chosen[bundle[0]]);
    if (other === undefined) continue;
    throw new RangeError(`The choice has only one of ${catalog.listed([bundle[0], other])}, which go together`);
  }
  if (id !== undefined) return explanationOf(selection, items, catalog.vertexOf(id, 'The call of explain'));
  // In order of time, neighbours look at the same part of an index, which then stays in the cache.
  const order = Int32Array.from(items.keys()).filter((v) => !selection.chosen[v]);
  const starts = numbered.demands.times?.start;
  const found = new Array<Explanation<Item>>(items.length);
  for (const v of starts ? order.toSorted((u, w) => starts[u] - starts[w]) : order)
    found[v] = explanationOf(selection, items, v);
  const explanations = new Map<Id, Explanation<Item>>();
  for (const v of order) explanations.set(items[v].id, found[v]);
  return explanations;
}

export function explanationOf<Item>(selection: Selection, items: Item[], v: number): Explanation<Item> {
  const { graph } = selection;
  if (selection.chosen[v]) return { reason: 'chosen', blockers: [] };
  const obstacles = selection.obstaclesOf(v);
  const own = described(selection, items, obstacles);
  const forbidden = graph.findWith(FORBIDDEN, v);
  if (forbidden === v) return { reason: 'forbidden', ...own };
  if (graph.weightOf(v) < 0) return { reason: 'negative', ...own };
  if (obstacles.length > 0) {
    return { reason: obstacles.some(({ blockers }) => blockers.length === 0) ? 'oversized' : 'blocked', ...own };
  }
  if (forbidden >= 0) return { reason: 'together', blockers: [], partner: items[forbidden] };
  const mate = selection.tryBundle(v, (u) => ({ u, obstacles: selection.obstaclesOf(u) }));
  if (!mate) return { reason: 'free', blockers: [] };
  return { reason: 'together', ...described(selection, items, mate.obstacles), partner: items[mate.u] };
}

function described<Item>({ graph, chosen }: Selection, items: Item[], obstacles: Obstacle[]) {
  // Mates that were only tried are no blockers.
  const listOf = (vertices: number[]): Item[] =>
    (vertices.length > 1 ? vertices.sort((a, b) => a - b) : vertices)
      .filter((v, i, all) => chosen[v] && (i === 0 || v !== all[i - 1]))
      .map((v) => items[v]);
  const all: number[] = [];
  for (const obstacle of obstacles) for (const v of obstacle.blockers) all.push(v);
  const blockers = listOf(all);
  const full: Shortage<Item>[] = [];
  for (const { use, blockers: own } of obstacles) {
    const shortage = use && (graph.table.labelOf(use.resource.number) as Shortage<Item> | undefined);
    if (!shortage) continue;
    shortage.capacity = use.resource.capacity;
    shortage.blockers = obstacles.length === 1 ? blockers : listOf(own);
    full.push(shortage);
  }
  return full.length > 0 ? { blockers, full } : { blockers };
}
