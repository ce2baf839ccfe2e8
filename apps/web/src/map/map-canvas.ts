import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import { addPanZoomControls } from '../page/pan-zoom.js';
import { type Box, type Viewport, WORLD } from './projection.js';

const MIN_SCALE = 1;
const MAX_SCALE = 2 ** 19;
/** Pixels that a pointer may slip during a click. */
const CLICK_SLIP = 4;
/** Pixels left free beside the home box, for the names of its outermost places. */
const HOME_MARGIN = 70;

interface Listeners {
  draw(context: CanvasRenderingContext2D, viewport: Viewport): void;
  moved(): void;
  /** Both take a pixel of the viewport. */
  isClickable(x: number, y: number): boolean;
  clicked(x: number, y: number): void;
}

/** A canvas that pans and zooms over the world, by pointer, touch and keys. Call `goHome` to start it. */
export class MapCanvas {
  private readonly behavior = zoom<HTMLCanvasElement, unknown>()
    .clickDistance(CLICK_SLIP)
    .scaleExtent([MIN_SCALE, MAX_SCALE])
    .translateExtent([
      [0, 0],
      [WORLD, WORLD],
    ]);
  private size: { width: number; height: number };
  private frame = 0;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private home: Box,
    private readonly listeners: Listeners,
  ) {
    const { behavior } = this;
    const selection = select(canvas).call(behavior.on('zoom', () => this.moved()));
    addPanZoomControls(canvas, {
      pan: (right, down) => {
        const { k, width, height } = this.viewport;
        behavior.translateBy(selection, (-right * width) / k, (-down * height) / k);
      },
      zoom: (factor) => behavior.scaleBy(selection, factor),
      reset: () => this.goHome(),
    });
    canvas.addEventListener('click', ({ offsetX, offsetY }) => listeners.clicked(offsetX, offsetY));
    canvas.addEventListener('mousemove', ({ offsetX, offsetY }) =>
      canvas.classList.toggle('over-vertex', listeners.isClickable(offsetX, offsetY)),
    );
    this.size = { width: canvas.clientWidth, height: canvas.clientHeight };
    new ResizeObserver(() => this.resized()).observe(canvas);
  }

  get viewport(): Viewport {
    const { x, y, k } = zoomTransform(this.canvas);
    const origin = this.canvas.getBoundingClientRect();
    const covered = [...(this.canvas.parentElement?.querySelectorAll('.zoom, figcaption') ?? [])].map((control) => {
      const { left, top, right, bottom } = control.getBoundingClientRect();
      return { left: left - origin.x, top: top - origin.y, right: right - origin.x, bottom: bottom - origin.y };
    });
    return { x, y, k, covered, ...this.size };
  }

  /** Shows all of a box, which the reset button returns to from then on. */
  goHome(home = this.home): void {
    const { left, top, right, bottom } = (this.home = home);
    const { width, height } = this.size;
    const fitting = Math.min((width - 2 * HOME_MARGIN) / (right - left), (0.85 * height) / (bottom - top));
    const transform = zoomIdentity
      .translate(width / 2, height / 2)
      .scale(Math.max(MIN_SCALE, Math.min(MAX_SCALE, fitting || 1)))
      .translate(-(left + right) / 2, -(top + bottom) / 2);
    this.behavior.transform(select(this.canvas), transform);
  }

  /** Puts a point of the world in the middle. */
  goTo(x: number, y: number): void {
    this.behavior.translateTo(select(this.canvas), x, y);
  }

  redraw(): void {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      const { canvas, viewport } = this;
      // Setting the size also clears the canvas and its transform.
      canvas.width = Math.round(viewport.width * devicePixelRatio);
      canvas.height = Math.round(viewport.height * devicePixelRatio);
      const context = canvas.getContext('2d');
      context?.scale(devicePixelRatio, devicePixelRatio);
      if (context) this.listeners.draw(context, viewport);
    });
  }

  private moved(): void {
    this.listeners.moved();
    this.redraw();
  }

  private resized(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    // A hidden view has no size.
    if (width === 0 || (width === this.size.width && height === this.size.height)) return;
    const first = this.size.width === 0;
    this.size = { width, height };
    if (first) this.goHome();
    else this.moved();
  }
}
