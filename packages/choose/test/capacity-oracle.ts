import fc from 'fast-check';

/** A number as the decimal that it prints as, in units of 10^-40. */
export function decimal(number) {
  if (number === 0) return 0n;
  const [digits, exponent] = number.toExponential().split('e');
  const [whole, fraction = ''] = digits.split('.');
  return BigInt(whole + fraction) * 10n ** BigInt(40 + Number(exponent) - fraction.length);
}
export const sumOf = (numbers) => numbers.reduce((sum, number) => sum + decimal(number), 0n);

/** Name → amount. */
export function takenBy({ uses = {}, resource = [], start }) {
  const taken = { ...Object.fromEntries([resource].flat().map((name) => [name, 1])), ...uses };
  return Object.keys(taken).length === 0 && start !== undefined ? { '': 1 } : taken;
}

/** Whether the items keep to every conflict, capacity and limit. Times are whole numbers. */
export function fitTogether({ capacities = {}, conflicts = [], groups = [], limits = [] }, set) {
  const has = (id) => set.some((item) => item.id === id);
  if ([...conflicts, ...groups].some((ids) => new Set(ids.filter(has)).size > 1)) return false;
  if (set.some((a) => a.group !== undefined && set.some((b) => a !== b && a.group === b.group))) return false;
  const exceeds = ({ ids, sizes, atMost }) =>
    sumOf(ids.map((id, i) => (has(id) ? (sizes?.[i] ?? 1) : 0))) > decimal(atMost);
  if (limits.some(exceeds)) return false;
  return set.every((item) => {
    const moment = item.start === item.end ? (item.start ?? -1) : item.start + 0.5;
    const there = set.filter(
      (other) => other === item || other.start === undefined || (other.start < moment && moment < other.end),
    );
    return Object.keys(takenBy(item)).every(
      (name) => sumOf(there.map((other) => takenBy(other)[name] ?? 0)) <= decimal(capacities[name] ?? 1),
    );
  });
}

export function bundlesOf({ items, together = [] }) {
  let bundles = items.map((item) => [item]);
  for (const ids of together) {
    const isIn = (bundle) => bundle.some(({ id }) => ids.includes(id));
    bundles = [...bundles.filter((bundle) => !isIn(bundle)), bundles.filter(isIn).flat()];
  }
  return bundles.filter((bundle) => bundle.length > 0);
}

export const weightOf = (set) => sumOf(set.map(({ weight }) => weight));

/** All maximal choices, by trying every subset, the heaviest first. There is none if the requirements contradict. */
export function maximalChoices(model) {
  const { required = [], forbidden = [] } = model;
  const hasOneOf = (ids, bundle) => bundle.some(({ id }) => ids.includes(id));
  const open = [];
  let sets = [[]];
  for (const bundle of bundlesOf(model)) {
    const isRequired = hasOneOf(required, bundle);
    const isAllowed = !hasOneOf(forbidden, bundle) && (isRequired || weightOf(bundle) >= 0n);
    const extended = isAllowed ? sets.map((set) => [...set, ...bundle]).filter((set) => fitTogether(model, set)) : [];
    sets = isRequired ? extended : [...sets, ...extended];
    if (isAllowed) open.push(bundle);
  }
  const isMaximal = (set) =>
    open.every((bundle) => set.includes(bundle[0]) || !fitTogether(model, [...set, ...bundle]));
  return sets.filter(isMaximal).sort((a, b) => Number(weightOf(b) - weightOf(a)));
}

export const isSame = (a, b) => a.length === b.length && a.every((item) => b.includes(item));

/** Amounts, and capacities that they come close to. */
const SCALES = {
  whole: [[0, 1, 1, 2, 3, 5], [0, 2, 3, 4, 6]],
  decimal: [[0.1, 0.2, 0.3, 0.7, 1], [0.3, 0.6, 1, 1.1, 2.5]],
  'far apart': [[1e-20, 2e-20, 1, 1e20, 2e20], [3e-20, 2, 1e20, 3e20]],
  computed: [[1 / 3, 2 / 3, 0.1 + 0.2, 0.5, 0.5000000000000001, 0.7, 1e-30], [1, 2, 0.7 + 0.1, 0.6]],
}; // prettier-ignore
export const SCALE_NAMES = Object.keys(SCALES);
export const IDS = [0, 1, 2, 3, 'a', 'b', 'c', 'd', 'e'];

/** Arbitrary parts of a model. */
export function partsOf(scale) {
  const [amount, capacity] = SCALES[scale].map((values) => fc.constantFrom(...values));
  const name = fc.constantFrom('desk', 'desk', 'hall', '7');
  const weight = fc.oneof(
    fc.integer({ min: -2, max: 12 }),
    fc.integer({ min: 1, max: 60 }).map((units) => units / 8),
  );
  const times = fc
    .tuple(fc.nat(6), fc.constantFrom(0, 1, 2, 3, 4, Infinity))
    .map(([start, length]) => ({ start, end: start + length }));
  const fields = fc
    .tuple(
      fc.option(times, { freq: 4 }),
      fc.option(fc.record({ uses: fc.dictionary(name, amount, { minKeys: 1, maxKeys: 2 }) }), { freq: 5 }),
      fc.option(fc.record({ resource: fc.constantFrom('hall', 7, ['hall', '7'], ['ann', 'ann']) }), { freq: 2 }),
      fc.option(fc.record({ group: fc.nat(3) }), { freq: 2 }),
      fc.record({ weight }),
    )
    .map((parts) => Object.assign({}, ...parts));
  return {
    amount,
    capacity,
    weight,
    fields,
    capacities: fc.record({ desk: capacity, hall: fc.constantFrom(1, 1, 2), 7: capacity }),
  };
}

export function modelsOf(scale) {
  const { amount, capacity, fields, capacities } = partsOf(scale);
  return fc.array(fields, { minLength: 2, maxLength: IDS.length, size: 'max' }).chain((list) => {
    const ids = IDS.slice(0, list.length);
    const some = (minLength, maxLength) =>
      fc.shuffledSubarray(ids, { minLength, maxLength: Math.min(maxLength, ids.length) });
    const limit = some(1, 9).chain((members) =>
      fc.oneof(
        fc.record({ ids: fc.constant(members), atMost: fc.nat(3) }),
        fc.record({ ids: fc.constant(members), atMost: capacity, sizes: fc.tuple(...members.map(() => amount)) }),
      ),
    );
    return fc.record({
      items: fc.constant(list.map((own, i) => ({ id: ids[i], ...own }))),
      capacities,
      conflicts: fc.array(some(2, 2), { maxLength: 2 }),
      groups: fc.array(some(0, 3), { maxLength: 1 }),
      limits: fc.array(limit, { maxLength: 2 }),
      together: fc.array(some(1, 2), { maxLength: 2 }),
      required: fc.oneof(fc.constant([]), some(0, 2)),
      forbidden: some(0, 1),
    });
  });
}
