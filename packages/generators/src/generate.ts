import { labelConflicts } from '@anticlique/conflicts';
import { type Graph, GraphBuilder } from '@anticlique/graph';
import { refuseUnknownOptions } from '@anticlique/runtime';
import { barabasiAlbertEdges, type BarabasiAlbertModel } from './models/barabasi-albert.js';
import { bandEdges, type BandModel, bipartiteEdges, type BipartiteModel } from './models/structured.js';
import { Cell, type Space, spatialEdges, spatialPositions } from './models/cell.js';
import { type GeometricModel, geometricSpace } from './models/geometric.js';
import { gnmEdges, type GnmModel } from './models/gnm.js';
import { gridEdges, type GridModel, gridPositions, gridVertexCount } from './models/grid.js';
import { type HyperbolicModel, hyperbolicSpace } from './models/hyperbolic.js';
import { type LabelsModel, randomLabelPoints } from './models/random-labels.js';
import { checkWhole, type EdgeVisitor, type Positions, type VertexRange } from './parameters.js';
import { vertexWeights } from './weights.js';

/** The models of which any vertex range can be generated alone. */
export type RangeModel = GnmModel | GeometricModel | HyperbolicModel;
export type GraphModel = RangeModel | BarabasiAlbertModel | GridModel | LabelsModel | BandModel | BipartiteModel;

const PARAMETERS = `model seed maxWeight n m averageDegree radius exponent edgesPerVertex width height depth diagonals
  points density reach`.split(/\s+/);

/** The same model always gives the same graph. */
export function generateGraph(model: GraphModel): Graph {
  refuseUnknownOptions(model, PARAMETERS);
  const n = vertexCount(model);
  if (model.model === 'labels') return labelConflicts(randomLabelPoints(model)).graph;
  if (model.model === 'gnm') checkWhole('m', model.m, 0, 2 ** 30 - 1);
  const weightOf = vertexWeights(model);
  const builder = new GraphBuilder(n);
  const addEdge: EdgeVisitor = (u, v) => builder.addEdge(u, v);
  if (model.model === 'grid') gridEdges(model, addEdge);
  else if (model.model === 'band') bandEdges(model, addEdge);
  else if (model.model === 'bipartite') bipartiteEdges(model, addEdge);
  else if (model.model === 'barabasi-albert') barabasiAlbertEdges(model, addEdge);
  else forEachEdgeInRange(model, { first: 0, end: n }, addEdge);
  for (let v = 0; v < n; v++) builder.setWeight(v, weightOf(v));
  return builder.build();
}

/**
 * Visits, once and with u < v, each edge of the model's graph that has an end in the range, without generating
 * the rest. Ids may exceed 2^32. Every range sees the same graph.
 */
export function forEachEdgeInRange(model: RangeModel, range: VertexRange, visit: (u: number, v: number) => void): void {
  refuseUnknownOptions(model, PARAMETERS);
  if (!['gnm', 'geometric', 'hyperbolic'].includes(model.model)) {
    throw new RangeError(`Expected the model gnm, geometric or hyperbolic, not ${model.model}`);
  }
  checkWhole('n', model.n, 0, 2 ** 44);
  checkWhole('seed', model.seed ?? 1);
  checkWhole('first', range.first, 0, model.n);
  checkWhole('end', range.end, range.first, model.n);
  if (model.model === 'gnm') gnmEdges(model, range, visit);
  else spatialEdges(...spaceOf(model), range, visit);
}

/** Where to draw each vertex, in about the unit square; undefined for a model with no geometry. */
export function vertexPositions(model: GraphModel): Positions | undefined {
  const length = vertexCount(model);
  if (model.model === 'geometric' || model.model === 'hyperbolic') return spatialPositions(...spaceOf(model));
  if (model.model === 'grid') return gridPositions(model);
  if (model.model !== 'labels') return undefined;
  const { boxes } = labelConflicts(randomLabelPoints(model));
  const centres = (axis: number): Float64Array =>
    Float64Array.from({ length }, (_, v) => (boxes[4 * v + axis] + boxes[4 * v + axis + 2]) / 2);
  return { x: centres(0), y: centres(1) };
}

function spaceOf(model: GeometricModel | HyperbolicModel): [Space, Cell] {
  const space = model.model === 'geometric' ? geometricSpace(model) : hyperbolicSpace(model);
  return [space, Cell.root(space, model.n, model.seed ?? 1)];
}

function vertexCount(model: GraphModel): number {
  if (model.model === 'labels') checkWhole('points', model.points);
  const n = model.model === 'grid' ? gridVertexCount(model) : model.model === 'labels' ? 4 * model.points : model.n;
  checkWhole('The number of vertices', n, 0, 2 ** 31 - 2);
  return n;
}
