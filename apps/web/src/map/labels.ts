import type { Label } from '@anticlique/labels';
import { FONT_FAMILY } from '../page/font.js';
import type { Spot } from './place-set.js';
import { meet, type Viewport } from './projection.js';

/** From the heaviest places in view down: the share of them that each type size reaches to. */
export const TYPE_SIZES = [
  { share: 0.012, font: `bold 14px ${FONT_FAMILY}`, height: 18, dot: 3 },
  { share: 0.07, font: `bold 12px ${FONT_FAMILY}`, height: 16, dot: 2.4 },
  { share: 1, font: `11px ${FONT_FAMILY}`, height: 15, dot: 1.8 },
];

/** Pixels between a label's box and its text, left and right. */
export const TEXT_MARGIN = 3;
/** Pixels from a dot within which a click means it. */
const DOT_REACH = 10;

/** A place that competes for a label, with that label's size. */
export interface Site extends Spot {
  /** An index of `TYPE_SIZES`. */
  size: number;
  width: number;
  height: number;
  weight: number;
}

export type Method = 'solver' | 'greedy';

/** It reaches some way beyond its viewport. */
export interface Labelling extends Record<Method, Label<Site>[]> {
  viewport: Viewport;
  sites: Site[];
  /** False while placing the same view again may gain weight. */
  settled: boolean;
}

export function isInView({ x, y }: Spot, { width, height }: Viewport): boolean {
  return x >= 0 && y >= 0 && x <= width && y <= height;
}

/** The labels that are drawn, counted and saved: those wholly on the map and clear of its controls. */
export function labelsInView(labelling: Labelling, method: Method, view = labelling.viewport): Label<Site>[] {
  const scale = view.k / labelling.viewport.k;
  const [x, y] = [view.x - scale * labelling.viewport.x, view.y - scale * labelling.viewport.y];
  return labelling[method].filter(({ minX, minY, maxX, maxY }) => {
    const box = { left: x + scale * minX, top: y + scale * minY, right: x + scale * maxX, bottom: y + scale * maxY };
    const isOnMap = box.left >= 0 && box.top >= 0 && box.right <= view.width && box.bottom <= view.height;
    return isOnMap && !view.covered.some((control) => meet(box, control));
  });
}

/** The place whose label covers a pixel, or else the nearest dot within reach. */
export function siteAt(labelling: Labelling, method: Method, x: number, y: number): Site | undefined {
  const label = labelsInView(labelling, method).find(
    ({ minX, minY, maxX, maxY }) => minX <= x && x <= maxX && minY <= y && y <= maxY,
  );
  if (label) return label.point;
  const distance = (site: Site) => Math.hypot(site.x - x, site.y - y);
  return labelling.sites.filter((site) => distance(site) <= DOT_REACH).sort((a, b) => distance(a) - distance(b))[0];
}
