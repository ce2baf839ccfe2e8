import { spawnSync } from 'node:child_process';
import { copyFileSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { defineConfig } from 'tsup';
import { tuningOverrides } from '../../tooling/config/tuning-overrides.js';
import { lazyLibraries } from './build/lazy-libraries.js';
import { CODE_CACHE, stamp } from './src/code-cache.js';

/** A build with other tuning values is the benchmark's own. */
const out = process.env.ANTICLIQUE_TUNING ? '../../tooling/bench/dist/tuned' : 'dist';

/** The launcher reads it as ASCII, which V8 holds in half the memory. */
function escapeProgram(): void {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const code = readFileSync(`${out}/program.js`, 'utf8').replace(/[\u0080-\uffff]/g, escape);
  writeFileSync(`${out}/program.js`, code);
}

function finish(): void {
  escapeProgram();
  writeFileSync(`${out}/package.json`, '{ "type": "commonjs" }\n');
  // Workers and ranks are found by name beside the bundle.
  for (const name of ['rank', 'solver-worker', 'packing-worker', 'maxcut-worker'])
    copyFileSync(`${out}/launcher.js`, `${out}/${name}.js`);
  renameSync(`${out}/launcher.js`, `${out}/anticlique.js`);
  // HiGHS looks for its WebAssembly beside itself.
  copyFileSync(createRequire(resolve('../../packages/lp/package.json')).resolve('highs/runtime'), `${out}/highs.wasm`);
  writeFileSync(`${out}/${CODE_CACHE}`, stamp());
  // The command works without the cache, so a failure here is none of the build's.
  const script = resolve('build/write-code-cache.js');
  spawnSync(process.execPath, [script, 'solve', resolve('../../examples/map-labels.graph')], { cwd: out });
}

export default defineConfig({
  entry: ['src/launcher.ts', 'src/program.ts'],
  outDir: out,
  format: 'cjs',
  outExtension: () => ({ js: '.js' }),
  target: 'node20',
  clean: true,
  // Every thread reads and keeps the source. Names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  removeNodeProtocol: false,
  noExternal: [/^@anticlique\//, 'commander'],
  // It is optional, and finds its native part beside itself.
  external: ['koffi'],
  esbuildPlugins: [lazyLibraries, tuningOverrides(process.env.ANTICLIQUE_TUNING)],
  esbuildOptions(options) {
    options.conditions = ['anticlique-source'];
    // A script that is compiled by hand cannot import.
    options.supported = { 'dynamic-import': false };
    options.define = { 'import.meta.url': 'programUrl' };
    options.inject = ['build/program-url.js'];
  },
  onSuccess: async () => finish(),
});
