import type { DistributedReduction, RankSolution, ReduceOptions, SolveOptions } from '@anticlique/distributed';
import type { SolutionFormat, WeightScheme } from '@anticlique/formats';
import type { PartOptions } from '@anticlique/formats/node';
import type { RangeModel } from '@anticlique/generators';
import type { SolveStats } from '@anticlique/solver';

/** What the command line asks of every rank, as plain data. */
export type Job = SolveJob | ReduceJob;

export interface JobBase {
  source: { model: RangeModel } | { path: string; options: PartOptions };
  weights?: WeightScheme;
  selfLoops: 'ignore' | 'forbid';
  seed: number;
  /** 0 for none. */
  timeLimit: number;
  workLimit?: number;
}

export interface SolveJob extends JobBase {
  command: 'solve';
  options: Pick<SolveOptions, 'problem' | 'algorithm' | 'preset' | 'rules' | 'partition'>;
  finish?: { gatherLimit?: number; threads?: number };
  output?: { path: string; format?: SolutionFormat };
}

export interface ReduceJob extends JobBase {
  command: 'reduce';
  options: Pick<ReduceOptions, 'messaging' | 'preset' | 'rules' | 'without' | 'partition'>;
  kernelPath?: string;
  statePath?: string;
}

export interface OutcomeBase {
  n: number;
  m: number;
  seconds: { read: number; work: number };
  /** Rank → the most memory that its process has held. */
  peakBytes: number[];
  warnings: string[];
  /** Rank 0 could not write a file, and has said why. */
  failedWrite: boolean;
}

export interface SolveOutcome extends OutcomeBase, Omit<RankSolution, 'set'> {
  ended: SolveStats['ended'];
}

export interface ReduceOutcome
  extends OutcomeBase, Pick<DistributedReduction, 'offset' | 'scale' | 'finished' | 'stats'> {
  kernel: { n: number; m: number };
}
