import { Random } from '@anticlique/graph';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solveByElimination } from '../src/exact/dynamic-program.js';
import { planElimination } from '../src/exact/elimination-plan.js';
import { solveMaxCut } from '../src/index.js';
import { allocate, allocatePlain, type Arithmetic } from '../src/sdp/arithmetic.js';
import { Certificate } from '../src/sdp/certificate.js';
import { NodeSolver, type TreeNode } from '../src/sdp/node-solver.js';
import { Relaxation } from '../src/sdp/relaxation.js';
import { Separator } from '../src/sdp/separation.js';
import { Subproblem } from '../src/sdp/subproblem.js';
import { expand, Tree } from '../src/sdp/tree.js';
import { Workspace } from '../src/sdp/workspace.js';
import { assignments, bruteForceCut, componentsOf, finish, partOf, randomEdges, weigh, WEIGHTS } from './support.js';

/** As the search sees them: fractions and tiers have become large whole numbers. */
const SCALED = [
  ...Object.values(WEIGHTS),
  (random: Random) => Math.round((random.float() - 0.4) * 2 ** 45),
  (random: Random) => Math.round((random.float() - 0.5) * 2 ** random.int(45)),
  (random: Random) => (random.int(5) - 2) * 2 ** 40 + random.int(7) - 3,
];

type Component = ReturnType<typeof componentsOf>[number];

function forComponents(numRuns: number, check: (component: Component, random: Random) => void) {
  const draws = [
    fc.integer({ min: 4, max: 11 }),
    fc.constantFrom(0.6, 1),
    fc.constantFrom(...SCALED),
    fc.nat(),
  ] as const;
  fc.assert(
    fc.property(...draws, (n, density, weight, seed) => {
      for (const component of componentsOf(randomEdges(n, density, weight, seed))) check(component, new Random(seed));
    }),
    { numRuns },
  );
}

const untied = (n: number) => Int32Array.from({ length: n }, (_, v) => 2 * v);

function bestUnder({ edges }: Component, literals: Int32Array) {
  let best = -Infinity;
  for (const sides of assignments(1 + (Math.max(...literals) >> 1))) {
    best = Math.max(
      best,
      weigh(
        edges,
        literals.map((literal) => sides[literal >> 1] ^ (literal & 1)),
      ),
    );
  }
  return best;
}

test('every node has a true bound, and a best cut of it lies in one of its children', () => {
  forComponents(60, (component) => {
    const part = partOf(component.graph);
    // Nothing is pruned, so the whole tree is checked.
    Object.defineProperty(part, 'cutoff', { value: -(2 ** 53) });
    const solver = new NodeSolver(part);
    const open: TreeNode[] = [{ literals: untied(part.graph.n), bound: Infinity }];
    for (let count = 0, node; count < 8 && (node = open.pop()); count++) {
      const children: TreeNode[] = [];
      finish(solver.solve(node, children));
      const best = bestUnder(component, node.literals);
      expect(node.bound).toBeGreaterThanOrEqual(best);
      if (children.length === 0) expect(node.bound).toBe(best);
      else expect(Math.max(...children.map(({ literals }) => bestUnder(component, literals)))).toBe(best);
      open.push(...children);
    }
  });
});

test('no bound below the optimum is confirmed, even from damaged duals, and most just above it are', () => {
  let tried = 0;
  let close = 0;
  forComponents(100, ({ graph, edges }, random) => {
    const problem = new Subproblem(graph);
    problem.load(untied(graph.n));
    if (problem.n === 1) return;
    const space = new Workspace(graph.n, allocatePlain);
    const relaxation = new Relaxation(space, problem, random);
    const separator = new Separator(space, graph.n, random);
    const certificate = new Certificate(space, problem);
    relaxation.load(undefined);
    const best = bruteForceCut(edges);
    for (let round = 0; round < 10; round++) {
      finish(relaxation.improve(10));
      certificate.blend(round === 0 ? 1 : 0.7, relaxation.unit);
      expect(finish(certificate.confirms(best - 0.5))).toBe(false);
      finish(separator.separate());
    }
    tried++;
    if (finish(certificate.confirms(best + 0.01 * problem.magnitude))) close++;
    space.floats[space.duals + random.int(problem.n)] = [NaN, -1e30, Infinity, 0, -random.float()][random.int(5)];
    certificate.blend(1, relaxation.unit);
    expect(finish(certificate.confirms(best - 0.5))).toBe(false);
  });
  expect(close).toBeGreaterThan(0.8 * tried);
});

function expectProof({ graph, edges }: Component, optimum: number) {
  const part = partOf(graph);
  finish(new Tree(part).run());
  expect([part.weight, part.bound, weigh(edges, part.sides())]).toEqual([optimum, optimum, optimum]);
}

test('the tree agrees with brute force', () => {
  forComponents(100, (component) => expectProof(component, bruteForceCut(component.edges)));
});

test('the tree agrees with elimination on larger graphs', () => {
  for (const component of SCALED.flatMap((weight, seed) => componentsOf(randomEdges(30, 0.25, weight, seed)))) {
    const plan = finish(planElimination(component.graph)) ?? expect.unreachable();
    expectProof(component, weigh(component.edges, finish(solveByElimination(component.graph, plan))));
  }
});

test('a node that is taken holds the bound up, and is solved here if its answer never comes', () => {
  const [{ graph, edges }] = componentsOf(randomEdges(12, 1, WEIGHTS.wide, 1));
  const part = partOf(graph);
  const tree = new Tree(part);
  const take = () => tree.take() ?? expect.unreachable();
  const root = take();
  const halves = [0, 1].map((opposite) => ({ literals: untied(12).fill(opposite, 11), bound: root.bound }));
  tree.replace(root, { open: halves, pruned: 0 });
  const [answered, lost] = [take(), take()];
  tree.replace(answered, finish(expand(new NodeSolver(part), structuredClone(answered), Infinity)));
  expect(part.bound).toBe(root.bound);
  finish(tree.run());
  tree.replace(lost, { open: halves, pruned: 0 });
  expect([part.weight, part.bound, tree.waitingCount]).toEqual([bruteForceCut(edges), part.weight, 0]);
});

test('a dense graph of fractions is proved', async () => {
  const edges = randomEdges(40, 0.9, (random) => random.float() - 0.3, 1);
  const { weight, bound, optimal } = await solveMaxCut(edges, { threads: 1, workLimit: 1e9 });
  expect([optimal, bound - weight <= 1e-9 * weight]).toEqual([true, true]);
});

test.each<[string, (arithmetic: Arithmetic) => unknown]>([
  ['gram and mirror', (a) => [a.gram(1024, 0, 8, 16), a.mirror(1024, 16)].length],
  ['multiply', (a) => [a.mirror(512, 16), a.multiply(1024, 0, 512, 8, 16)].length],
  ['normalize', (a) => a.normalize(0, 8, 16)],
  ['project', (a) => a.project(512, 0, 1024, 8, 16)],
  ['scaleColumns', (a) => a.scaleColumns(1024, 0, 512, 8, 16)],
  ['dot', (a) => Math.round(1000 * a.dot(0, 512, 96))],
  ['addScaled', (a) => a.addScaled(1024, 0, 0.3, 515, 96)],
  ['farthest', (a) => a.farthest(0, -1, 512, 4, 24)],
  ['penalize', (a) => [3, 5, 7].forEach((size) => a.penalize(1024, 0, 2048, 512, 1536 + 16 * size, 9, size, 0.05))],
])('the module and its plain twin agree on %s', (_, operate) => {
  const [compiled, plain] = [allocate(4096), allocatePlain(4096)].map(({ arithmetic, floats, words }) => {
    const random = new Random(1);
    for (let i = 0; i < 2048; i++) {
      floats[i] = random.float() - 0.5;
      words[2048 + i] = random.int(256) | (random.int(2) << 31);
    }
    return { arithmetic, result: operate(arithmetic), floats: floats.slice(0, 2048) };
  });
  expect(compiled.arithmetic).toHaveProperty('floats');
  expect(compiled.result).toBe(plain.result);
  expect(Math.max(...compiled.floats.map((value, i) => Math.abs(value - plain.floats[i])))).toBeLessThan(1e-5);
});
