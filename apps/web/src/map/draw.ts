import type { Palette } from '../page/theme.js';
import type { Landmass } from './countries.js';
import { type Labelling, labelsInView, type Method, TEXT_MARGIN, TYPE_SIZES } from './labels.js';
import { meet, type Viewport, visibleBox } from './projection.js';

/** Closer than this the coastlines are too coarse to be right, and are left out. */
const MAX_COAST_SCALE = 1500;

export function drawLand(context: CanvasRenderingContext2D, view: Viewport, land: Landmass[], palette: Palette): void {
  const coarse = view.k > MAX_COAST_SCALE;
  context.fillStyle = coarse ? palette.land : palette.sea;
  context.fillRect(0, 0, view.width, view.height);
  if (coarse) return;
  const visible = visibleBox(view);
  context.save();
  context.transform(view.k, 0, 0, view.k, view.x, view.y);
  context.fillStyle = palette.land;
  context.strokeStyle = palette.border;
  context.lineWidth = 0.8 / view.k;
  for (const landmass of land) {
    if (!meet(landmass.box, visible)) continue;
    context.fill(landmass.outline);
    context.stroke(landmass.outline);
  }
  context.restore();
}

/** Until the next labels arrive these move and scale with the map, and so never overlap. */
export function drawLabels(
  context: CanvasRenderingContext2D,
  view: Viewport,
  labelling: Labelling,
  method: Method,
  pinned: ReadonlyMap<number, unknown>,
  palette: Palette,
): void {
  const { viewport, sites } = labelling;
  const rival = new Set(
    labelsInView(labelling, method === 'solver' ? 'greedy' : 'solver', view).map(({ point }) => point.id),
  );
  const accent = method === 'solver' ? palette.blue : palette.orange;
  const scale = view.k / viewport.k;
  context.save();
  context.transform(scale, 0, 0, scale, view.x - scale * viewport.x, view.y - scale * viewport.y);

  context.fillStyle = palette.border;
  for (const { x, y } of sites) dot(context, x, y, 1.2);

  context.textBaseline = 'middle';
  context.lineJoin = 'round';
  context.lineWidth = 3;
  context.strokeStyle = palette.land;
  for (const { point, minX, minY } of labelsInView(labelling, method, view)) {
    const { id, place, x, y, size, width, height } = point;
    const text = [place[0], minX + TEXT_MARGIN, minY + height / 2, width - 2 * TEXT_MARGIN] as const;
    context.font = TYPE_SIZES[size].font;
    context.fillStyle = rival.has(id) ? palette.text : accent;
    dot(context, x, y, TYPE_SIZES[size].dot);
    if (pinned.has(id)) {
      context.beginPath();
      context.roundRect(minX, minY, width, height, 3);
      context.fill();
      context.fillStyle = palette.land;
    } else context.strokeText(...text);
    context.fillText(...text);
  }
  context.restore();
}

function dot(context: CanvasRenderingContext2D, x: number, y: number, radius: number): void {
  context.beginPath();
  context.arc(x, y, radius, 0, 2 * Math.PI);
  context.fill();
}
