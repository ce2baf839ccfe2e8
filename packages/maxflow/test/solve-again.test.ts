import fc from 'fast-check';
import { expect, it } from 'vitest';
import { flowAlgorithms, FlowNetwork, gomoryHuTree, maxFlow, NetworkBuilder } from '../src/index.js';
import { build, capacityKinds, cutCapacity, expectFeasible, layers, minimumCuts, networks } from './oracle.js';

const numRuns = Number(process.env.FLOW_RUNS ?? 80);
const algorithms = fc.oneof(fc.constant('boykov-kolmogorov'), fc.constantFrom(...flowAlgorithms));

function edits(capacity) {
  const change = fc.tuple(fc.nat(), capacity, fc.oneof(fc.constant(0), capacity));
  const round = fc.record({ changes: fc.array(change), algorithm: fc.option(algorithms, { nil: undefined, freq: 2 }) });
  return fc.array(round, { minLength: 3 });
}

/** Changes both the network and a copy of its description. */
function changed(network, built, changes) {
  const arcs = [...network.arcs];
  for (const [draw, forward, backward] of arcs.length > 0 ? changes : []) {
    const arc = draw % arcs.length;
    arcs[arc] = [arcs[arc][0], arcs[arc][1], forward, backward];
    built.setCapacity(arc, forward, backward);
  }
  return { ...network, arcs };
}

it.each(Object.keys(capacityKinds))('matches brute force as %s capacities change', (kind) => {
  const capacity = capacityKinds[kind].filter((amount) => amount !== Number.MAX_VALUE);
  fc.assert(
    fc.property(networks(capacity, { maxNodes: 6 }), algorithms, edits(capacity), (network, first, rounds) => {
      const built = build(network);
      built.solve(0, 1, { algorithm: first });
      for (const { changes, algorithm } of rounds) {
        network = changed(network, built, changes);
        const result = changes.length === 7 ? built.solve(0, 1) : built.solveAgain({ algorithm });
        const { value } = minimumCuts(network, [0], [1]);
        expect(result.status).toBe(value === Infinity ? 'unbounded' : 'maximum');
        if (value === Infinity) continue;
        const tolerance = kind !== 'fractional' && value < 2 ** 53 ? 0 : 1e-11 * value + 1e-13;
        expect(Math.abs(result.value - value)).toBeLessThanOrEqual(tolerance);
        expectFeasible(network, [0], [1], result, tolerance);
        expect(cutCapacity(network, result.smallestSourceSide()) - value).toBeLessThanOrEqual(tolerance);
      }
    }),
    { numRuns },
  );
});

it('does not drift where capacities differ by many orders', () => {
  const spread = fc.integer({ min: -9000, max: 9000 }).map((exponent) => 10 ** (exponent / 1000));
  const capacity = fc.oneof({ weight: 5, arbitrary: fc.noBias(spread) }, fc.constant(0));
  const sparse = networks(capacity, { maxNodes: 7, undirected: true });
  fc.assert(
    fc.property(sparse, algorithms, edits(capacity), (network, first, rounds) => {
      const built = build(network);
      built.solve(0, 1, { algorithm: first });
      for (const { changes, algorithm } of rounds) {
        network = changed(network, built, changes.slice(0, 2));
        const { value } = minimumCuts(network, [0], [1]);
        expect(Math.abs(built.solveAgain({ algorithm }).value - value)).toBeLessThanOrEqual(1e-10 * value);
      }
    }),
    { numRuns: 5 * numRuns },
  );
  const [wide, narrow] = [
    [2, 1, 259736.13105771574, 259736.13105771574],
    [0, 2, 2.4348619086492638e-8, 0],
  ];
  const network = build({ n: 3, arcs: [wide, narrow, [0, 1, 1e-8, 0]] });
  network.solve(0, 1);
  network.setCapacity(0, 0);
  expect(network.solveAgain().value).toBe(1e-8);
});

it('proves each flow with a cut on larger networks with several terminals', () => {
  const larger = networks(capacityKinds.small, { maxNodes: 40 }).filter(({ n }) => n > 5);
  const [sources, sinks] = [
    [0, 2, 4],
    [1, 3],
  ];
  fc.assert(
    fc.property(larger, algorithms, edits(capacityKinds.small), (network, first, rounds) => {
      const built = build(network);
      built.solve(sources, sinks, { algorithm: first });
      for (const { changes, algorithm } of rounds) {
        network = changed(network, built, changes);
        const result = built.solveAgain({ algorithm });
        const side = result.smallestSourceSide();
        expectFeasible(network, sources, sinks, result);
        expect([side[1], side[3], cutCapacity(network, side)]).toEqual([0, 0, result.value]);
      }
    }),
    { numRuns: 2 * numRuns },
  );
});

it.each(flowAlgorithms)('goes on after %s was interrupted or threw, and after changes everywhere', (algorithm) => {
  let network = layers(40, 60);
  const built = build(network);
  const expectRight = () => {
    const result = built.solveAgain();
    expect(result.value).toBe(build(network).solve(0, 1).value);
    expectFeasible(network, [0], [1], result);
  };
  expect(built.solve(0, 1, { algorithm, shouldStop: () => true }).status).toBe('interrupted');
  expectRight();
  for (const shouldStop of [undefined, () => true, () => expect.unreachable()]) {
    network = changed(
      network,
      built,
      network.arcs.map(([, , capacity], arc) => [arc, (capacity * 7) % 900, 0]),
    );
    try {
      built.solveAgain({ shouldStop });
    } catch (error) {
      expect(error.message).toMatch(/not to be reached/);
    }
    expectRight();
  }
});

it('does work in proportion to a stroke on a grid, not to the grid', () => {
  const side = 200;
  const [source, sink] = [side * side, side * side + 1];
  const builder = new NetworkBuilder(side * side + 2);
  for (let v = 0; v < source; v++) {
    builder.addArc(source, v, (v * v) % 7);
    builder.addArc(v, sink, (v * v) % 11);
  }
  for (let v = 0; v + side < source; v++) for (const u of [v + 1, v + side]) builder.addEdge(v, u, 2);
  const network = builder.build();
  network.solve(source, sink);
  for (let v = 5020; v < 5030; v++) {
    network.setCapacity(2 * v, 1000);
    network.setCapacity(2 * v + 1, 0);
  }
  const again = network.solveAgain();
  const afresh = network.solve(source, sink);
  expect(again.value).toBe(afresh.value);
  expect(again.stats.arcsScanned).toBeLessThan(afresh.stats.arcsScanned / 20);
});

it.each(flowAlgorithms)('keeps the flow of %s exact as capacities outgrow 16 and 31 bits', (algorithm) => {
  const network = new FlowNetwork({ nodeCount: 3, from: [0, 2], to: [2, 1], capacity: [1, 1] });
  network.solve(0, 1, { algorithm });
  // A full edge leaves twice its capacity on the way back.
  for (const capacity of [2 ** 15 - 1, 2 ** 15, 2 ** 30 - 1, 2 ** 30, 2 ** 40, 3]) {
    for (const arc of [0, 1]) network.setCapacity(arc, capacity, capacity);
    const result = network.solveAgain();
    expect([result.value, ...result.arcFlows()]).toEqual([capacity, capacity, capacity]);
    expect([...result.largestSourceSide()]).toEqual([1, 0, 1]);
    const edge = build({ n: 2, arcs: [[0, 1, capacity, capacity]] });
    edge.solve(0, 1, { algorithm });
    edge.setCapacity(0, capacity + 1);
    expect(edge.solveAgain().value).toBe(capacity + 1);
  }
});

it('keeps an edge an edge, and an arc an arc, through a capacity of 0', () => {
  const builder = new NetworkBuilder(2);
  const arcs = [
    builder.addEdge(0, 1, 0),
    builder.addEdge(0, 1, 3),
    builder.addArc(0, 1, 0),
    builder.addArc(0, 1, 2, 1),
  ];
  const network = builder.build();
  for (const capacity of [0, 10]) for (const arc of arcs) network.setCapacity(arc, capacity);
  expect([network.solve(0, 1).value, network.solve(1, 0).value]).toEqual([40, 21]);

  const capacity = [0];
  const undirected = new FlowNetwork({ nodeCount: 2, from: [0], to: [1], capacity, reverseCapacity: capacity });
  undirected.solve(1, 0);
  undirected.setCapacity(0, 4);
  expect(gomoryHuTree(undirected).totalWeight).toBe(4);
  expect(undirected.solveAgain().value).toBe(4);
  undirected.setCapacity(0, 4, 5);
  expect(() => gomoryHuTree(undirected)).toThrow(expect.objectContaining({ code: 'not-undirected' }));
});

it('leaves a result readable until the next solve, and rejects bad calls', () => {
  const network = build({ n: 2, arcs: [[0, 1, 3, 0]] });
  const failsWith = (code, call) => expect(call).toThrow(expect.objectContaining({ code }));
  failsWith('invalid-terminals', () => network.solveAgain());
  const first = network.solve(0, 1);
  failsWith('unknown-arc', () => network.setCapacity(1, 1));
  failsWith('invalid-capacity', () => network.setCapacity(0, -1));
  failsWith('unknown-option', () => network.solveAgain({ algoritm: 'dinitz' }));
  failsWith('unknown-option', () => maxFlow({ nodeCount: 2, arcs: [], source: 0, sink: 1, directed: false }));
  network.setCapacity(0, 0.5);
  expect(first.arcFlow(0)).toBe(3);
  expect(network.solveAgain().value).toBe(0.5);
  failsWith('stale-result', () => first.arcFlow(0));
});
