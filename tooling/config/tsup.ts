import type { Options } from 'tsup';
import { pureConstants } from './pure-constants.js';

/** How every published package is built: ESM, CJS and types. */
export function library(entry: string[], overrides: Options = {}): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'es2022',
    dts: true,
    clean: true,
    removeNodeProtocol: false,
    plugins: [pureConstants],
    ...overrides,
    // Declarations take most of a build's time, and `npm test` reads none.
    ...(process.env.ANTICLIQUE_NO_TYPES && { dts: false }),
  };
}
