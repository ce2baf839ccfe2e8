export const OUTPUT_FORMATS = [
  'metis',
  'dimacs',
  'pace',
  'edgelist',
  'rudy',
  'csv',
  'tsv',
  'mtx',
  'graphml',
  'gml',
  'pajek',
  'json',
  'binary',
] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

const READ_ONLY = ['graph6', 'gexf', 'dot', 'gdf', 'sif', 'adjlist', 'matrix', 'tntp'] as const;
export const INPUT_FORMATS = [...OUTPUT_FORMATS, ...READ_ONLY] as const;
export type InputFormat = (typeof INPUT_FORMATS)[number];

export interface Limits {
  vertices: number;
  edges: number;
  /** Vertices that have a name, or a number above 2^31, for an id. */
  names: number;
  lineBytes: number;
  /** A row of a table, or one word, node or edge of a format that is not held whole. */
  recordBytes: number;
  /** Archives, bzip2, xz, JSON, DOT, weights and solution files, which are held whole. */
  documentBytes: number;
  /** Depth of XML, GML and DOT. */
  nesting: number;
  /** How many times its own size a compressed file may unpack to, once past 16 MB. */
  expansion: number;
  /** Edges in a row that only repeat a handful. */
  repeats: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  vertices: 500_000_000,
  edges: 1_000_000_000,
  names: 16_000_000,
  lineBytes: 500_000_000,
  recordBytes: 20_000_000,
  documentBytes: 500_000_000,
  nesting: 200,
  expansion: 100,
  repeats: 1_000_000,
};

/** Matrices may unpack this much further: they are mostly zeros, which pack well and cost little to read. */
export const DENSE_EXPANSION = 5;

/** Options for any text file. Messages name each option by its command-line flag: `--first-id` is `firstId`. */
export interface TextOptions {
  /** The file's name, for messages. Its extension breaks ties in detection. */
  name?: string;
  /** Refuse what would otherwise be repaired with a warning. */
  strict?: boolean;
  /** A label that `TextDecoder` knows. Default: what the file marks, else UTF-8, else Windows-1252. */
  encoding?: string;
  /** The decimal mark. The other one may then group thousands. */
  decimal?: 'point' | 'comma';
  /** Which file of a zip or tar archive. Default: the only one that can be a graph. */
  member?: string;
  limits?: Partial<Limits>;
}

export interface ReadOptions extends TextOptions {
  /** Default: detected from the content. */
  format?: InputFormat;
  /** The attribute that holds vertex weights, or the number of a METIS constraint. Default: `weight`, if present. */
  weightAttribute?: string;
  /** The attribute or column that holds edge weights. Default: `weight`, `capacity` or `value`; `none` ignores them. */
  edgeWeightAttribute?: string;
  /** The weight of an edge that has none. Default: 1, with a warning if others have one. */
  defaultEdgeWeight?: number;
  /** Whether opposite edges of equal weight are one edge or two, where directions do not count. Default: by the file. */
  oppositeEdges?: 'merge' | 'keep';
  /** Whether a zero that a Matrix Market file stores is an edge. Default: `keep`, with a warning. */
  storedZeros?: 'keep' | 'drop';
  /** Whether a table's first row is a header or size line rather than an edge. */
  header?: boolean;
  /** The columns of an edge's two ends, by header name or by position from 1. `A+B` is a name in two columns. */
  columns?: readonly [string, string];
  /** Conditions such as `Kinship>0.0884`. Only rows that meet all are edges; the others still name vertices. */
  where?: string | readonly string[];
  /** Columns or attributes that get no role and stop nothing. `all` stands for every one that has no role. */
  ignoreColumns?: string | readonly string[];
  /** The number of the first vertex, in formats that number them. */
  firstId?: 0 | 1;
  /** Which graph of a file that holds several, from 1. */
  graphIndex?: number;
  /** Accept a file with fewer edges than its header says, which otherwise counts as cut short. */
  ignoreEdgeCount?: boolean;
}

export interface GraphOptions extends ReadOptions {
  /** Also gives `edgeWeights` and `loopWeights`, if the file has any. */
  edgeWeights?: boolean;
  /** Also gives `tables`, so that `writeGraph` can keep directions and every other column. */
  tables?: boolean;
  /** Overrides what the file says, or does not say, of directions. */
  directed?: boolean;
}

export interface EdgeOptions extends ReadOptions {
  /**
   * What the edges are for. `max-cut` ignores directions. The others prefer `capacity` to `weight`, and let it be infinite.
   * `min-cut` refuses a directed file that is not symmetric. `min-cost` also reads costs, lower bounds and supplies.
   */
  purpose?: 'max-cut' | 'max-flow' | 'min-cut' | 'min-cost';
  /** Whether the caller will take the edges as arcs, whatever the file says. Opposite arcs are never merged. */
  directed?: boolean;
  /** The attribute or column that holds costs. Default: `cost`, else `weight`. */
  costAttribute?: string;
}
