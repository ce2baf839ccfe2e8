import type { GraphFile } from '@anticlique/formats';
import { connectedComponents } from '@anticlique/graph';
import type { Command } from 'commander';
import { addInputOptions, type InputFlags, loadGraph } from '../input.js';
import { printLine, readingLine } from '../summary.js';

export function addInfoCommand(program: Command): void {
  const command = program
    .command('info')
    .description("Print a graph file's format, size, degrees, weights and components.")
    .argument('<file>', 'the graph, compressed or not, or - for standard input')
    .option('--json', 'print one JSON object');
  addInputOptions(command).action(async (path: string, flags: InputFlags & { json?: boolean }) => {
    const start = performance.now();
    const file = await loadGraph(path, flags);
    const seconds = { read: (performance.now() - start) / 1000 };
    const facts = factsOf(file);
    printLine(flags, { ...facts, seconds }, describe(facts));
  });
}

function factsOf({ format, graph, loops, hasVertexWeights }: GraphFile) {
  const { n, m, weights } = graph;
  const degree = { min: n > 0 ? n : 0, mean: n > 0 ? (2 * m) / n : 0, max: 0 };
  const weight = { min: weights[0] ?? 0, max: weights[0] ?? 0, total: 0 };
  let isolated = 0;
  for (let v = 0; v < n; v++) {
    degree.min = Math.min(degree.min, graph.degree(v));
    degree.max = Math.max(degree.max, graph.degree(v));
    if (graph.degree(v) === 0) isolated++;
    weight.min = Math.min(weight.min, weights[v]);
    weight.max = Math.max(weight.max, weights[v]);
    weight.total += weights[v];
  }
  const components = connectedComponents(graph).count;
  return { format, n, m, selfLoops: loops.length, isolated, components, degree, weighted: hasVertexWeights, weight };
}

function describe(facts: ReturnType<typeof factsOf>): string {
  const { degree, weight } = facts;
  return [
    `format      ${facts.format}`,
    ...readingLine().map(([, how]) => `reading     ${how}`),
    `vertices    ${facts.n}${facts.isolated > 0 ? ` (${facts.isolated} isolated)` : ''}`,
    `edges       ${facts.m}${facts.selfLoops > 0 ? ` (self-loops left out: ${facts.selfLoops})` : ''}`,
    `degree      ${degree.min} to ${degree.max}, mean ${degree.mean.toFixed(2)}`,
    `weights     ${facts.weighted ? `${weight.min} to ${weight.max}, total ${weight.total}` : 'none (each vertex weighs 1)'}`,
    `components  ${facts.components}`,
  ].join('\n');
}
