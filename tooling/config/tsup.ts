import { existsSync } from 'node:fs';
import type { Options } from 'tsup';
import { pureConstants } from './pure-constants.js';

/** What only sibling packages import, as `@anticlique/NAME/internal`. */
const INTERNAL = 'src/internal.ts';

/** How every published package is built: ESM, CJS and types. Workers are entries without types. */
export function library(entry: string[], overrides: Options = {}): Options {
  const hasInternal = existsSync(INTERNAL);
  if (hasInternal) entry = [...entry, INTERNAL];
  return {
    entry,
    // Otherwise CommonJS gets a second copy of each class, for which `instanceof` fails.
    // With `treeshake`, Rollup writes it, and leaves `?.` and `??` as they are instead of making calls of them.
    ...(hasInternal && { splitting: true, treeshake: true }),
    format: ['esm', 'cjs'],
    target: 'es2022',
    // The loader's package is not published, so its types are bundled like its code.
    dts: {
      entry: entry.filter((file) => !file.endsWith('-worker.ts')),
      compilerOptions: { paths: { '@anticlique/assembly': ['../../tooling/assembly/src/index.ts'] } },
    },
    clean: true,
    removeNodeProtocol: false,
    plugins: [pureConstants],
    ...overrides,
    // Declarations take most of a build's time, and `npm test` reads none.
    ...(process.env.ANTICLIQUE_NO_TYPES && { dts: false }),
  };
}
