import { readGraph } from '@anticlique/formats';
import { openFile } from '@anticlique/formats/node';
import { solve } from '@anticlique/solver';
import { instancePath, lacksInstances } from '@anticlique/testkit';
import { expect, test } from 'vitest';

test.skipIf(lacksInstances())('auto drops a kernel with far more edges, unless its preset was named', async () => {
  const { graph } = await readGraph(openFile(instancePath('weighted/cs4.graph.gz')));
  const unit = graph.withWeights(graph.weights.map(() => 1));
  const options = { threads: 1, timeLimit: 0, workLimit: 2e8 };
  const [chosen, named] = [await solve(unit, options), await solve(unit, { ...options, reduce: 'full' })];
  expect(chosen.stats.kernel.m).toBeLessThan(graph.m);
  expect(chosen.stats.rules['original-struction'].applied).toBe(0);
  expect(named.stats.kernel.m).toBeGreaterThan(1.4 * graph.m);
});
