import type { EdgeBuffer } from '../edge-buffer.js';
import { listed, quoted } from '../input-error.js';
import type { Reading } from '../reading.js';
import { type Column, Columns, type Role } from './columns.js';
import type { Kind } from './names.js';

type Name = 'weight' | 'cost' | 'lower' | 'reverseCapacity' | 'reverseCost' | 'direction';

const RELATEDNESS = /kinship|relat|pi_?hat|r\^?2|corr|similar/i;

/** What each command takes from the columns of an edge. In a flow, `weight` is the capacity. */
function rolesFor({ options: { purpose }, wantsEdgeWeights, wantsCapacities }: Reading): Partial<Record<Name, Role>> {
  const only = (kind: Kind): Role => ({ kinds: [kind] });
  const weight = (...kinds: Kind[]): Role => ({ kinds, option: 'edgeWeightAttribute' });
  const direction = only('direction');
  if (!wantsEdgeWeights) return { direction };
  if (!wantsCapacities) return { direction, weight: weight('weight', 'capacity', 'value') };
  const flow = { direction, lower: only('lower'), reverseCapacity: only('reverseCapacity') };
  if (purpose !== 'min-cost') return { ...flow, weight: weight('capacity', 'weight', 'value') };
  const cost: Role = { kinds: ['cost', 'weight'], option: 'costAttribute' };
  return { ...flow, weight: weight('capacity'), cost, reverseCost: only('reverseCost') };
}

/** Gives the columns of edges their roles, and stops at one that could change the answer and has none. */
export class EdgeColumns extends Columns<Name> {
  constructor(
    reading: Reading,
    private readonly edges: EdgeBuffer,
  ) {
    super(reading, rolesFor(reading));
  }

  /** Moves the values of the columns that get a role to the edges. */
  finish(): void {
    const { edges, reading } = this;
    const { account, options } = reading;
    const valuesOf = (column?: Column): Float64Array | undefined => column?.upTo(edges.from.length);
    // A conversion passes on as it stands what would otherwise need an error, or a capacity that the file does not give.
    const isWhole = (column: Column): boolean =>
      !column.fault &&
      !(column.kind === 'capacity' && column.upTo(edges.length).subarray(0, edges.length).includes(NaN));
    const weight = this.choose('weight', (column) => !column.cells || isWhole(column));
    const cost = this.choose('cost');
    const lower = this.choose('lower');
    const back = weight && this.choose('reverseCapacity');
    const backCost = back && this.choose('reverseCost');
    this.applyDirections();
    this.checkAccounted(weight, cost);
    if (lower?.values?.some(Boolean) && options.purpose !== 'min-cost' && !reading.ignored.includes('all'))
      this.ask([lower], 'a lower bound that only min-cost respects', 'ignoreColumns');

    Object.assign(account, {
      edgeWeights: weight?.name,
      costs: cost?.name,
      lowerBounds: lower?.name,
      wayBack: back?.name,
    });
    edges.weights = valuesOf(weight);
    if (cost) edges.details.cost = valuesOf(cost);
    if (lower) edges.details.lower = valuesOf(lower);
    edges.kept = this.close(edges.length);
    if (back) this.addWaysBack(back.upTo(edges.length), backCost?.upTo(edges.length));
  }

  /** Stops if a column without a role may say which of the `pairs` that the file lists among `n` vertices are edges. */
  checkSelection(n: number, pairs: number): void {
    const { options, wantsEdgeWeights } = this.reading;
    const stopAt = (doubt: string, isAtStake: (column: Column) => boolean): void => {
      const open = options.where === undefined ? this.unaccounted(isAtStake) : [];
      if (open.length === 0) return;
      const advice = `--where ${quoted(open[0].name + (open[0].hasAmounts ? '>0' : '=VALUE'))} or the like to keep some rows, or `;
      this.ask(open, doubt, 'ignoreColumns', advice);
    };
    const unknown = this.all.filter(({ kind, name }) => kind === 'unknown' && !/^\d+$/.test(name));
    stopAt('which may say whether a pair is an edge', (column) => {
      const { isFlag, flags, hasAmounts, position } = column;
      if (!isFlag || !flags.has(false) || !unknown.includes(column)) return false;
      // A record often has an attribute only where it is false, as DOT's `decorate`.
      return unknown.length === 1 ? flags.size > 1 || position !== undefined : flags.size > 1 && !hasAmounts;
    });
    const isComplete = n > 2 && [n - 1, n + 1, 2 * n - 2, 2 * n].some((others) => n * others === 2 * pairs);
    if (wantsEdgeWeights || !isComplete) return;
    // A triangle is no sign, and weights on all pairs are one only with a zero among them.
    stopAt('and a row for every pair of vertices', ({ kind, name, flags, hasAmounts }) => {
      if (/weight|value/.test(kind)) return pairs > 3 && flags.has(false);
      return /unknown|measure/.test(kind) && hasAmounts && (pairs > 3 || RELATEDNESS.test(name));
    });
  }

  /** Weights are many and need no copy, whether they are wanted or left out on request. */
  protected mayKeep({ role, kind, name }: Column): boolean {
    const { wantsEdgeWeights, options } = this.reading;
    if (wantsEdgeWeights && options.edgeWeightAttribute !== undefined) return role !== 'weight';
    return kind !== 'weight' && !(kind === 'value' && (!wantsEdgeWeights || /^\d+$/.test(name)));
  }

  private checkAccounted(weight: Column | undefined, cost: Column | undefined): void {
    const { reading } = this;
    const { purpose, edgeWeightAttribute, costAttribute, defaultEdgeWeight } = reading.options;
    if (!reading.wantsEdgeWeights) return;
    const ofKinds = (kinds: RegExp): Column[] =>
      this.unaccounted(({ kind, hasAmounts }) => hasAmounts && kinds.test(kind));
    const numbers = ofKinds(
      purpose === 'min-cost' && cost ? /unknown|weight|value/ : /unknown|measure|cost|value|demand|name|direction/,
    );
    if (purpose === 'min-cost' && !cost && costAttribute === undefined && numbers.length > 0)
      this.ask(numbers, 'but no costs', 'costAttribute');
    if (!weight && (edgeWeightAttribute ?? defaultEdgeWeight) === undefined && numbers.length > 0) {
      if (purpose)
        this.ask(numbers, `but no ${reading.wantsCapacities ? 'capacities' : 'weights'}`, 'edgeWeightAttribute');
      reading.warn(`left out ${listed(numbers.map(({ name }) => name))} (--edge-weight-attribute picks the weights)`);
    }
    const isAtStake = ({ kind, name }: Column): boolean =>
      reading.wantsCapacities
        ? /reverseCapacity|demand/.test(kind) ||
          (kind === 'reverseCost' && purpose === 'min-cost') ||
          (kind === 'unknown' && edgeWeightAttribute !== 'none')
        : purpose !== undefined && /^sign$/i.test(name);
    const others = this.unaccounted((column) => isAtStake(column) && !this.isTested(column));
    if (others.length > 0) this.ask(others, 'which may bear on the answer but got no role', 'ignoreColumns');
  }

  /** What the format itself says of an edge comes first. */
  private applyDirections(): void {
    const { edges, reading } = this;
    // A column that holds other words too stops only a flow that depends on it. A `type` may hold no direction at all.
    const matters = reading.wantsCapacities && reading.options.directed === undefined;
    const column = this.choose(
      'direction',
      ({ name, values, fault }) => !fault || (matters && (values !== undefined || !/^type$/i.test(name))),
    );
    if (!column?.values) return;
    // Gephi takes an edge without a type for directed.
    const usual = /^type$/i.test(column.name) && column.position !== undefined ? 1 : NaN;
    const stated = edges.details.directed;
    edges.details.directed = column
      .upTo(edges.from.length)
      .map((own, i) => [stated?.[i] ?? NaN, own].find((value) => value >= 0) ?? usual);
  }

  /** As in pgRouting: each row is two arcs, and a negative capacity stands for none. */
  private addWaysBack(capacities: Float64Array, costs: Float64Array | undefined): void {
    const { edges } = this;
    const { from, to, length, details } = edges;
    for (let i = 0; i < length; i++) {
      if (!(capacities[i] >= 0)) continue;
      edges.add(to[i], from[i], capacities[i]);
      if (details.cost) edges.describe('cost', (costs ?? details.cost)[i]);
    }
    details.directed = new Float64Array(edges.from.length).fill(1);
    edges.remove(Uint8Array.from(edges.weights ?? [], (capacity) => Number(capacity < 0)));
  }
}
