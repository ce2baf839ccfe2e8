import { Random } from '@anticlique/graph';
import { callSync } from './call.js';
import type { PackingModel } from './model/read-model.js';
import type { Packing, PackingOptions } from './options.js';
import { Search } from './search/search.js';

/** `packSync` by prices, local search and branching alone: for small models, and for bundles that must stay small. */
export function improve(model: PackingModel, options: Omit<PackingOptions, 'threads'> = {}): Packing {
  return callSync(model, options, (parts, { budget, seed }) =>
    new Search({ budget, random: new Random(seed) }).run((level) => [parts.all, { level, share: 1 }]),
  );
}
