import { geoMercator } from 'd3-geo';

/** The width and height of the world, in the units of `projection`. */
export const WORLD = 256;
/** Where the square Web Mercator map ends. */
const MAX_LATITUDE = 85.05;

export const projection = geoMercator()
  .scale(WORLD / (2 * Math.PI))
  .translate([WORLD / 2, WORLD / 2])
  .precision(0);

export function project(longitude: number, latitude: number): [x: number, y: number] {
  return projection([longitude, Math.max(-MAX_LATITUDE, Math.min(MAX_LATITUDE, latitude))]) ?? [0, 0];
}

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A world point (u, v) is seen at pixel (x + k u, y + k v) of a canvas this large. */
export interface Viewport {
  x: number;
  y: number;
  k: number;
  width: number;
  height: number;
  /** The pixels under the map's buttons and caption. */
  covered: Box[];
}

export function visibleBox({ x, y, k, width, height }: Viewport): Box {
  return { left: -x / k, top: -y / k, right: (width - x) / k, bottom: (height - y) / k };
}

export function meet(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export function emptyBox(): Box {
  return { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
}

export function extend(box: Box, x: number, y: number): void {
  box.left = Math.min(box.left, x);
  box.top = Math.min(box.top, y);
  box.right = Math.max(box.right, x);
  box.bottom = Math.max(box.bottom, y);
}
