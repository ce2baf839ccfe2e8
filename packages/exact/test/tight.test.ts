import { graphFromEdges, Random, weightOf } from '@anticlique/graph';
import { bruteForce, graphs, isIndependent, randomGraph } from '@anticlique/testkit';
import { Budget, driveSync } from '@anticlique/runtime';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TightCoverSearch } from '../src/index.js';
import { ClauseLearner } from '../src/sat/clause-learner.js';
import { ClauseWeighting } from '../src/sat/clause-weighting.js';
import { Formula } from '../src/sat/formula.js';
import { prove } from './drive.js';
import { Simplifier } from '../src/sat/simplifier.js';

function formulaOf(variables, clauses) {
  const formula = new Formula();
  formula.variables = variables;
  for (const clause of clauses) formula.add(Int32Array.from(clause));
  return formula;
}

const satisfies = (signs, clauses) => clauses.every((clause) => clause.some((lit) => signs[lit >> 1] === (lit & 1)));

/** Random clauses of three literals that a hidden assignment and its opposite both satisfy. */
function plantedClauses(variables, count, random) {
  const hidden = Array.from({ length: variables }, () => random.int(2));
  const clauses = [];
  while (clauses.length < count) {
    const clause = [0, 1, 2].map(() => random.int(2 * variables));
    const agreeing = clause.filter((lit) => hidden[lit >> 1] === (lit & 1)).length;
    if (agreeing % 3 !== 0) clauses.push(clause);
  }
  return clauses;
}

function shuffledGraph(n, edges, random) {
  const names = Array.from({ length: n }, (_, v) => v);
  random.shuffle(names);
  return graphFromEdges(
    n,
    edges.map((edge) => edge.map((v) => names[v])),
  );
}

it('clause learning and clause weighting agree with a truth table', () => {
  const clauses = fc.array(fc.array(fc.nat(15), { minLength: 1, maxLength: 4 }), { maxLength: 40, size: 'max' });
  const rows = Array.from({ length: 256 }, (_, row) => Array.from({ length: 8 }, (_, x) => (row >> x) & 1));
  const property = fc.property(clauses, (clauses) => {
    const satisfiable = rows.some((signs) => satisfies(signs, clauses));
    const learner = new ClauseLearner(formulaOf(8, clauses), new Random(1));
    const walker = new ClauseWeighting(formulaOf(8, clauses), new Random(1));
    learner.run(new Budget());
    walker.run(new Budget({ work: 50_000 }));
    expect([learner.satisfiable, walker.satisfied]).toEqual([satisfiable, satisfiable]);
    if (satisfiable) expect(satisfies(learner.signs, clauses) && satisfies(walker.signs, clauses)).toBe(true);
  });
  fc.assert(property, { numRuns: 300 });
});

it('clause learning stays right across restarts and the dropping of clauses', () => {
  for (let seed = 1; seed <= 3; seed++) {
    const clauses = plantedClauses(200, 960, new Random(seed));
    const learner = new ClauseLearner(formulaOf(200, clauses), new Random(seed));
    learner.run(new Budget());
    expect(learner.satisfiable && satisfies(learner.signs, clauses)).toBe(true);
  }
  const holes = [0, 1, 2, 3, 4, 5, 6];
  const pigeons = [...holes, 7].map((pigeon) => holes.map((hole) => 2 * (7 * pigeon + hole)));
  const clashes = pigeons.flatMap((a, i) =>
    pigeons.slice(i + 1).flatMap((b) => holes.map((h) => [a[h] + 1, b[h] + 1])),
  );
  const learner = new ClauseLearner(formulaOf(56, [...pigeons, ...clashes]), new Random(1));
  learner.run(new Budget());
  expect(learner.satisfiable).toBe(false);
});

it('proves any small graph of equal weights, tight or not', () => {
  const property = fc.property(graphs({ maxVertices: 34, maxWeight: 1 }), (unit) => {
    const graph = unit.withWeights(unit.weights.map(() => 3));
    const optimum = bruteForce(graph);
    const search = new TightCoverSearch(graph);
    search.run(new Budget());
    expect(isIndependent(graph, search.best())).toBe(true);
    expect(weightOf(graph, search.best())).toBe(search.weight);
    expect([search.weight, search.bound]).toEqual([optimum, optimum]);
  });
  fc.assert(property, { numRuns: 400 });
});

it('proves the graph of a satisfiable formula', () => {
  const random = new Random(5);
  const clauses = plantedClauses(150, 640, random).filter((clause) => new Set(clause).size === 3);
  const edges = Array.from({ length: 150 }, (_, x) => [2 * x, 2 * x + 1]);
  clauses.forEach((clause, c) => {
    clause.forEach((lit, i) => edges.push([300 + 3 * c + i, lit ^ 1], [300 + 3 * c + i, 300 + 3 * c + ((i + 1) % 3)]));
  });
  const graph = shuffledGraph(300 + 3 * clauses.length, edges, random);
  prove(graph, [new TightCoverSearch(graph)], 150 + clauses.length);
});

it('proves a set hidden among large cliques, however they are numbered', () => {
  const random = new Random(6);
  const [cliques, size] = [20, 11];
  const edges = [];
  for (let v = 0; v < cliques * size; v++) {
    for (let u = 0; u < v; u++) {
      const bothHidden = u % size === 0 && v % size === 0;
      if (u >= v - (v % size) || (!bothHidden && random.float() < 0.2)) edges.push([u, v]);
    }
  }
  const graph = shuffledGraph(cliques * size, edges, random);
  prove(graph, [new TightCoverSearch(graph)], cliques);
});

it('stops promising where there is no such structure', () => {
  for (const graph of [randomGraph(300, 0.05, 1, 1), randomGraph(300, 0.05, 9, 1)]) {
    const search = new TightCoverSearch(graph);
    search.run(new Budget({ work: 2e7 }));
    expect(search.promising).toBe(false);
  }
});

it('simplifying keeps a formula satisfiable or not, and extends a model of the result', () => {
  const clause = fc.array(fc.nat(19), { minLength: 1, maxLength: 4 });
  const property = fc.property(fc.array(clause, { maxLength: 45, size: 'max' }), (clauses) => {
    const simplifier = new Simplifier(formulaOf(10, clauses));
    const learner = new ClauseLearner(driveSync(simplifier.simplify()), new Random(1));
    learner.run(new Budget());
    const tables = Array.from({ length: 1024 }, (_, bits) => Array.from({ length: 10 }, (_, x) => (bits >> x) & 1));
    expect(learner.satisfiable).toBe(tables.some((signs) => satisfies(signs, clauses)));
    if (learner.satisfiable) expect(satisfies(simplifier.extend(learner.signs), clauses)).toBe(true);
  });
  fc.assert(property, { numRuns: 300 });
});
