import { Budget } from '@anticlique/runtime';
import { type FlowAlgorithm, flowAlgorithms } from '@anticlique/maxflow';
import { type Preset, presetRules, reduce, type Reduction, RULE_NAMES } from '@anticlique/reductions';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { nonNegativeNumber, wholeNumber } from '../arguments.js';
import { favourQuickCompiles } from '../compiler-flags.js';
import { addRankOptions, usesRanks } from '../distributed/options.js';
import { addInputOptions, type InputFlags, loadGraph, selfLoopsOption } from '../input.js';
import { checkOutputs, saveMetis } from '../output.js';
import { saveState } from '../state-file.js';
import { describeSize, printResult } from '../summary.js';

interface ReduceFlags extends InputFlags {
  preset: Preset;
  rules?: string[];
  without?: string[];
  flowAlgorithm?: FlowAlgorithm;
  timeLimit: number;
  kernel?: string;
  state?: string;
  json?: boolean;
}

export function addReduceCommand(program: Command): void {
  const command = program
    .command('reduce')
    .description('Shrink an independent set instance to a kernel for any solver; lift brings its solution back.')
    .argument('<file>', 'the graph, gzipped or not, or - for standard input')
    .addOption(new Option('--preset <name>', 'how hard to try').choices(['fast', 'full', 'strong']).default('full'))
    .addOption(new Option('--rules <a,b>', 'these rules only, in this order').argParser(ruleNames).conflicts('preset'))
    .option('--without <a,b>', 'leave these rules out', ruleNames)
    .addOption(
      new Option('--flow-algorithm <name>', 'the max-flow algorithm of the cwis rules').choices(flowAlgorithms),
    )
    .option('-t, --time-limit <seconds>', 'stop with the kernel so far; 0 for none', nonNegativeNumber, 0)
    .option('--kernel <path>', 'write the kernel, as METIS with vertex weights')
    .option('--state <path>', 'write what lift needs')
    .addOption(selfLoopsOption())
    .option('--seed <n>', 'the seed of --weights uniform', wholeNumber(0), 1)
    .option('--json', 'print one JSON object')
    .addHelpText('after', () => `\nRules:\n${RULE_NAMES.join(', ').replace(/(.{1,76})( |$)/g, '  $1\n')}`);
  addRankOptions(addInputOptions(command)).action(run);
}

function ruleNames(text: string): string[] {
  const names = text.split(',').map((name) => name.trim());
  const unknown = names.find((name) => !RULE_NAMES.includes(name));
  if (unknown !== undefined) throw new InvalidArgumentError(`There is no rule "${unknown}"; --help lists them.`);
  return names;
}

async function run(path: string, flags: ReduceFlags, command: Command): Promise<void> {
  if (usesRanks(path, command)) return (await import('../distributed/commands.js')).reduceCommand(path, command);
  const { preset, without, flowAlgorithm } = flags;
  await checkOutputs(flags.kernel, flags.state);
  favourQuickCompiles();
  const started = performance.now();
  const { graph, ids } = await loadGraph(path, flags);
  const readSeconds = (performance.now() - started) / 1000;

  const budget = new Budget({ seconds: flags.timeLimit || Infinity });
  const rules = flags.rules ?? presetRules(preset, graph);
  // A vertex without weight is dropped, and no lift brings it back.
  if (flags.selfLoops === 'forbid') for (const v of graph.loops) graph.weights[v] = 0;
  const reduction = reduce(graph, { rules, without, flowAlgorithm, budget });
  const seconds = budget.elapsed;

  if (flags.state !== undefined) await saveState(flags.state, reduction.kernel, ids);
  if (flags.kernel !== undefined) await saveMetis(flags.kernel, reduction.kernel.graph);
  report(graph, reduction, { seconds, readSeconds }, flags);
}

function report(
  { n, m }: { n: number; m: number },
  { kernel, finished, stats }: Reduction,
  times: { seconds: number; readSeconds: number },
  flags: ReduceFlags,
): void {
  const { scale } = kernel;
  const offset = kernel.offset / scale;
  const size = { n: kernel.graph.n, m: kernel.graph.m };
  printResult(
    flags,
    { n, m, kernel: size, offset, scale, finished, ...times, rules: stats },
    [
      ['graph', describeSize({ n, m })],
      ['kernel', describeSize(size) + (scale === 1 ? '' : `, with weights times ${scale}`)],
      ['offset', size.n === 0 ? `${offset}, the optimum` : offset],
      ['time', `${times.seconds.toFixed(2)} s${finished ? '' : ', stopped by the time limit'}`],
      ...Object.entries(stats)
        .filter(([, rule]) => rule.applied > 0 || rule.seconds >= 0.005)
        .map(([name, { applied, removed, seconds }]): [string, string] => [
          `  ${name}`,
          `applied ${applied}, removed ${removed}, ${seconds.toFixed(2)} s`,
        ]),
    ],
    flags.kernel,
    flags.state,
  );
}
