// Random models of each shape, and what a model means, written without the product's code.
import { Random } from '@anticlique/graph';
import { loadHighs } from '@anticlique/lp';

const list = (length, make) => Array.from({ length }, (_, i) => make(i));

/** `usesOf` gives each item's uses as [resource, amount, start, end]. */
function model(n, weightOf, capacities, usesOf, rest = {}) {
  const all = list(n, (item) => usesOf(item).map((use) => [item, ...use])).flat();
  const column = (i, absent?) => all.map((use) => use[i] ?? absent);
  const uses = {
    item: column(0),
    resource: column(1),
    amount: column(2, 1),
    start: column(3, -Infinity),
    end: column(4, Infinity),
  };
  return { weights: list(n, weightOf), capacities, uses, ...rest };
}

/** Name → a model of n items. Amounts and capacities are whole. */
export const SHAPES = Object.fromEntries(
  Object.entries({
    calendar: ({ n, span }) => [[1, 1], () => [[n % 2, 1, ...span()]]],
    pool: ({ int, span }) => [[2 + int(3)], () => [[0, 1, ...span()]]],
    sizedPool: ({ int, span }) => [[5 + int(20)], () => [[0, 1 + int(8), ...span()]]],
    offers: ({ int, few }) => [list(2 * few, () => 1 + int(2)), () => [[int(few)], [few + int(few)]]],
    sets: ({ int, few }) => [
      list(2 * few, () => 1),
      () => [...new Set(list(3, () => int(2 * few)))].map((good) => [good]),
    ],
    bids: ({ int, few }) => [list(few, () => 10), () => list(1 + int(3), () => [int(few), 1 + int(4)])],
    rooms: ({ n, span }) => {
      const spans = list(n, span);
      return [list(n + 3, () => 1), (item) => [[item % 3, 1, ...spans[(item / 3) | 0]], [3 + ((item / 3) | 0)]]];
    },
    meetings: ({ n, int, span, few }) => {
      // Four options a request, which share its people and its team's quota.
      const requests = list(n, () => ({ when: span(), people: [int(few), int(few)], team: int(2) }));
      const usesOf = (item, { when, people, team } = requests[item >> 2]) => [
        [2 + (item % 4), 1, ...when],
        ...[...new Set(people)].map((person) => [6 + person, 1, ...when]),
        [team, 1 + ((item >> 2) % 2)],
        [6 + few + (item >> 2)],
      ];
      return [[few, few + 1, ...list(n + few + 4, () => 1)], usesOf];
    },
    windows: ({ n, span }) => {
      const spans = list(n, span);
      const usesOf = (item) => [
        [item & 1, 1, ...spans[item >> 3].map((time) => 2 * time + ((item % 8) >> 1))],
        [2 + (item >> 3)],
      ];
      return [list(n + 2, () => 1), usesOf];
    },
    series: ({ n, int, span }) => {
      // Three options a request, whose uses repeat resources, and some of which they share.
      const use = () => [int(3), 1 + int(2), ...span()];
      const shared = list(n, () => list(int(3), use));
      const usesOf = (item, request = (item / 3) | 0) => [
        use(),
        ...shared[request],
        [3 + request],
        ...list(int(2), use),
      ];
      return [[2, 4, 6, ...list(n, () => 1)], usesOf];
    },
    mixed: ({ n, int, span, few }) => [
      list(few + 2, () => [0, 1, 1, 2, 3, 7, 7, Infinity][int(8)]),
      () => list(int(4), () => [int(few + 2), int(8) > 3 ? int(4) : 1, ...(int(3) ? span() : [])]),
      { pairs: list(int(n), () => int(n)).flatMap((u) => (n > 1 ? [u, (u + 1 + int(n - 1)) % n] : [])) },
    ],
  }).map(([name, make]) => [
    name,
    (n, seed) => {
      const random = new Random(seed);
      const int = (limit) => random.int(limit);
      const span = (start = int(2 + n / 3)) => [start, start + 1 + int(6)];
      const [capacities, usesOf, rest] = make({ n, int, span: () => span(), few: 2 + (n >> 3) });
      const most = [1, 5, 1000][int(3)];
      return model(n, () => 1 + int(most), capacities, usesOf, rest);
    },
  ]),
);

/** Each row is `{ terms: [[item, amount]], atMost }`, one for each resource and start. */
export function rowsOf({ pairs = [], capacities = [], uses }) {
  const rows = list(pairs.length / 2, (i) => ({
    terms: [
      [pairs[2 * i], 1],
      [pairs[2 * i + 1], 1],
    ],
    atMost: 1,
  }));
  capacities.forEach((atMost, resource) => {
    const own = [...uses.item.keys()].filter((use) => uses.resource[use] === resource);
    for (const time of atMost === Infinity ? [] : new Set(own.map((use) => uses.start[use]))) {
      const terms = new Map();
      for (const use of own.filter((use) => uses.start[use] <= time && time < uses.end[use])) {
        terms.set(uses.item[use], (terms.get(uses.item[use]) ?? 0) + uses.amount[use]);
      }
      if (terms.size > 0) rows.push({ terms: [...terms], atMost });
    }
  });
  return rows;
}

export function fits(rows, chosen) {
  const set = new Set(chosen);
  return rows.every(
    ({ terms, atMost }) => terms.reduce((sum, [item, amount]) => sum + (set.has(item) ? amount : 0), 0) <= atMost,
  );
}

export const weightOf = ({ weights }, chosen) => chosen.reduce((sum, item) => sum + weights[item], 0);

/** -Infinity if the required items do not fit. */
export function bruteForce(model) {
  const { weights, required = [], forbidden = [] } = model;
  const rows = rowsOf(model);
  const best = (item, chosen) => {
    if (item === weights.length) return weightOf(model, chosen);
    const mayTake = !forbidden.includes(item) && fits(rows, [...chosen, item]);
    const taken = mayTake ? best(item + 1, [...chosen, item]) : -Infinity;
    return required.includes(item) ? taken : Math.max(taken, best(item + 1, chosen));
  };
  return best(0, []);
}

export async function highsOptimum(model) {
  const sum = (terms) => terms.map(([item, factor]) => `${factor} x${item}`).join('\n + ');
  const rows = rowsOf(model).map(({ terms, atMost }) => `${sum(terms)} <= ${atMost}`);
  const names = model.weights.map((_, item) => `x${item}`);
  const text = ['Maximize', sum([...model.weights.entries()]), 'Subject To', ...rows, 'Binary', ...names, 'End'].join(
    '\n',
  );
  const { Status, ObjectiveValue } = (await loadHighs()).solve(text, { mip_rel_gap: 0, output_flag: false });
  if (Status !== 'Optimal') throw new Error(`HiGHS: ${Status}`);
  return Math.round(ObjectiveValue);
}

/** The same sets fit, where `scaleOf` gives each resource a factor and `spare` is below 1. */
export function rescaled(model, scaleOf, spare = 0) {
  const times = (value, resource) => (value === Infinity ? value : scaleOf(resource)(value));
  const amount = model.uses.amount.map((value, use) => times(value, model.uses.resource[use]));
  return {
    ...model,
    capacities: model.capacities.map((value, r) => times(value + spare, r)),
    uses: { ...model.uses, amount },
  };
}
