import type { FlowAlgorithm } from '@anticlique/maxflow';
import { type Command, Option } from 'commander';
import {
  addNetworkOptions,
  arcsOf,
  checkReadingsAgree,
  closeZones,
  directionOf,
  type NetworkFlags,
  saveFlows,
  terminalsOf,
  twoWayEdges,
} from '../flow-files.js';
import { addInputOptions, type InputFlags, loadEdges } from '../input.js';
import { checkOutputs, saveSolution } from '../output.js';
import { noteReading, printLine, withReading, warn } from '../summary.js';

interface FlowFlags extends InputFlags, NetworkFlags {
  output?: string;
  algorithm: FlowAlgorithm;
  global?: boolean;
  cut?: string;
  json?: boolean;
}

/** Listed here so that `--help` need not load the package. */
const ALGORITHMS: FlowAlgorithm[] = ['auto', 'dinitz', 'bidirectional', 'tidal', 'push-relabel', 'boykov-kolmogorov'];

export function addFlowCommand(program: Command): void {
  const aboutGlobal = 'find the lightest cut of an undirected graph, between any two sides';
  const command = program
    .command('flow')
    .description('Find a maximum flow and a minimum cut. Capacities are "capacity", else the edge weights, else 1.')
    .argument('<file>', 'a DIMACS max-flow file or any graph, compressed or not, or - for standard input');
  addNetworkOptions(command)
    .addOption(new Option('--algorithm <name>', 'the algorithm').choices(ALGORITHMS).default('auto'))
    .addOption(new Option('--global', aboutGlobal).conflicts(['source', 'sink', 'directed', 'algorithm', 'output']))
    .option('-o, --output <path>', 'write "s VALUE", then "f FROM TO FLOW" for each arc; - for standard output')
    .option(
      '--cut <path>',
      'write the ids on the smallest source side of a minimum cut; with --global, the smaller side',
    )
    .option('--json', 'print one JSON object');
  addInputOptions(command, 'edge').action(async (path: string, flags: FlowFlags) => {
    await checkOutputs(flags.output, flags.cut);
    await (flags.global ? globalCut : flow)(path, flags);
  });
}

async function flow(path: string, flags: FlowFlags): Promise<void> {
  const { output, cut } = flags;
  const { FlowNetwork } = await import('@anticlique/maxflow');
  const file = await loadEdges(path, flags, { purpose: 'max-flow', directed: directionOf(flags) });
  const { n, ids, from, to } = file;
  const { sources, sinks } = terminalsOf(file, path, flags);
  closeZones(file, (v) => Number(sources.includes(v)) - Number(sinks.includes(v)));
  // Without capacities, a file that states no directions is a plain graph.
  const twoWay = twoWayEdges(file, flags) ?? (file.hasEdgeWeights ? undefined : true);
  if (twoWay === true) noteReading({ directions: 'undirected' });
  const network = new FlowNetwork(arcsOf(file, path, twoWay ?? false));
  const start = performance.now();
  const result = network.solve(sources, sinks, { algorithm: flags.algorithm });
  const seconds = (performance.now() - start) / 1000;
  const { value, status, stats } = result;
  // If the values agree, the flow along arcs and the cut of the edges are right under both readings.
  const asEdges = twoWay === undefined ? new FlowNetwork(arcsOf(file, path, true)).solve(sources, sinks) : result;
  checkReadingsAgree(path, [value], [asEdges.value], 'maximum flow');

  if (status === 'unbounded') {
    if ((output ?? cut) !== undefined) warn('an unbounded flow has no arc flows and no cut; nothing is written');
  } else {
    if (output !== undefined) await saveFlows(output, file, value, result.arcFlows());
    if (cut !== undefined)
      await saveSolution({ output: cut, outputFormat: 'ids' }, asEdges.smallestSourceSide(), { ids });
  }
  let m = 0;
  for (let arc = 0; arc < from.length; arc++) if (from[arc] !== to[arc]) m++;
  const text =
    status === 'unbounded'
      ? 'the flow is unbounded: infinite arcs lead from a source to a sink'
      : `maximum flow ${value} (${stats.algorithm}, ${seconds.toFixed(3)} s)`;
  printLine(
    flags,
    { value, status, n, m, directed: twoWay !== true, ...stats, seconds },
    withReading(text),
    output,
    cut,
  );
}

async function globalCut(path: string, flags: FlowFlags): Promise<void> {
  const { globalMinCut } = await import('@anticlique/maxflow/global-cut');
  const file = await loadEdges(path, flags, { purpose: 'min-cut', directed: directionOf(flags) });
  const { n, ids } = file;
  if (n < 2) throw new Error(`${path}: a cut needs two vertices, but the graph has ${n}`);
  const edges = arcsOf(file, path, true);
  const start = performance.now();
  const { value, side } = globalMinCut({ nodeCount: n, edges });
  const seconds = (performance.now() - start) / 1000;

  if (flags.cut !== undefined) await saveSolution({ output: flags.cut, outputFormat: 'ids' }, side, { ids });
  const size = side.reduce((count, member) => count + member, 0);
  const text = `minimum cut ${value}, between ${size} and ${n - size} vertices (${seconds.toFixed(3)} s)`;
  printLine(flags, { value, n, m: file.from.length, size, seconds }, withReading(text), flags.cut);
}
