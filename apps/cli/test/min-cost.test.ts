import { runCli, scratchFolder } from '@anticlique/testkit';
import { expect, test } from 'vitest';

const ROUTES = 'from,to,capacity,cost\ns,a,4,1\na,t,3,1\ns,t,2,5\nt,a,9,1\n';
const json = (args: string[], input: string, cwd?: string) =>
  JSON.parse(runCli(['min-cost', '-', '--json', ...args], { input, cwd }).stdout);

test('solves a DIMACS file with a lower bound and a loop of negative cost', () => {
  const input = 'p min 3 4\nn 1 4\nn 3 -4\na 1 2 0 4 1\na 2 3 0 4 1\na 1 3 1 9 5\na 2 2 0 2 -1\n';
  const { stdout, stderr } = runCli(['min-cost', '-', '-o', '-', '--json'], { input });
  expect(stdout).toBe('s 9\nf 1 2 3\nf 2 3 3\nf 1 3 1\nf 2 2 2\n');
  expect(JSON.parse(stderr)).toMatchObject({ status: 'optimal', cost: 9, value: 4 });
});

test('sends as much as can flow, a given amount, or the supplies of a file', () => {
  const ends = ['--source', 's', '--sink', 't'];
  expect(json([...ends, '--directed'], ROUTES)).toMatchObject({ cost: 16, value: 5 });
  expect(json([...ends, '--directed', '--amount', '4'], ROUTES)).toMatchObject({ cost: 11, value: 4 });
  expect(json([...ends, '--undirected'], ROUTES)).toMatchObject({ cost: 18, value: 6 });
  expect(json(['--supplies', 'stock'], ROUTES, scratchFolder({ stock: 's 1\na 1\nt -2\n' })).cost).toBe(3);
});

test('says why there is no answer', () => {
  expect(json(['--source', 's', '--sink', 't', '--amount', '7'], ROUTES)).toMatchObject({
    status: 'infeasible',
    cost: null,
    infeasibleSet: expect.arrayContaining(['s']),
  });
  expect(json([], 'p min 2 2\na 1 2 0 inf -1\na 2 1 0 inf 0\n').status).toBe('unbounded');
});

test.each([
  [['--source', 's', '--sink', 't'], ROUTES, 1, 'states no directions'],
  [[], ROUTES, 2, 'gives no supplies'],
  [['--source', 'a', '--sink', 'b'], 'a b\n', 1, 'no costs'],
  [['--source', 'a', '--sink', 'b', '--undirected'], 'from,to,cost\na,b,-1\n', 1, 'needs a direction'],
])('refuses %j', (args, input, status, message) => {
  expect(runCli(['min-cost', '-', ...args], { input })).toMatchObject({
    status,
    stderr: expect.stringMatching(message),
  });
});
