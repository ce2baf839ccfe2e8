import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { chromiumPath, launchChromium } from '@anticlique/chromium';
import { Random } from '@anticlique/graph';
import { lacks } from '@anticlique/testkit';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';

// The guide's other examples run in Node, with those of all the docs.
const guide = readFileSync(new URL('../../../docs/building-an-app.md', import.meta.url), 'utf8');
const [leaflet, d3] = [...guide.matchAll(/^```js page\n(.*?)^```$/gms)].map((match) => match[1]);

const random = new Random(1);
const towns = Array.from({ length: 400 }, (_, i) => ({
  name: `Town ${i}`,
  lat: 45 + 10 * random.float(),
  lng: 16 * random.float(),
  population: 1000 + random.int(1e5),
}));

describe.skipIf(lacks('Chromium', chromiumPath !== undefined))("the guide's examples in a page", () => {
  let browser;
  beforeAll(async () => (browser = await launchChromium()));
  afterAll(() => browser?.close());

  /** Nothing is fetched: the page's one request is answered in place. */
  async function open(example) {
    const { outputFiles } = await build({
      stdin: { contents: example, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
      conditions: ['anticlique-source'],
      format: 'esm',
      bundle: true,
      write: false,
    });
    const page = await browser.newPage();
    await page.setContent('<body style="margin: 0"><div id="map" style="width: 600px; height: 400px"></div>');
    await page.evaluate((data) => void (window.fetch = async () => Response.json(data)), towns);
    await page.addStyleTag({ path: createRequire(import.meta.url).resolve('leaflet/dist/leaflet.css') });
    await page.addScriptTag({ content: `${outputFiles[0].text}; window.done = true;`, type: 'module' });
    await page.waitForFunction('window.done');
    return page;
  }

  const boxesOf = (page, selector) =>
    page.$$eval(selector, (nodes) =>
      nodes.map((node) => ({ name: node.textContent, ...node.getBoundingClientRect().toJSON() })),
    );

  function expectApart(labels, others) {
    const meet = (a, b) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(labels.length).toBeGreaterThan(50);
    expect(labels.filter((a) => others.some((b) => meet(a, b)))).toEqual([]);
  }

  it('label a Leaflet map, and the labels follow a drag', async () => {
    const page = await open(leaflet);
    const before = await boxesOf(page, '.labels span');
    expectApart(before, before);
    await page.mouse.move(300, 200);
    await page.mouse.down();
    await page.mouse.move(310, 200);
    const after = await boxesOf(page, '.labels span');
    expectApart(after, after);
    const kept = after.filter((a) =>
      before.some((b) => a.name === b.name && Math.abs(a.x - b.x - 10) < 0.1 && a.y === b.y),
    );
    expect(kept.length).toBeGreaterThan(0.8 * before.length);
  });

  it('label a d3 scatter plot beside its dots', async () => {
    const page = await open(d3);
    const labels = await boxesOf(page, 'text');
    expectApart(labels, [...labels, ...(await boxesOf(page, 'circle'))]);
  });
});
