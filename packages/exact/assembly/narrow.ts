// The choice of branches for equal weights, two words of vertices and few colours, which is where the searches of
// dense clique problems spend their time. A colour class is a pair of words, and propagation scans the classes.
import { conflicts, spend } from './problem';
import { Span } from '../../../tooling/assembly/span';
import { bit, Bits } from './bits';

export const MAX_COLORS = 24;

/** What can come of `absorb`. */
const FAILED = 0;
const RECOLORED = 1;
const GROUPED = 2;

const classLow = changetype<Bits>(memory.data(8 * MAX_COLORS));
const classHigh = changetype<Bits>(memory.data(8 * MAX_COLORS));
/** Step of a propagation → the class that had one vertex left, that vertex, and the vertices that it closed. */
const stepClass = changetype<Span<i32>>(memory.data(4 * MAX_COLORS));
const stepVertex = changetype<Span<i32>>(memory.data(4 * MAX_COLORS));
const closedLow = changetype<Bits>(memory.data(8 * MAX_COLORS));
const closedHigh = changetype<Bits>(memory.data(8 * MAX_COLORS));
/** The classes that no core has used up, as bits. */
let unused: u32 = 0;
/** The classes in the cores of the current group. Its vertices exclude each other, so they may share them. */
let shared: u32 = 0;

function first(low: u64, high: u64): i32 {
  return select(ctz(low), 64 + ctz(high), low != 0) as i32;
}

/** Puts v into a class, or takes it out. */
function toggle(color: i32, v: i32): void {
  classLow[color] = classLow[color] ^ select<u64>(bit(v), 0, v < 64);
  classHigh[color] = classHigh[color] ^ select<u64>(0, bit(v), v < 64);
}

/** Makes room for v, given the class that the steps emptied: by recolouring if that will do, else in the group. */
function settle(v: i32, empty: i32, steps: i32): i32 {
  let low = classLow[empty];
  let high = classHigh[empty];
  let core: u32 = 0;
  let earliest = 0;
  for (let step = steps - 1; step >= 0; step--) {
    if (((low & closedLow[step]) | (high & closedHigh[step])) == 0) continue;
    low |= classLow[stepClass[step]];
    high |= classHigh[stepClass[step]];
    core |= 1 << stepClass[step];
    earliest = step;
  }
  if ((core & (core - 1)) == 0 && ((core | (1 << empty)) & shared) == 0) {
    const moved = core == 0 ? v : stepVertex[earliest];
    if (((classLow[empty] & ~conflicts(moved)[0]) | (classHigh[empty] & ~conflicts(moved)[1])) == 0) {
      toggle(empty, moved);
      if (core == 0) return RECOLORED;
      toggle(stepClass[earliest], moved);
      toggle(stepClass[earliest], v);
      return RECOLORED;
    }
  }
  shared |= core | (1 << empty);
  return GROUPED;
}

/** Tries to add v to the coloured vertices without raising their bound. */
function absorb(v: i32): i32 {
  let low = ~conflicts(v)[0];
  let high = ~conflicts(v)[1];
  let waiting = unused;
  for (let steps = 0; waiting != 0; steps++) {
    // No jumps in the scan: which classes are down to one vertex is unpredictable.
    let short: u32 = 0;
    for (let rest = waiting; rest != 0; rest &= rest - 1) {
      const color = ctz(rest) as i32;
      const left = popcnt(classLow[color] & low) + popcnt(classHigh[color] & high);
      if (left == 0) return settle(v, color, steps);
      short |= u32(left == 1) << color;
    }
    spend(2 + ((popcnt(waiting) as i32) >> 1));
    if (short == 0) return FAILED;
    const color = ctz(short) as i32;
    const u = first(classLow[color] & low, classHigh[color] & high);
    const row = conflicts(u);
    waiting ^= 1 << color;
    stepClass[steps] = color;
    stepVertex[steps] = u;
    closedLow[steps] = low & row[0];
    closedHigh[steps] = high & row[1];
    low &= ~row[0];
    high &= ~row[1];
  }
  return FAILED;
}

/** Takes out of `branches` the vertices that can be absorbed. Each is tried once. */
function absorbInGroups(branches: Bits): void {
  let low = branches[0];
  let high = branches[1];
  for (; (low | high) != 0 && unused != 0; unused &= ~shared) {
    let joinableLow = low;
    let joinableHigh = high;
    shared = 0;
    while ((joinableLow | joinableHigh) != 0) {
      const v = first(joinableLow, joinableHigh);
      const outcome = absorb(v);
      low &= ~select<u64>(bit(v), 0, v < 64);
      high &= ~select<u64>(0, bit(v), v < 64);
      joinableLow &= outcome == GROUPED ? conflicts(v)[0] : low;
      joinableHigh &= outcome == GROUPED ? conflicts(v)[1] : high;
      if (outcome != FAILED) branches[v >> 6] = branches[v >> 6] ^ bit(v);
    }
  }
}

/** As `findBranches`, with an allowance of `colors` vertices. */
export function findNarrowBranches(candidates: Bits, colors: i32, branches: Bits): bool {
  let low = candidates[0];
  let high = candidates[1];
  spend(8 + ((popcnt(low) + popcnt(high)) as i32));
  for (let color = 0; color < colors; color++) {
    const lowBefore = low;
    const highBefore = high;
    let joinableHigh = high;
    for (let joinable = low; joinable != 0;) {
      const row = conflicts(ctz(joinable) as i32);
      low ^= joinable & (0 - joinable);
      joinable &= row[0];
      joinableHigh &= row[1];
    }
    while (joinableHigh != 0) {
      high ^= joinableHigh & (0 - joinableHigh);
      joinableHigh &= conflicts(64 + (ctz(joinableHigh) as i32))[1];
    }
    if ((low | high) == 0) return false;
    classLow[color] = lowBefore ^ low;
    classHigh[color] = highBefore ^ high;
  }
  unused = (bit(colors) - 1) as u32;
  branches[0] = low;
  branches[1] = high;
  absorbInGroups(branches);
  return (branches[0] | branches[1]) != 0;
}
