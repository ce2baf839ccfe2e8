import fc from 'fast-check';
import Graph from 'graphology';
import { expect, it } from 'vitest';
import { minCostFlow } from '../src/min-cost.js';
import {
  namedAssignment,
  namedClosure,
  namedGlobalMinCut,
  namedMatching,
  namedMaxFlow,
  namedMinCostFlow,
  namedMinCostMaxFlow,
} from '../src/named.js';
import { costProblems } from './cost-oracle.js';
import { capacityKinds, networks, subsets } from './oracle.js';

const name = (v) => `n${v}`;
const sum = (values) => values.reduce((total, value) => total + value, 0);

/** The paths are simple, follow the flow, and fit in it. Returns node → how much more starts than ends there. */
function pathBalances(result) {
  const left = result.flows.map(({ flow }) => Math.abs(flow));
  const balances = new Map();
  for (const { nodes, arcs, flow } of result.paths()) {
    expect([new Set(nodes).size, flow > 0]).toEqual([arcs.length + 1, true]);
    arcs.forEach((arc, i) => {
      const { from, to, flow: carried } = result.flows[arc];
      expect(carried > 0 ? [from, to] : [to, from]).toEqual(nodes.slice(i, i + 2));
      expect((left[arc] -= flow)).toBeGreaterThan(-1e-9);
    });
    balances.set(nodes[0], (balances.get(nodes[0]) ?? 0) + flow);
    balances.set(nodes.at(-1), (balances.get(nodes.at(-1)) ?? 0) - flow);
  }
  return balances;
}

it.each([1, 0.1])('matches the lightest cut of arcs and nodes, in units of %d', (unit) => {
  const limits = fc.array(fc.option(capacityKinds.small, { freq: 2 }), { minLength: 5, maxLength: 5 });
  fc.assert(
    fc.property(
      networks(capacityKinds.small, { maxNodes: 5 }),
      limits,
      fc.boolean(),
      ({ n, arcs }, limit, undirected) => {
        const nodes = [...Array(n).keys()];
        const result = namedMaxFlow({
          nodes: nodes.map(name),
          arcs: arcs.map(([u, v, capacity]) => [name(u), name(v), capacity * unit]),
          nodeCapacities: nodes.filter((v) => limit[v] !== null).map((v) => [name(v), limit[v] * unit]),
          undirected,
          source: 'n0',
          sink: ['n1'],
        });
        const cuts = subsets(n).flatMap((removed) =>
          subsets(n)
            .filter((side) => (side[0] || removed[0]) && (!side[1] || removed[1]))
            .map((side) => {
              const cut = arcs.filter(
                ([u, v]) => !removed[u] && !removed[v] && (undirected ? side[u] !== side[v] : side[u] > side[v]),
              );
              return sum(cut.map((arc) => arc[2])) + sum(nodes.map((v) => (removed[v] ? (limit[v] ?? Infinity) : 0)));
            }),
        );
        const value = unit * Math.min(...cuts);
        expect(result.value).toBeCloseTo(value, 9);
        expect(pathBalances(result).get('n0') ?? 0).toBeCloseTo(value, 9);
        const cutArcs = result.cutArcs.map((arc) => arcs[result.flows.indexOf(arc)][2]);
        expect(unit * (sum(cutArcs) + sum(result.cutNodes.map((id) => limit[id.slice(1)])))).toBeCloseTo(value, 9);
        expect(result.sourceSide).toContain('n0');
      },
    ),
    { numRuns: 60 },
  );
});

it('gives the costs of minCostFlow, and paths that meet the supplies', () => {
  fc.assert(
    fc.property(costProblems(), (problem) => {
      const supplies = new Map(problem.supplies.map((supply, v) => [name(v), supply]));
      const arcs = problem.arcs.map(([u, v, ...rest]) => [name(u), name(v), ...rest]);
      const result = namedMinCostFlow({ nodes: supplies.keys(), arcs, supplies });
      const { status, cost } = minCostFlow(problem);
      expect([result.status, result.cost, result.infeasibleSet.length > 0]).toEqual([
        status,
        cost,
        status === 'infeasible',
      ]);
      if (status === 'optimal')
        expect(pathBalances(result)).toEqual(new Map([...supplies].filter(([, supply]) => supply !== 0)));
    }),
  );
});

it('reads a mixed graphology multigraph', () => {
  const graph = new Graph({ multi: true });
  graph.addNode(1, { supply: 5 });
  graph.addNode('hub', { capacity: 4 });
  graph.addNode('t', { supply: -5 });
  graph.addUndirectedEdgeWithKey('back', 'hub', 1, { capacity: 9, cost: 1, lanes: 1 });
  graph.addEdgeWithKey('cheap', 'hub', 't', { capacity: 3, cost: 1, lanes: 1 });
  graph.addEdgeWithKey('dear', 'hub', 't', { capacity: 3, cost: 2, lanes: 1 });
  graph.addEdgeWithKey('direct', 1, 't', { weight: 10, lanes: 2 });
  expect(namedMaxFlow({ graph, source: 1, sink: 't' })).toMatchObject({ value: 14, cutNodes: ['hub'] });
  expect(namedMaxFlow({ graph, source: 1, sink: 't', attributes: { capacity: 'lanes' } }).value).toBe(3);
  const { cost, flows } = namedMinCostFlow({ graph });
  expect([cost, Object.fromEntries(flows.map(({ key, flow }) => [key, flow]))]).toEqual([
    19,
    { back: -4, cheap: 3, dear: 1, direct: 1 },
  ]);
  expect(namedMinCostMaxFlow({ graph, source: 1, sink: 'hub' })).toMatchObject({ value: 4, cost: 4 });
  expect(namedGlobalMinCut({ graph })).toEqual({ value: 15, side: ['hub'], cutEdges: [0, 1, 2] });
});

it('keeps numeric ids, also as the keys of an object', () => {
  const result = namedMinCostFlow({ arcs: [[10, 20, 5, 2]], supplies: { 10: 3, 20: -3 } });
  expect(result.paths()).toEqual([{ nodes: [10, 20], arcs: [0], flow: 3 }]);
  expect(result.potentials.get(20) - result.potentials.get(10)).toBe(2);
});

it('assigns by name', () => {
  const entries = [
    ['ann', 'oven', 4],
    ['ann', 'till', 1],
    ['bo', 'oven', 2],
    ['bo', 'till', 8],
  ];
  expect(namedAssignment(entries, { maximize: true })).toMatchObject({
    cost: 12,
    columnOf: new Map([
      ['ann', 'oven'],
      ['bo', 'till'],
    ]),
  });
  const crowded = namedAssignment([
    ['ann', 1, 0],
    ['bo', 1, 0],
    ['cy', 2, 0],
    ['cy', 3, 0],
  ]);
  expect(crowded.infeasibleSet).toEqual({ rows: ['ann', 'bo'], columns: [1] });
});

it.each([
  ['unknown-node', { sink: 'typo' }],
  ['unknown-node', { nodeCapacities: { typo: 1 } }],
  ['unknown-node', { arcs: [['s', null, 1, 1]] }],
  ['invalid-terminals', { sink: 's', nodeCapacities: { s: 1 } }],
  ['invalid-capacity', { nodeCapacities: { s: -1 } }],
  ['invalid-cost', { arcs: [['s', 't', 1, -1]], undirected: true }],
  ['invalid-size', { arcs: undefined }],
])('throws %s for %j', (code, change) => {
  const problem = { arcs: [['s', 't', 1, 1]], source: 's', sink: 't', ...change };
  expect(() => namedMinCostMaxFlow(problem)).toThrow(expect.objectContaining({ name: 'FlowError', code }));
});

it('matches and closes by id', () => {
  const matching = namedMatching([
    ['ann', 'early'],
    ['ann', 'late'],
    ['bob', 'early'],
    ['cy', 'early'],
  ]);
  expect([matching.size, matching.rightOf.get('ann'), matching.cover]).toEqual([
    2,
    'late',
    { left: ['ann'], right: ['early'] },
  ]);
  const weights = { bridge: 4, road: 3, crane: -5, gift: 0 };
  const requires = [
    ['bridge', 'crane'],
    ['road', 'crane'],
  ];
  expect(namedClosure({ weights, requires })).toMatchObject({
    weight: 2,
    smallest: ['bridge', 'road', 'crane'],
    largest: Object.keys(weights),
  });
  expect(() => namedClosure({ weights, requires: [['road', 'digger']] })).toThrow(/no node "digger"/);
});
