// Reduce-and-peel. Each exported function goes on for about `limit` units of work, and returns what it took.
import { demote, pop, raise, reserveBuckets } from './buckets';
import {
  isAlive,
  liveVertices,
  MAX_DEGREE,
  mayOvercount,
  measure,
  nextQueued,
  queueUpTo,
  remove,
  size,
  vertex,
} from './graph';
import { applyLowDegree } from './low-degree';
import { applySingleEdge, visited } from './single-edge';

/** In the order of `POLICIES` in src/peel/policy.ts. The last is the hybrid one. */
const BY_DEGREE = 0;
const BY_WEIGHT = 1;

/** The single-edge rules' allowance, which src/peel/peeler.ts explains. Degree 6 gains 0.1% for 12% more time. */
const FREE_WORK = 2_500_000;
const EARNED_DEGREE = 4;
const GUESS_CREDIT = 20;
const SUCCESS_CREDIT = 1000;

/** What the guessed vertices weighed when they went, which is the most that the guesses can have cost. */
export let droppedWeight: f64 = 0;
/** How many vertices all the exact rules have seen. */
export let examined = 0;
let ranked = 0;
let policy = 0;
let freeWork = FREE_WORK;
let credit: i64 = 0;
let work = 0;

export function reservePeeling(n: i32, chosenPolicy: i32): void {
  policy = chosenPolicy;
  reserveBuckets(n);
}

/** Runs all rules over what the sweep has left. */
export function examineAll(limit: i32): i32 {
  if (examined == 0) credit = (liveVertices as i64) * GUESS_CREDIT;
  for (work = 1; examined < size && work < limit; examined++) {
    if (!isAlive(examined)) continue;
    examine(examined);
    settle();
  }
  return work;
}

/** Drops the least promising vertex and applies the rules, until the graph is empty. */
export function peel(limit: i32): i32 {
  for (work = 1; ranked < size && work < limit; ranked++) {
    if (!isAlive(ranked)) continue;
    raise(ranked, score(ranked));
    work += 4;
  }
  while (liveVertices > 0 && work < limit) {
    // Each live vertex is queued under at least its score. Falling scores are corrected only at the top.
    const v = pop();
    work += 6;
    if (!isAlive(v) || demote(v, score(v))) continue;
    work += 2 * vertex(v).degree;
    if (mayOvercount(v)) measure(v);
    if (!applyLowDegree(v) && !demote(v, score(v))) drop(v);
    settle();
  }
  return work;
}

function drop(v: i32): void {
  droppedWeight += vertex(v).weight;
  credit += GUESS_CREDIT;
  remove(v);
}

function settle(): void {
  for (let v = nextQueued(); v >= 0; v = nextQueued()) examine(v);
  queueUpTo(max(singleEdgeDegree(), 2));
}

function examine(v: i32): void {
  work += 6;
  if (applyLowDegree(v)) return;
  if (ranked == size) raise(v, score(v));
  if (vertex(v).degree > singleEdgeDegree()) return;
  const succeeded = applySingleEdge(v);
  work += visited;
  if (freeWork > 0) freeWork -= visited;
  else credit += (succeeded ? SUCCESS_CREDIT : 0) - visited;
}

function singleEdgeDegree(): i32 {
  if (freeWork > 0) return MAX_DEGREE;
  return credit > 0 ? EARNED_DEGREE : 0;
}

function score(v: i32): f64 {
  const record = vertex(v);
  if (policy == BY_DEGREE) return record.degree;
  return policy == BY_WEIGHT ? -record.weight : record.around - record.weight;
}
