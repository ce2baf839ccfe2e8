import { copyFileSync, readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { tuningOverrides } from '../config/tuning-overrides.js';

const folder = fileURLToPath(new URL('.', import.meta.url));
const programs = readdirSync(`${folder}/src`, { recursive: true, encoding: 'utf8' }).filter((path) =>
  path.endsWith('.program.ts'),
);

await build({
  absWorkingDir: folder,
  // The solvers find their workers beside the bundle.
  entryPoints: [
    ...['main.ts', ...programs].map((path) => `src/${path}`),
    ...['solver', 'packing'].map((name) => `../../packages/${name}/src/${name}-worker.ts`),
  ],
  entryNames: '[name]',
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  format: 'esm',
  conditions: ['anticlique-source'],
  external: ['commander', 'koffi', '@observablehq/plot', 'linkedom', 'playwright-core', 'vite'],
  plugins: [tuningOverrides(process.env.ANTICLIQUE_TUNING)],
  logLevel: 'error',
});
// The bundled HiGHS looks for its WebAssembly beside itself.
copyFileSync(`${folder}/../../packages/lp/node_modules/highs/build/highs.wasm`, `${folder}/dist/highs.wasm`);
