import { isList } from '../columns.js';
import { FlowError } from '../errors.js';

export type Id = string | number;

/** A number for some nodes: a Map, a list of pairs, or an object. */
export type ByNode<Node> = Iterable<readonly [Node, number]> | Readonly<Record<string, number>>;

/** Numbers the caller's ids in the order in which they appear. */
export class Names<Node extends Id> {
  readonly ids: Node[] = [];
  private readonly numbers = new Map<Id, number>();

  add(id: Node): number {
    let number = this.numbers.get(id);
    if (number !== undefined) return number;
    if (typeof id !== 'string' && (typeof id !== 'number' || Number.isNaN(id))) {
      throw new FlowError('unknown-node', `An id must be a string or a number, not ${String(id)}`);
    }
    this.numbers.set(id, (number = this.ids.push(id) - 1));
    return number;
  }

  /** Objects and graphology turn keys into strings, so an id that is not there also stands for its other spelling. */
  find(id: Id): number {
    const other = typeof id === 'number' ? String(id) : String(Number(id)) === id ? Number(id) : id;
    const number = this.numbers.get(id) ?? this.numbers.get(other);
    if (number === undefined) throw new FlowError('unknown-node', `There is no node ${JSON.stringify(id)}`);
    return number;
  }

  findAll(ids: Id | Iterable<Id>): number[] {
    return isList(ids) ? Array.from(ids, (id) => this.find(id)) : [this.find(ids)];
  }

  marked(marks: ArrayLike<number>): Node[] {
    return this.ids.filter((_, v) => marks[v] === 1);
  }

  /** Each id → that of its mate among the others, unless that is -1. */
  mapTo<Other extends Id>(others: Names<Other>, mates: Int32Array): Map<Node, Other> {
    return new Map(this.ids.flatMap((id, v) => (mates[v] < 0 ? [] : [[id, others.ids[mates[v]]]])));
  }

  /** Adds the values to `into`, by node number. */
  collect(values: ByNode<Node> = [], into: Map<number, number>): void {
    for (const [id, value] of isList(values) ? values : Object.entries(values)) into.set(this.find(id), value);
  }
}
