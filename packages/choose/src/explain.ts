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
  const explanations = new Map<Id, Explanation<Item>>();
  items.forEach((item, v) => selection.chosen[v] || explanations.set(item.id, explanationOf(selection, items, v)));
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
  const listOf = (vertices: number[]): Item[] => {
    const list: Item[] = [];
    const sorted = new Int32Array(vertices).sort();
    for (let i = 0; i < sorted.length; i++) {
      // Mates that were only tried are no blockers.
      if (chosen[sorted[i]] && (i === 0 || sorted[i] !== sorted[i - 1])) list.push(items[sorted[i]]);
    }
    return list;
  };
  const blockers = listOf(obstacles.length === 1 ? obstacles[0].blockers : obstacles.flatMap((each) => each.blockers));
  const full: Shortage<Item>[] = [];
  for (const { use, blockers: own } of obstacles) {
    const label = use && graph.table.labelOf(use.resource.number);
    if (label)
      full.push({
        ...label,
        capacity: use.resource.capacity,
        blockers: obstacles.length === 1 ? blockers : listOf(own),
      });
  }
  return full.length > 0 ? { blockers, full } : { blockers };
}
