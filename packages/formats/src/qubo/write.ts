import { refuseUnknownOptions } from '@anticlique/runtime';
import { csvCell } from '../cells.js';
import { idOf, type VertexIds } from '../ids.js';
import { writeSolution } from '../solution-writer.js';
import { type Chunks, section } from '../writers/byte-writer.js';

export const ASSIGNMENT_FORMATS = ['indicator', 'pairs', 'ids', 'csv'] as const;
export type AssignmentFormat = (typeof ASSIGNMENT_FORMATS)[number];

/**
 * Writes each variable's value. `indicator`, the default for numbered variables, is one value a line; `pairs`, the
 * default otherwise, puts its name before it; `ids` names the variables that are 1; `csv` has the columns id and value.
 * `asCells` writes names as CSV cells in any format.
 */
export function writeAssignment(
  values: Uint8Array | Int8Array,
  ids: VertexIds,
  options: { format?: AssignmentFormat; asCells?: boolean } = {},
): Chunks {
  refuseUnknownOptions(options, ['format', 'asCells']);
  const { format = ids.kind === 'numbered' ? 'indicator' : 'pairs', asCells } = options;
  if (!ASSIGNMENT_FORMATS.includes(format)) throw new RangeError(`Unknown assignment format "${format}"`);
  if (format === 'ids')
    return writeSolution(
      Uint8Array.from(values, (value) => Number(value === 1)),
      { format, ids, asCells },
    );
  const before = (v: number): string => {
    if (format === 'indicator') return '';
    const id = idOf(ids, v);
    if (format === 'csv') return `${csvCell(id)},`;
    return `${asCells ? csvCell(id) : /^$|[\s"]/.test(String(id)) ? JSON.stringify(id) : id} `;
  };
  return section(format === 'csv' ? 'id,value\n' : '', values.length, (out, v) =>
    out.text(`${before(v)}${values[v]}\n`),
  );
}
