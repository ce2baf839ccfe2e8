export { LabelPlacer } from './label-placer.js';
export type { Box, Frame, Label, LabelledPoint, Placement, PlacerOptions, Position } from './types.js';
