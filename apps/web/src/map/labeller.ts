import { LabelPlacer } from '@anticlique/labels';
import { type Labelling, labelsInView, type Site, TEXT_MARGIN, TYPE_SIZES } from './labels.js';
import type { PlaceSet, Spot } from './place-set.js';
import type { Viewport } from './projection.js';

/** Square pixels of map for each place that may compete: about three times as many places as fit. */
const AREA_PER_SITE = 700;
/** Pixels labelled beyond each edge, so that names slide in and out of view and the reshuffling happens unseen. */
const MARGIN = 160;
/** Seconds for a frame. A worker need not fit into the screen's frames: the page moves the last labels meanwhile. */
const FRAME_SECONDS = 0.03;

export interface Frame {
  viewport: Viewport;
  /** Ids of places. */
  pinned: number[];
}

/** Labels one map, frame after frame. */
export class Labeller {
  private readonly placer = new LabelPlacer();
  private readonly greedy = new LabelPlacer();
  private readonly ruler = new OffscreenCanvas(1, 1).getContext('2d');
  private last?: Labelling;
  /** Whether the map has been panned under this zoom and these pins. From then on, names in view stay still. */
  private rest = { setting: '', isPanned: false };

  /** `parts` give the places from the heaviest down. Each is asked for only if those before it leave room. */
  constructor(private readonly parts: (() => PlaceSet | Promise<PlaceSet>)[]) {}

  async label({ viewport, pinned }: Frame): Promise<Labelling> {
    const sites = await this.sitesNear(viewport, pinned);
    const { last } = this;
    const setting = [viewport.k, viewport.width, viewport.height, ...pinned].join();
    if (setting !== this.rest.setting) this.rest = { setting, isPanned: false };
    else this.rest.isPanned ||= viewport.x !== last?.viewport.x || viewport.y !== last.viewport.y;
    const { isPanned } = this.rest;
    const held = isPanned && last ? labelsInView(last, 'solver').map(({ point }) => point.id) : undefined;
    // Labels that gave way to a moving edge would unsettle the rest, so in a pan they cross it, and are not drawn.
    const edges = !isPanned && {
      viewport: { minX: 0, minY: 0, maxX: viewport.width, maxY: viewport.height },
      obstacles: viewport.covered.map(({ left, top, right, bottom }) => ({
        minX: left,
        minY: top,
        maxX: right,
        maxY: bottom,
      })),
    };
    const { labels, settled } = this.placer.place(sites, {
      ...edges,
      pinned,
      held,
      timeLimit: last && FRAME_SECONDS,
    });
    // With no memory and no search, a placer does what map libraries do.
    this.greedy.reset();
    const greedy = this.greedy.place(sites, { ...edges, pinned, workLimit: 0 }).labels;
    return (this.last = { viewport, sites, solver: labels, greedy, settled });
  }

  async find(name: string): Promise<Spot | undefined> {
    for (const part of this.parts) {
      const spot = (await part()).find(name);
      if (spot) return spot;
    }
    return undefined;
  }

  /** A place's rank changes with the view. So that a pan disturbs no label, those shown stay in and keep their type. */
  private async sitesNear(viewport: Viewport, pinned: number[]): Promise<Site[]> {
    const { last, ruler } = this;
    if (!ruler) throw new Error('This browser cannot measure text in a worker.');
    const shown = new Map(last?.viewport.k === viewport.k ? last.solver.map(({ point }) => [point.id, point]) : []);
    const measured = new Map(last?.sites.map((site) => [site.id, site]));
    const limit = Math.ceil(((viewport.width + 2 * MARGIN) * (viewport.height + 2 * MARGIN)) / AREA_PER_SITE);
    const kept = new Set([...pinned, ...shown.keys()]);
    const spots: Spot[] = [];
    const crowding = new Map<number, number>();
    for (const part of this.parts) {
      if (spots.length >= limit && kept.size === 0) break;
      const places = await part();
      spots.push(...places.heaviestNear(viewport, MARGIN, limit - spots.length, kept, crowding));
      for (const id of kept) if (places.has(id)) kept.delete(id);
    }

    let sizeByRank = 0;
    return spots.map((spot, rank) => {
      const [name, , , weight] = spot.place;
      // Equal weights get equal type.
      if (weight !== spots[rank - 1]?.place[3])
        sizeByRank = TYPE_SIZES.findIndex(({ share }) => Math.min(rank, limit) <= share * limit);
      const size = shown.get(spot.id)?.size ?? sizeByRank;
      const known = measured.get(spot.id);
      if (known?.size === size) return { ...known, ...spot };
      const { font, height } = TYPE_SIZES[size];
      ruler.font = font;
      return { ...spot, size, width: ruler.measureText(name).width + 2 * TEXT_MARGIN, height, weight };
    });
  }
}
