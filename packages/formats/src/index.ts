export { type Account, describeReading } from './account.js';
export type { Source } from './bytes/source.js';
export { csvRow } from './cells.js';
export { idOf, vertexFinder, type VertexId, type VertexIds } from './ids.js';
export { type Decision, InputError } from './input-error.js';
export {
  fromGraphology,
  fromLabelledEdges,
  type GraphologyLike,
  type LabelledGraph,
  type LabelledOptions,
} from './labelled.js';
export {
  DEFAULT_LIMITS,
  type EdgeOptions,
  type GraphOptions,
  INPUT_FORMATS,
  type InputFormat,
  type Limits,
  OUTPUT_FORMATS,
  type OutputFormat,
  type ReadOptions,
  type TextOptions,
} from './options.js';
export { type GraphFile, readGraph } from './read.js';
export { type EdgeFile, readEdges } from './read-edges.js';
export { readSolution, type ReadSolutionOptions, type SolutionFile } from './solution-reader.js';
export { SOLUTION_FORMATS, type SolutionFormat, writeSolution, type WriteSolutionOptions } from './solution-writer.js';
export { readTable, type TableFile, type TableOptions } from './tables/read-table.js';
export {
  readSupplies,
  readWeights,
  schemeWeights,
  WEIGHT_SCHEMES,
  type WeightScheme,
  type WeightsOptions,
} from './weights.js';
export { writeGraph } from './write.js';
export type { WriteOptions } from './writers/options.js';
export type { Chunks } from './writers/byte-writer.js';
export { type FlowProblem, writeFlowProblem } from './writers/numbered.js';
export type { GraphTables } from './writers/writable.js';
export { writeIntegerProgram } from './writers/integer-program.js';
