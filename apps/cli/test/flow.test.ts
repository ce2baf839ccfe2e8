import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runCli, scratchFolder } from '@anticlique/testkit';
import { describe, expect, it } from 'vitest';

const dimacs = 'p max 4 4\nn 1 s\nn 4 t\na 1 2 5\na 2 4 3\na 1 3 2\na 3 4 9\n';
const towns = 'from,to,weight\nOld Town,b,4\nc,b,2.5\n';
const json = (args, input) => JSON.parse(runCli([...args, '--json'], { input }).stdout);

describe('flow', () => {
  it('solves a DIMACS file, and writes the flow and the cut', () => {
    const cwd = scratchFolder({ 'a.max': dimacs });
    const { stdout } = runCli(['flow', 'a.max', '--algorithm', 'tidal', '-o', 'f', '--cut', 'c', '--json'], { cwd });
    expect(JSON.parse(stdout)).toMatchObject({ value: 5, algorithm: 'tidal', seconds: expect.any(Number) });
    expect(readFileSync(join(cwd, 'f'), 'utf8')).toBe('s 5\nf 1 2 3\nf 2 4 3\nf 1 3 2\nf 3 4 2\n');
    expect(readFileSync(join(cwd, 'c'), 'utf8')).toBe('1\n2\n');
  });

  it('stays with the bidirectional search between two hubs, beyond its first two passes', () => {
    const cwd = scratchFolder({});
    runCli(['generate', 'hyperbolic', '-n', '50000', '--average-degree', '10', '-o', 'g.graph'], { cwd });
    const args = ['flow', join(cwd, 'g.graph'), '--source', '7594', '--sink', '38162'];
    const { value, algorithm, arcsScanned, m } = json(args);
    expect([algorithm, value]).toEqual(['bidirectional', json([...args, '--algorithm', 'push-relabel']).value]);
    expect(arcsScanned / (2 * m)).toBeGreaterThan(2.5);
  });

  it('takes any graph, by its own ids', () => {
    const args = ['flow', '-', '--source', 'Old Town', '--sink', 'c'];
    expect(runCli([...args, '--undirected', '-o', '-'], { input: towns }).stdout).toBe(
      's 2.5\nf "Old Town" b 2.5\nf b c 2.5\n',
    );
    expect(json([...args, '--directed'], towns).value).toBe(0);
  });

  it('stops at capacities without directions, unless both readings agree', () => {
    const args = ['flow', '-', '--source', 'Old Town'];
    expect(runCli([...args, '--sink', 'c'], { input: towns }).stderr).toMatch('--directed or --undirected');
    expect(json([...args, '--sink', 'b'], towns)).toMatchObject({
      value: 4,
      reading: { format: 'csv', ends: ['from', 'to'], edgeWeights: 'weight', directions: 'unstated' },
    });
  });

  it('lets no flow pass through a zone of a TNTP file', () => {
    const links = '1 2 5 ;\n2 4 5 ;\n1 3 2 ;\n3 4 3 ;\n';
    const input = (first) => `<NUMBER OF NODES> 4\n<FIRST THRU NODE> ${first}\n<NUMBER OF LINKS> 4\n${links}`;
    expect([1, 3].map((first) => json(['flow', '-', '--source', '1', '--sink', '4'], input(first)).value)).toEqual([
      7, 2,
    ]);
  });

  it('counts once an edge that is listed from both ends, and takes several sources', () => {
    expect(json(['flow', '-', '--source', 'a', '--source', 'c', '--sink', 'b'], 'a b\nb a\nb c\nc b\n').value).toBe(2);
  });

  it("follows each edge's direction and capacity, and lists loops", () => {
    const input =
      'Source,Target,Type,Weight,Capacity\ns,a,Directed,1,5\na,a,Directed,1,1\nt,a,Directed,1,4\nt,s,Undirected,1,2\n';
    const { stdout } = runCli(['flow', '-', '--source', 's', '--sink', 't', '-o', '-'], { input });
    expect(stdout).toBe('s 2\nf s a 0\nf a a 0\nf t a 0\nf s t 2\n');
  });

  it('finds a terminal by its label, and reports an unbounded flow', () => {
    const input = 'digraph { 0 [label=s]; 1 [label=t]; 0 -> 1 }';
    expect(json(['flow', '-', '--source', 's', '--sink', 't', '--default-edge-weight', 'inf'], input).status).toBe(
      'unbounded',
    );
  });

  it('finds the lightest cut of all with --global', () => {
    const input = 'a b 5\nb c 5\nc a 5\nc d 1.5\nd e 9\ne a 1\n';
    const { stdout, stderr } = runCli(['flow', '-', '--global', '--cut', '-', '--json'], { input });
    expect([stdout, JSON.parse(stderr).value]).toEqual(['d\ne\n', 2.5]);
  });

  it.each([
    [['--global'], dimacs, 1, /--undirected/],
    [['--global', '--source', '1'], dimacs, 2, /cannot be used with/],
    [['--sink', 'c'], towns, 2, /pass --source/],
    [['--source', '9'], dimacs, 1, /no vertex "9"/],
    [['--source', '4'], dimacs, 1, /both a source and a sink/],
    [['--source', 'b', '--sink', 'c'], towns.replace('2.5', '-1'), 1, /negative/],
  ])('refuses %j', (args, input, status, message) => {
    expect(runCli(['flow', '-', ...args], { input })).toMatchObject({ status, stderr: expect.stringMatching(message) });
  });
});

describe('gomory-hu', () => {
  it('writes the tree', () => {
    const { stdout, stderr } = runCli(['gomory-hu', '-', '-o', '-', '--json'], { input: towns });
    expect(stdout).toBe('"Old Town" b 4\nc b 2.5\n');
    expect(JSON.parse(stderr)).toMatchObject({ n: 3, totalWeight: 6.5 });
  });

  it('takes a directed file only when told to', () => {
    expect(runCli(['gomory-hu', '-'], { input: dimacs }).stderr).toMatch(/--undirected/);
    expect(json(['gomory-hu', '-', '--undirected'], dimacs).totalWeight).toBe(7 + 5 + 11);
  });
});

describe('generate', () => {
  it('repeats a graph from its seed', () => {
    const text = (seed) =>
      runCli(['generate', 'gnm', '-n', '30', '-m', '50', '--max-weight', '9', '--seed', seed]).stdout;
    const graph = text('2');
    expect(graph).toMatch(/^30 50 10\n/);
    expect([text('2') === graph, text('3') === graph]).toEqual([true, false]);
  });

  it('writes networks that flow reads', () => {
    const { stdout } = runCli(['generate', 'layered', '--layers', '1', '--width', '4', '--max-capacity', '5']);
    expect(json(['flow', '-'], stdout).value).toBe(60);
    const image = runCli(['generate', 'segmentation', '--width', '3', '--height', '2', '--noise', '0']);
    expect(image.stdout).toMatch(/^p max 8 20\n/);
  });

  it('refuses impossible parameters', () => {
    expect(runCli(['generate', 'gnm', '-n', '3', '-m', '4']).status).toBe(2);
  });
});
