import { grown } from '@anticlique/graph';

/** Many growing lists of integers in one pool. A list that outgrows its room moves to the end. Order is not kept. */
export class IntLists {
  /** List → where it starts in `items`. */
  start: Int32Array;
  size: Int32Array;
  /** `push` may replace this array and move any list. */
  items: Int32Array;
  private room: Int32Array;
  private end = 0;

  /** Empty lists with the given room each. It keeps the array. */
  constructor(room: Int32Array) {
    this.room = room;
    this.start = new Int32Array(room.length);
    this.size = new Int32Array(room.length);
    for (let list = 0; list < room.length; list++) {
      this.start[list] = this.end;
      this.end += room[list];
    }
    this.items = new Int32Array(this.end + (this.end >> 3));
  }

  /** Makes the lists below `count` exist. */
  reserve(count: number): void {
    if (count <= this.size.length) return;
    this.start = grown(this.start, 2 * count);
    this.size = grown(this.size, 2 * count);
    this.room = grown(this.room, 2 * count);
  }

  /** Not a copy. Hot loops index `items` instead, since a view is an allocation. */
  view(list: number): Int32Array {
    return this.items.subarray(this.start[list], this.start[list] + this.size[list]);
  }

  /** The place of a value in `items`, or -1. */
  find(list: number, value: number): number {
    const { items } = this;
    for (let first = this.start[list], i = first + this.size[list] - 1; i >= first; i--) {
      if (items[i] === value) return i;
    }
    return -1;
  }

  push(list: number, value: number): void {
    if (this.size[list] === this.room[list]) this.move(list, 2 * this.size[list] + 2);
    this.items[this.start[list] + this.size[list]++] = value;
  }

  /** The list must hold the value. */
  delete(list: number, value: number): void {
    const place = this.find(list, value);
    this.items[place] = this.items[this.start[list] + --this.size[list]];
  }

  /** Drops the repeats in each list. All values are below `limit`. */
  dropRepeats(limit: number): void {
    const { start, size, items } = this;
    const seenIn = new Int32Array(limit).fill(-1);
    for (let list = 0; list < size.length; list++) {
      let kept = start[list];
      for (let i = kept, end = kept + size[list]; i < end; i++) {
        if (seenIn[items[i]] === list) continue;
        seenIn[items[i]] = list;
        items[kept++] = items[i];
      }
      size[list] = kept - start[list];
    }
  }

  /** Rooms double, so the holes left behind never total more than the rooms in use. */
  private move(list: number, room: number): void {
    if (this.end + room > this.items.length) this.items = grown(this.items, Math.ceil(1.5 * (this.end + room)));
    this.items.copyWithin(this.end, this.start[list], this.start[list] + this.size[list]);
    this.start[list] = this.end;
    this.room[list] = room;
    this.end += room;
  }
}
