import { type EdgeFile, idOf, readSupplies } from '@anticlique/formats';
import { openFile } from '@anticlique/formats/node';
import type { CostArcArrays, MinCostResult } from '@anticlique/maxflow/min-cost';
import { type Command, Option } from 'commander';
import { nonNegativeNumber } from '../arguments.js';
import { UsageError } from '../errors.js';
import {
  addNetworkOptions,
  arcsOf,
  checkReadingsAgree,
  closeZones,
  describeArc,
  directionOf,
  type NetworkFlags,
  saveFlows,
  terminalsOf,
  twoWayEdges,
  word,
} from '../flow-files.js';
import { addInputOptions, type InputFlags, loadEdges } from '../input.js';
import { checkOutputs } from '../output.js';
import { printLine, withReading, warn } from '../summary.js';

interface MinCostFlags extends InputFlags, NetworkFlags {
  output?: string;
  supplies?: string;
  amount?: number;
  costAttribute?: string;
  json?: boolean;
}

/** What must flow: each vertex's supply, or as much as can between terminals. */
type Task = { supplies: Float64Array } | { source: number[]; sink: number[] };

const EXAMPLES = `
Examples:
  anticlique min-cost network.min --output flow.txt
  anticlique min-cost routes.csv --supplies stock.csv
  anticlique min-cost routes.csv --source Bonn --sink Kiel --amount 40

Supplies come from the file (DIMACS "n" lines, or the node attribute "supply" or "demand"), or from the flags.`;
const MOST_NAMED = 10;

export function addMinCostCommand(program: Command): void {
  const aboutSupplies = 'rows of an id and what it sends, or takes if negative';
  const command = program
    .command('min-cost')
    .description('Find the cheapest flow that meets all supplies and demands, or the cheapest maximum flow.')
    .argument('<file>', 'a DIMACS "p min" file or any graph with costs, compressed or not, or - for standard input');
  addNetworkOptions(command)
    .option(
      '--amount <n>',
      'how much to send from --source to --sink (default: as much as can flow)',
      nonNegativeNumber,
    )
    .addOption(new Option('--supplies <path>', aboutSupplies).conflicts(['source', 'sink', 'amount']))
    .option('--cost-attribute <name>', 'the attribute or column with costs (default: cost, else weight)')
    .option('-o, --output <path>', 'write "s COST", then "f FROM TO FLOW" for each arc; - for standard output')
    .option('--json', 'print one JSON object')
    .addHelpText('after', EXAMPLES);
  addInputOptions(command, 'edge').action(run);
}

async function run(path: string, flags: MinCostFlags): Promise<void> {
  const { output, costAttribute } = flags;
  await checkOutputs(output);
  const { minCostFlow, minCostMaxFlow } = await import('@anticlique/maxflow/min-cost');
  const file = await loadEdges(path, flags, { purpose: 'min-cost', directed: directionOf(flags), costAttribute });
  const task = await taskOf(file, path, flags);
  closeZones(file, (v) =>
    'supplies' in task ? task.supplies[v] : Number(task.source.includes(v)) - Number(task.sink.includes(v)),
  );
  const solve = (twoWay: Uint8Array | boolean) => {
    const { arcs, reversed } = costArcsOf(file, path, twoWay);
    const network = { nodeCount: file.n, arcs };
    const result = 'supplies' in task ? minCostFlow({ ...network, ...task }) : minCostMaxFlow({ ...network, ...task });
    const flows = result.status === 'optimal' ? result.arcFlows() : undefined;
    if (flows) reversed.forEach((edge, i) => (flows[edge] -= flows[file.from.length + i]));
    const value = flows ? amountSent(file, task, flows) : NaN;
    return { result, flows, value, answer: [Number(result.status === 'unbounded'), result.cost, value] };
  };

  const start = performance.now();
  const twoWay = twoWayEdges(file, flags);
  const { result, flows, value, answer } = solve(twoWay ?? false);
  const seconds = (performance.now() - start) / 1000;
  // Only an arc can have a negative cost or a lower bound.
  if (twoWay === undefined && !file.costs?.some((cost) => cost < 0) && !file.lowerBounds?.some(Boolean))
    checkReadingsAgree(path, answer, solve(true).answer, 'cheapest flow');
  const { status, cost, costStep, tolerance } = result;
  const facts = { status, cost, n: file.n, m: file.from.length, seconds };
  if (!flows) {
    if (output !== undefined) warn(`the problem is ${status}, so there is no flow to write`);
    const blocked = status === 'infeasible' ? verticesIn(result) : undefined;
    const infeasibleSet = blocked?.map((v) => idOf(file.ids, v));
    return printLine(flags, { ...facts, infeasibleSet }, withReading(explain(file, task, blocked)));
  }

  if (costStep > 0) warn(`the costs were rounded to multiples of ${costStep}; the flow is optimal for those`);
  if (tolerance > 0) warn(`the amounts were rounded; supplies are met to within ${tolerance}`);
  if (output !== undefined) await saveFlows(output, file, cost, flows);
  printLine(
    flags,
    { ...facts, value },
    withReading(`minimum cost ${cost}, for a flow of ${value} (${seconds.toFixed(3)} s)`),
    output,
  );
}

async function taskOf(file: EdgeFile, path: string, flags: MinCostFlags): Promise<Task> {
  const { amount, strict, encoding, decimal } = flags;
  const byFlags = (flags.supplies ?? flags.source ?? flags.sink ?? amount) !== undefined;
  if (byFlags && file.supplies?.some(Boolean)) warn(`${path}: its own supplies are ignored for those of the flags`);
  if (flags.supplies !== undefined) {
    const { supplies, warnings } = await readSupplies(openFile(flags.supplies), file, { strict, encoding, decimal });
    warnings.forEach(warn);
    return { supplies };
  }
  if (!byFlags) {
    if (file.supplies) return { supplies: file.supplies };
    throw new UsageError(`${path} gives no supplies; pass --supplies, or --source and --sink`);
  }
  const { sources, sinks } = terminalsOf(file, path, flags);
  if (amount === undefined) return { source: sources, sink: sinks };
  if (sources.length + sinks.length > 2)
    throw new UsageError('--amount needs one source and one sink; --supplies gives several');
  const supplies = new Float64Array(file.n);
  supplies[sources[0]] = amount;
  supplies[sinks[0]] = -amount;
  return { supplies };
}

/** The file's edges, then the way back for each that is in `reversed`. */
function costArcsOf(
  file: EdgeFile,
  path: string,
  twoWay: Uint8Array | boolean,
): { arcs: CostArcArrays; reversed: Int32Array } {
  const { from, to, weights, costs = new Float64Array(0), lowerBounds } = file;
  arcsOf(file, path, false);
  const tight = lowerBounds?.findIndex((lower, i) => lower > weights[i]) ?? -1;
  if (tight >= 0) throw new Error(`${path}: the lower bound ${describeArc(file, tight)} is above its capacity`);
  const reversed = from.map((_, i) => i).filter((i) => (typeof twoWay === 'object' ? twoWay[i] : twoWay));
  const unfit = reversed.find((i) => costs[i] < 0 || Boolean(lowerBounds?.[i]));
  if (unfit !== undefined) {
    const fault = costs[unfit] < 0 ? 'a negative cost' : 'a lower bound';
    throw new Error(
      `${path}: the edge ${describeArc(file, unfit)} has ${fault}, which needs a direction; pass --directed`,
    );
  }
  const extended = (forward: ArrayLike<number>, back = forward): ArrayLike<number> =>
    reversed.length === 0
      ? forward
      : Float64Array.from({ length: from.length + reversed.length }, (_, i) =>
          i < from.length ? forward[i] : back[reversed[i - from.length]],
        );
  const arcs = { from: extended(from, to), to: extended(to, from), capacity: extended(weights), cost: extended(costs) };
  return { arcs: { ...arcs, lower: lowerBounds && extended(lowerBounds) }, reversed };
}

function amountSent({ n, from, to }: EdgeFile, task: Task, flows: Float64Array): number {
  if ('supplies' in task) return task.supplies.reduce((sum, supply) => sum + Math.max(supply, 0), 0);
  const isSource = new Uint8Array(n);
  for (const v of task.source) isSource[v] = 1;
  return from.reduce((sum, u, i) => sum + flows[i] * (isSource[u] - isSource[to[i]]), 0);
}

function verticesIn(result: MinCostResult): number[] {
  return [...result.infeasibleSet()].flatMap((member, v) => (member ? v : []));
}

function explain({ n, ids }: EdgeFile, task: Task, blocked: number[] | undefined): string {
  if (!blocked) return 'unbounded: arcs without a capacity let the flow be as cheap, or as large, as one likes';
  const surplus = 'supplies' in task ? task.supplies.reduce((sum, supply) => sum + supply, 0) : 0;
  if (blocked.length === n && surplus !== 0) return `infeasible: the supplies add up to ${surplus}, not to 0`;
  const names = blocked.slice(0, MOST_NAMED).map((v) => word(ids, v));
  const more = blocked.length > MOST_NAMED ? ` and ${blocked.length - MOST_NAMED} more` : '';
  return `infeasible: the arcs around ${names.join(', ')}${more} cannot carry the net supply within their bounds`;
}
