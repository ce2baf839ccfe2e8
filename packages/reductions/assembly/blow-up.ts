// The cyclic blow-up of src/struction/blow-up.ts, after the struction passes. A pass tries the vertices at one growth.
// If it has kept a trial, the next starts from the least growth again, and otherwise allows twice as much.
import { reserve } from '../../../tooling/assembly/layout';
import { Span } from '../../../tooling/assembly/span';
import { beginTrial, capacity, endTrial, poolSize, size } from './graph';
import { reserveJournal, saved, savedCount } from './journal';
import { offset, rewind, stepWords } from './low-degree';
import { applyStruction, isFull, MAX_MEMBERS, planStruction } from './struction';
import { FIRST_RATIO, followUp } from './struction-passes';
import { charge, isAlive, startStep, vertex, work } from './vertices';

const LAST_STAGE = 6;
/** The work after which a trial is judged. */
const TRIAL_WORK = 200_000;

export let blowUpEnded = false;
export let keptTrials = 0;
/** Stage 0 allows no growth, and stage s > 0 allows 2^(s - 1) vertices. */
let stage = 0;
/** Vertex → the first stage that has not tried it since it last changed. */
let dueStages = changetype<Span<u8>>(0);
/** The vertices of the pass. Those before `passed` that were alive have moved up to the first `survivors` places. */
let candidates = changetype<Span<i32>>(0);
let candidateCount = 0;
let passed = 0;
let survivors = 0;
/** The vertices below this have been candidates. */
let listed = 0;
let keptBeforePass = -1;

export function reserveBlowUp(): void {
  reserveJournal(capacity, poolSize);
  dueStages = reserve<u8>(capacity);
  candidates = reserve<i32>(capacity);
}

/** Goes on for about `limit` units of work, and returns what it took. */
export function blowUp(limit: i32): i32 {
  for (startStep(); work < limit && !blowUpEnded; charge(1)) {
    if (passed < candidateCount) visit(candidates[passed++]);
    else if (listed < size) candidates[candidateCount++] = listed++;
    else startPass();
    blowUpEnded = stage > LAST_STAGE || isFull;
  }
  return work;
}

function startPass(): void {
  stage = keptTrials > keptBeforePass ? 0 : stage + 1;
  keptBeforePass = keptTrials;
  candidateCount = survivors;
  passed = survivors = 0;
}

function visit(v: i32): void {
  if (!isAlive(v)) return;
  candidates[survivors++] = v;
  const due = dueStages[v] as i32;
  const record = vertex(v);
  if (due > stage || record.degree > MAX_MEMBERS || record.around > record.weight * (FIRST_RATIO << stage)) return;
  dueStages[v] = (stage + 1) as u8;
  const growth = planStruction(v, growthOf(stage));
  if (growth <= growthOf(stage) && (due == 0 || growth > growthOf(due - 1))) attempt(v);
}

function growthOf(stage: i32): i32 {
  return (1 << stage) >> 1;
}

function attempt(v: i32): void {
  const offsetBefore = offset;
  const wordsBefore = stepWords;
  beginTrial();
  applyStruction(v);
  followUp(work + TRIAL_WORK, FIRST_RATIO + 2 * stage);
  if (!endTrial()) return rewind(offsetBefore, wordsBefore);
  keptTrials++;
  for (let i = 0; i < savedCount; i++) dueStages[saved[i]] = 0;
}
