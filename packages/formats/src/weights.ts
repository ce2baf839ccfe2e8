import { Random } from '@anticlique/graph';
import { refuseUnknownOptions } from '@anticlique/runtime';
import { withText } from './bytes/open.js';
import type { Source } from './bytes/source.js';
import type { VertexIds } from './ids.js';
import type { TextOptions } from './options.js';
import type { GraphFile } from './read.js';
import { readingOf } from './reading.js';

export const WEIGHT_SCHEMES = ['unit', 'mod200', 'uniform'] as const;
export type WeightScheme = (typeof WEIGHT_SCHEMES)[number];

/**
 * The benchmark weights of KaMIS. `mod200` gives the i-th vertex, from 1, the weight i mod 200 + 1.
 * With `first`, they are those of the n vertices from there on in a larger graph.
 */
export function schemeWeights(
  n: number,
  scheme: WeightScheme,
  options: { seed?: number; first?: number } = {},
): Float64Array {
  refuseUnknownOptions(options, ['seed', 'first']);
  const { seed = 1, first = 0 } = options;
  if (!WEIGHT_SCHEMES.includes(scheme)) throw new RangeError(`Unknown weight scheme "${scheme}"`);
  const weights = new Float64Array(n).fill(1);
  const random = new Random(seed);
  if (scheme === 'mod200') for (let v = 0; v < n; v++) weights[v] += (first + v + 1) % 200;
  if (scheme === 'uniform') for (let v = 0; v < first; v++) random.bits();
  if (scheme === 'uniform') for (let v = 0; v < n; v++) weights[v] += random.int(200);
  return weights;
}

export interface WeightsOptions extends TextOptions {
  /** The column that holds the weights. Default: `weight`, or the only one besides the ids. */
  weightAttribute?: string;
}

/** A copy of `file` with the weights of a weights file: one number a line in vertex order, or rows of id and weight. */
export async function readWeights(source: Source, file: GraphFile, options: WeightsOptions = {}): Promise<GraphFile> {
  const reading = readingOf(source, options);
  return withText(source, reading, async (text) => {
    const weighted = await (await import('./on-demand.js')).parseWeights(text, file, reading);
    return { ...file, ...weighted, hasVertexWeights: true, warnings: [...file.warnings, ...reading.warnings] };
  });
}

/** Rows of an id and what that vertex sends, or takes if negative. A column `demand` has the other sign. */
export async function readSupplies(
  source: Source,
  { n, ids }: { n: number; ids: VertexIds },
  options: TextOptions = {},
): Promise<{ supplies: Float64Array; warnings: string[] }> {
  const reading = readingOf(source, options);
  return withText(source, reading, async (text) => {
    const supplies = await (await import('./on-demand.js')).parseSupplies(text, n, ids, reading);
    return { supplies, warnings: reading.warnings };
  });
}
