import type { Id, Limits } from '@anticlique/runtime/internal';

/** A point in screen coordinates, with y downwards, and the size of its label. */
export interface LabelledPoint {
  /** What makes it the same point in the next frame. */
  id: Id;
  /** A point at NaN or Infinity, as projections give for what they cannot show, is left out. */
  x: number;
  y: number;
  width: number;
  height: number;
  /** The label's priority: the placer seeks the greatest total. Default: 1. */
  weight?: number;
}

export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** The direction from a point to its label: [1, -1] is top right, [0, 1] below, and [0, 0] centred on the point. */
export type Position = readonly [x: number, y: number];

export interface PlacerOptions {
  /** The corners (4, the default), the corners and sides (8), or a list with the preferred position first. */
  positions?: 4 | 8 | readonly Position[];
  /** The distance from a point to its label along each axis. Default: 0. */
  offset?: number;
  /** The least distance from a label to another, or to an obstacle. Default: 0. */
  padding?: number;
  /** Default: 1. */
  seed?: number;
}

export interface Frame extends Limits {
  /** Labels lie wholly inside it. Default: no edge. */
  viewport?: Box;
  /** No label covers these. */
  obstacles?: Iterable<Box>;
  /** Points whose labels are placed before all others, whatever they weigh. Ids that no point has are ignored. */
  pinned?: Iterable<Id>;
  /** Points whose labels, if the last frame showed them, stay where they are unless a pinned one needs the room. */
  held?: Iterable<Id>;
  /** The weight that moving or hiding a label must gain. Default: a share of the median weight shown. */
  changeCost?: number;
}

/** A label's box, without padding. */
export interface Label<Point> extends Box {
  point: Point;
  /** An index into the placer's `positions`. */
  position: number;
}

export interface Placement<Point> {
  /** In the order of the points. */
  labels: Label<Point>[];
  weight: number;
  /** The pinned points that have no label, since no position is left for them. */
  hiddenPins: Point[];
  /** Whether the search is done with this view. If not, placing it again may gain weight. */
  settled: boolean;
}
