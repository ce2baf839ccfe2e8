import { Random } from '@anticlique/graph';
import { budgetOf, checkAmount, checkId, type Id, shown } from '@anticlique/runtime/internal';
import { refuseUnknownOptions } from '@anticlique/runtime';
import { EDGE_BAND, FIRST_FRAME_SECONDS, FRAME_SECONDS } from './tuning.js';
import { EVERYWHERE, Scene } from './scene.js';
import type { Box, Frame, Label, LabelledPoint, Placement, PlacerOptions, Position } from './types.js';
import { WindowSearch } from './window-search.js';

/** The corners and then the sides, each in the order that cartographers prefer. */
// prettier-ignore
const COMPASS: readonly Position[] = [[1, -1], [-1, -1], [1, 1], [-1, 1], [1, 0], [-1, 0], [0, -1], [0, 1]];

/** What is kept of a point from one frame to the next. */
interface Memory {
  /** The last frame that had the point in view. */
  frame: number;
  /** Of its label, or -1. */
  position: number;
  visits: number;
  x: number;
  y: number;
  /** Changes with its size, weight or usable positions. */
  signature: number;
}

/** Places labels without overlap, for the greatest total weight, and keeps them still from one frame to the next. */
export class LabelPlacer {
  /** What the `position` of a label indexes. */
  readonly positions: readonly Position[];
  private readonly scene: Scene;
  private readonly search: WindowSearch;
  private readonly memories = new Map<Id, Memory>();
  private frame = 0;
  private showsLabels = false;

  constructor(options: PlacerOptions = {}) {
    refuseUnknownOptions(options, ['positions', 'offset', 'padding', 'seed']);
    const { positions = 4, offset = 0, padding = 0, seed = 1 } = options;
    checkAmount('offset', offset);
    checkAmount('padding', padding);
    this.positions = positionsOf(positions);
    this.scene = new Scene(this.positions, offset, padding);
    this.search = new WindowSearch(this.scene, new Random(seed));
  }

  /** Takes the points where they are now. Labels of the last call stay at their positions unless a change pays. */
  place<Point extends LabelledPoint>(points: readonly Point[], frame: Frame = {}): Placement<Point> {
    const { scene } = this;
    const { viewport, changeCost, workLimit } = frame;
    const usualTime = this.showsLabels ? FRAME_SECONDS : FIRST_FRAME_SECONDS;
    const budget = budgetOf({ timeLimit: frame.timeLimit ?? (workLimit === undefined ? usualTime : 0), workLimit });
    // The mark of a point that is left out is left out too.
    const obstacles = [...(frame.obstacles ?? [])].filter(
      (box) => !Number.isNaN(box?.minX) && !Number.isNaN(box?.minY),
    );
    const pinned = new Set(frame.pinned);
    checkAmount('changeCost', changeCost);
    if (viewport) checkBox(viewport, 'The viewport');
    obstacles.forEach((obstacle) => checkBox(obstacle, 'An obstacle'));
    scene.load(points, obstacles, viewport);

    const memories = this.recall(points);
    this.compare(points, memories, pinned, viewport);
    this.keepAndFill(points, pinned, new Set(frame.held));
    this.search.run(changeCost, budget);
    this.tidy();
    const { labels, weight } = this.remember(points, memories);
    for (let i = 0; i < labels.length && pinned.size > 0; i++) pinned.delete(labels[i].point.id);
    const hiddenPins = pinned.size > 0 ? points.filter(({ id }) => pinned.has(id)) : [];
    return { labels, weight, hiddenPins, settled: this.search.isSettled };
  }

  /** Forgets the last frame, so that the next is placed afresh. */
  reset(): void {
    this.memories.clear();
    this.showsLabels = false;
  }

  /** Gives the scene each point's last position. */
  private recall(points: readonly LabelledPoint[]): Memory[] {
    const { scene } = this;
    const frame = ++this.frame;
    const memories: Memory[] = [];
    for (let p = 0; p < scene.count; p++) {
      const { id } = points[scene.sources[p]];
      let memory = this.memories.get(id);
      if (!memory) {
        checkId(id, 'Point', scene.sources[p]);
        this.memories.set(id, (memory = { frame: 0, position: -1, visits: 0, x: NaN, y: NaN, signature: NaN }));
      }
      if (memory.frame === frame) throw new RangeError(`Two points have the id ${shown(id)}`);
      memory.frame = frame;
      memories.push(memory);
      if (memory.position >= 0) scene.previous[p] = p * this.positions.length + memory.position;
    }
    return memories;
  }

  /** A point keeps its visits if nothing but panning has happened to it. It is unsteady at an edge that moves. */
  private compare(points: readonly LabelledPoint[], memories: Memory[], pinned: Set<Id>, viewport = EVERYWHERE): void {
    const { scene } = this;
    const { x, y, usable, weights } = scene;
    const { length } = this.positions;
    const known = memories.findIndex((memory) => !Number.isNaN(memory.x));
    const panX = known < 0 ? 0 : x[known] - memories[known].x;
    const panY = known < 0 ? 0 : y[known] - memories[known].y;
    const isMoving = known >= 0 && (panX !== 0 || panY !== 0);
    for (let p = 0; p < scene.count; p++) {
      const memory = memories[p];
      const { id, width, height } = points[scene.sources[p]];
      const isAtEdge =
        Math.min(x[p] - viewport.minX, viewport.maxX - x[p]) < EDGE_BAND * scene.width ||
        Math.min(y[p] - viewport.minY, viewport.maxY - y[p]) < EDGE_BAND * scene.height;
      const isPinned = pinned.size > 0 && pinned.has(id);
      let signature = width + Math.PI * height + Math.E * weights[p] + Math.LN2 * +isPinned + Math.LN10 * +isAtEdge;
      for (let k = 0; k < length; k++) signature += usable[p * length + k] * Math.SQRT2 * (k + 1) ** 2;
      const hasDrifted = Math.abs(x[p] - panX - memory.x) + Math.abs(y[p] - panY - memory.y) > height / 1000;
      scene.unsteady[p] = +(hasDrifted || (isMoving && isAtEdge));
      if (signature === memory.signature && !hasDrifted) scene.visits[p] = memory.visits;
      memory.signature = signature;
      memory.x = x[p];
      memory.y = y[p];
    }
  }

  /** Shows the pinned labels, then the held, then the rest of the last frame's, then whatever fits: heavier ones first each time. */
  private keepAndFill(points: readonly LabelledPoint[], pinned: Set<Id>, held: Set<Id>): void {
    const { scene } = this;
    const { previous, placed, fixed, sources, visits } = scene;
    const pins = pinned.size > 0 ? this.heaviestFirst((p) => pinned.has(points[sources[p]].id)) : [];
    for (const p of pins) scene.restore(p);
    for (const p of pins) if (placed[p] < 0) scene.showFirstFit(p);
    this.search.makeRoom(pins);
    for (const p of pins) if (placed[p] >= 0) fixed[p] = 1;
    const holds = held.size > 0 ? this.heaviestFirst((p) => !fixed[p] && held.has(points[sources[p]].id)) : [];
    for (const p of holds) fixed[p] = +scene.restore(p);
    const isKept = (p: number): boolean => previous[p] >= 0 && !fixed[p] && scene.usable[previous[p]] === 1;
    // Sorting is needed only if they collide, which panning never makes them do.
    let collide = false;
    for (let p = 0; p < scene.count && !collide; p++) collide = isKept(p) && !scene.restore(p);
    if (collide) {
      const kept = this.heaviestFirst(isKept);
      for (const p of kept) scene.hide(p);
      for (const p of kept) if (!scene.restore(p)) visits[p] = 0;
    }
    this.fill();
  }

  private fill(): void {
    const { scene } = this;
    const { placed, fixed, visits } = scene;
    for (const p of this.heaviestFirst((p) => placed[p] < 0 && !fixed[p] && scene.firstFit(p) >= 0)) {
      if (scene.showFirstFit(p) && scene.weights[p] > 0) visits[p] = 0;
    }
  }

  /** Moves each label that is new or has moved to the best position that is free, and fills the gaps left. */
  private tidy(): void {
    const { scene } = this;
    const { placed, previous } = scene;
    for (let moved = true; moved;) {
      moved = false;
      for (let p = 0; p < scene.count; p++) {
        const candidate = placed[p];
        if (candidate < 0 || candidate === previous[p]) continue;
        scene.hide(p);
        scene.showFirstFit(p);
        moved ||= placed[p] !== candidate;
      }
    }
    this.fill();
  }

  private heaviestFirst(wanted: (point: number) => boolean): number[] {
    const { count, weights } = this.scene;
    const list: number[] = [];
    for (let p = 0; p < count; p++) if (wanted(p)) list.push(p);
    return list.sort((p, q) => weights[q] - weights[p]);
  }

  private remember<Point extends LabelledPoint>(points: readonly Point[], memories: Memory[]) {
    const { scene } = this;
    const labels: Label<Point>[] = [];
    let weight = 0;
    memories.forEach((memory, p) => {
      const position = (memory.position = scene.placed[p] < 0 ? -1 : scene.placed[p] % this.positions.length);
      memory.visits = scene.visits[p];
      if (position < 0) return;
      const point = points[scene.sources[p]];
      const minX = scene.leftOf(point, position);
      const minY = scene.topOf(point, position);
      labels.push({ point, position, minX, minY, maxX: minX + point.width, maxY: minY + point.height });
      weight += scene.weights[p];
    });
    if (this.memories.size > memories.length) {
      this.memories.forEach(({ frame }, id) => frame === this.frame || this.memories.delete(id));
    }
    this.showsLabels = labels.length > 0;
    return { labels, weight };
  }
}

function positionsOf(positions: 4 | 8 | readonly Position[]): Position[] {
  const list = positions === 4 || positions === 8 ? COMPASS.slice(0, positions) : positions;
  if (list?.length > 0 && list.every((position) => Number.isFinite(position?.[0]) && Number.isFinite(position[1]))) {
    return list.map(([x, y]) => [x, y]);
  }
  throw new RangeError('positions must be 4, 8 or a list of directions such as [[1, -1], [0, 1]]');
}

function checkBox(box: Box, name: string): void {
  if (box?.minX <= box?.maxX && box.minY <= box.maxY) return;
  throw new RangeError(`${name} needs numbers minX <= maxX and minY <= maxY, not ${JSON.stringify(box)}`);
}
