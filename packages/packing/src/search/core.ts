import { IntList } from '@anticlique/graph';
import type { Subproblem } from '../model/problem.js';
import { Room } from '../model/room.js';
import { Thinner } from '../model/thinner.js';
import type { Grouped } from './grouped.js';
import type { Certificate } from './prices.js';

/** What the prices leave undecided. Every choice of at least a given weight holds the `taken` items and some of `problem`. */
export interface Core {
  readonly taken: Room;
  readonly problem: Subproblem;
}

/** For the choices of at least `weight`, of which there must be one. Nothing if it has more than `most` items. */
export function coreOf(grouped: Grouped, certificate: Certificate, weight: number, most: number): Core | undefined {
  const { groupCount, firstItem, origins } = grouped;
  const { bound, deficits, groupPrices } = certificate;
  const slack = bound - weight;
  const [open, sure] = [new IntList(), new IntList()];
  for (let group = 0; group < groupCount; group++) {
    const before = open.length;
    for (let item = firstItem[group]; item < firstItem[group + 1]; item++)
      if (!(deficits[item] > slack)) open.push(origins[item]);
    if (groupPrices[group] > slack && open.length === before + 1) sure.push(open.pop());
  }
  if (open.length > most) return undefined;
  const taken = new Room(grouped.problem).fill(sure.view());
  const items = open.view().filter((item) => taken.fits(item));
  return { taken, problem: new Thinner(taken).subproblem(items.sort()) };
}
