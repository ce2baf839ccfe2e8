import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { library } from '../../tooling/config/tsup.js';

const build = dirname(createRequire(import.meta.url).resolve('highs/runtime'));

/** Bundlers for the browser stop at HiGHS's import of `node:module`, so `dist` gets a copy that hides it from them. */
function copyHighs(): void {
  const parts = readFileSync(join(build, 'highs.mjs'), 'utf8').split('import("node:module")');
  if (parts.length !== 2) throw new Error('HiGHS no longer imports node:module exactly once');
  const hidden = '(name=>import(/* @vite-ignore */ /* webpackIgnore: true */ name))(["node","module"].join(":"))';
  const licence = readFileSync(join(build, '../LICENSE'), 'utf8');
  mkdirSync('dist', { recursive: true });
  writeFileSync('dist/highs.js', `/*! highs-js\n${licence}*/\n${parts.join(hidden)}`);
  copyFileSync(join(build, 'highs.wasm'), 'dist/highs.wasm');
}

/**
 * Vite 6 and 7 by default refuse a worker that imports a chunk on demand. Their builds get HiGHS as two assets instead,
 * and drop the other branch.
 */
const IMPORT_HIGHS = `(import.meta.env?.SSR === false
  ? import(/* @vite-ignore */ /* webpackIgnore: true */ new URL('./highs.js', import.meta.url).href).then((highs) => ({
      default: () => highs.default({ locateFile: () => new URL('./highs.wasm', import.meta.url).href }),
    }))
  : import('./highs.js'))`;

function importForVite(): void {
  const parts = readFileSync('dist/index.js', 'utf8').split(/import\(["']\.\/highs\.js["']\)/);
  if (parts.length !== 2) throw new Error('The bundle no longer imports HiGHS exactly once');
  writeFileSync('dist/index.js', parts.join(IMPORT_HIGHS));
}

export default library(['src/index.ts'], {
  noExternal: ['highs'],
  esbuildPlugins: [
    {
      name: 'own-highs',
      setup: (plugin) => plugin.onResolve({ filter: /^highs$/ }, () => ({ path: './highs.js', external: true })),
    },
  ],
  onSuccess: async () => {
    copyHighs();
    importForVite();
  },
});
