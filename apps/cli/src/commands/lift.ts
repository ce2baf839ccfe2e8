import type { SolutionFormat } from '@anticlique/formats';
import { checkSolution, toVertices } from '@anticlique/graph';
import type { Command } from 'commander';
import { UsageError } from '../errors.js';
import { addOutputOptions, checkOutputs, type OutputFlags, saveSolution, solutionPath } from '../output.js';
import { noteInputRead } from '../paths.js';
import { loadSolution, solutionFormatOption } from '../solution-input.js';
import { loadState } from '../state-file.js';
import { printResult } from '../summary.js';

interface LiftFlags extends OutputFlags {
  solutionFormat?: SolutionFormat;
  json?: boolean;
}

export function addLiftCommand(program: Command): void {
  const command = program
    .command('lift')
    .description("Turn an independent set of reduce's kernel into one of the original graph.")
    .argument('<state>', 'the file from reduce --state')
    .argument('[solution]', 'a solution of the kernel, from any solver; not needed if the kernel is empty')
    .addOption(solutionFormatOption())
    .option('--json', 'print one JSON object');
  addOutputOptions(command).action(run);
}

async function run(statePath: string, path: string | undefined, flags: LiftFlags): Promise<void> {
  await checkOutputs(solutionPath(flags));
  const { kernel, ids } = await loadState(statePath);
  noteInputRead();
  const { n } = kernel.graph;
  if (path === undefined && n > 0) throw new UsageError(`the kernel has ${n} vertices, so lift needs a solution of it`);
  const { set } =
    path === undefined
      ? { set: new Uint8Array(0) }
      : await loadSolution(path, { n }, { problem: 'independent-set', solutionFormat: flags.solutionFormat });
  const { violation } = checkSolution(kernel.graph, set);
  if (violation) {
    throw new Error(
      `${path}: kernel vertices ${violation[0] + 1} and ${violation[1] + 1} are adjacent, and both are in the set`,
    );
  }

  const lifted = kernel.lift(set);
  const { inputWeights: weights, scale } = kernel;
  const vertices = toVertices(lifted);
  const weight = vertices.reduce((sum, v) => sum + Math.round(weights[v] * scale), 0) / scale;
  await saveSolution(flags, lifted, { ids, problem: 'independent-set', weights });
  const size = vertices.length;
  printResult(
    flags,
    { weight, size },
    [
      ['solution', `independent set of size ${size}`],
      ['weight', weight],
    ],
    solutionPath(flags),
  );
}
