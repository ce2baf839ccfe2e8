// The extended struction of src/struction/extended.ts, on the sweep's graph.
import { Span } from '../../../tooling/assembly/span';
import { StructionPlan } from '../src/struction/plan';
import { addEdge, addVertex, hasRoom, liveWeight, makeRoom, noteRoom, remove, size } from './graph';
import { ADD_IF_ANY, ADD_IF_NONE, bank, closeStep, hasRoomForSteps, steps, stepWords } from './low-degree';
import { reserve } from '../../../tooling/assembly/layout';
import { charge, tidy, vertex } from './vertices';

export const MAX_MEMBERS = 24;
/** The most entries in the members' lists together. */
const MAX_ENTRIES = 1024;
/** The longest outside list that is extended. */
const MAX_OUTSIDE_DEGREE = 1024;
/** The most vertices that one struction creates: a set of them is one word. */
const MAX_CREATED = 64;

/** How often it applied, and how many vertices that removed. */
export const structionTally = changetype<Span<i32>>(memory.data(8, 4));
/** Whether a struction was left out for want of memory. */
export let isFull = false;

let plan = changetype<StructionPlan>(0);
let places = changetype<Span<u16, i32>>(0);

export function reservePlan(ids: i32): void {
  plan = new StructionPlan(MAX_ENTRIES, MAX_CREATED);
  places = changetype<Span<u16, i32>>(reserve<u16>(ids));
}

/**
 * Plans the struction at a vertex of at most `MAX_MEMBERS` neighbours, and returns by how many vertices it would grow the
 * graph. That is above `mostGrowth` if there is no plan.
 */
export function planStruction(v: i32, mostGrowth: i32): i32 {
  if (!load(v)) return i32.MAX_VALUE;
  const removed = plan.memberCount + 1;
  const isPlanned = plan.addHeavySets(vertex(v).weight, min(removed + mostGrowth, MAX_CREATED), false);
  charge(plan.work);
  return isPlanned && fits() ? plan.count - removed : i32.MAX_VALUE;
}

/** Carries out the plan for v. */
export function applyStruction(v: i32): void {
  replace(v);
  recordLift(v);
  structionTally[0] += 1;
  structionTally[1] += plan.memberCount + 1 - plan.count;
}

/** False if the members' lists are too long. */
function load(v: i32): bool {
  const list = tidy(v);
  const degree = vertex(v).degree;
  let entries = 0;
  plan.begin();
  for (let i = 0; i < degree; i++) {
    entries += min(vertex(list[i]).degree, MAX_ENTRIES + 1);
    plan.addMember(list[i], vertex(list[i]).weight);
  }
  if (entries > MAX_ENTRIES) return false;
  plan.beginRows(v, entries, places);
  for (let i = 0; i < degree; i++) plan.addRow(i, tidy(plan.members[i]), 0, vertex(plan.members[i]).degree, places);
  plan.endRows(v, places);
  return true;
}

/** Whether there is memory for the result, and its sums stay exact. */
function fits(): bool {
  const count = plan.count;
  let entries = count * (count + plan.outsideCount);
  for (let place = 0; place < plan.outsideCount; place++) {
    const degree = vertex(plan.outside[place]).degree;
    if (degree > MAX_OUTSIDE_DEGREE) return false;
    entries += 2 * (degree + count);
  }
  const stepsNeeded = (plan.memberCount + 1) * (count + 3);
  if (hasRoom(count, entries) && hasRoomForSteps(stepsNeeded, count)) return plan.isExactBeside(liveWeight);
  isFull = true;
  return false;
}

function replace(v: i32): void {
  const first = size;
  const count = plan.count;
  const words = plan.words;
  const reach = plan.reach;
  const outside = plan.outside;
  for (let place = 0; place < plan.outsideCount; place++) noteRoom(outside[place]);
  bank(vertex(v).weight);
  remove(v);
  for (let i = 0; i < plan.memberCount; i++) remove(plan.members[i]);
  for (let k = 0; k < count; k++) {
    let degree = count - 1;
    for (let word = 0; word < words; word++) degree += popcnt(reach[k * words + word]);
    addVertex(plan.weights[k], degree);
    for (let earlier = 0; earlier < k; earlier++) addEdge(first + earlier, first + k);
  }
  for (let place = 0; place < plan.outsideCount; place++) {
    let joined: u64 = 0;
    for (let k = 0; k < count; k++) joined |= (((reach[k * words + (place >> 5)] >> place) & 1) as u64) << (k as u64);
    if (joined != 0) makeRoom(outside[place], popcnt(joined) as i32);
    for (; joined != 0; joined &= joined - 1) addEdge(outside[place], first + (ctz(joined) as i32));
  }
  charge(count * plan.outsideCount);
}

/** Each new vertex brings its set, and else the centre joins. */
function recordLift(v: i32): void {
  const count = plan.count;
  for (let i = 0; i < plan.memberCount; i++) steps[stepWords + i] = plan.members[i];
  closeStep(plan.memberCount, v, ADD_IF_NONE);
  for (let i = 0; i < plan.memberCount; i++) {
    let watched = 0;
    for (let k = 0; k < count; k++) if (plan.sets[k] & (1 << i)) steps[stepWords + watched++] = size - count + k;
    if (watched > 0) closeStep(watched, plan.members[i], ADD_IF_ANY);
  }
}
