import { grown } from '@anticlique/graph';
import type { Demands } from '../model/demands.js';
import type { Mates } from '../model/mates.js';
import type { NumberedModel } from '../model/read-model.js';
import { NAMED, PLANE, type ResourceTable } from '../model/resource-table.js';
import { IntLists } from './int-lists.js';
import { Resource, type Use } from './resource.js';
import { type Box, FOR_GOOD, stretch } from './use-index.js';

export const OPEN = 0;
export const REQUIRED = 1;
export const FORBIDDEN = 2;

const NO_USES: readonly Use[] = [];

/** A model that can change: items as vertices, with an edge for each listed conflict and an index for each resource. */
export class ConflictGraph {
  n: number;
  weights: Float64Array;
  /** Vertex → `OPEN`, `REQUIRED` or `FORBIDDEN`, which binds its mates too. */
  status: Uint8Array;
  readonly neighbors: IntLists;
  readonly mates: Mates;
  readonly table: ResourceTable;
  /** By their numbers in `table`, while they have users. */
  readonly resources: (Resource | undefined)[] = [];
  /** Vertex → its uses. It stays short while the last vertices have none. */
  private readonly uses: Use[][] = [];

  constructor({ weights, pairs, demands, mates, reader }: NumberedModel) {
    const n = (this.n = weights.length);
    this.weights = weights;
    this.status = new Uint8Array(n);
    this.mates = mates;
    this.table = reader.table;

    const degrees = new Int32Array(n);
    for (let i = 0; i < pairs.length; i++) degrees[pairs[i]]++;
    const neighbors = (this.neighbors = new IntLists(degrees));
    for (let i = 0; i < pairs.length; i++) neighbors.push(pairs[i], pairs[i ^ 1]);
    neighbors.dropRepeats(n);
    this.addDemands(demands);
    this.countMates(Array.from(mates.all(), ([leader]) => leader));
  }

  /** Tells each resource how many uses of it the bundles of these vertices have. Call it when those have grown. */
  countMates(vertices: readonly number[]): void {
    for (const bundle of new Set(vertices.map((v) => this.mates.find(v)))) {
      const counts = new Map<Resource, number>();
      for (const { resource } of bundle?.flatMap((v) => this.usesOf(v)) ?? []) {
        const count = (counts.get(resource) ?? 0) + 1;
        counts.set(resource, count);
        resource.mostMates = Math.max(resource.mostMates, count);
      }
    }
  }

  usesOf(v: number): readonly Use[] {
    return v < this.uses.length ? this.uses[v] : NO_USES;
  }

  /** The weight of the vertex with its mates. */
  weightOf(v: number): number {
    return this.mates.weigh(v, this.weights);
  }

  /** The vertex or one of its mates that has this status, or else -1. */
  findWith(status: number, v: number): number {
    return this.status[v] === status ? v : (this.mates.find(v)?.find((u) => this.status[u] === status) ?? -1);
  }

  isRequired(v: number): boolean {
    return this.findWith(REQUIRED, v) >= 0;
  }

  /** Whether a search may choose the vertex or leave it. */
  isOpen(v: number): boolean {
    const bundle = this.mates.find(v);
    if (!bundle) return this.status[v] === OPEN && this.weights[v] >= 0;
    return bundle.every((u) => this.status[u] === OPEN) && this.weightOf(v) >= 0;
  }

  hasEdge(u: number, v: number): boolean {
    const { neighbors } = this;
    return (neighbors.size[u] < neighbors.size[v] ? neighbors.find(u, v) : neighbors.find(v, u)) >= 0;
  }

  /** Visits all that compete with v or its mates, some of them more than once, and perhaps v itself. */
  forEachRival(v: number, visit: (u: number) => void): void {
    for (const mate of this.mates.of(v)) {
      for (const u of this.neighbors.view(mate)) visit(u);
      for (const use of this.usesOf(mate)) for (const { item } of use.resource.users.search(use)) visit(item);
    }
  }

  /** Makes room for so many vertices. `weights.length` tells how many fit. */
  reserve(count: number): void {
    if (count <= this.weights.length) return;
    this.weights = grown(this.weights, 2 * count);
    this.status = grown(this.status, 2 * count);
    this.neighbors.reserve(count);
  }

  addVertex(): number {
    this.reserve(this.n + 1);
    return this.n++;
  }

  /** Item i of the demands is vertex `first + i`, which must not be chosen. */
  addDemands({ count, item, resource, amount, times, boxes }: Demands, first = 0): void {
    const { kinds } = this.table;
    for (let use = 0; use < count; use++) {
      const i = item[use];
      let box = FOR_GOOD;
      if (times && kinds[resource[use]] === NAMED) box = stretch(times.start[i], times.end[i]);
      if (boxes && kinds[resource[use]] === PLANE) {
        box = { minX: boxes[4 * i], minY: boxes[4 * i + 1], maxX: boxes[4 * i + 2], maxY: boxes[4 * i + 3] };
      }
      this.addUse(first + i, resource[use], amount ? amount[use] : 1, box);
    }
    for (let use = 0; use < count; use++) this.releaseIfUnused(resource[use]);
  }

  addUse(item: number, number: number, amount: number, { minX, minY, maxX, maxY }: Box = FOR_GOOD): void {
    const { table, uses, resources } = this;
    const capacity = table.capacities[number];
    if (amount === 0 || capacity === Infinity) return;
    while (resources.length < number) resources.push(undefined);
    const resource = (resources[number] ??= new Resource(number, capacity, table.kinds[number] === PLANE));
    const use = { minX, minY, maxX, maxY, item, resource, amount };
    resource.add(use);
    while (uses.length <= item) uses.push(NO_USES as Use[]);
    // A copy has no spare room, which would be most of a short list.
    uses[item] = uses[item].concat(use);
  }

  /** Removes those uses of a vertex that `isGone` accepts. The vertex must not be chosen. */
  removeUses(v: number, isGone: (use: Use) => boolean = () => true): void {
    const gone = this.usesOf(v).filter(isGone);
    if (gone.length > 0) this.uses[v] = this.uses[v].filter((use) => !isGone(use));
    for (const use of gone) {
      use.resource.users.delete(use);
      this.releaseIfUnused(use.resource.number);
    }
  }

  releaseIfUnused(number: number): void {
    if (this.resources[number]?.users.size) return;
    if (number < this.resources.length) this.resources[number] = undefined;
    this.table.release(number);
  }
}
