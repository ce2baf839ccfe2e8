import { expect, test } from 'vitest';

const path = () =>
  load('graph').then(({ graphFromEdges }) =>
    graphFromEdges(3, [
      [0, 1],
      [1, 2],
    ]),
  );
const load = (name) => import(`../../../packages/${name}/src/index.ts`);

/** Package → its calls, each with what comes before its options where that is not just a graph. */
const CALLS = {
  adaptive: ['AdaptiveSearch'],
  evolution: ['EvoMisSearch', 'ReduMisSearch'],
  exact: ['BranchAndReduce', 'CliqueSearch', 'CliqueCoverBound', 'Portfolio'],
  graph: ['complement'],
  'local-search': ['ArwSearch', 'HilsSearch', 'DynWvcSearch', 'IteratedLocalSearch', 'KerMisSearch', 'OnlineMisSearch'],
  partition: ['partition', 'vertexSeparator', 'nestedDissection'],
  reductions: ['reduce', 'peel', 'lpBound'],
  formats: ['writeGraph', ['readGraph', '1 2'], ['readEdges', '1 2'], ['readSolution', '1'], ['fromLabelledEdges', []]],
  generators: [['generateGraph'], ['layeredNetwork'], ['segmentationNetwork']],
  runtime: [['Budget']],
  labels: [['LabelPlacer']],
  choose: [
    ['choose', { items: [] }],
    ['LiveChoice', { items: [] }],
  ],
};

test.each(Object.entries(CALLS))('the calls of %s refuse an unknown option', async (name, calls) => {
  const library = await load(name);
  for (const entry of calls) {
    const [call, ...given] = Array.isArray(entry) ? entry : [entry, await path()];
    const args = [...given, { sead: 1 }];
    const attempt = async () => (/^[A-Z]/.test(call) ? new library[call](...args) : library[call](...args));
    await expect(attempt(), call).rejects.toThrow(/"sead" is unknown/);
  }
});
