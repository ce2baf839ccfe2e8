import { idOf, type SolutionFormat } from '@anticlique/formats';
import { checkSolution, type Problem } from '@anticlique/graph';
import { type Command, Option } from 'commander';
import { wholeNumber } from '../arguments.js';
import { addInputOptions, type InputFlags, loadGraph, selfLoopsOption, settleSelfLoops } from '../input.js';
import { loadSolution, solutionFormatOption } from '../solution-input.js';
import { printLine } from '../summary.js';

interface VerifyFlags extends InputFlags {
  problem?: Problem;
  solutionFormat?: SolutionFormat;
  json?: boolean;
}

const FAULTS: Record<Problem, string> = {
  'independent-set': 'are adjacent, and both are in the set',
  'vertex-cover': 'are adjacent, and neither is in the cover',
  clique: 'are both in the clique, but are not adjacent',
};

export function addVerifyCommand(program: Command): void {
  const aboutProblem = "what the set should be (default: what a PACE file's header says, else independent-set)";
  const command = program
    .command('verify')
    .description('Check a solution from any solver, and print its weight. Exits with 1 if it is invalid.')
    .argument('<file>', 'the graph, compressed or not, or - for standard input')
    .argument('<solution>', 'a 0 or 1 a line (KaMIS), ids (CHILS), PACE or CSV')
    .addOption(new Option('--problem <name>', aboutProblem).choices(Object.keys(FAULTS)))
    .addOption(solutionFormatOption())
    .addOption(selfLoopsOption())
    .option('--seed <n>', 'the seed of --weights uniform', wholeNumber(0), 1)
    .option('--json', 'print one JSON object');
  addInputOptions(command).action(verify);
}

async function verify(path: string, solutionPath: string, flags: VerifyFlags): Promise<void> {
  // Only the solution may tell which problem it solves, and so what a loop means.
  const file = await loadGraph(path, { ...flags, selfLoops: 'forbid' });
  const { set, problem } = await loadSolution(solutionPath, { n: file.graph.n, ids: file.ids }, flags);
  const selfLoops = settleSelfLoops(path, file, { ...flags, problem });
  const {
    weight,
    size,
    violation: edge,
  } = checkSolution(file.graph, set, problem, problem === 'clique' ? 'ignore' : selfLoops);
  const violation = edge?.map((v) => idOf(file.ids, v));

  const text = `${violation ? 'invalid' : 'valid'} ${problem.replace('-', ' ')}: size ${size}, weight ${weight}`;
  printLine(flags, { valid: !violation, problem, weight, size, violation }, text);
  if (violation) {
    const [u, v] = violation.map((id) => JSON.stringify(id));
    const fault = u !== v ? `vertices ${u} and ${v} ${FAULTS[problem]}` : `vertex ${u} has a self-loop`;
    throw new Error(`${solutionPath}: ${fault}`);
  }
}
