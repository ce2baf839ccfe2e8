import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromiumPath } from '@anticlique/chromium';
import { readGraph, writeGraph } from '@anticlique/formats';
import { generateGraph } from '@anticlique/generators';
import { checkSolution } from '@anticlique/graph';
import { bruteForce, instancePath, lacks, lacksInstances } from '@anticlique/testkit';
import { describe, expect, test } from 'vitest';
import { XZ } from './archives.js';
import { downloaded, figure, loadGraph, MARKUP, numberIn, shows, upload, useBrowser } from './browser.js';

const metis = (graph) => Buffer.concat([...writeGraph(graph)]);
const indicator = (text) => Uint8Array.from(text.trim().split('\n'), Number);
const small = generateGraph({ model: 'gnm', n: 18, m: 50, maxWeight: 20 });
const hard = generateGraph({ model: 'gnm', n: 7000, m: 70_000, maxWeight: 200 });

describe.skipIf(lacks('Chromium', chromiumPath !== undefined))('in Chromium', () => {
  const open = useBrowser();

  describe('solving', () => {
    test('an uploaded graph gives a valid optimum of each problem, and its kernel', async () => {
      const page = await open('solve');
      await loadGraph(page, 'small.graph.gz', gzipSync(metis(small)));
      for (const problem of ['vertex-cover', 'clique', 'independent-set']) {
        await page.selectOption('#problem', problem);
        await page.click('#solve-start');
        await shows(page, '#solve-status', 'Proved optimal');
        const check = checkSolution(small, indicator(await downloaded(page, '#save-solution')), problem);
        expect(check).toMatchObject({ valid: true, weight: await figure(page, 'Weight') });
      }
      expect(await figure(page, 'Weight')).toBe(bruteForce(small));
      await page.click('#simplify summary');
      const kernel = await readGraph(await downloaded(page, '#save-kernel'));
      const offset = numberIn(/weighs ([\d,]+)/.exec(await page.textContent('#kernel-note'))[1]);
      expect(offset + bruteForce(kernel.graph)).toBe(bruteForce(small));
    });

    test.each([true, false])('stopping keeps the best set (cross-origin isolated: %s)', async (isolated) => {
      const page = await open('solve', { isolated });
      await loadGraph(page, 'hard.graph', metis(hard));
      await shows(page, '#drawing-note', 'too large to draw');
      // With no reductions first, every thread starts at once.
      await page.selectOption('#algorithm', 'ils');
      await page.fill('#solve-seconds', '1000');
      await page.press('#solve-start', 'Enter');
      await shows(page, '#solve-figures', /Time([2-9]|\d\d)[\d.]* s/);
      const seen = await figure(page, 'Weight');
      await page.keyboard.press('Enter');
      await shows(page, '#solve-status', 'Stopped');
      const check = checkSolution(hard, indicator(await downloaded(page, '#save-solution')));
      expect(check).toMatchObject({ valid: true, weight: await figure(page, 'Weight') });
      expect(check.weight).toBeGreaterThanOrEqual(seen);
      expect(await figure(page, 'Cores used')).toBe(
        isolated ? await page.evaluate('navigator.hardwareConcurrency') : 1,
      );
    });

    test('the chosen set is shown, and changes, while the search runs', async () => {
      const page = await open('solve');
      await loadGraph(page, 'drawn.graph', metis(generateGraph({ model: 'gnm', n: 400, m: 2000, maxWeight: 200 })));
      await page.fill('#solve-seconds', '1000');
      const legend = await page.evaluate(async () => {
        const textOf = (selector) => document.querySelector(selector).textContent;
        const sets = new Set();
        document.querySelector('#solve-start').click();
        while (sets.size < 2 && textOf('#solve-status') === 'Solving…') {
          if (textOf('#drawing-legend')) sets.add(textOf('#chosen'));
          await new Promise((resolve) => setTimeout(resolve));
        }
        return sets.size === 2 && textOf('#drawing-legend');
      });
      expect(legend).toContain('In the independent set');
    });

    test('a policy that forbids WebAssembly costs only a warning', async () => {
      const page = await open('solve', { strict: true });
      await loadGraph(page, 'small.graph', metis(small));
      await page.fill('#solve-seconds', '100');
      await page.click('#solve-start');
      await shows(page, '#solve-status', 'Proved optimal');
      expect(await figure(page, 'Weight')).toBe(bruteForce(small));
      await shows(page, '#solve-warnings', 'WebAssembly');

      await upload(page, '#graph-file', 'p.xz', XZ);
      await shows(page, '#graph-error', 'WebAssembly');
      await loadGraph(page, 'hard.graph', metis(hard));
      await page.fill('#solve-seconds', '3');
      for (const problem of ['clique', 'independent-set']) {
        await page.selectOption('#problem', problem);
        await page.click('#solve-start');
        await shows(page, '#solve-status', /Proved|Finished/);
        expect(checkSolution(hard, indicator(await downloaded(page, '#save-solution')), problem).valid).toBe(true);
      }

      await page.click('nav >> text=Flow and cut');
      await page.selectOption('#graph-source', 'petersen');
      await shows(page, '#graph-name', 'Petersen');
      await page.fill('#maxcut-seconds', '60');
      await page.click('#maxcut-start');
      await shows(page, '#cut-status', /Proved|Finished/);
      expect(await figure(page, 'Weight')).toBe(12);
    });

    test('a bad file is refused with its line and cause, and the last graph stays', async () => {
      const page = await open('solve');
      await loadGraph(page, 'small.graph', metis(small));
      await upload(page, '#graph-file', 'bad.gr', 'p td 3 2\n1 2\n2 9\n');
      await shows(page, '#graph-error', /bad.gr:3: .*9/);
      await page.click('#solve-start');
      await shows(page, '#solve-status', 'Proved optimal');
      expect(await figure(page, 'Weight')).toBe(bruteForce(small));
      expect(await page.textContent('#graph-error')).toContain('In use: small.graph.');
    });

    test('a name that looks like markup stays text', async () => {
      const page = await open('solve');
      await shows(page, '#graph-size', 'vertices');
      await page.click('#paste summary');
      await page.fill('#paste-text', `source,target\n${MARKUP},hub\nleaf,hub\n`);
      await page.click('#paste-form button');
      await shows(page, '#graph-name', 'pasted');
      await page.click('#solve-start');
      await shows(page, '#chosen', MARKUP);
      await page.click('nav >> text=Flow and cut');
      await page.fill('#source', MARKUP);
      await page.fill('#sink', 'hub');
      await page.click('#flow-start');
      await shows(page, '#cut-edges', MARKUP);
      expect(await page.locator('main img').count()).toBe(0);
    });

    test('every sample and generator is drawn', async () => {
      const page = await open('solve');
      await shows(page, '#graph-size', 'vertices');
      await page.locator('#generator-n').evaluate((input) => (input.value = 50));
      for (const title of await page.locator('#graph-source optgroup option').allTextContents()) {
        await page.selectOption('#graph-source', { label: title });
        await shows(page, '#graph-name', title);
        await page.locator('#drawing-note').waitFor({ state: 'hidden' });
        expect(await page.textContent('#graph-error')).toBe('');
      }
    });

    test.skipIf(lacksInstances())('road-NY is proved optimal while the page answers input', async () => {
      const page = await open('solve');
      await loadGraph(page, 'road-NY.graph.gz', readFileSync(instancePath('weighted/road-NY.graph.gz')));
      await page.fill('#solve-seconds', '100');
      // A solver on the page's own thread would let no frame pass between the start and the proof.
      const answers = await page.evaluate(async () => {
        document.querySelector('#solve-start').click();
        let count = 0;
        for (; document.querySelector('#solve-status').textContent === 'Solving…'; count++) {
          document.querySelector('#theme').click();
          await new Promise(requestAnimationFrame);
        }
        return count;
      });
      expect(answers).toBeGreaterThan(2);
      await shows(page, '#solve-status', 'Proved optimal');
      expect(await figure(page, 'Weight')).toBe(15_145_345);
      expect(await page.locator('#rules tr').count()).toBeGreaterThan(0);
    });
  });

  describe('cuts', () => {
    test("a flow problem's own terminals and directions give its minimum cut", async () => {
      const page = await open('cut');
      await loadGraph(page, 'net.max', 'p max 4 5\nn 2 s\nn 3 t\na 2 1 5\na 1 3 2\na 2 4 1\na 4 3 9\na 4 1 7\n');
      await page.waitForFunction(() => document.querySelector('#sink').value === '3');
      await page.click('#flow-start');
      await shows(page, '#cut-status', 'Minimum cut between 2 and 3');
      expect(await figure(page, 'Maximum flow')).toBe(3);
      expect(await page.locator('#cut-edges li').allTextContents()).toEqual(['1 → 3 (2)', '2 → 4']);
      await page.fill('#sink', '7');
      await page.click('#flow-start');
      await shows(page, '#flow-error', 'no vertex "7"');
    });

    test('terminals are picked by clicking, and a maximum cut is proved', async () => {
      const page = await open('cut');
      await page.selectOption('#graph-source', 'petersen');
      await shows(page, '#graph-name', 'Petersen');
      await page.locator('#drawing-note').waitFor({ state: 'hidden' });
      // Vertices 1 and 6 lie on the vertical line through the middle. The pointer changes over a vertex.
      const { x, y, width, height } = await page.locator('#drawing').boundingBox();
      for (let down = 10, wasOver = false; down < height / 2; down += 8) {
        await page.mouse.move(x + width / 2, y + down);
        // The drawing picks and hovers once a frame.
        await page.evaluate('new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))');
        const over = (await page.locator('#drawing .over-vertex').count()) > 0;
        if (over && !wasOver) await page.mouse.click(x + width / 2, y + down);
        wasOver = over;
      }
      await shows(page, '#cut-status', 'Minimum cut between 1 and 6');
      expect(await figure(page, 'Edges cut')).toBe(3);
      await page.fill('#maxcut-seconds', '60');
      await page.click('#maxcut-start');
      await shows(page, '#cut-status', 'Proved optimal');
      expect(await figure(page, 'Weight')).toBe(12);
    });
  });

  test('no view is wider than a phone, and the theme follows the system', async () => {
    const page = await open('map', { viewport: { width: 340, height: 640 }, colorScheme: 'dark' });
    expect(await page.getAttribute('html', 'data-theme')).toBe('dark');
    for (const view of ['Bookings', 'Solve', 'Flow and cut', 'Map labels']) {
      await page.press(`nav >> text=${view}`, 'Enter');
      await page.locator('.verdict:visible', { hasText: /yet|greedy|optimal/ }).waitFor();
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(340);
    }
  });
});
