// The rules that exist both in the engine and in the sweep pass the same checks, and are compared with each other.
import { driveSync } from '@anticlique/runtime';
import { graphs, randomGraph } from '@anticlique/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Reducer, resolveRules } from '../src/index.js';
import { Sweep, SWEPT_RULES } from '../src/sweep/sweep.js';
import { checkKernel } from './checks.js';

const LOW_DEGREE = SWEPT_RULES.map(({ name }) => name);
const SINGLE_EDGE = [...LOW_DEGREE, 'extended-single-edge', 'basic-single-edge'];
const STRUCTIONS = [...LOW_DEGREE, 'basic-single-edge', 'extended-struction'];
const spare = 10_000;

function onEngine(graph, names) {
  const reducer = new Reducer(graph, resolveRules(names));
  reducer.run();
  return reducer.kernel();
}

function onSweep(graph, options, goOn = () => {}) {
  const sweep = driveSync(Sweep.start(graph, options));
  driveSync(sweep.sweeping());
  goOn(sweep);
  return driveSync(sweep.takeKernel());
}

function blowUp(sweep) {
  driveSync(sweep.applyingStructions());
  driveSync(sweep.blowingUp('blow-up'));
}

/** With a mean degree at which the rules shrink a random graph, but do not empty it. */
const exactTwins = [
  ...[2, 3, 4, 5].map((rules) => ({ names: LOW_DEGREE.slice(0, rules), options: { rules }, degree: 3.9 })),
  { names: SINGLE_EDGE, goOn: (sweep) => sweep.reduce(), degree: 4 },
];
/** The sweep passes over the vertices at which a struction is unlikely to pay. */
const looseTwins = [
  { names: STRUCTIONS, options: { spare }, goOn: (sweep) => driveSync(sweep.applyingStructions()), degree: 4.5 },
  { names: [...STRUCTIONS, 'blow-up-fast'], options: { spare }, goOn: blowUp, degree: 6 },
];
const titled = (twins) => twins.map((twin) => [twin.names.at(-1), twin]);

describe.each(titled([...exactTwins, ...looseTwins]))('the rules up to %s', (_, { names, options, goOn, degree }) => {
  it('keep the optimum and lift, on both', () => {
    const property = fc.property(graphs({ minVertices: 8, maxVertices: 24 }), (graph) => {
      checkKernel(graph, onEngine(graph, names));
      checkKernel(graph, onSweep(graph, options, goOn));
    });
    fc.assert(property, { numRuns: 100 });
  });

  it('remove about as many vertices on both', () => {
    const left = { engine: 0, sweep: 0 };
    for (let seed = 0; seed < 4; seed++) {
      const graph = randomGraph(300, degree / 300, 100, seed);
      left.engine += onEngine(graph, names).graph.n / 1200;
      left.sweep += onSweep(graph, options, goOn).graph.n / 1200;
    }
    expect(left.sweep).toBeGreaterThan(0.1);
    expect(left.sweep).toBeLessThan(0.9);
    expect(Math.abs(left.sweep - left.engine)).toBeLessThan(0.03);
  });
});

it.each(titled(exactTwins))('the rules up to %s apply to the same graphs on both', (_, { names, options, goOn }) => {
  const outcomes = new Set();
  const property = fc.property(graphs({ minVertices: 4, maxVertices: 24 }), (input) => {
    // A kernel by fewer rules is a graph on which the last one decides.
    const { graph } = onEngine(input, names.slice(0, -1));
    const shrinks = onEngine(graph, names).graph.n < graph.n;
    expect(onSweep(graph, options, goOn).graph.n < graph.n).toBe(shrinks);
    outcomes.add(shrinks);
  });
  fc.assert(property, { numRuns: 200 });
  expect(outcomes.size).toBe(2);
});
