import type { Command } from 'commander';
import { arcsOf, directionOf, saveEdges } from '../flow-files.js';
import { addInputOptions, type InputFlags, loadEdges } from '../input.js';
import { checkOutputs } from '../output.js';
import { printLine, withReading } from '../summary.js';

interface GomoryHuFlags extends InputFlags {
  undirected?: boolean;
  output?: string;
  json?: boolean;
}

export function addGomoryHuCommand(program: Command): void {
  const command = program
    .command('gomory-hu')
    .description('Find the tree that holds a minimum cut for every pair. Edge weights are the capacities.')
    .argument('<file>', 'an undirected graph, compressed or not, or - for standard input')
    .option('--undirected', 'take the arcs of a directed file as edges')
    .option('-o, --output <path>', 'write the tree as lines "u v weight"; - for standard output')
    .option('--json', 'print one JSON object');
  addInputOptions(command, 'edge').action(gomoryHu);
}

async function gomoryHu(path: string, flags: GomoryHuFlags): Promise<void> {
  await checkOutputs(flags.output);
  const { FlowNetwork, gomoryHuTree } = await import('@anticlique/maxflow');
  const file = await loadEdges(path, flags, { purpose: 'min-cut', directed: directionOf(flags) });
  const { n, ids } = file;
  const network = new FlowNetwork(arcsOf(file, path, true));
  const start = performance.now();
  const { parent, weight, totalWeight } = gomoryHuTree(network);
  const seconds = (performance.now() - start) / 1000;

  if (flags.output !== undefined)
    await saveEdges(flags.output, ids, { column: 'weight' }, n, (v) =>
      parent[v] < 0 ? undefined : [v, parent[v], weight[v]],
    );
  const text = `Gomory-Hu tree of ${n} vertices, total weight ${totalWeight} (${seconds.toFixed(3)} s)`;
  printLine(flags, { n, m: network.arcCount, totalWeight, seconds }, withReading(text), flags.output);
}
