// The constant-time rules as one decision. Their files in src/rules say why each is right.
import { Span } from '../../../tooling/assembly/span';
import { canJoin, join, liveVertices, lower, MAX_DEGREE, remove } from './graph';
import { hasEdge, measure, vertex } from './vertices';
import { reserve } from '../../../tooling/assembly/layout';

/** In the order of `SWEPT_RULES` in src/sweep/sweep.ts. */
const NEIGHBORHOOD_REMOVAL = 0;
const DEGREE_ONE = 1;
const TRIANGLE = 2;
const FOLD = 3;
const MIDDLE = 4;
const NONE = -1;

/** Steps are written as src/lifting.ts reads them, in at most this many words for each vertex removed. */
const STEP_WORDS = 6;
export const ADD_IF_NONE = 0;
export const ADD_IF_ANY = 1;

export let offset: f64 = 0;
export let steps = changetype<Span<i32>>(0);
export let stepWords = 0;
/** For each rule: how often it applied, and how many vertices that removed. */
export let tally = changetype<Span<i32>>(0);
/** The rules below this are in use. The first two always are. */
let ruleCount = 0;

let stepCapacity: i64 = 0;

export function reserveRules(ids: i32, rules: i32): void {
  ruleCount = rules;
  stepCapacity = (ids as i64) * STEP_WORDS + 1;
  steps = reserve<i32>(stepCapacity);
  tally = reserve<i32>(2 * (MIDDLE + 1));
}

/** Whether another rule can write this many words and add this many vertices, and leave enough for these. */
export function hasRoomForSteps(words: i32, vertices: i32): bool {
  return ((liveVertices + vertices) as i64) * STEP_WORDS + stepWords + words <= stepCapacity;
}

export function bank(weight: f64): void {
  offset += weight;
}

/** Goes back to earlier values of `offset` and `stepWords`. */
export function rewind(earlierOffset: f64, earlierWords: i32): void {
  offset = earlierOffset;
  stepWords = earlierWords;
}

/** Says whether a rule removed v. */
export function applyLowDegree(v: i32): bool {
  const record = vertex(v);
  if (record.degree > 2 && record.weight < record.around) return false;
  const before = liveVertices;
  const rule = decide(v);
  if (rule == NONE) return false;
  tally[2 * rule] += 1;
  tally[2 * rule + 1] += before - liveVertices;
  return true;
}

/** Applies the rule that fits, and returns it. */
function decide(v: i32): i32 {
  const record = vertex(v);
  const list = measure(v);
  if (record.weight >= record.around) return transfer(v, NEIGHBORHOOD_REMOVAL);
  if (record.degree == 1) return transfer(v, DEGREE_ONE);
  if (record.degree > 2 || ruleCount <= TRIANGLE) return NONE;
  const x = list[0];
  const y = list[1];
  const short = vertex(x).degree <= vertex(y).degree ? x : y;
  if (vertex(short).degree > MAX_DEGREE) return NONE;
  if (hasEdge(short, x ^ y ^ short)) return transfer(v, TRIANGLE);
  const light = vertex(x).weight <= vertex(y).weight ? x : y;
  const heavy = x ^ y ^ light;
  if (vertex(heavy).weight <= record.weight) return fold(v, x ^ y ^ short, short);
  return vertex(light).weight <= record.weight ? shiftEdges(v, light, heavy) : NONE;
}

/** Takes the weight of v off its neighbours. Under neighbourhood removal none of them survives that. */
function transfer(v: i32, rule: i32): i32 {
  const record = vertex(v);
  offset += record.weight;
  remove(v);
  let watched = 0;
  for (let i = 0; i < record.degree; i++) {
    if (lower(record.list[i], record.weight)) steps[stepWords + watched++] = record.list[i];
  }
  closeStep(watched, v, ADD_IF_NONE);
  return rule;
}

function fold(v: i32, kept: i32, gone: i32): i32 {
  if (ruleCount <= FOLD || !canJoin(kept, gone)) return NONE;
  offset += vertex(v).weight;
  addStep(kept, v, ADD_IF_NONE);
  addStep(kept, gone, ADD_IF_ANY);
  remove(v);
  remove(gone);
  lower(kept, vertex(v).weight - vertex(gone).weight);
  join(kept, gone);
  return FOLD;
}

function shiftEdges(v: i32, light: i32, heavy: i32): i32 {
  if (ruleCount <= MIDDLE || !canJoin(light, heavy)) return NONE;
  offset += vertex(v).weight;
  addStep(heavy, v, ADD_IF_NONE);
  addStep(light, heavy, ADD_IF_ANY);
  remove(v);
  lower(heavy, vertex(v).weight);
  join(light, heavy);
  return MIDDLE;
}

function addStep(watched: i32, v: i32, kind: i32): void {
  steps[stepWords] = watched;
  closeStep(1, v, kind);
}

/** The watched vertices must have been written from `stepWords` on. */
export function closeStep(watched: i32, v: i32, kind: i32): void {
  stepWords += watched;
  steps[stepWords++] = v;
  steps[stepWords++] = 4 * watched + kind;
}
