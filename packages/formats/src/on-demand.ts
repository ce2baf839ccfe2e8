/**
 * All that a plain METIS, DIMACS or binary file does not need, loaded when another calls for it. It is one module
 * because a bundler splits shared code once more for each, and every piece delays start-up.
 */
import { readAdjacencyList, readSif } from './readers/adjacency-list.js';
import { readDot } from './readers/dot.js';
import { readEdgeTable } from './readers/edge-table.js';
import { readGdf } from './readers/gdf.js';
import { readGml } from './readers/gml.js';
import { readGraph6 } from './readers/graph6.js';
import { readJson } from './readers/json.js';
import { readMatrix } from './readers/matrix.js';
import { readMatrixMarket } from './readers/matrix-market.js';
import { readPajek } from './readers/pajek.js';
import { readTntp } from './readers/tntp.js';
import { readXml } from './readers/xml.js';

export { detectTable } from './detect-table.js';
export { parseSupplies, parseWeights } from './readers/vertex-table.js';
export { EdgeColumns } from './roles/edge-columns.js';
export { plainName } from './roles/names.js';
export { csvRows } from './tables/csv-rows.js';
export { delimiterOf } from './tables/delimiter.js';
export { openTable } from './tables/table.js';
export { UNPACKERS } from './unpack/unpack.js';

export const READERS = {
  edgelist: readEdgeTable,
  rudy: readEdgeTable,
  csv: readEdgeTable,
  tsv: readEdgeTable,
  matrix: readMatrix,
  adjlist: readAdjacencyList,
  sif: readSif,
  mtx: readMatrixMarket,
  graphml: readXml,
  gexf: readXml,
  gml: readGml,
  dot: readDot,
  gdf: readGdf,
  pajek: readPajek,
  graph6: readGraph6,
  json: readJson,
  tntp: readTntp,
};
