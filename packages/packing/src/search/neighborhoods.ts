// Problem: the last improvements to a choice, which need many items to change at once.
// Method: large neighbourhood search. A random walk over shared rows gathers items that the prices leave in doubt, and
// branch-and-bound chooses among them anew while all others stay. The size follows what that proves in its allowance.
// Cost: a pass over the part, and the allowance, for each neighbourhood.
import { IntList, type Random, toVertices } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { groupByKey, usersOf } from '../model/problem.js';
import { Room } from '../model/room.js';
import { Thinner } from '../model/thinner.js';
import type { Part } from '../parts.js';
import { TUNING } from '../tuning.js';
import { branchAndBound } from './branch.js';
import { Grouped } from './grouped.js';
import type { Certificate } from './prices.js';

/** It never ends. */
export function* searchNeighborhoods(part: Part, grouped: Grouped, certificate: Certificate, random: Random): Task {
  const { problem } = grouped;
  const gather = walker(grouped, certificate, random);
  for (let size: number = TUNING.firstNeighborhood; ;) {
    const room = new Room(problem).fill(toVertices(part.best()));
    const items = gather(size, room.chosen);
    for (const item of items) if (room.chosen[item]) room.remove(item);
    const inner = new Thinner(room).subproblem(items.filter((item) => room.fits(item)));
    yield 4 * grouped.size + 300 * size;
    const goal = {
      unit: part.unit,
      get weight() {
        return part.weight - room.weight;
      },
      offer(choice: Uint8Array) {
        const chosen = room.chosen.slice();
        choice.forEach((isChosen, item) => (chosen[inner.origins[item]] = isChosen));
        part.offer(chosen);
      },
    };
    let left: number = TUNING.neighborhoodWork;
    for (const work of branchAndBound(new Grouped(inner), goal)) {
      yield work;
      if ((left -= work) < 0) break;
    }
    size = left < 0 ? Math.max(0.9 * size, TUNING.tinyItems) : Math.min(1.05 * size, problem.n);
  }
}

function walker(grouped: Grouped, { deficits, groupPrices }: Certificate, random: Random) {
  const { weights, origins, groupOf, problem } = grouped;
  const { n, firstUse, from, to, resourceOf, firstRow } = problem;
  const users = usersOf(problem);
  const { first, order } = groupByKey(from, resourceOf.length);
  const places = groupByKey(origins, n).order;
  return (size: number, chosen: Uint8Array): Int32Array => {
    const doubt = TUNING.leastDoubt * TUNING.doubtSpread ** random.float();
    const isGathered = new Uint8Array(n);
    const items = new IntList();
    items.push(random.int(n));
    isGathered[items.items[0]] = 1;
    for (let tries = 0; items.length < size && tries < 20 * size; tries++) {
      // Early items are picked more often, which keeps the neighbourhood compact.
      const item = items.items[random.int(1 + random.int(items.length))];
      if (firstUse[item] === firstUse[item + 1]) break;
      const use = firstUse[item] + random.int(firstUse[item + 1] - firstUse[item]);
      const low = first[Math.max(2 * from[use] - to[use], firstRow[resourceOf[from[use]]])];
      const other = users[order[low + random.int(first[to[use]] - low)]];
      const place = places[other];
      const certainty = Math.abs(deficits[place] - chosen[other] * groupPrices[groupOf[place]]) / weights[place];
      if (isGathered[other] || random.float() > Math.exp(-certainty / doubt)) continue;
      isGathered[other] = 1;
      items.push(other);
    }
    return items.view();
  };
}
