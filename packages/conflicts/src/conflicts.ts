import { type Graph, GraphBuilder } from '@anticlique/graph';
import Flatbush from 'flatbush';
import { Clock, membersOf, type Name, nameOf, type Time } from './fields.js';

/** Item i becomes vertex i, so an independent set is a choice of items with no conflict. */
export interface Item {
  /** Defaults to 1. */
  weight?: number;
  /** Items of one group are alternatives: they all conflict. */
  group?: Name;
}

export interface RectangleItem extends Item {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export interface IntervalItem extends Item {
  start: Time;
  /** May be `Infinity`. */
  end: Time;
}

export interface SetItem extends Item {
  members: Iterable<Name>;
}

/** Rectangles conflict if they overlap. Those that only touch do not. */
export function rectangleConflicts(items: readonly RectangleItem[]): Graph {
  const boxes = new Float64Array(4 * items.length);
  items.forEach(({ minX, minY, maxX, maxY }, v) => {
    checkExtent(minX, maxX, v);
    checkExtent(minY, maxY, v);
    boxes.set([minX, minY, maxX, maxY], 4 * v);
  });
  const builder = builderOf(items);
  forEachOverlap(boxes, (u, v) => builder.addEdge(u, v));
  return builder.build();
}

/** Intervals conflict if they overlap. One may start where another ends. */
export function intervalConflicts(items: readonly IntervalItem[]): Graph {
  const clock = new Clock();
  const starts = items.map(({ start }, v) => clock.start(v, start));
  const ends = items.map(({ end }, v) => clock.end(v, end, starts[v]));
  const builder = builderOf(items);
  const order = [...items.keys()].sort((u, v) => starts[u] - starts[v]);
  order.forEach((u, i) => {
    for (let j = i + 1; j < order.length && starts[order[j]] < ends[u]; j++) {
      if (starts[u] < ends[order[j]]) builder.addEdge(u, order[j]);
    }
  });
  return builder.build();
}

/** Sets conflict if they share a member. */
export function setConflicts(items: readonly SetItem[]): Graph {
  const builder = builderOf(items);
  joinSharing(builder, 'member', (v) => membersOf(v, items[v].members));
  return builder.build();
}

/** Visits each pair of boxes that overlap, once. `boxes` holds minX, minY, maxX and maxY of each in turn. */
export function forEachOverlap(boxes: Float64Array, visit: (u: number, v: number) => void): void {
  const n = boxes.length / 4;
  if (n < 2) return;
  const index = new Flatbush(n);
  for (let i = 0; i < boxes.length; i += 4) index.add(boxes[i], boxes[i + 1], boxes[i + 2], boxes[i + 3]);
  index.finish();
  for (let u = 0; u < n; u++) {
    const minX = boxes[4 * u];
    const minY = boxes[4 * u + 1];
    const maxX = boxes[4 * u + 2];
    const maxY = boxes[4 * u + 3];
    for (const v of index.search(minX, minY, maxX, maxY)) {
      const i = 4 * v;
      if (v > u && boxes[i] < maxX && boxes[i + 1] < maxY && boxes[i + 2] > minX && boxes[i + 3] > minY) {
        visit(u, v);
      }
    }
  }
}

function builderOf(items: readonly Item[]): GraphBuilder {
  const builder = new GraphBuilder();
  for (const { weight } of items) builder.addVertex(weight);
  joinSharing(builder, 'group', (v) => [items[v].group]);
  return builder;
}

function joinSharing(builder: GraphBuilder, field: string, namesOf: (v: number) => Iterable<unknown>): void {
  const holders = new Map<string, number[]>();
  const joinedTo = new Int32Array(builder.n).fill(-1);
  for (let v = 0; v < builder.n; v++) {
    joinedTo[v] = v;
    for (const name of namesOf(v)) {
      const key = nameOf(v, field, name);
      if (key === '') continue;
      const earlier = holders.get(key) ?? [];
      if (earlier.length === 0) holders.set(key, earlier);
      for (const u of earlier) {
        if (joinedTo[u] !== v) builder.addEdge(u, v);
        joinedTo[u] = v;
      }
      if (earlier.at(-1) !== v) earlier.push(v);
    }
  }
}

function checkExtent(low: number, high: number, item: number): void {
  checkFinite(`The lower edge of item ${item}`, low);
  checkFinite(`The upper edge of item ${item}`, high, low);
}

export function checkFinite(name: string, value: number, min = -Infinity): void {
  if (Number.isFinite(value) && value >= min) return;
  const floor = min > -Infinity ? `, ${min} or more` : '';
  throw new RangeError(`${name} must be a finite number${floor}, not ${value}`);
}
