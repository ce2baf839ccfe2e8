import { WORD, WordSearch } from '@anticlique/annealing';
import type { PackingModel } from '@anticlique/packing';

/** Their pairs are compared one by one. */
const MOST_USES = 256;

/** Solves up to 32 items that only exclude each other in pairs, which takes less time than packing needs to start. */
export function solveTiny(model: PackingModel, initial: number[] = []) {
  const rivals = model.weights.length <= WORD ? rivalsOf(model) : undefined;
  if (!rivals) return undefined;
  const { weights, required = [], forbidden = [] } = model;
  const items = Array.from(weights, (_, v) => v);
  const weightOf = (set: number): number => items.reduce((sum, v) => sum + ((set >>> v) & 1) * weights[v], 0);
  let open = items.reduce((set, v) => (weights[v] >= 0 ? set | (1 << v) : set), 0);
  let fixed = 0;
  for (const v of Array.from(required)) fixed |= 1 << v;
  for (const v of Array.from(forbidden)) rivals[v] |= 1 << v;
  for (const v of items) if (rivals[v] & (fixed | (1 << v))) open &= ~(1 << v);
  // Packing says what is wrong.
  if (items.some((v) => (fixed >>> v) & 1 && rivals[v] & fixed)) return undefined;

  const filled = (set: number, order: number[]): number =>
    order.reduce((sum, v) => (rivals[v] & sum ? sum : sum | (open & (1 << v))), set);
  const search = new WordSearch();
  const heaviest = fixed | search.heaviest(rivals, weights, open & ~fixed);
  const kept = filled(fixed, initial);
  const set = filled(weightOf(kept) < weightOf(heaviest) ? heaviest : kept, items);
  return { vertices: items.filter((v) => (set >>> v) & 1), weight: weightOf(set), work: search.work };
}

/** Item → the set of those that it excludes, if the model says no more than that. */
function rivalsOf({ weights, pairs = [], capacities = [], uses }: PackingModel): Int32Array | undefined {
  const rivals = new Int32Array(weights.length);
  for (let i = 0; i < pairs.length; i++) rivals[pairs[i]] |= 1 << pairs[i ^ 1];
  if (!uses) return rivals;
  const { item, resource, amount, start, end } = uses;
  if (amount || item.length > MOST_USES) return undefined;
  for (let a = 0; a < item.length; a++) {
    if (capacities[resource[a]] === Infinity) continue;
    if (capacities[resource[a]] !== 1) return undefined;
    for (let b = 0; b < a; b++) {
      if (resource[a] !== resource[b] || (start && end && (start[a] >= end[b] || start[b] >= end[a]))) continue;
      rivals[item[a]] |= 1 << item[b];
      rivals[item[b]] |= 1 << item[a];
    }
  }
  return rivals;
}
