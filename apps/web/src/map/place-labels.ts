import { labelConflicts } from '@anticlique/generators';
import { inducedSubgraph, makeMaximal, toVertices, weightOf } from '@anticlique/graph';
import { solve } from '@anticlique/solver';
import type { JobContext } from '../remote.js';
import { type Labelling, type Placement, type Site, TEXT_MARGIN, TYPE_SIZES } from './labels.js';
import type { Spot } from './place-set.js';
import { type Box, meet, type Viewport } from './projection.js';

/** Square pixels of map for each place that may compete: about three times as many places as fit. */
const AREA_PER_SITE = 700;
/** A quick local search first, limited by work so that it also pays on a slow device; then all that `auto` has. */
const FIRST_PASS = { algorithm: 'ils', threads: 1, workLimit: 6e6 } as const;
const SECOND_PASS = { timeLimit: 2 };

/** The map in view, and the parts of it that controls hide. */
export interface Stage {
  viewport: Viewport;
  hidden: Box[];
}

export function siteLimit({ width, height }: Viewport): number {
  return Math.ceil((width * height) / AREA_PER_SITE);
}

/** Labels the spots, which come heaviest first, greedily and by the solver. Its first answer is reported as progress. */
export async function placeLabels(spots: Spot[], stage: Stage, { signal, report }: JobContext<Labelling>) {
  const { viewport } = stage;
  const sites = withTypeSizes(spots, siteLimit(viewport));
  const { graph, positions } = conflictsOn(stage, sites);
  const placementOf = (vertices: number[], weight: number): Placement => {
    const boxes = new Array<Box | undefined>(sites.length);
    for (const v of vertices) boxes[positions[v].site] = positions[v].box;
    return { weight, boxes };
  };

  // The vertices are in order of weight, so taking each one that still fits is what map libraries do.
  const firstFit = new Uint8Array(graph.n);
  makeMaximal(graph, firstFit);
  const greedy = placementOf(toVertices(firstFit), weightOf(graph, firstFit));

  const common = { viewport, sites, greedy, positions: graph.n, conflicts: graph.m };
  const first = await solve(graph, { ...FIRST_PASS, initial: toVertices(firstFit), signal });
  const labelling = ({ vertices, weight, bound, optimal }: typeof first): Labelling => ({
    ...common,
    solver: placementOf(vertices, weight),
    bound: Math.min(bound, first.bound),
    optimal,
  });
  if (first.optimal || signal.aborted) return labelling(first);
  report(labelling(first));
  return labelling(await solve(graph, { ...SECOND_PASS, initial: first.vertices, signal }));
}

function withTypeSizes(spots: Spot[], limit: number): Site[] {
  let size = 0;
  return spots.map((spot, rank) => {
    // Equal weights get equal type.
    if (spot.place[3] !== spots[rank - 1]?.place[3]) size = TYPE_SIZES.findIndex(({ share }) => rank < share * limit);
    return { ...spot, size };
  });
}

/** The conflict graph of the label positions that can be seen whole. */
function conflictsOn({ viewport: { width, height }, hidden }: Stage, sites: Site[]) {
  const { graph, boxes } = labelConflicts(measured(sites));
  const all = Array.from({ length: graph.n }, (_, v) => {
    const [left, below, right, above] = boxes.subarray(4 * v, 4 * v + 4);
    return { v, site: v >> 2, box: { left, top: -above, right, bottom: -below } };
  });
  const inside = (box: Box) => box.left >= 0 && box.top >= 0 && box.right <= width && box.bottom <= height;
  const positions = all.filter(({ box }) => inside(box) && !hidden.some((control) => meet(box, control)));
  return {
    graph: inducedSubgraph(
      graph,
      positions.map(({ v }) => v),
    ),
    positions,
  };
}

/** With y upwards, so that the first position of each label is the customary top right. */
function measured(sites: Site[]) {
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  if (!context) throw new Error('This browser cannot measure text in a worker.');
  return sites.map(({ place: [name, , , weight], x, y, size }) => {
    const { font, height } = TYPE_SIZES[size];
    context.font = font;
    return { x, y: -y, width: context.measureText(name).width + 2 * TEXT_MARGIN, height, weight };
  });
}
