// After the sweep: the basic single-edge rule and the struction at each vertex, and again wherever one has changed.
// Changed vertices wait their turn behind all others, so one region does not grow dense before its surroundings shrink.
import { Span } from '../../../tooling/assembly/span';
import { capacity, MAX_DEGREE, nextQueued, queueUpTo, size } from './graph';
import { applyLowDegree } from './low-degree';
import { reserve } from '../../../tooling/assembly/layout';
import { applySingleEdge } from './single-edge';
import { applyStruction, MAX_MEMBERS, planStruction, reservePlan } from './struction';
import { charge, isAlive, startStep, vertex, work } from './vertices';

/** Rounds go by rising degree, half as high again each, and after the last of these take all degrees. */
const FIRST_DEGREE = 3;
const LAST_DEGREE = 13;

/**
 * A struction seldom shrinks the graph at a vertex whose neighbours weigh over this many times as much, and failing there
 * would be most of the work. Blow-up allows more once it stalls.
 */
export const FIRST_RATIO = 4;

export let structionsEnded = false;
/** The largest degree that has its turn in this round. */
let mostDegree = FIRST_DEGREE;
/** The vertices below this existed when the round began. */
let roundEnd = 0;
/** The vertices below this have had a turn in this round. */
let passed = 0;
/** A ring of those that have changed since, and vertex → whether it is in there. */
let waiting = changetype<Span<i32>>(0);
let isWaiting = changetype<Span<u8>>(0);
let waitingFrom = 0;
let waitingCount = 0;

export function reserveStructions(): void {
  waiting = reserve<i32>(capacity);
  isWaiting = reserve<u8>(capacity);
  reservePlan(capacity);
}

/** Goes on for about `limit` units of work, and returns what it took. */
export function applyStructions(limit: i32): i32 {
  if (roundEnd == 0) startRound(FIRST_DEGREE);
  for (startStep(); work < limit && !structionsEnded; charge(4)) {
    const changed = nextQueued();
    if (changed >= 0) {
      if (!applyLowDegree(changed) && (changed < passed || changed >= roundEnd)) wait(changed);
    } else if (passed < roundEnd) examine(passed++, FIRST_RATIO);
    else if (waitingCount > 0) examine(nextWaiting(), FIRST_RATIO);
    else if (mostDegree < MAX_DEGREE)
      startRound(mostDegree < LAST_DEGREE ? mostDegree + (mostDegree >> 1) : MAX_DEGREE);
    else structionsEnded = true;
  }
  return work;
}

function startRound(degree: i32): void {
  mostDegree = degree;
  queueUpTo(degree);
  passed = 0;
  roundEnd = size;
}

function examine(v: i32, ratio: f64): void {
  const record = vertex(v);
  if (!isAlive(v) || record.degree > mostDegree || applySingleEdge(v, false)) return;
  if (record.degree > MAX_MEMBERS || record.around > ratio * record.weight) return;
  if (planStruction(v, -1) < 0) applyStruction(v);
}

/** After the rounds: follows up on a change until no rule applies, or the step's work reaches `limit`. */
export function followUp(limit: i32, ratio: f64): void {
  for (; work < limit; charge(4)) {
    const changed = nextQueued();
    if (changed >= 0) {
      if (!applyLowDegree(changed)) wait(changed);
    } else if (waitingCount > 0) examine(nextWaiting(), ratio);
    else return;
  }
  while (waitingCount > 0) nextWaiting();
}

function wait(v: i32): void {
  if (isWaiting[v]) return;
  isWaiting[v] = 1;
  waiting[(waitingFrom + waitingCount++) % capacity] = v;
}

function nextWaiting(): i32 {
  const v = waiting[waitingFrom];
  // An empty ring starts again, so that it does not wander over fresh pages.
  waitingFrom = --waitingCount > 0 ? (waitingFrom + 1) % capacity : 0;
  isWaiting[v] = 0;
  return v;
}
