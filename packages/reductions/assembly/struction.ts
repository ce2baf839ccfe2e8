// The extended struction for small neighbourhoods: a set of members is one word.
// src/struction/extended.ts describes it, and src/struction/plan.ts names the parts.
import { Span } from '../../../tooling/assembly/span';
import { addEdge, addVertex, hasRoom, liveWeight, makeRoom, noteRoom, remove, size } from './graph';
import { ADD_IF_ANY, ADD_IF_NONE, bank, closeStep, hasRoomForSteps, steps, stepWords } from './low-degree';
import { reserve } from '../../../tooling/assembly/layout';
import { charge, tidy, vertex } from './vertices';

export const MAX_MEMBERS = 24;
/** The most entries in the members' lists together, and so the most outside vertices. */
const MAX_ENTRIES = 1024;
const MAX_WORDS = MAX_ENTRIES / 64;
/** The longest outside list that is extended. */
const MAX_OUTSIDE_DEGREE = 1024;
const SETS_PER_VERTEX = 4;
/** The most vertices that one struction creates: a set of them is one word. More are held while some may be dominated. */
const MAX_CREATED = 64;
const MAX_KEPT = 2 * MAX_CREATED;
/** In `places`: this plus its index for a member, and plus `MAX_MEMBERS` for the centre. */
const MEMBER = MAX_ENTRIES + 1;

/** How often it applied, and how many vertices that removed. */
export const structionTally = changetype<Span<i32>>(memory.data(8, 4));

/** Member → its vertex, its weight, its neighbours among the members, and its reach. By falling weight. */
const members = changetype<Span<i32>>(memory.data(4 * MAX_MEMBERS, 4));
const weights = changetype<Span<f64>>(memory.data(8 * MAX_MEMBERS, 8));
const rows = changetype<Span<i32>>(memory.data(4 * MAX_MEMBERS, 4));
const memberReach = changetype<Span<u64>>(memory.data(8 * MAX_MEMBERS * MAX_WORDS, 8));
/** Per depth of the search: the reach of the set so far. */
const pathReach = changetype<Span<u64>>(memory.data(8 * (MAX_MEMBERS + 1) * MAX_WORDS, 8));
/** The sets that outweigh the centre and that no other dominates: members, surplus and reach. */
const keptSets = changetype<Span<i32>>(memory.data(4 * MAX_KEPT, 4));
const keptWeights = changetype<Span<f64>>(memory.data(8 * MAX_KEPT, 8));
const keptReach = changetype<Span<u64>>(memory.data(8 * MAX_KEPT * MAX_WORDS, 8));
const outside = changetype<Span<i32>>(memory.data(4 * MAX_ENTRIES, 4));
/** Vertex → its place in `outside` + 1, or see `MEMBER`. 0 between calls. */
let places = changetype<Span<u16>>(0);

let memberCount = 0;
let outsideCount = 0;
let keptCount = 0;
let words = 0;
let mostKept = 0;
let setsLeft = 0;
let branchesLeft = 0;

export function reservePlaces(ids: i32): void {
  places = reserve<u16>(ids);
}

/** Whether a struction was left out for want of memory. */
export let isFull = false;

/**
 * Plans the struction at a vertex of at most `MAX_MEMBERS` neighbours, and returns by how many vertices it would grow the
 * graph. That is above `mostGrowth` if there is no plan.
 */
export function planStruction(v: i32, mostGrowth: i32): i32 {
  if (!loadMembers(v)) return i32.MAX_VALUE;
  const limit = min(memberCount + 1 + mostGrowth, MAX_CREATED);
  keptCount = 0;
  mostKept = limit + 2 + (limit >> 2);
  setsLeft = SETS_PER_VERTEX * limit;
  branchesLeft = 4 * setsLeft + 8 * memberCount;
  const isComplete = listHeavySets((1 << memberCount) - 1, 0, -vertex(v).weight, pathReach);
  return isComplete && keptCount <= limit && fits() ? keptCount - memberCount - 1 : i32.MAX_VALUE;
}

/** Carries out the plan for v. */
export function applyStruction(v: i32): void {
  replace(v);
  recordLift(v);
  structionTally[0] += 1;
  structionTally[1] += memberCount + 1 - keptCount;
}

/** False if their lists are too long. */
function loadMembers(v: i32): bool {
  const list = tidy(v);
  let entries = 0;
  memberCount = vertex(v).degree;
  for (let i = 0; i < memberCount; i++) {
    const record = vertex(list[i]);
    entries += min(record.degree, MAX_ENTRIES + 1);
    let j = i;
    for (; j > 0 && weights[j - 1] < record.weight; j--) {
      weights[j] = weights[j - 1];
      members[j] = members[j - 1];
    }
    weights[j] = record.weight;
    members[j] = list[i];
  }
  if (entries > MAX_ENTRIES) return false;
  places[v] = (MEMBER + MAX_MEMBERS) as u16;
  for (let i = 0; i < memberCount; i++) places[members[i]] = (MEMBER + i) as u16;
  outsideCount = 0;
  for (let i = 0; i < memberCount; i++) {
    for (let word = 0; word <= (entries - 1) >> 6; word++) memberReach[i * MAX_WORDS + word] = 0;
    loadRow(i);
  }
  words = (outsideCount + 63) >> 6;
  places[v] = 0;
  for (let i = 0; i < memberCount; i++) places[members[i]] = 0;
  for (let i = 0; i < outsideCount; i++) places[outside[i]] = 0;
  charge(entries);
  return true;
}

function loadRow(member: i32): void {
  const list = tidy(members[member]);
  const reach = memberReach.from(member * MAX_WORDS);
  let row = 0;
  for (let j = 0, degree = vertex(members[member]).degree; j < degree; j++) {
    let place = places[list[j]] as i32;
    if (place == 0) {
      outside[outsideCount] = list[j];
      place = ++outsideCount;
      places[list[j]] = place as u16;
    }
    if (place >= MEMBER) row |= 1 << (place - MEMBER);
    else reach[(place - 1) >> 6] |= (1 as u64) << ((place - 1) as u64);
  }
  rows[member] = row;
}

/** Offers `keep` each independent extension of `chosen` that outweighs the centre. False on giving up. */
function listHeavySets(candidates: i32, chosen: i32, surplus: f64, reach: Span<u64>): bool {
  let attainable = surplus;
  for (let bits = candidates; bits != 0; bits &= bits - 1) attainable += weights[ctz(bits)];
  const wider = reach.from(MAX_WORDS);
  while (candidates != 0 && attainable > 0) {
    if (branchesLeft-- == 0) return false;
    const i = ctz(candidates);
    const set = chosen | (1 << i);
    candidates &= candidates - 1;
    attainable -= weights[i];
    charge(3);
    for (let word = 0; word < words; word++) wider[word] = reach[word] | memberReach[i * MAX_WORDS + word];
    if (surplus + weights[i] > 0 && !keep(set, surplus + weights[i], wider)) return false;
    const rest = candidates & ~rows[i];
    if (rest != 0 && !listHeavySets(rest, set, surplus + weights[i], wider)) return false;
  }
  return true;
}

/** Keeps a set unless another is as heavy and reaches no further. False if there are too many. */
function keep(set: i32, weight: f64, reach: Span<u64>): bool {
  if (setsLeft-- == 0) return false;
  charge(keptCount);
  for (let k = keptCount - 1; k >= 0; k--) {
    const theirs = keptReach.from(k * MAX_WORDS);
    if (keptWeights[k] >= weight && isWithin(theirs, reach)) return true;
    if (keptWeights[k] > weight || !isWithin(reach, theirs)) continue;
    keptCount--;
    put(k, keptSets[keptCount], keptWeights[keptCount], keptReach.from(keptCount * MAX_WORDS));
  }
  put(keptCount++, set, weight, reach);
  return keptCount <= mostKept;
}

function put(k: i32, set: i32, weight: f64, reach: Span<u64>): void {
  keptSets[k] = set;
  keptWeights[k] = weight;
  keptReach.from(k * MAX_WORDS).copy(reach, words);
}

function isWithin(inner: Span<u64>, outer: Span<u64>): bool {
  for (let word = 0; word < words; word++) if (inner[word] & ~outer[word]) return false;
  return true;
}

function reaches(k: i32, place: i32): bool {
  return ((keptReach[k * MAX_WORDS + (place >> 6)] >> (place as u64)) & 1) != 0;
}

/** Whether there is memory for the result, and its sums stay exact. */
function fits(): bool {
  let total = liveWeight;
  for (let k = 0; k < keptCount; k++) total += keptWeights[k];
  let entries = keptCount * (keptCount + outsideCount);
  for (let place = 0; place < outsideCount; place++) {
    const degree = vertex(outside[place]).degree;
    if (degree > MAX_OUTSIDE_DEGREE) return false;
    entries += 2 * (degree + keptCount);
  }
  const stepsNeeded = (memberCount + 1) * (keptCount + 3);
  if (hasRoom(keptCount, entries) && hasRoomForSteps(stepsNeeded, keptCount)) return total <= f64.MAX_SAFE_INTEGER;
  isFull = true;
  return false;
}

function replace(v: i32): void {
  const first = size;
  for (let place = 0; place < outsideCount; place++) noteRoom(outside[place]);
  bank(vertex(v).weight);
  remove(v);
  for (let i = 0; i < memberCount; i++) remove(members[i]);
  for (let k = 0; k < keptCount; k++) {
    let degree = keptCount - 1;
    for (let word = 0; word < words; word++) degree += popcnt(keptReach[k * MAX_WORDS + word]) as i32;
    addVertex(keptWeights[k], degree);
    for (let earlier = 0; earlier < k; earlier++) addEdge(first + earlier, first + k);
  }
  for (let place = 0; place < outsideCount; place++) {
    let joined: u64 = 0;
    for (let k = 0; k < keptCount; k++) joined |= (reaches(k, place) as u64) << (k as u64);
    if (joined != 0) makeRoom(outside[place], popcnt(joined) as i32);
    for (; joined != 0; joined &= joined - 1) addEdge(outside[place], first + (ctz(joined) as i32));
  }
  charge(keptCount * outsideCount);
}

/** Each new vertex brings its set, and else the centre joins. */
function recordLift(v: i32): void {
  for (let i = 0; i < memberCount; i++) steps[stepWords + i] = members[i];
  closeStep(memberCount, v, ADD_IF_NONE);
  for (let i = 0; i < memberCount; i++) {
    let watched = 0;
    for (let k = 0; k < keptCount; k++) if (keptSets[k] & (1 << i)) steps[stepWords + watched++] = size - keptCount + k;
    if (watched > 0) closeStep(watched, members[i], ADD_IF_ANY);
  }
}
