import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { chromiumPath, launchChromium } from '@anticlique/chromium';
import { lacks } from '@anticlique/testkit';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import * as vite7 from 'vite-7';
import { beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { EXERCISED } from './tools.js';

const project = inject('project');
const entry = join(project, 'in-browser.mjs');
const shipped = (name: string, file: string) => join(project, 'node_modules/@anticlique', name, 'dist', file);
const viteConfig = (outDir: string) =>
  ({ root: project, configFile: false, logLevel: 'error', build: { outDir } }) as const;

function writePage(folder: string) {
  const page = readFileSync(join(project, 'index.html'), 'utf8');
  writeFileSync(join(folder, 'index.html'), page.replace('in-browser.mjs', 'main.js'));
}

/** Each with no more settings than the README asks for. */
const BUNDLERS: Record<string, (folder: string) => Promise<unknown>> = {
  Vite: (folder) => vite.build(viteConfig(folder)),
  'Vite 7': (folder) => vite7.build(viteConfig(folder)),
  async webpack(path) {
    const config = { mode: 'production', context: project, entry, output: { path }, performance: false };
    const stats = (await promisify(webpack)(config as never)) as webpack.Stats;
    expect(stats.toJson('errors-warnings')).toMatchObject({ errors: [], warnings: [] });
    writePage(path);
  },
  async esbuild(outdir) {
    const entryPoints = {
      main: entry,
      'own-worker': join(project, 'own-worker.js'),
      'solver-worker': shipped('solver', 'solver-worker.js'),
      'packing-worker': shipped('packing', 'packing-worker.js'),
      'maxcut-worker': shipped('maxcut', 'maxcut-worker.js'),
    };
    const { warnings } = await esbuild.build({ entryPoints, outdir, bundle: true, format: 'esm', minify: true });
    expect(warnings).toEqual([]);
    copyFileSync(shipped('lp', 'highs.wasm'), join(outdir, 'highs.wasm'));
    writePage(outdir);
  },
};

/** In the page: marks it once a worker has finished a job. */
function watchWorkers() {
  globalThis.Worker = class extends Worker {
    constructor(...args: ConstructorParameters<typeof Worker>) {
      super(...args);
      this.addEventListener('message', ({ data }) => {
        if (Object.hasOwn(data, 'result')) document.body.dataset.joined = '';
      });
    }
  };
}

describe.each(Object.keys(BUNDLERS))('%s', (bundler) => {
  const folder = join(project, `by-${bundler}`);
  beforeAll(async () => void (await BUNDLERS[bundler](folder)));

  describe.skipIf(lacks('Chromium', chromiumPath !== undefined))('in Chromium', () => {
    let browser: Awaited<ReturnType<typeof launchChromium>>;
    let address: string;
    beforeAll(async () => {
      const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
      const server = await vite.preview({ ...viteConfig(folder), preview: { host: '127.0.0.1', port: 0, headers } });
      address = server.resolvedUrls?.local[0] ?? '';
      browser = await launchChromium();
      return () => browser.close().then(() => server.close());
    });

    test.each([
      { name: 'solver', hasWorkers: true, expected: EXERCISED },
      { name: 'choose', hasWorkers: true, expected: { warnings: [], valid: true } },
      { name: 'packing', hasWorkers: true, expected: { warnings: [], valid: true } },
      { name: 'maxcut', hasWorkers: true, expected: { warnings: [], valid: true } },
      { name: 'maxflow', hasWorkers: false, expected: { value: 3 } },
      { name: 'worker', hasWorkers: false, expected: { threads: 2, loaded: true } },
      { name: 'highs', hasWorkers: false, expected: { loaded: true } },
    ])('runs $name', async ({ name, hasWorkers, expected }) => {
      const page = await browser.newPage();
      onTestFinished(() => page.close());
      page.setDefaultTimeout(120_000);
      await page.addInitScript(watchWorkers);
      await page.goto(`${address}?${name}`);
      expect(JSON.parse(await page.locator('output:not(:empty)').innerText())).toEqual(expected);
      if (hasWorkers) await page.waitForSelector('body[data-joined]');
    });
  });
});
