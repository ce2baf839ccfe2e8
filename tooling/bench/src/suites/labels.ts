import { createRequire } from 'node:module';
import { type Box, type Label, type LabelledPoint, LabelPlacer } from '@anticlique/labels';
import { labelConflicts } from '@anticlique/conflicts';
import { inducedSubgraph, Random } from '@anticlique/graph';
import { solve } from '@anticlique/solver';
import { maximum, minimum, sum } from '../statistics.js';
import { numbersOf, type Suite } from '../suite.js';
import { fixed, percent, printTable } from '../table.js';

interface Row {
  map: string;
  /** `viewport`: points come and go, and labels must lie inside it. `none`: the same 2,000 points in every frame. */
  edges: string;
  /** Pixels a frame. */
  step: number;
  points: number;
  labels: number;
  /** The 95th percentile of the frames' milliseconds. */
  slow: number;
  /** Of the labels that stay in view, the share that moves or vanishes in a frame. */
  meanChanged: number;
  mostChanged: number;
  /** Shares of the weight of a fresh solve, at the checked frames. */
  ours: number[];
  firstFit: number[];
  /** Ours over labelgun's weight, with the one position that labelgun has. */
  overLabelgun: number[];
  /** The same with our four positions. */
  fourOverLabelgun: number[];
}

interface Towns {
  loadTowns: () => [name: string, latitude: number, longitude: number, weight: number][];
}

const VIEW: Box = { minX: 0, minY: 0, maxX: 1280, maxY: 800 };
const EVERYWHERE: Box = { minX: -Infinity, minY: -Infinity, maxX: Infinity, maxY: Infinity };
const POINTS_IN_VIEW = 2000;
const FRAMES = 180;

/** Each gives the points of an area of the given size, about `POINTS_IN_VIEW` to a view. */
const MAPS: Record<
  string,
  (width: number, height: number, count: number, seed: number) => LabelledPoint[] | Promise<LabelledPoint[]>
> = {
  async towns(width, height, count) {
    // Europe eastwards from Paris, at 60 pixels to a degree of longitude.
    const mercator = (latitude: number) => (Math.asinh(Math.tan((latitude * Math.PI) / 180)) * 180) / Math.PI;
    // Loaded from its place, since it finds its data beside itself.
    const { loadTowns } = (await import(import.meta.resolve('@anticlique/towns'))) as Towns;
    const points = loadTowns().map(([name, latitude, longitude, weight], id) => {
      const [x, y] = [60 * (longitude - 2), 60 * (mercator(54) - mercator(latitude))];
      return { id, x, y, width: 6.5 * name.length + 4, height: 14, weight };
    });
    return points.filter(({ x, y }) => x >= 0 && y >= 0 && x <= width && y <= height).slice(0, count);
  },
  uniform: (width, height, count, seed) => randomPoints(width, height, count, seed, 100),
  equal: (width, height, count, seed) => randomPoints(width, height, count, seed, 1),
};

export const labels: Suite<Row, 'steps' | 'checks' | 'seed'> = {
  name: 'labels',
  summary: 'panning a map of 2,000 competing points, beside a fresh solve and labelgun',
  options: {
    steps: { help: 'pixels that the map moves in a frame', default: '2,8' },
    checks: { help: 'frames of each pan that are compared with a fresh 1 s solve', default: '1' },
    seed: { help: 'for the random maps', default: '1' },
  },

  async measure(bench) {
    const [checks] = numbersOf(bench.options.checks);
    const [seed] = numbersOf(bench.options.seed);
    for (const [map, pointsOf] of Object.entries(MAPS).filter(([name]) => bench.selects(name))) {
      for (const step of numbersOf(bench.options.steps)) {
        const [width, height] = [VIEW.maxX + 0.96 * step * FRAMES, VIEW.maxY + 0.28 * step * FRAMES];
        const count = Math.round((POINTS_IN_VIEW * width * height) / (VIEW.maxX * VIEW.maxY));
        const world = await pointsOf(width, height, count, seed);
        bench.record({ map, edges: 'viewport', step, ...(await measurePan(world, VIEW, step, checks)) });
      }
      const whole = await pointsOf(VIEW.maxX, VIEW.maxY, POINTS_IN_VIEW, seed);
      bench.record({ map, edges: 'none', step: 8, ...(await measurePan(whole, EVERYWHERE, 8, checks)) });
    }
  },

  report(rows) {
    const lines = rows.map((row) => ({
      map: row.map,
      edges: row.edges,
      'px a frame': row.step,
      points: row.points,
      labels: row.labels,
      'ms, 95%': fixed(row.slow, 1),
      'changed, mean': percent(row.meanChanged),
      'changed, most': percent(row.mostChanged),
      'of a fresh solve, least': percent(minimum(row.ours)),
      'first fit, most': percent(maximum(row.firstFit)),
      'over labelgun, 1 position': fixed(minimum(row.overLabelgun), 2),
      '4 positions': fixed(minimum(row.fourOverLabelgun), 2),
    }));
    printTable('Labels while panning', lines);
  },
};

async function measurePan(world: LabelledPoint[], viewport: Box, step: number, checks: number) {
  const frames = Array.from({ length: FRAMES + 1 }, (_, i) =>
    viewOf(world, viewport, 0.96 * step * i, 0.28 * step * i),
  );
  const { weights, ...figures } = pan(frames, viewport);
  const row: Omit<Row, 'map' | 'edges' | 'step'> = {
    ...figures,
    ours: [],
    firstFit: [],
    overLabelgun: [],
    fourOverLabelgun: [],
  };
  for (let check = 1; check <= checks; check++) {
    const frame = Math.round((check * FRAMES) / checks);
    const points = frames[frame];
    const [fresh, peer] = [await freshWeight(points, viewport), labelgunWeight(points, viewport)];
    row.ours.push(weights[frame] / fresh);
    row.firstFit.push(new LabelPlacer().place(points, { viewport, workLimit: 0 }).weight / fresh);
    const onePosition = new LabelPlacer({ positions: [[1, -1]] });
    row.overLabelgun.push(onePosition.place(points, { viewport, timeLimit: 0.008 }).weight / peer);
    row.fourOverLabelgun.push(weights[frame] / peer);
  }
  return row;
}

function randomPoints(width: number, height: number, count: number, seed: number, heaviest: number): LabelledPoint[] {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, id) => ({
    id,
    x: width * random.float(),
    y: height * random.float(),
    width: 30 + random.int(50),
    height: 14,
    weight: 1 + random.int(heaviest),
  }));
}

function viewOf(world: LabelledPoint[], viewport: Box, left: number, top: number): LabelledPoint[] {
  const moved = world.map((point) => ({ ...point, x: point.x - left, y: point.y - top }));
  return moved.filter(({ x, y }) => isInView(viewport, { minX: x, minY: y, maxX: x, maxY: y }));
}

function isInView(viewport: Box, { minX, minY, maxX, maxY }: Box): boolean {
  return minX >= viewport.minX && minY >= viewport.minY && maxX <= viewport.maxX && maxY <= viewport.maxY;
}

/** Places the frames in turn with the placer's defaults. The first is not an update, and is not counted. */
function pan(frames: LabelledPoint[][], viewport: Box) {
  const placer = new LabelPlacer();
  const times: number[] = [];
  const placements = frames.map((points) => {
    const start = performance.now();
    const placement = placer.place(points, { viewport });
    times.push(performance.now() - start);
    return placement;
  });
  const changed = frames
    .slice(1)
    .map((points, i) => changedShare(placements[i].labels, placements[i + 1].labels, points, viewport));
  return {
    points: Math.round((sum(frames.map(({ length }) => length)) ?? 0) / frames.length),
    labels: Math.round((sum(placements.map(({ labels }) => labels.length)) ?? 0) / frames.length),
    slow: times.slice(1).sort((a, b) => a - b)[Math.ceil(0.95 * FRAMES) - 1],
    meanChanged: (sum(changed) ?? 0) / FRAMES,
    mostChanged: maximum(changed) ?? 0,
    weights: placements.map(({ weight }) => weight),
  };
}

function changedShare(
  before: Label<LabelledPoint>[],
  after: Label<LabelledPoint>[],
  points: LabelledPoint[],
  viewport: Box,
): number {
  const pointOf = new Map(points.map((point) => [point.id, point]));
  const positionOf = new Map(after.map(({ point, position }) => [point.id, position]));
  const staying = before.filter(({ point, minX, minY, maxX, maxY }) => {
    const now = pointOf.get(point.id);
    if (!now) return false;
    const [dx, dy] = [now.x - point.x, now.y - point.y];
    return isInView(viewport, { minX: minX + dx, minY: minY + dy, maxX: maxX + dx, maxY: maxY + dy });
  });
  return staying.filter(({ point, position }) => positionOf.get(point.id) !== position).length / staying.length;
}

/** The better of the solver and a new placer, each given 1 s. */
async function freshWeight(points: LabelledPoint[], viewport: Box): Promise<number> {
  const { graph, boxes } = labelConflicts(points);
  const visible = Array.from({ length: graph.n }, (_, v) => v).filter((v) => {
    const [minX, minY, maxX, maxY] = boxes.subarray(4 * v, 4 * v + 4);
    return isInView(viewport, { minX, minY, maxX, maxY });
  });
  const solved = await solve(inducedSubgraph(graph, visible), { timeLimit: 1, threads: 1 });
  return Math.max(solved.weight, new LabelPlacer().place(points, { viewport, timeLimit: 1 }).weight);
}

interface Labelgun {
  ingestLabel(box: { bottomLeft: number[]; topRight: number[] }, id: string | number, weight?: number): void;
  update(): void;
  getShown(): { weight: number }[];
}

function labelgunWeight(points: LabelledPoint[], viewport: Box): number {
  const peer = createRequire(import.meta.url)('labelgun') as { default: new (...show: (() => void)[]) => Labelgun };
  const gun = new peer.default(
    () => {},
    () => {},
  );
  for (const { id, x, y, width, height, weight } of points) {
    if (!isInView(viewport, { minX: x, minY: y - height, maxX: x + width, maxY: y })) continue;
    gun.ingestLabel({ bottomLeft: [x, y - height], topRight: [x + width, y] }, id, weight);
  }
  gun.update();
  return sum(gun.getShown().map(({ weight }) => weight)) ?? 0;
}
