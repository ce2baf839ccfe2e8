import { isList } from '@anticlique/conflicts/internal';
import { shown } from '@anticlique/runtime/internal';
import { IdTable } from './id-table.js';
import type { Choosable, Id } from './types.js';

const MOST_LISTED = 20;

/** The caller's items by vertex, and the vertices by id. */
export class Catalog<Item extends Choosable> {
  readonly items: Item[];
  /** Vertex → its id, unless it was removed. */
  private readonly ids: (Id | undefined)[];
  /** Without the ids that are their own vertex, which is common and saves most of the time and memory. */
  private readonly vertices: IdTable;

  /** Each item still has to be `set`. */
  constructor(items: readonly Item[]) {
    this.items = items.slice();
    this.ids = new Array<Id | undefined>(items.length);
    this.vertices = new IdTable(this.ids, items.length);
  }

  checkNew(id: Id): void {
    if (this.find(id) >= 0) throw new RangeError(`Two items have the id ${shown(id)}`);
  }

  set(v: number, item: Item): void {
    const { id } = item;
    if (id === v || this.isOwnVertex(id) || !this.vertices.add(id, v)) this.checkNew(id);
    this.items[v] = item;
    this.ids[v] = id;
  }

  /** Frees the id. The item stays until its vertex is set again. */
  delete(v: number): void {
    if (this.ids[v] !== v) this.vertices.delete(this.ids[v] as Id);
    this.ids[v] = undefined;
  }

  /** The vertex, or -1. */
  find(id: Id): number {
    // The addition turns -0 into 0.
    return this.isOwnVertex(id) ? id + 0 : this.vertices.find(id);
  }

  private isOwnVertex(id: Id): id is number {
    return typeof id === 'number' && this.ids[id] === id;
  }

  /** `where` names the list or call that has the id. */
  vertexOf(id: Id, where: string): number {
    const v = this.find(id);
    if (v >= 0) return v;
    const twin = this.findTwin(id);
    const hint = twin >= 0 ? `; there is ${this.listed([twin])}` : '';
    const name = typeof id === 'object' && id !== null ? 'an object, not an id' : `the unknown id ${shown(id)}`;
    throw new RangeError(`${where} has ${name}${hint}`);
  }

  /** The two vertices of a conflict. */
  pairOf(a: Id, b: Id, where: string): [number, number] {
    const u = this.vertexOf(a, where);
    const v = this.vertexOf(b, where);
    if (u === v) throw new RangeError(`${shown(a)} cannot conflict with itself; forbid it instead`);
    return [u, v];
  }

  verticesOf(ids: Iterable<Id>, where: string): number[] {
    const vertices: number[] = [];
    for (const id of idsOf(ids, where)) vertices.push(this.vertexOf(id, where));
    return vertices;
  }

  /** The vertices of a stored choice. Ids that are gone are passed over. */
  recall(ids: Iterable<Id>): number[] {
    const list = [...idsOf(ids, 'previous')];
    for (const id of list) {
      if (typeof id !== 'string' && typeof id !== 'number') throw new TypeError(`previous has ${shown(id)}, not an id`);
    }
    let vertices = list.map((id) => this.find(id));
    // A store may have turned all the numbers into text, or the reverse.
    if (vertices.every((v) => v < 0)) vertices = list.map((id) => this.findTwin(id));
    return [...new Set(vertices)].filter((v) => v >= 0);
  }

  /** The vertex of '7' for 7 and the reverse, or -1. */
  private findTwin(id: Id): number {
    const twin = typeof id === 'string' ? Number(id) : String(id);
    return String(twin) === String(id) ? this.find(twin) : -1;
  }

  /** Their ids for a message, as in `"a", "b" and 3 more`. */
  listed(vertices: number[]): string {
    const ids = vertices.slice(0, MOST_LISTED).map((v) => shown(this.ids[v]));
    const last = vertices.length > MOST_LISTED ? `${vertices.length - MOST_LISTED} more` : ids.pop();
    return ids.length > 0 ? `${ids.join(', ')} and ${last}` : `${last}`;
  }
}

function idsOf(ids: Iterable<Id>, where: string): Iterable<Id> {
  if (isList(ids)) return ids;
  throw new TypeError(`${where} must be a list of ids, not ${shown(ids)}`);
}
