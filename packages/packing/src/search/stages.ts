import type { Task } from '@anticlique/runtime';
import { groupByKey } from '../model/problem.js';
import { TUNING } from '../tuning.js';
import type { Grouped } from './grouped.js';
import type { Certificate } from './prices.js';

/** What one group does to a state of a beam, which keeps each open row in a slot. */
export interface Stage {
  /** Its items, and choosing none: as the item -1, whose deficit is the group's price. */
  readonly options: { item: number; weight: number; deficit: number; takes: { slot: number; amount: number }[] }[];
  /** Its rows: their capacities if it opens them and else 0, and what later groups could take of them. */
  readonly rows: { slot: number; price: number; opening: number; later: number }[];
}

/** The groups in order of time, with their items of deficits up to `slack`. Nothing if too many rows are open at once. */
export function* planStages(
  grouped: Grouped,
  certificate: Certificate,
  slack: number,
): Task<{ stages: Stage[]; slots: number } | undefined> {
  const { n, groupCount, groupOf, weights, firstItem, firstUse, from, to, amounts, capacities } = grouped;
  const { resourceOf, firstRow } = grouped.problem;
  const { deficits, groupPrices, rowPrices } = certificate;
  const eachUse = (item: number, visit: (use: number) => void): void => {
    for (let use = firstUse[item]; use < firstUse[item + 1]; use++) visit(use);
    for (let use = firstUse[n + groupOf[item]]; use < firstUse[n + groupOf[item] + 1]; use++) visit(use);
  };
  const rowCount = capacities.length;
  const later = new Float64Array(rowCount);
  // A group's time is how far along its longest timeline it starts, or else its first row.
  const [times, longest] = [new Int32Array(groupCount), new Int32Array(groupCount)];
  for (let item = 0; item < n; item++) {
    if (deficits[item] > slack) continue;
    eachUse(item, (use) => {
      const [first, end] = [firstRow[resourceOf[from[use]]], firstRow[resourceOf[from[use]] + 1]];
      later[from[use]] += amounts[use];
      if (to[use] < end) later[to[use]] -= amounts[use];
      if (end - first <= longest[groupOf[item]]) return;
      longest[groupOf[item]] = end - first;
      times[groupOf[item]] = end - first > 1 ? ((from[use] - first) * rowCount) / (end - first) : first;
    });
  }
  for (let row = 1; row < rowCount; row++) if (resourceOf[row] === resourceOf[row - 1]) later[row] += later[row - 1];

  const slotOf = new Int32Array(rowCount).fill(-1);
  const free: number[] = [];
  const stages: Stage[] = [];
  let slots = 0;
  for (const group of groupByKey(times, rowCount + 1).order) {
    const openings = new Map<number, number>();
    const options: Stage['options'] = [{ item: -1, weight: 0, deficit: groupPrices[group], takes: [] }];
    for (let item = firstItem[group]; item < firstItem[group + 1]; item++) {
      if (deficits[item] > slack) continue;
      const takes: { slot: number; amount: number }[] = [];
      eachUse(item, (use) => {
        for (let row = from[use]; row < to[use]; row++) {
          if (!openings.has(row)) openings.set(row, slotOf[row] < 0 ? capacities[row] : 0);
          if (slotOf[row] < 0) slotOf[row] = free.pop() ?? slots++;
          later[row] -= amounts[use];
          takes.push({ slot: slotOf[row], amount: amounts[use] });
        }
      });
      if (slots > TUNING.beamSlots) return undefined;
      options.push({ item, weight: weights[item], deficit: deficits[item], takes });
    }
    const rows = [...openings].map(([row, opening]) => ({
      slot: slotOf[row],
      price: rowPrices[row],
      opening,
      later: later[row],
    }));
    for (const row of rows) if (row.later === 0) free.push(row.slot);
    stages.push({ options, rows });
    yield 10 * options.length * rows.length;
  }
  return { stages, slots };
}
