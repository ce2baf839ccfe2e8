import { csvRow } from '@anticlique/formats';
import { find, reportingTo, setText } from '../page/dom.js';
import { formatCount, formatNumber, formatShare, showLegend } from '../page/figures.js';
import { download } from '../page/files.js';
import { currentPalette, onThemeChange } from '../page/theme.js';
import { Remote } from '../remote.js';
import { type Landmass, loadLandmasses } from './countries.js';
import { drawLabels, drawLand } from './draw.js';
import { isInView, type Labelling, labelsInView, type Method, type Site, siteAt } from './labels.js';
import { MapCanvas } from './map-canvas.js';
import type { MapJobs } from './map.worker.js';
import { Pins } from './pins.js';
import { PlacesPicker } from './places-picker.js';
import { project } from './projection.js';

const [left, top] = project(2.5, 53.4);
const [right, bottom] = project(13, 44.6);
const CENTRAL_EUROPE = { left, top, right, bottom };

class MapView {
  private readonly worker = new Remote<MapJobs>(
    new Worker(new URL('./map.worker.ts', import.meta.url), { type: 'module' }),
  );
  private readonly pins = new Pins(
    () => this.labelling?.sites.filter((site) => isInView(site, this.canvas.viewport)) ?? [],
    async (name) => {
      const spot = await this.worker.call('find', name);
      if (spot) this.canvas.goTo(spot.x, spot.y);
      return spot;
    },
    () => this.relabel(),
  );
  private readonly canvas: MapCanvas;
  private land: Landmass[] = [];
  private labelling?: Labelling;
  /** Whether the view or the pins have changed since the worker was last asked. */
  private stale = false;
  private placing = false;

  constructor() {
    this.canvas = new MapCanvas(find('#map canvas', HTMLCanvasElement), CENTRAL_EUROPE, {
      draw: (context, viewport) => {
        const palette = currentPalette();
        drawLand(context, viewport, this.land, palette);
        if (this.labelling) drawLabels(context, viewport, this.labelling, this.method, this.pins.names, palette);
      },
      moved: () => this.relabel(),
      isClickable: (x, y) => this.siteAt(x, y) !== undefined,
      clicked: (x, y) => {
        const site = this.siteAt(x, y);
        if (site) this.pins.toggle(site.id, site.place[0]);
      },
    });
    this.canvas.goHome();
    onThemeChange(() => this.canvas.redraw());
    new PlacesPicker(this.worker, (extent) => {
      this.labelling = undefined;
      this.canvas.goHome(extent ?? CENTRAL_EUROPE);
      this.pins.clear();
    });
    find('#save-labels').addEventListener('click', () => this.saveLabels());
    find('#placement').addEventListener('change', () => this.showMethod());
    this.showMethod();
    void reportingTo('#page-error', async () => {
      this.land = await loadLandmasses();
      this.canvas.redraw();
    });
  }

  private get method(): Method {
    return find('#placement :checked', HTMLInputElement).value as Method;
  }

  private siteAt(x: number, y: number): Site | undefined {
    if (!this.labelling) return undefined;
    // The labels may be a frame behind the map.
    const [now, then] = [this.canvas.viewport, this.labelling.viewport];
    const scale = then.k / now.k;
    return siteAt(this.labelling, this.method, then.x + (x - now.x) * scale, then.y + (y - now.y) * scale);
  }

  /** Asks for one frame at a time, always of the latest view, until the labels have settled. */
  private relabel(): void {
    this.stale = true;
    if (this.placing) return;
    const setPlacing = (placing: boolean) => (find('#map').ariaBusy = String((this.placing = placing)));
    setPlacing(true);
    void reportingTo('#label-error', async () => {
      try {
        while (this.stale || !this.labelling?.settled) {
          this.stale = false;
          const frame = { viewport: this.canvas.viewport, pinned: [...this.pins.names.keys()] };
          this.labelling = await this.worker.call('label', frame);
          showTotals(this.labelling);
          this.markHiddenPins();
          this.canvas.redraw();
        }
      } finally {
        setPlacing(false);
      }
    });
  }

  /** Those whose dots are in view and whose names are not. */
  private markHiddenPins(): void {
    const { labelling, pins } = this;
    if (!labelling) return;
    const drawn = new Set(labelsInView(labelling, this.method).map(({ point }) => point.id));
    const isHidden = (site: Site) =>
      pins.names.has(site.id) && !drawn.has(site.id) && isInView(site, labelling.viewport);
    pins.markHidden(labelling.sites.filter(isHidden).map(({ id }) => id));
  }

  private showMethod(): void {
    this.markHiddenPins();
    const solver = this.method === 'solver';
    showLegend('#map-legend', [
      { text: solver ? 'Only Anticlique shows it' : 'Only greedy shows it', color: solver ? 'blue' : 'orange' },
      { text: 'Both do', color: 'text' },
    ]);
    this.canvas.redraw();
  }

  private saveLabels(): void {
    if (!this.labelling) return;
    const rows = labelsInView(this.labelling, this.method, this.canvas.viewport).map(
      ({ point: { place, x, y }, minX, minY, maxX, maxY }) => {
        const corner = `${minY + maxY < 2 * y ? 'top' : 'bottom'}-${minX + maxX < 2 * x ? 'left' : 'right'}`;
        return csvRow([...place.slice(0, 4), corner]);
      },
    );
    // Without the byte-order mark, Excel garbles accents.
    download(
      new File(['\ufeff', csvRow(['name', 'latitude', 'longitude', 'weight', 'position']), ...rows], 'labels.csv'),
    );
  }
}

function showTotals(labelling: Labelling): void {
  const [solver, greedy] = (['solver', 'greedy'] as const).map((method) => {
    const labels = labelsInView(labelling, method);
    const weight = labels.reduce((sum, { point }) => sum + point.weight, 0);
    setText(`#${method}-weight`, formatNumber(weight));
    setText(`#${method}-labels`, `weight, in ${formatCount(labels.length, 'label')}`);
    return weight;
  });
  const isEmpty = !labelling.sites.some((site) => isInView(site, labelling.viewport));
  setText('#map-verdict', isEmpty ? 'There is no place in view.' : compared(solver, greedy));
  find('#save-labels', HTMLButtonElement).disabled = false;
}

function compared(solver: number, greedy: number): string {
  if (solver === greedy) return 'The same weight as greedy';
  if (greedy === 0) return 'More weight than greedy';
  return `${formatShare(Math.abs(solver / greedy - 1))} ${solver > greedy ? 'more' : 'less'} weight than greedy`;
}

let view: MapView | undefined;

export function showMap(): void {
  view ??= new MapView();
}
