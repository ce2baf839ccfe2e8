// What a worker does, and what it has in common with the calling thread: each searches its own parts, then helps with
// the others', and tells of every better choice and bound.
import { Random } from '@anticlique/graph';
import { maximumClosure } from '@anticlique/maxflow';
import { drive, type JobContext, type Task, until } from '@anticlique/runtime';
import type { Subproblem } from './model/problem.js';
import { Shape, type Split } from './model/split.js';
import { type Part, Parts } from './parts.js';
import { Run } from './run.js';
import { type Context, type Pass, Search } from './search/search.js';
import { branchAndCut } from './settle/branch-and-cut.js';
import { TUNING } from './tuning.js';

export interface Job {
  problem: Subproblem;
  layout: Split;
  chosen: Uint8Array;
  /** Part → its bound, and the lane that it belongs to. The calling thread is lane 0. */
  bounds: number[];
  owners: Int32Array;
  lane: number;
  seed: number;
}

/** A worker's first note is empty, and says that it has begun. */
export type Note = { index: number; chosen: Uint8Array; bound: number }[];

export function contextOf(run: Run, lane: number): Context {
  return {
    budget: run.budget,
    random: new Random(run.seed + lane * 2 ** 32),
    closure: maximumClosure,
    prover: (part, grouped, certificate) => branchAndCut(part, grouped, certificate, run),
  };
}

export function takeNews({ news }: Parts): Note {
  const note = [...news].map((part) => ({ index: part.index, chosen: part.best(), bound: part.bound }));
  news.clear();
  return note;
}

/** What it improves becomes news in turn. */
export function merge(note: Note, parts: Parts): void {
  for (const { index, chosen, bound } of note) {
    parts.all[index].offer(chosen);
    parts.all[index].tighten(bound);
  }
}

export function planOf(parts: Parts, isOwn: (part: Part) => boolean, level: number, share = 1): Pass {
  const own = parts.all.filter((part) => !part.closed && isOwn(part));
  if (own.length > 0) return [own, { level, share }];
  return [parts.all.filter(({ shape }) => shape === Shape.general), { level, share, isHelping: true }];
}

/** Returns its warnings. */
export async function handleJob(job: Job, { budget, post, onNote }: JobContext<Note>): Promise<string[]> {
  const parts = new Parts(job.problem, job.layout);
  parts.offer(job.chosen);
  parts.all.forEach((part, i) => part.tighten(job.bounds[i]));
  parts.news.clear();
  onNote((note) => merge(note, parts));
  post([]);
  function* searching(run: Run): Task {
    const search = new Search(contextOf(run, job.lane));
    const task = search.run((level) => planOf(parts, (part) => job.owners[part.index] === job.lane, level));
    yield* until(() => run.budget.exhausted, task);
  }
  const tell = (): void => void (parts.news.size > 0 && post(takeNews(parts)));
  // Its last round has to reach the caller in time.
  budget.reserve(TUNING.postingSeconds);
  const run = new Run({ seed: job.seed }, budget);
  await drive(run.counted(searching(run)), budget, tell);
  tell();
  return [...run.warnings];
}
