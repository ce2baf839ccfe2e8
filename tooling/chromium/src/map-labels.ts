import type { Page } from 'playwright-core';

/** The ink of one text on the web app's map, in pixels of its canvas. */
export interface DrawnLabel {
  text: string;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A label's box reaches at most this many pixels beyond its ink. */
const BOX_MARGIN = 8;

type Recording = typeof globalThis & { labels: DrawnLabel[] };

/** For `addInitScript`: keeps the texts of the map's latest frame, as the canvas itself measures them. */
export function recordLabels(): void {
  const { prototype } = CanvasRenderingContext2D;
  // eslint-disable-next-line @typescript-eslint/unbound-method -- both are called on a context below
  const { fillRect, fillText } = prototype;
  prototype.fillRect = function (...box) {
    (globalThis as Recording).labels = [];
    fillRect.apply(this, box);
  };
  prototype.fillText = function (text, x, y, maxWidth) {
    const ink = this.measureText(text);
    const transform = this.getTransform();
    const { x: left, y: top } = transform.transformPoint({ x, y: y - ink.actualBoundingBoxAscent });
    const { x: right, y: bottom } = transform.transformPoint({ x: x + ink.width, y: y + ink.actualBoundingBoxDescent });
    (globalThis as Recording).labels.push({ text, left, top, right, bottom });
    fillText.call(this, text, x, y, maxWidth);
  };
}

/** All that is drawn once the labels have settled. */
export async function drawnLabels(page: Page): Promise<DrawnLabel[]> {
  await page.waitForSelector('#map[aria-busy=false]');
  return page.evaluate(async () => {
    await new Promise(requestAnimationFrame);
    return (globalThis as Recording).labels;
  });
}

/** The buttons and the caption that lie over the map. */
export function mapControls(page: Page): Promise<DrawnLabel[]> {
  return page.locator('#map :is(.zoom, figcaption)').evaluateAll((controls: HTMLElement[]) =>
    controls.map(({ innerText: text, offsetLeft: left, offsetTop: top, offsetWidth, offsetHeight }) => ({
      text,
      left,
      top,
      right: left + offsetWidth,
      bottom: top + offsetHeight,
    })),
  );
}

/** Drags the map. Of the labels whose spot is in view before and after, counts those that moved or vanished. */
export async function panMap(page: Page, dx: number, dy: number): Promise<{ staying: number; disturbed: number }> {
  const before = await drawnLabels(page);
  const canvas = await page.locator('#map canvas').boundingBox();
  if (!canvas) throw new Error('The map is not on screen');
  const [x, y] = [Math.round(canvas.x + canvas.width / 2), Math.round(canvas.y + canvas.height / 2)];
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + dx, y + dy, { steps: 12 });
  await page.mouse.up();
  const after = await drawnLabels(page);

  const controls = await mapControls(page);
  const isInView = ({ left, top, right, bottom }: DrawnLabel, dx = 0, dy = 0) =>
    Math.min(left + dx, top + dy, canvas.width - right - dx, canvas.height - bottom - dy) >= BOX_MARGIN &&
    controls.every(
      (box) =>
        Math.max(box.left - right - dx, left + dx - box.right, box.top - bottom - dy, top + dy - box.bottom) >=
        BOX_MARGIN,
    );
  const staying = before.filter((label) => isInView(label) && isInView(label, dx, dy));
  const isKept = ({ text, left, top }: DrawnLabel) =>
    after.some((now) => now.text === text && Math.hypot(now.left - left - dx, now.top - top - dy) < 1);
  return { staying: staying.length, disturbed: staying.filter((label) => !isKept(label)).length };
}
