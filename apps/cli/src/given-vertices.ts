// The vertices that `--require`, `--forbid` and `--initial` name. They are checked here as well as in `solve`, so that
// an error names the file and the user's own ids.
import { type GraphFile, idOf, type SolutionFormat } from '@anticlique/formats';
import {
  checkSolution,
  forbiddenByLoops,
  type Problem,
  type SelfLoops,
  toIndicator,
  toVertices,
} from '@anticlique/graph';
import { loadSolution } from './solution-input.js';

export interface GivenFlags {
  problem: Problem;
  require?: string;
  forbid?: string;
  initial?: string;
  selfLoops?: SelfLoops;
  solutionFormat?: SolutionFormat;
  encoding?: string;
}

export async function loadGivenVertices(
  file: GraphFile,
  flags: GivenFlags,
): Promise<{ required: number[]; forbidden: number[]; initial?: number[] }> {
  const { graph, ids } = file;
  const { problem, selfLoops, solutionFormat, encoding } = flags;
  const name = (v: number): string => JSON.stringify(idOf(ids, v));
  const list = async (path?: string): Promise<number[]> =>
    path === undefined
      ? []
      : toVertices((await loadSolution(path, { n: graph.n, ids }, { solutionFormat, encoding })).set);
  const required = await list(flags.require);
  const forbidden = await list(flags.forbid);

  if (required.length > 0) {
    const isRequired = toIndicator(graph.n, required);
    const { violation } = checkSolution(graph, isRequired, problem === 'clique' ? problem : 'independent-set');
    const refuse = (cause: string): never => {
      throw new Error(`${flags.require}: ${cause}`);
    };
    if (violation) {
      const edge = problem === 'clique' ? 'no edge' : 'an edge';
      refuse(`the required vertices ${violation.map(name).join(' and ')} conflict: ${edge} joins them`);
    }
    for (const v of forbidden)
      if (isRequired[v]) refuse(`the required vertex ${name(v)} is forbidden by ${flags.forbid}`);
    for (const v of forbiddenByLoops(graph, problem, selfLoops))
      if (isRequired[v]) refuse(`the required vertex ${name(v)} has a self-loop`);
  }
  if (flags.initial === undefined) return { required, forbidden };

  const { set } = await loadSolution(flags.initial, { n: graph.n, ids }, flags);
  const refuse = (cause: string): never => {
    throw new Error(`${flags.initial}: not a valid ${problem}, because of ${cause}`);
  };
  const isChosen = (v: number): boolean => (set[v] === 1) === (problem !== 'vertex-cover');
  const { violation } = checkSolution(graph, set, problem, selfLoops);
  if (violation) {
    const [u, v] = violation.map(name);
    refuse(u === v ? `the self-loop at ${u}` : `vertices ${u} and ${v}`);
  }
  for (const v of forbidden) if (isChosen(v)) refuse(`the forbidden vertex ${name(v)}`);
  for (const v of required) if (!isChosen(v)) refuse(`the required vertex ${name(v)}`);
  return { required, forbidden, initial: toVertices(set) };
}
