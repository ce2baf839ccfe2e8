// After the sweep: the basic single-edge rule and the struction at each vertex, and again wherever one has changed.
// Changed vertices wait their turn behind all others, so one region does not grow dense before its surroundings shrink.
import { Span } from '../../../tooling/assembly/span';
import { capacity, charge, isAlive, MAX_DEGREE, nextQueued, queueUpTo, size, startStep, vertex, work } from './graph';
import { applyLowDegree } from './low-degree';
import { reserve } from '../../../tooling/assembly/layout';
import { applySingleEdge } from './single-edge';
import { applyStruction, MAX_MEMBERS, reservePlaces } from './struction';

/** Rounds go by rising degree, half as high again each, and after the last of these take all degrees. */
const FIRST_DEGREE = 3;
const LAST_DEGREE = 13;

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
  reservePlaces(capacity);
}

/** Goes on for about `limit` units of work, and returns what it took. */
export function applyStructions(limit: i32): i32 {
  if (roundEnd == 0) startRound(FIRST_DEGREE);
  for (startStep(); work < limit && !structionsEnded; charge(4)) {
    const changed = nextQueued();
    if (changed >= 0) {
      if (!applyLowDegree(changed) && (changed < passed || changed >= roundEnd)) wait(changed);
    } else if (passed < roundEnd) examine(passed++);
    else if (waitingCount > 0) examine(nextWaiting());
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

function examine(v: i32): void {
  if (!isAlive(v) || vertex(v).degree > mostDegree || applySingleEdge(v, false)) return;
  if (vertex(v).degree <= MAX_MEMBERS) applyStruction(v);
}

function wait(v: i32): void {
  if (isWaiting[v]) return;
  isWaiting[v] = 1;
  waiting[(waitingFrom + waitingCount++) % capacity] = v;
}

function nextWaiting(): i32 {
  const v = waiting[waitingFrom];
  waitingFrom = (waitingFrom + 1) % capacity;
  waitingCount--;
  isWaiting[v] = 0;
  return v;
}
