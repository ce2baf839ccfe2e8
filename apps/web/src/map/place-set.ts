import type { Place } from './places.js';
import { emptyBox, extend, project, type Viewport } from './projection.js';

/** A square of this many pixels a side has room for about this many names. */
const CELL = 64;
const LEAST_IN_CELL = 4;

/** A place at a pixel of the viewport. */
export interface Spot {
  /** The same in every view. */
  id: number;
  place: Place;
  x: number;
  y: number;
}

const names = new Intl.Collator('en', { sensitivity: 'base' });

/** Whatever the case and accents. */
export function isCalled(place: Place, name: string): boolean {
  return names.compare(place[0], name) === 0;
}

/** Places on the map, heaviest first. */
export class PlaceSet {
  readonly extent = emptyBox();
  private readonly places: Place[];
  /** Place → its position in world units. */
  private readonly x: Float64Array;
  private readonly y: Float64Array;

  /** Ids count up from `firstId`. */
  constructor(
    places: Place[],
    private readonly firstId = 0,
  ) {
    this.places = places.toSorted((a, b) => b[3] - a[3]);
    this.x = new Float64Array(places.length);
    this.y = new Float64Array(places.length);
    this.places.forEach(([, latitude, longitude], i) => {
      const [x, y] = project(longitude, latitude);
      this.x[i] = x;
      this.y[i] = y;
      extend(this.extent, x, y);
    });
  }

  get size(): number {
    return this.places.length;
  }

  has(id: number): boolean {
    return id >= this.firstId && id < this.firstId + this.size;
  }

  /** The heaviest place of this name, at its position in world units. */
  find(name: string): Spot | undefined {
    const i = this.places.findIndex((place) => isCalled(place, name));
    return i < 0 ? undefined : { id: this.firstId + i, place: this.places[i], x: this.x[i], y: this.y[i] };
  }

  /**
   * Of the places within `margin` pixels of the view: the `limit` heaviest, those that are `kept`, and a few in each
   * cell that those leave bare. `crowding` counts the places of each cell.
   */
  heaviestNear(
    view: Viewport,
    margin: number,
    limit: number,
    kept: ReadonlySet<number>,
    crowding: Map<number, number>,
  ): Spot[] {
    const spots: Spot[] = [];
    for (let i = 0; i < this.places.length; i++) {
      const x = view.x + view.k * this.x[i];
      const y = view.y + view.k * this.y[i];
      if (x < -margin || y < -margin || x > view.width + margin || y > view.height + margin) continue;
      const id = this.firstId + i;
      // Cells move with the map, so that a pan changes none.
      const cell = (Math.floor((x - view.x) / CELL) & 0x7fff) | ((Math.floor((y - view.y) / CELL) & 0x7fff) << 15);
      const count = crowding.get(cell) ?? 0;
      if (spots.length >= limit && count >= LEAST_IN_CELL && !kept.has(id)) continue;
      spots.push({ id, place: this.places[i], x, y });
      crowding.set(cell, count + 1);
    }
    return spots;
  }
}
