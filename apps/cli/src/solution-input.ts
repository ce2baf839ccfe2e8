import { readSolution, SOLUTION_FORMATS, type SolutionFormat, type VertexIds } from '@anticlique/formats';
import { openFile } from '@anticlique/formats/node';
import type { Problem } from '@anticlique/graph';
import { Option } from 'commander';
import { warn } from './summary.js';

export function solutionFormatOption(): Option {
  return new Option('--solution-format <name>', 'the format of the solution to read (default: detected)').choices(
    SOLUTION_FORMATS,
  );
}

/**
 * Reads a set as an indicator. A PACE file says which problem it solves: that is the default for `problem`,
 * and a cover is turned into the independent set that it leaves, or the reverse, if `problem` asks for it.
 */
export async function loadSolution(
  path: string,
  graph: { n: number; ids?: VertexIds },
  flags: { problem?: Problem; solutionFormat?: SolutionFormat; encoding?: string } = {},
): Promise<{ set: Uint8Array; problem: Problem }> {
  const { solutionFormat: format, encoding } = flags;
  const file = await readSolution(openFile(path), { n: graph.n, ids: graph.ids, format, encoding });
  file.warnings.forEach(warn);
  const problem = flags.problem ?? file.problem ?? 'independent-set';
  if (file.problem === undefined || file.problem === problem) return { set: file.set, problem };
  if (file.problem === 'clique' || problem === 'clique')
    throw new Error(`${path}: it solves ${file.problem}, not ${problem}`);
  warn(`${path}: it solves ${file.problem}; using the other vertices for ${problem}`);
  return { set: file.set.map((member) => 1 - member), problem };
}
