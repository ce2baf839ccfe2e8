import { grown, IntList } from '@anticlique/graph';
import { shown } from '@anticlique/runtime/internal';
import type { Catalog } from '../model/catalog.js';
import type { NumberedModel } from '../model/read-model.js';
import type { Choosable } from '../model/types.js';
import { ConflictGraph, FORBIDDEN, REQUIRED } from './conflict-graph.js';
import type { Use } from './resource.js';

/** What keeps an item out: its chosen neighbours, or the holders that leave one of its uses no room. */
export interface Obstacle {
  use?: Use;
  blockers: number[];
}

/** A valid choice in a `ConflictGraph`, and how it differs from the last commit. Mates are flipped as one. */
export class Selection {
  readonly graph: ConflictGraph;
  /** Vertex → 1 if it is in the set. */
  chosen: Uint8Array;
  /** Vertex → 1 if it was at the last commit. */
  committed: Uint8Array;
  /** Vertex → how many of its neighbours by an edge are chosen. */
  tightness: Int32Array;
  /** The vertices flipped since the last commit, each once. */
  private readonly flipped = new IntList();
  private isListed: Uint8Array;
  private readonly catalog: Catalog<Choosable>;

  /** Starts with the required items, uncommitted. Throws if they cannot all be chosen. */
  constructor(model: NumberedModel) {
    const graph = (this.graph = new ConflictGraph(model));
    this.catalog = model.catalog;
    this.chosen = new Uint8Array(graph.n);
    this.committed = new Uint8Array(graph.n);
    this.isListed = new Uint8Array(graph.n);
    this.tightness = new Int32Array(graph.n);
    for (const v of model.forbidden) graph.status[v] = FORBIDDEN;
    for (const v of model.required) {
      const forbidden = graph.findWith(FORBIDDEN, v);
      if (forbidden >= 0) throw this.bannedError(v, forbidden);
      graph.status[v] = REQUIRED;
      this.force(v);
    }
  }

  /** Follows the graph after it has gained vertices. */
  reserve(): void {
    const { length } = this.graph.weights;
    if (length <= this.chosen.length) return;
    this.chosen = grown(this.chosen, length);
    this.committed = grown(this.committed, length);
    this.isListed = grown(this.isListed, length);
    this.tightness = grown(this.tightness, length);
  }

  /** Whether it is not chosen, and there is room for it and its mates. */
  isFree(v: number): boolean {
    if (this.chosen[v] || !this.fits(v)) return false;
    return !this.graph.mates.find(v) || this.tryBundle(v, () => true) === undefined;
  }

  /** Whether there is room for one item that is not chosen, whatever its mates. */
  fits(v: number): boolean {
    if (this.tightness[v] > 0) return false;
    const uses = this.graph.usesOf(v);
    for (let i = 0; i < uses.length; i++) if (!uses[i].resource.fits(uses[i])) return false;
    return true;
  }

  /** Tries v and then its mates in turn. At the first that does not fit, returns what `describe` makes of it. */
  tryBundle<Result>(v: number, describe: (u: number) => Result): Result | undefined {
    const turns = [v, ...this.graph.mates.of(v).filter((u) => u !== v)];
    let taken = 0;
    while (taken < turns.length && this.fits(turns[taken])) this.flipItem(turns[taken++]);
    const result = taken < turns.length ? describe(turns[taken]) : undefined;
    while (taken > 0) this.flipItem(turns[--taken]);
    return result;
  }

  /** For one item that is not chosen. `where` says at which moments the holders of a timeline are listed. */
  obstaclesOf(v: number, where: 'all' | 'first' = 'all'): Obstacle[] {
    const obstacles: Obstacle[] = [];
    if (this.tightness[v] > 0) obstacles.push({ blockers: this.chosenNeighborsOf(v) });
    for (const use of this.graph.usesOf(v)) {
      if (use.resource.fits(use)) continue;
      obstacles.push({ use, blockers: use.resource.blockersOf(use, where).map(({ item }) => item) });
    }
    return obstacles;
  }

  /**
   * Chooses v and its mates, and returns the vertices that had to go for it, light ones first. If one that is required
   * would have to, it changes nothing and throws.
   */
  force(v: number): number[] {
    const { graph, chosen } = this;
    const evicted: number[] = [];
    const entered: number[] = [];
    if (chosen[v]) return evicted;
    const bundle = graph.mates.of(v);
    const mayGo = (u: number): boolean => !graph.isRequired(u) && graph.mates.leaderOf(u) !== bundle[0];
    for (const mate of bundle) {
      while (!this.fits(mate)) {
        const [{ use, blockers }] = this.obstaclesOf(mate, 'first');
        const movable = blockers.filter(mayGo).sort((a, b) => graph.weightOf(a) - graph.weightOf(b));
        if (movable.length === 0) {
          for (const u of entered) this.flipItem(u);
          for (const u of evicted) this.flip(u);
          throw this.overfullError(mate, { use, blockers }, 'required');
        }
        for (const u of use ? movable.slice(0, 1) : movable) {
          if (!chosen[u]) continue;
          this.flip(u);
          evicted.push(u);
        }
      }
      this.flipItem(mate);
      entered.push(mate);
    }
    return evicted;
  }

  /** Drops a chosen vertex, or chooses a free one, with its mates. */
  flip(v: number): void {
    const bundle = this.graph.mates.find(v);
    if (!bundle) this.flipItem(v);
    else for (const u of bundle) this.flipItem(u);
  }

  flipItem(v: number): void {
    const { tightness, graph } = this;
    const { neighbors } = graph;
    const sign = this.chosen[v] ? -1 : 1;
    this.chosen[v] ^= 1;
    for (let i = neighbors.start[v], end = i + neighbors.size[v]; i < end; i++) tightness[neighbors.items[i]] += sign;
    const uses = graph.usesOf(v);
    for (let i = 0; i < uses.length; i++) uses[i].resource.hold(uses[i], sign);
    if (!this.isListed[v]) this.flipped.push(v);
    this.isListed[v] = 1;
  }

  /** Flips vertices that lead to another valid choice. All mates must be listed. */
  flipAll(vertices: readonly number[]): void {
    const entering = vertices.filter((v) => !this.chosen[v]);
    for (const v of vertices) if (this.chosen[v]) this.flipItem(v);
    for (const v of entering) this.flipItem(v);
  }

  /** Chooses those of the vertices that are open and free, in their order. */
  addInTurn(vertices: ArrayLike<number>): void {
    for (let i = 0; i < vertices.length; i++) {
      if (this.isFree(vertices[i]) && this.graph.isOpen(vertices[i])) this.flip(vertices[i]);
    }
  }

  /** The vertices that are not as they were at the last commit. */
  changes(): number[] {
    const changes: number[] = [];
    for (let i = 0; i < this.flipped.length; i++) {
      const v = this.flipped.items[i];
      if (this.chosen[v] !== this.committed[v]) changes.push(v);
    }
    return changes;
  }

  commit(): void {
    while (this.flipped.length > 0) {
      const v = this.flipped.pop();
      this.committed[v] = this.chosen[v];
      this.isListed[v] = 0;
    }
  }

  rollback(): void {
    this.flipAll(this.changes());
    this.commit();
  }

  vertices(): number[] {
    const vertices: number[] = [];
    for (let v = 0; v < this.graph.n; v++) if (this.chosen[v]) vertices.push(v);
    return vertices;
  }

  /** The error for an item that has to be chosen, and an obstacle that has to stay. */
  overfullError(v: number, { use, blockers }: Obstacle, why: 'required' | 'in the choice'): RangeError {
    const { table, status } = this.graph;
    const items = [...(use ? blockers : blockers.slice(0, 1)), v].sort((a, b) => a - b);
    const label = use && table.labelOf(use.resource.number);
    const what = label && (label.resource === undefined ? `limit ${shown(label.limit)}` : shown(label.resource));
    const place = what
      ? `${what}, whose capacity is ${use.resource.capacity}`
      : `a capacity of ${use?.resource.capacity}`;
    const through =
      why === 'required' && items.some((u) => status[u] !== REQUIRED && u !== v) ? ', or go with items that are' : '';
    const claim =
      items.length === 1
        ? `is ${why}, but does not fit ${place}`
        : items.length === 2
          ? `are both ${why}${through}, but conflict${what ? ` over ${place}` : ''}`
          : `are all ${why}${through}, but overfill ${place}`;
    return new RangeError(`${this.catalog.listed(items)} ${claim}`);
  }

  bannedError(required: number, forbidden: number): RangeError {
    const [first, second] = [required, forbidden].map((v) => this.catalog.listed([v]));
    if (required === forbidden) return new RangeError(`${first} is both required and forbidden`);
    return new RangeError(`${first} is required and ${second} forbidden, but they go together`);
  }

  private chosenNeighborsOf(v: number): number[] {
    return [...this.graph.neighbors.view(v).filter((u) => this.chosen[u])];
  }
}
