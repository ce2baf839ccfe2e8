import { type Graph, GraphBuilder } from '@anticlique/graph';
import { checkFinite, forEachOverlap } from './conflicts.js';

/** A point on a map, and the size of its label. */
export interface LabelPoint {
  x: number;
  y: number;
  width: number;
  height: number;
  /** Defaults to 1. */
  weight?: number;
}

export interface LabelConflicts {
  /** Vertex `4 * point + k` extends from its point towards +x +y, -x +y, +x -y and -x -y for k = 0 to 3. */
  graph: Graph;
  /** Vertex v → minX, minY, maxX and maxY, from index `4 * v`. */
  boxes: Float64Array;
}

/** Gives each label four positions with a corner at its point. An independent set is a labelling with no overlap. */
export function labelConflicts(points: readonly LabelPoint[]): LabelConflicts {
  const builder = new GraphBuilder();
  const boxes = new Float64Array(16 * points.length);
  points.forEach(({ x, y, width, height, weight }, point) => {
    checkFinite(`The x of point ${point}`, x);
    checkFinite(`The y of point ${point}`, y);
    checkFinite(`The width of label ${point}`, width, 0);
    checkFinite(`The height of label ${point}`, height, 0);
    for (let k = 0; k < 4; k++) {
      const v = builder.addVertex(weight);
      boxes[4 * v] = k & 1 ? x - width : x;
      boxes[4 * v + 1] = k & 2 ? y - height : y;
      boxes[4 * v + 2] = k & 1 ? x : x + width;
      boxes[4 * v + 3] = k & 2 ? y : y + height;
      for (let u = 4 * point; u < v; u++) builder.addEdge(u, v);
    }
  });
  forEachOverlap(boxes, (u, v) => builder.addEdge(u, v));
  return { graph: builder.build(), boxes };
}
