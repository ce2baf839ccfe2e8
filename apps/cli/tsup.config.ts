import { copyFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { defineConfig } from 'tsup';
import { bundledLicences } from '../../tooling/config/bundled-licences.js';

export default defineConfig({
  // Workers are found by name beside the bundle, so each one is an entry.
  entry: {
    anticlique: 'src/main.ts',
    rank: 'src/distributed/rank.ts',
    'solver-worker': '../../packages/solver/src/solver-worker.ts',
    'maxcut-worker': '../../packages/maxcut/src/maxcut-worker.ts',
  },
  format: 'esm',
  target: 'node20',
  clean: true,
  // Every thread parses and keeps the source. Names stay, for stack traces.
  minifyWhitespace: true,
  removeNodeProtocol: false,
  noExternal: [/^@anticlique\//, 'commander'],
  // It is optional, and finds its native part beside itself.
  external: ['koffi'],
  esbuildPlugins: [bundledLicences],
  esbuildOptions(options) {
    options.conditions = ['anticlique-source'];
  },
  // The bundled HiGHS looks for its WebAssembly beside itself.
  onSuccess: () =>
    copyFile(createRequire(resolve('../../packages/maxcut/package.json')).resolve('highs/runtime'), 'dist/highs.wasm'),
  // Bundled CommonJS dependencies call require.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
});
