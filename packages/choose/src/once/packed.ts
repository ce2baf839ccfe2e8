import { IntList } from '@anticlique/graph';
import { spreadInstants } from '../model/instants.js';
import type { NumberedModel } from '../model/read-model.js';
import { NAMED, PLANE } from '../model/resource-table.js';
import { listPlanes, type Plane } from './rectangles.js';
import type { Packed } from './rows.js';

/** Packing's model allows more than the caller's where it rounds amounts, or lacks the overlaps of dense planes. */
export interface Relaxed {
  model: Packed;
  isRounded: boolean;
  dense: Plane[];
}

/**
 * A model with integer weights in packing's terms. A bundle is its leader, and its other items are forbidden. So is one
 * that conflicts with itself. `pairs` is how many overlaps of rectangles there is time to list.
 */
export function packed(model: NumberedModel, pairs: number): Relaxed {
  const { demands, mates, reader } = model;
  const { count, amount } = demands;
  const { kinds, capacities } = reader.table;
  const overlaps = new IntList();
  const dense = listPlanes(model, pairs, overlaps);
  const whole: Packed = {
    weights: model.weights,
    pairs: overlaps.length === 0 ? model.pairs : withAll(overlaps, model.pairs),
    capacities: demands.boxes
      ? capacities.map((capacity, r) => (kinds[r] === PLANE ? Infinity : capacity))
      : capacities,
    uses: {
      item: demands.item.subarray(0, count),
      resource: demands.resource.subarray(0, count),
      amount: amount?.subarray(0, count),
      ...timesOf(model),
    },
  };
  const isRounded = amount !== undefined && !areShort(amount.subarray(0, count), capacities);
  return { model: mates.isEmpty ? whole : merged(whole, model), isRounded, dense };
}

function withAll(list: IntList, more: Int32Array): Int32Array {
  for (let i = 0; i < more.length; i++) list.push(more[i]);
  return list.view();
}

function timesOf({ demands: { count, item, resource, times }, reader }: NumberedModel) {
  if (!times) return undefined;
  const { kinds } = reader.table;
  const [start, end] = [new Float64Array(count), new Float64Array(count)];
  for (let use = 0; use < count; use++) {
    const isTimed = kinds[resource[use]] === NAMED;
    start[use] = isTimed ? times.start[item[use]] : -Infinity;
    end[use] = isTimed ? times.end[item[use]] : Infinity;
  }
  spreadInstants(start, end);
  return { start, end };
}

/** Whether all are whole numbers of one decimal unit, and few enough of it that packing rounds nothing. */
function areShort(amounts: Float64Array, capacities: number[]): boolean {
  let scale = 1;
  let total = 0;
  for (const list of [amounts, capacities]) {
    for (let i = 0; i < list.length; i++) {
      if (list[i] === Infinity) continue;
      while (Math.round(list[i] * scale) / scale !== list[i]) if ((scale *= 10) > 1e9) return false;
      total += list[i];
    }
  }
  return total * scale < 1e15;
}

function merged(whole: Packed, { mates }: NumberedModel): Packed {
  const weights = Float64Array.from(whole.weights);
  const leaders = Int32Array.from(weights, (_, v) => mates.leaderOf(v));
  const forbidden: number[] = [];
  leaders.forEach((leader, v) => {
    if (leader === v) return;
    weights[leader] += weights[v];
    weights[v] = 0;
    forbidden.push(v);
  });
  const pairs: number[] = [];
  for (let i = 0; i < whole.pairs.length; i += 2) {
    const [u, v] = [leaders[whole.pairs[i]], leaders[whole.pairs[i + 1]]];
    if (u === v) forbidden.push(u);
    else pairs.push(u, v);
  }
  return {
    ...whole,
    weights,
    pairs,
    forbidden,
    uses: { ...whole.uses, item: Int32Array.from(whole.uses.item, (v) => leaders[v]) },
  };
}
