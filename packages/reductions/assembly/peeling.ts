// Reduce-and-peel. Each exported function goes on for about `limit` units of work, and returns what it took.
import { ScoreBuckets } from '../src/peel/score-buckets';
import { liveVertices, MAX_DEGREE, nextQueued, queueUpTo, remove, size } from './graph';
import { charge, isAlive, mayOvercount, measure, startStep, vertex, work } from './vertices';
import { applyLowDegree } from './low-degree';
import { applySingleEdge, visited } from './single-edge';

/** In the order of `POLICIES` in src/peel/peeling.ts. The last is the hybrid one. */
const BY_DEGREE = 0;
const BY_WEIGHT = 1;

/** The single-edge rules' allowance, which src/tuning.ts explains. Degree 6 gains 0.1% for 12% more time. */
const FREE_WORK = 2_500_000;
const EARNED_DEGREE = 4;
const GUESS_CREDIT = 20;
const SUCCESS_CREDIT = 1000;

/** What the guessed vertices weighed when they went, which is the most that the guesses can have cost. */
export let droppedWeight: f64 = 0;
/** How many vertices all the exact rules have seen; one more than there are once they have ended. */
export let examined = 0;
let buckets = changetype<ScoreBuckets>(0);
let ranked = 0;
let policy = 0;
let freeWork = FREE_WORK;
let credit: i64 = 0;

export function reservePeeling(n: i32, chosenPolicy: i32): void {
  policy = chosenPolicy;
  buckets = new ScoreBuckets(n);
}

/** Runs all rules over what the sweep has left. */
export function examineAll(limit: i32): i32 {
  if (examined == 0) credit = (liveVertices as i64) * GUESS_CREDIT;
  for (startStep(); examined <= size && settle(limit); examined++) {
    charge(1);
    if (examined < size && isAlive(examined)) examine(examined);
  }
  return work;
}

/** Drops the least promising vertex and applies the rules, until the graph is empty. */
export function peel(limit: i32): i32 {
  for (startStep(); ranked < size && work < limit; ranked++) {
    charge(2);
    if (isAlive(ranked)) buckets.raise(ranked, score(ranked));
  }
  while (settle(limit) && liveVertices > 0) {
    // Each live vertex is queued under at least its score. Falling scores are corrected only at the top.
    const v = buckets.top();
    charge(6);
    if (isAlive(v)) {
      if (buckets.lower(v, score(v))) continue;
      if (mayOvercount(v)) measure(v);
      if (!applyLowDegree(v)) {
        if (buckets.lower(v, score(v))) continue;
        drop(v);
      }
    }
    buckets.drop(v);
  }
  return work;
}

function drop(v: i32): void {
  droppedWeight += vertex(v).weight;
  credit += GUESS_CREDIT;
  remove(v);
}

/** Examines the changed vertices. False if the work reached the limit first. */
function settle(limit: i32): bool {
  while (work < limit) {
    const v = nextQueued();
    if (v < 0) {
      queueUpTo(max(singleEdgeDegree(), 2));
      return true;
    }
    examine(v);
  }
  return false;
}

function examine(v: i32): void {
  charge(5);
  if (applyLowDegree(v)) return;
  if (ranked == size) buckets.raise(v, score(v));
  if (vertex(v).degree > singleEdgeDegree()) return;
  const succeeded = applySingleEdge(v, true);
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
