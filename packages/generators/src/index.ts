export { forEachEdgeInRange, generateGraph, type GraphModel, type RangeModel, vertexPositions } from './generate.js';
export {
  doubleCoverNetwork,
  type GeneratedNetwork,
  layeredNetwork,
  type LayeredOptions,
  segmentationNetwork,
  type SegmentationOptions,
} from './networks.js';
export type { Positions, VertexRange } from './parameters.js';
export { vertexWeights } from './weights.js';
