import { select } from 'd3-selection';
import { zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import { find } from '../page/dom.js';
import { showLegend } from '../page/figures.js';
import { addPanZoomControls } from '../page/pan-zoom.js';
import { onThemeChange } from '../page/theme.js';
import { type Board, compareNames, type Request, type Table } from './requests.js';
import { Timeline } from './timeline.js';

const RESOURCES_ON_PAGE = 10;
/** A request that is sought out takes at least this share of the width. */
const LEAST_SHARE = 0.05;

/** The timelines of all resources, a page at a time, on one axis that pans and zooms. */
export class Timelines {
  private readonly surface = find('#timelines');
  private readonly page = find('#timeline-page', HTMLSelectElement);
  // The wheel and a single finger are left to scroll the page.
  private readonly behavior = zoom<HTMLElement, unknown>()
    .clickDistance(4)
    .scaleExtent([1, 1e6])
    .filter((event: WheelEvent | TouchEvent) =>
      'touches' in event
        ? event.touches.length > 1
        : event.type === 'wheel'
          ? event.ctrlKey
          : event.type === 'mousedown',
    )
    .on('zoom', () => this.draw());
  private board?: Board;
  private byResource: [string, Request[]][] = [];
  private span = { first: 0, length: 1 };
  private shown: Timeline[] = [];

  constructor(private readonly clicked: (request: Request) => void) {
    const { surface, behavior } = this;
    const selection = select(surface).call(behavior);
    addPanZoomControls(surface, {
      pan: (right, down) => {
        behavior.translateBy(selection, (-right * surface.clientWidth) / zoomTransform(surface).k, 0);
        surface.scrollBy(0, down * surface.clientHeight);
      },
      zoom: (factor) => behavior.scaleBy(selection, factor),
      reset: () => behavior.transform(selection, zoomIdentity),
    });
    this.page.addEventListener('change', () => this.showPage());
    new ResizeObserver(() => this.draw()).observe(surface);
    onThemeChange(() => this.draw());
    showLegend('#timeline-legend', [
      { text: 'Chosen', color: 'blue' },
      { text: 'Refused', color: 'orange' },
    ]);
  }

  /** The page and the zoom stay while the resources and the span of time do. */
  show(board: Board): void {
    find('#timeline-card').hidden = !board.table.times;
    if (board.table !== this.board?.table) this.index(board.table);
    this.board = board;
    this.showPage();
  }

  /** Turns to a page that has the request, and to its time. */
  seek({ takes, start, end }: Request): void {
    if (!this.board?.table.times) return;
    const { surface, behavior, span, page } = this;
    const pages = this.byResource.flatMap(([name], i) =>
      takes.includes(name) ? Math.floor(i / RESOURCES_ON_PAGE) : [],
    );
    if (!pages.includes(page.selectedIndex)) page.selectedIndex = pages[0];
    this.showPage();
    const sought = this.shown.find(({ resource }) => takes.includes(resource));
    if (sought) surface.scrollBy(0, sought.node.getBoundingClientRect().top - surface.getBoundingClientRect().top);
    const least = (LEAST_SHARE * span.length) / (end - start);
    if (end > start && zoomTransform(surface).k < least) behavior.scaleTo(select(surface), least);
    behavior.translateTo(select(surface), (((start + end) / 2 - span.first) / span.length) * surface.clientWidth, 0);
  }

  draw(): void {
    const { surface, span } = this;
    const width = surface.clientWidth;
    if (width === 0) return;
    this.behavior.translateExtent([
      [0, -Infinity],
      [width, Infinity],
    ]);
    const range = [0, width].map((x) => span.first + (zoomTransform(surface).invertX(x) / width) * span.length);
    for (const timeline of this.shown) timeline.draw(width, range);
  }

  private index({ requests, times }: Table): void {
    const byResource = new Map<string, Request[]>();
    let [first, last] = [Infinity, -Infinity];
    for (const request of times ? requests : []) {
      for (const name of request.takes) if (!byResource.get(name)?.push(request)) byResource.set(name, [request]);
      [first, last] = [Math.min(first, request.start), Math.max(last, request.end)];
    }
    this.byResource = [...byResource].sort(([a], [b]) => compareNames(a, b));
    const titles = this.byResource.flatMap(([name], i, all) =>
      i % RESOURCES_ON_PAGE ? [] : `${name} to ${all[Math.min(i + RESOURCES_ON_PAGE, all.length) - 1][0]}`,
    );
    const { page, span } = this;
    const { value } = page;
    page.replaceChildren(...titles.map((title) => new Option(title, title, false, title === value)));
    page.hidden = titles.length < 2;
    this.span = times ? { first, length: last - first || 1 } : span;
    if (this.span.first !== span.first || this.span.length !== span.length)
      this.behavior.transform(select(this.surface), zoomIdentity);
  }

  private showPage(): void {
    const { board, surface } = this;
    if (!board) return;
    const first = this.page.selectedIndex * RESOURCES_ON_PAGE;
    const old = this.shown;
    this.shown = this.byResource
      .slice(first, first + RESOURCES_ON_PAGE)
      .map(([name, requests]) => new Timeline(name, requests, board, this.clicked));
    surface.replaceChildren(...this.shown.map(({ node }) => node));
    for (const timeline of old) timeline.destroy();
    this.draw();
  }
}
