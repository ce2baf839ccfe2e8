import type { Problem } from '@anticlique/graph';
import { refuseUnknownOptions } from '@anticlique/runtime';
import { csvCell } from './cells.js';
import { FROM_ONE, idOf, type VertexId, type VertexIds } from './ids.js';
import { type Chunks, section } from './writers/byte-writer.js';

export const SOLUTION_FORMATS = ['indicator', 'ids', 'pace', 'csv'] as const;
export type SolutionFormat = (typeof SOLUTION_FORMATS)[number];

/** PACE defines only `vc`; the other two keep a set from being taken for a cover. */
export const PACE_TAGS: Record<Problem, string> = { 'vertex-cover': 'vc', 'independent-set': 'is', clique: 'cl' };

export interface WriteSolutionOptions {
  /** Default: `indicator` for numbered vertices, else `ids`. */
  format?: SolutionFormat;
  /** Default: numbers from 1. */
  ids?: VertexIds;
  /** Named in the `pace` header. Default: `independent-set`. */
  problem?: Problem;
  /** Vertex weights, for a second `csv` column. */
  weights?: ArrayLike<number>;
  /** Whether a spreadsheet may open the file, so that `ids` and `pace` write each name as a CSV cell. */
  asCells?: boolean;
  /** For a set that is written in parts: whether this one leads, and so has the header, and the whole set's counts. */
  part?: { leads: boolean; n: number; size: number };
}

export function defaultSolutionFormat(ids: VertexIds): SolutionFormat {
  return ids.kind === 'numbered' ? 'indicator' : 'ids';
}

/** Writes a set given as an indicator: one 0 or 1 a vertex. */
export function writeSolution(set: Uint8Array, options: WriteSolutionOptions = {}): Chunks {
  refuseUnknownOptions(options, ['format', 'ids', 'problem', 'weights', 'asCells', 'part']);
  const { ids = FROM_ONE, format = defaultSolutionFormat(ids), problem = 'independent-set', weights } = options;
  const n = set.length;
  const { part } = options;
  const head = (text: string): string => (part && !part.leads ? '' : text);
  if (!SOLUTION_FORMATS.includes(format)) throw new RangeError(`Unknown solution format "${format}"`);
  if (format === 'indicator') return section('', n, (out, v) => out.text(set[v] ? '1\n' : '0\n'));
  if (format === 'csv') {
    return section(head(weights ? 'id,weight\n' : 'id\n'), n, (out, v) => {
      if (set[v]) out.text(`${csvCell(idOf(ids, v))}${weights ? `,${weights[v]}` : ''}\n`);
    });
  }
  const size = part?.size ?? set.reduce((count, member) => count + (member ? 1 : 0), 0);
  return section(format === 'pace' ? head(`s ${PACE_TAGS[problem]} ${part?.n ?? n} ${size}\n`) : '', n, (out, v) => {
    if (!set[v]) return;
    const id = idOf(ids, v);
    (typeof id === 'number' ? out.number(id) : out.text(options.asCells ? csvCell(id) : onOneLine(id))).text('\n');
  });
}

/** A name that a plain line would not give back is written as a JSON string. */
function onOneLine(id: VertexId): string {
  return /^[\s"]|\s$|[\r\n\0]|^$/.test(String(id)) ? JSON.stringify(id) : String(id);
}
