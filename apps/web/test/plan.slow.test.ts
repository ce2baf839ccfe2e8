import { chromiumPath } from '@anticlique/chromium';
import { lacks } from '@anticlique/testkit';
import { describe, expect, test } from 'vitest';
import { downloaded, figure, MARKUP, SCREENS, screenshot, shows, upload, useBrowser } from './browser.js';

const BOOKINGS = `Buchungen

Booking;Room;Start;End;Price;Floor
Zoë;Hall;21.03.2027 09:00;21.03.2027 11:00;6,5;1
${MARKUP};Hall;21.03.2027 11:00;21.03.2027 13:00;5;1
=Fair;Hall;21.03.2027 09:00;21.03.2027 13:00;9;1
Yoga;Studio;21.03.2027 09:00;21.03.2027 10:00;2;2
`;

describe.skipIf(lacks('Chromium', chromiumPath !== undefined))('a table of requests', () => {
  const open = useBrowser();
  const weighs = (page, weight) => shows(page, '#plan-figures', new RegExp(`^Weight${weight}Proven.*Refused`));
  const enter = async (field, value) => {
    await field.fill(value);
    await field.blur();
  };

  test.each(SCREENS)('is confirmed, explained, pinned and saved, at $width px', async (viewport) => {
    const page = await open('plan', { viewport });
    await page.fill('#plan-seconds', '100');
    await shows(page, '#plan-status', 'Proved optimal');
    await page.locator('#requests-refused button').first().click();
    await screenshot(page, 'sample');

    await upload(page, '#table-file', 'b.csv', Buffer.from(BOOKINGS, 'latin1'));
    await shows(page, '#table-error', '"Floor" has no role');
    expect([await page.isVisible('#plan-panels'), await page.isDisabled('#save-plan')]).toEqual([false, true]);
    expect(await page.inputValue('#table-columns [aria-label=Price]')).toBe('weight');
    await screenshot(page, 'columns');
    await page.selectOption('#table-columns [aria-label=Floor]', 'ignore');
    await weighs(page, 13.5);

    // The refused lie in the second lane of the first timeline.
    await page
      .locator('#timelines .u-over')
      .first()
      .click({ position: { x: 60, y: 36 } });
    await shows(page, '#selected', /=Fair.*Hall is taken/s);
    expect(await page.locator('#blockers button').allTextContents()).toEqual(['Zoë (6.5)', `${MARKUP} (5)`]);
    await page.click('#pin-request');
    await weighs(page, 11);
    expect(await page.textContent('#changes')).toMatch(/falls by 2.5, to 11.*=Fair.*Zoë/s);
    await screenshot(page, 'pinned');
    const saved = await downloaded(page, '#save-plan');
    expect(saved).toMatch(/\nZoë;Hall;.*;no;blocked: Hall is taken;'=Fair\n/);
    expect(saved).toMatch(/\n'=Fair;.*;yes;;\n/);

    await page.click('#changes-refused >> text=Zoë');
    await page.click('#pin-request');
    await shows(page, '#plan-error', 'Hall');
    await weighs(page, 11);
    expect(await page.locator('#plan-pins li').count()).toBe(1);

    await enter(page.locator('#capacities').getByLabel('Hall'), '2');
    await weighs(page, 22.5);
    await enter(page.locator('#capacities').getByLabel('Hall'), '0');
    await shows(page, '#plan-error', '=Fair');
    await page.click('[aria-label="Unpin =Fair"]');
    await weighs(page, 2);
    expect(await page.locator('main img').count()).toBe(0);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(viewport.width);

    await page.selectOption('#table-sample', 'bids.csv');
    await weighs(page, 220);
    expect(await page.isVisible('#timelines')).toBe(false);
    await screenshot(page, 'bids');
  });

  test('asks for the order of dates, and for the capacity that units need', async () => {
    const page = await open('plan');
    await shows(page, '#table-size', 'requests');
    await upload(
      page,
      '#table-file',
      'd.csv',
      'room,from,to,seats\nA,01/02/2027,03/04/2027,3\nA,02/03/2027,05/06/2027,4\n',
    );
    await page.selectOption('#table-options [name=dateOrder] select', 'dmy');
    await shows(page, '#table-error', 'has no capacity');
    expect(await page.textContent('#table-error')).not.toContain('--');
    await enter(page.locator('#capacities input'), '7');
    await weighs(page, 2);
  });

  test('of 10,000 rows is paged and searched, and a pin changes only its own resource', async () => {
    const page = await open('plan');
    await shows(page, '#table-size', 'requests');
    await page.fill('#plan-seconds', '100');
    const rows = Array.from({ length: 10_000 }, (_, i) => {
      const start = (i * 7919) % 2003;
      return `r${i % 25}-${i},Room ${i % 25},${start},${start + 3 + (i % 17)}\n`;
    });
    await upload(page, '#table-file', 'many.csv', `id,room,start,end\n${rows.join('')}`);
    await shows(page, '#table-size', '10,000 requests');
    await shows(page, '#plan-status', 'Proved optimal');
    expect((await figure(page, 'Chosen')) + (await figure(page, 'Refused'))).toBe(10_000);
    await screenshot(page, 'many');
    await page.fill('#request-search', 'r24-');
    await page.locator('#requests-refused button').first().click();
    await shows(page, '#timelines h3', 'Room 24');
    await page.click('#pin-request');
    await shows(page, '#selected-reason', 'pinned');
    await screenshot(page, 'many-pinned');
    const changed = await page.locator('#changes button').allTextContents();
    expect(changed.length).toBeGreaterThan(1);
    expect(changed.filter((name) => !name.startsWith('r24-'))).toEqual([]);
  });
});
