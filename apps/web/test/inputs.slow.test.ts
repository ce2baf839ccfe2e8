import { mkdtempSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromiumPath } from '@anticlique/chromium';
import { writeGraph } from '@anticlique/formats';
import { generateGraph } from '@anticlique/generators';
import { lacks } from '@anticlique/testkit';
import { describe, expect, onTestFinished, test } from 'vitest';
import { figure, loadGraph, SCREENS, screenshot, shows, upload, useBrowser } from './browser.js';

const WEIGHTS = 'id,weight\nann,2\nbob,9\neve,3\n';
const hard = Buffer.concat([...writeGraph(generateGraph({ model: 'gnm', n: 6500, m: 30_000 }))]);

describe.skipIf(lacks('Chromium', chromiumPath !== undefined))('a result keeps to its inputs', () => {
  const open = useBrowser();
  const optimum = async (page) => {
    await page.click('#solve-start');
    await shows(page, '#solve-status', 'Proved optimal');
    return figure(page, 'Weight');
  };

  test.each(SCREENS)('the question, at $width px', async (viewport) => {
    const page = await open('solve', { viewport });
    const folder = mkdtempSync(join(tmpdir(), 'web-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, 'p.dot');
    writeFileSync(path, 'graph { a -- b -- c }');
    await shows(page, '#graph-size', 'vertices');
    await page.setInputFiles('#graph-file', path);
    await shows(page, '#graph-name', 'p.dot');
    expect(await page.textContent('#algorithm [label="Search for a proof"]')).toContain('For dense graphs (clique)');
    await page.selectOption('#problem', 'clique');
    expect(await optimum(page)).toBe(2);
    await shows(page, '#solve-question', 'Heaviest clique of p.dot');
    await page.selectOption('#problem', 'vertex-cover');
    expect(await page.textContent('#solve-status')).toBe('Not solved yet');
    expect(await page.isDisabled('#save-solution')).toBe(true);

    await page.click('nav >> text=Flow and cut');
    await page.click('#maxcut-start');
    await shows(page, '#drawing-legend', 'Uncut edge');
    await screenshot(page, 'cut');
    await page.click('nav >> text=Solve');

    utimesSync(path, 1, 1);
    await page.click('#solve-start');
    await shows(page, '#solve-error', 'The file has changed');
    // The message goes, and what lay below it stays where it was.
    await page.hover('#problem');
    const below = () => page.locator('#save-solution').evaluate((button) => button.offsetTop);
    const before = await below();
    await page.selectOption('#problem', 'clique');
    expect([await page.textContent('#solve-error'), await below()]).toEqual(['', before]);

    await page.click('nav >> text=Flow and cut');
    await loadGraph(page, 'hard.graph', hard);
    await page.fill('#maxcut-seconds', '1000');
    await page.click('#maxcut-start');
    await shows(page, '#cut-figures', /Weight\d/);
    await page.click('#flow-start');
    await shows(page, '#cut-status', 'Minimum cut between');
    expect(await page.isDisabled('#maxcut-stop')).toBe(true);
    await page.click('#maxcut-start');
    await shows(page, '#cut-question', 'Maximum cut of hard.graph');
    await page.selectOption('#edge-options [name=directed] select', 'false');
    await page.waitForSelector('#maxcut-stop:disabled');
    expect(await page.textContent('#cut-status')).toBe('No cut yet');
  });

  test.each(SCREENS)('the files, at $width px', async (viewport) => {
    const page = await open('solve', { viewport });
    const paste = async (text) => {
      await page.fill('#paste-text', text);
      await page.click('#paste-form button');
    };
    await page.click('#paste summary');
    await paste('ann bob\nbob eve\n');
    await upload(page, '#weights-file', 'w.csv', WEIGHTS);
    await shows(page, '#graph-size', 'Weights from w.csv');
    await paste('ann bob\n');
    await shows(page, '#graph-size', /1 edge\..*Weights from w.csv/);

    await upload(page, '#graph-file', 'doubt.csv', 'tea,milk\nann,bob\nbob,eve\neve,ann\n');
    await upload(page, '#weights-file', 'v.csv', WEIGHTS);
    await shows(page, '#weights-error', 'v.csv is not used');
    expect(await optimum(page)).toBe(12);
    await shows(page, '#graph-error', 'In use: pasted, with weights from w.csv.');
    await screenshot(page, 'refused');
    await page.selectOption('#graph-options [name=header] select', 'true');
    await shows(page, '#solve-question', 'doubt.csv, with weights from v.csv');
    expect(await optimum(page)).toBe(9);

    const both = Object.entries({ 'a.csv': WEIGHTS, 'b.dot': 'graph{ann--eve;bob}' });
    await page.setInputFiles(
      '#graph-file',
      both.map(([name, text]) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) })),
    );
    await shows(page, '#solve-question', 'b.dot, with weights from a.csv');
    await upload(page, '#weights-file', 'short.txt', '1\n2\n');
    await shows(page, '#solve-question', /b.dot$/);
    expect(await optimum(page)).toBe(2);
    await shows(page, '#weights-error', 'short.txt is not used. In use: b.dot.');
  });
});
