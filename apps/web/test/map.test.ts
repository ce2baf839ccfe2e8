import { chromiumPath, drawnLabels, mapControls, panMap, recordLabels } from '@anticlique/chromium';
import { lacks } from '@anticlique/testkit';
import { describe, expect, test } from 'vitest';
import { downloaded, MARKUP, numberIn, SCREENS, screenshot, shows, upload, useBrowser } from './browser.js';

function overlaps(labels) {
  const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  return labels.flatMap((a, i) => labels.slice(0, i).flatMap((b) => (meet(a, b) ? `${a.text} / ${b.text}` : [])));
}

describe.skipIf(lacks('Chromium', chromiumPath !== undefined))('map labels', () => {
  const open = useBrowser();
  const names = async (page) => (await drawnLabels(page)).map(({ text }) => text);

  test('never overlap, outweigh the greedy ones, and stay put in a pan', async () => {
    const page = await open('', { script: recordLabels });
    const totals = {};
    for (const method of ['greedy', 'solver']) {
      await page.check(`[value=${method}]`);
      const labels = await drawnLabels(page);
      expect(overlaps(labels)).toEqual([]);
      const rows = (await downloaded(page, '#save-labels')).trim().split('\n').slice(1);
      expect(rows.length).toBeGreaterThan(100);
      expect(labels.map(({ text }) => text)).toEqual(expect.arrayContaining(rows.map((row) => row.split(',')[0])));
      totals[method] = rows.reduce((sum, row) => sum + Number(row.split(',').at(-2)), 0);
      expect(numberIn(await page.textContent(`#${method}-weight`))).toBe(totals[method]);
    }
    expect(totals.solver).toBeGreaterThan(totals.greedy);

    const { staying, disturbed } = await panMap(page, -120, 60);
    expect(staying).toBeGreaterThan(100);
    expect(disturbed).toBeLessThan(0.02 * staying);
    expect(overlaps(await drawnLabels(page))).toEqual([]);
  });

  test.each(SCREENS)('lie clear of edges and buttons, and are saved as drawn, at $width px', async (viewport) => {
    const page = await open('map', { script: recordLabels, viewport });
    const expectClear = async () => {
      const labels = await drawnLabels(page);
      const { width, height } = await page.locator('#map canvas').boundingBox();
      expect(
        labels.filter(({ left, top, right, bottom }) => Math.min(left, top, width - right, height - bottom) < 0),
      ).toEqual([]);
      expect(overlaps([...labels, ...(await mapControls(page))])).toEqual([]);
      const rows = (await downloaded(page, '#save-labels')).trim().split('\n').slice(1);
      expect(rows.map((row) => /^"(.*)"|^[^,]*/.exec(row)).map(([whole, quoted]) => quoted ?? whole)).toEqual(
        labels.map(({ text }) => text),
      );
    };
    await drawnLabels(page);
    await panMap(page, 70, -50);
    await expectClear();

    let failures = 0;
    await page
      .context()
      .route('**/towns-small.json', (route) => (failures++ < 3 ? route.fulfill({ body: '[' }) : route.continue()));
    const pin = async (name) => {
      await page.fill('#pin-name', name);
      await page.press('#pin-name', 'Enter');
    };
    await pin('Nowhere');
    await shows(page, '#pin-error', 'could not be fetched');
    await pin('Nowhere');
    await shows(page, '#pin-error', 'No place is called');
    await pin('lisbon');
    await shows(page, '#pins', 'Lisbon ×');
    expect(await names(page)).toContain('Lisbon');
    await expectClear();

    const text = 'Kundenliste\n\nCity;Name;Lat;Lon;Pop;Staff\nKöln;Müller;50,9;6,9;30;1\nGenève;Zoë;46,2;6,1;40;2\n';
    await upload(page, '#places-file', 'p.csv', Buffer.from(text, 'latin1'));
    await shows(page, '#solver-weight', /^70$/);
    expect(await names(page)).toEqual(['Zoë', 'Müller']);
    expect(await page.inputValue('#places-columns [aria-label=Pop]')).toBe('weight');
    await page.selectOption('#places-columns [aria-label=City]', 'name');
    await page.selectOption('#places-columns [aria-label=Staff]', 'weight');
    await shows(page, '#solver-weight', /^3$/);
    expect(await names(page)).toEqual(['Genève', 'Köln']);
    await screenshot(page, 'places');
  });

  test('are placed anew after a zoom by keyboard', async () => {
    const page = await open('map', { script: recordLabels, viewport: { width: 390, height: 700 } });
    const before = await names(page);
    await page.press('#map canvas', '+');
    expect(await names(page)).not.toEqual(before);
    expect(overlaps(await drawnLabels(page))).toEqual([]);
  });

  test('are pinned by a click or by name, whatever they weigh', async () => {
    const page = await open('map', { script: recordLabels });
    await page.waitForSelector('#map[aria-busy]');
    // Five places on one spot, which has four corners.
    await upload(page, '#places-file', 'p.csv', 'A,1,2,50\nB,1,2,40\nC,1,2,30\nD,1,2,20\nLight,1,2,1\n');
    await shows(page, '#solver-weight', /^140$/);
    const d = (await drawnLabels(page)).find(({ text }) => text === 'D');
    const position = { x: (d.left + d.right) / 2, y: (d.top + d.bottom) / 2 };
    await page.click('#map canvas', { position });
    await shows(page, '#pins', 'D');
    await page.fill('#pin-name', 'Nowhere');
    await page.press('#pin-name', 'Enter');
    await shows(page, '#pin-error', 'Nowhere');
    await page.fill('#pin-name', 'light');
    await page.press('#pin-name', 'Enter');
    await shows(page, '#solver-weight', /^111$/);
    expect(await drawnLabels(page)).toContainEqual(d);
    expect(await page.textContent('#pin-error')).toBe('');

    await page.click('#map canvas', { position });
    await shows(page, '#solver-weight', /^121$/);
    await page.click('[aria-label="Unpin Light"]');
    await shows(page, '#solver-weight', /^140$/);
  });

  test('stay still when a pinned name leaves the view', async () => {
    const page = await open('map', { script: recordLabels });
    const [{ text }] = (await drawnLabels(page)).filter(
      ({ left, top }) => left > 20 && left < 90 && top > 50 && top < 300,
    );
    await page.fill('#pin-name', text);
    await page.press('#pin-name', 'Enter');
    await shows(page, '#pins', text);
    for (let drag = 0; drag < 2; drag++) expect((await panMap(page, -200, 0)).disturbed).toBe(0);
  });

  test.each(SCREENS)('mark a pin that the others leave no room, at $width px', async (viewport) => {
    const page = await open('map', { script: recordLabels, viewport });
    await page.waitForSelector('#map[aria-busy]');
    await upload(page, '#places-file', 'p.csv', [...'ABCDE'].map((name) => `${name},1,2,1\n`).join(''));
    await shows(page, '#solver-weight', /^4$/);
    for (const name of 'ABCDE') {
      await page.fill('#pin-name', name);
      await page.press('#pin-name', 'Enter');
      await drawnLabels(page);
    }
    await shows(page, '#pins', 'D ×E (no room)');
    await page.click('[aria-label="Unpin A"]');
    await shows(page, '#pins', 'D ×E ×');
  });

  test('fill a region whose places come last', async () => {
    const page = await open('map', { script: recordLabels });
    await page.waitForSelector('#map[aria-busy]');
    const grid = (name, count, east) =>
      Array.from({ length: count }, (_, i) => `${name}${i},${45 + (i % 50) / 10},${east + (6 * i) / count}\n`).join('');
    await upload(page, '#places-file', 'p.csv', grid('F', 4000, 0) + grid('G', 1000, 7));
    await expect
      .poll(async () => (await names(page)).filter((name) => /^G\d/.test(name)).length, { timeout: 30_000 })
      .toBeGreaterThan(50);
  });

  test("come from the user's CSV, whose faults are named, and are saved with no live formula", async () => {
    const page = await open('map', { script: recordLabels });
    await page.waitForSelector('#map[aria-busy]');
    await upload(page, '#places-file', 'bad.csv', 'name,lat,lon,weight\nA,1,2,3\nB,north,2,3\n');
    await shows(page, '#map-error', /bad.csv:3: expected a value of "lat", a finite number/);
    await upload(page, '#places-file', 'good.csv', `${MARKUP},1,2,3.5\n=1+1,-1.5,2.5,4\n`);
    await shows(page, '#solver-weight', /^7.5$/);
    expect(await names(page)).toEqual(['=1+1', MARKUP]);
    expect(await page.textContent('#map-error')).toBe('');
    expect(await downloaded(page, '#save-labels')).toContain("\n'=1+1,-1.5,2.5,4,top-right\n");
  });
});
