import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli, scratchFolder } from '@anticlique/testkit';
import { expect, test } from 'vitest';

const BOOKINGS = 'id,room,from,to,price\na,Hall,9:00,11:00,5\nb,Hall,10:00,12:00,4\n';

function choose(args: string[], options: { input?: string; cwd?: string }) {
  const { status, stdout, stderr } = runCli(['choose', ...args, '--json'], options);
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

test('the example is settled with reasons, and the summary names the columns', () => {
  const input = readFileSync(new URL('../../../examples/bookings.csv', import.meta.url), 'utf8');
  const { stdout, stderr } = runCli(['choose', '-', '-o', '-'], { input });
  expect(stdout).toMatch(/^Yoga,.*,35,no,blocked: Studio is taken,Book fair$/m);
  expect(stderr).toMatch('id: "Booking"; resource: "Room","Teacher"');
  expect(stderr).toMatch(/weight +470\nbound +470\ngap +0%, proved optimal/);
});

test('dates in words load their library', () => {
  const input = 'from,to\n1 Mar 2027,3 Mar 2027\n2 Mar 2027,4 Mar 2027\n';
  expect(choose(['-'], { input })).toMatchObject({ items: 2, size: 1, weight: 1, bound: 1, optimal: true });
});

test('a flag for one capacity overrides the table of them, which overrides the flag for all', () => {
  const cwd = scratchFolder({ 'in.csv': BOOKINGS, 'rooms.csv': 'Hall,2\n' });
  const args = ['in.csv', '--capacity', '0', '--capacities', 'rooms.csv'];
  expect(choose(args, { cwd }).weight).toBe(9);
  expect(choose([...args, '--capacity', 'Hall=1'], { cwd }).weight).toBe(5);
});

test('an earlier plan is kept unless a change pays, and is brought up to date in place', () => {
  const cwd = scratchFolder({ 'old.csv': BOOKINGS, 'new.csv': BOOKINGS.replace(',4', ',6') });
  choose(['old.csv', '-o', 'plan.csv'], { cwd });
  const args = ['new.csv', '--previous', 'plan.csv', '-o', 'plan.csv', '--change-cost'];
  expect(choose([...args, '2'], { cwd })).toMatchObject({ chosen: ['a'], dropped: [] });
  expect(choose([...args, '0.5'], { cwd })).toMatchObject({ chosen: ['b'], dropped: ['a'] });
  expect(readFileSync(join(cwd, 'plan.csv'), 'utf8')).toMatch('6,yes');
});

test('a model keeps all its fields, and takes a capacity', () => {
  const items = [1, 2, 3, 4].map((id) => ({ id, weight: id, start: 0, end: 1 }));
  const input = JSON.stringify({ items, conflicts: [[3, 4]] });
  expect(choose(['-', '--capacity', '2'], { input })).toMatchObject({ chosen: [2, 4], format: 'json' });
});

test.each([
  [['--change-cost', '1'], 2, '--previous'],
  [['-o', 'plan.xlsx'], 2, '.csv'],
  [['--weight', 'fee'], 1, 'no column "fee"'],
])('%j is refused', (args, status, message) => {
  const result = runCli(['choose', '-', ...args], { input: BOOKINGS, cwd: scratchFolder({}) });
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
});
