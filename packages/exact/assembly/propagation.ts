// Finds clauses that cannot all be satisfied once a vertex is chosen, by unit propagation.
import {
  clauseCount,
  clauseOf,
  clauseSize,
  firstOfClause,
  firstOfLiteral,
  groupEnd,
  groupStart,
  literalCount,
  literalOf,
  MAX_CLAUSES,
  MAX_LITERALS,
  nextOfClause,
  nextOfLiteral,
  used,
} from './clauses';
import { conflicts, spend, words } from './problem';
import { Span } from '../../../tooling/assembly/span';
import { bit, Bits, lowest } from './bits';

const NONE = -1;

/** The clauses that `refute` found, and how many. */
export const core = changetype<Span<i32>>(memory.data(4 * MAX_CLAUSES));
export let coreSize = 0;

/** The literals that are not false, and clause → how many of them it has. */
const open = changetype<Bits>(memory.data(MAX_LITERALS / 8));
const openCount = changetype<Span<i16>>(memory.data(2 * MAX_CLAUSES));
/** False literal → the clause whose last literal made it so, or NONE for the tested vertex. */
const reason = changetype<Span<i32>>(memory.data(4 * MAX_LITERALS));
/** Clauses that are down to one literal. */
const units = changetype<Span<i32>>(memory.data(4 * MAX_CLAUSES + 4));
let unitCount = 0;
/** Clause → the stamp of the last core that it joined. */
const explained = changetype<Span<i64>>(memory.data(8 * MAX_CLAUSES));
let stamp: i64 = 0;

function isOpen(literal: i32): bool {
  return (open[literal >> 6] & bit(literal)) != 0;
}

/** The first entry from `entry` on whose literal is open. There must be one. */
function nextOpen(entry: i32): i32 {
  while (!isOpen(literalOf[entry])) entry = nextOfClause[entry];
  return entry;
}

/** Counts a literal as false. Returns a clause that this empties, or NONE. */
function falsify(literal: i32, cause: i32): i32 {
  reason[literal] = cause;
  let entry = firstOfLiteral[literal];
  do {
    const clause = clauseOf[entry];
    const left = (openCount[clause] as i32) - 1;
    if (left == 0) return clause;
    openCount[clause] = left as i16;
    units[unitCount] = clause;
    unitCount += i32(left == 1);
    entry = nextOfLiteral[entry];
  } while (entry != 0);
  return NONE;
}

/** Makes a literal true. Returns a clause that this empties, or NONE. */
function assume(literal: i32, cause: i32): i32 {
  const wordCount = words;
  if (literal < wordCount << 6) {
    const row = conflicts(literal);
    for (let word = 0; word < wordCount; word++) {
      let hit = open[word] & row[word];
      open[word] = open[word] ^ hit;
      spend(1 + (popcnt(hit) as i32));
      for (; hit != 0; hit &= hit - 1) {
        const empty = inline.always(falsify(lowest(word, hit), cause));
        if (empty != NONE) return empty;
      }
    }
    return NONE;
  }
  const end = groupEnd[literal];
  spend(end - groupStart[literal]);
  for (let other = groupStart[literal]; other < end; other++) {
    if (other == literal || !isOpen(other)) continue;
    open[other >> 6] = open[other >> 6] ^ bit(other);
    const empty = inline.always(falsify(other, cause));
    if (empty != NONE) return empty;
  }
  return NONE;
}

/** Satisfies the listed unit clauses, and those that follow. Returns a clause that this empties, or NONE. */
function propagate(): i32 {
  for (let i = 0; i < unitCount; i++) {
    const clause = units[i];
    const literal = literalOf[nextOpen(firstOfClause[clause])];
    const empty = assume(literal, clause);
    if (empty != NONE) return empty;
  }
  return NONE;
}

/** Makes the core of an empty clause and every clause that helped to empty it. */
function explain(empty: i32): void {
  const visit = ++stamp;
  let count = 1;
  core[0] = empty;
  explained[empty] = visit;
  for (let i = 0; i < count; i++) {
    const clause = core[i];
    spend(clauseSize[clause]);
    for (let entry = firstOfClause[clause]; entry != 0; entry = nextOfClause[entry]) {
      const literal = literalOf[entry];
      if (isOpen(literal)) continue;
      const cause = reason[literal];
      if (cause == NONE || explained[cause] == visit) continue;
      explained[cause] = visit;
      core[count++] = cause;
    }
  }
  coreSize = count;
}

/** Whether some clauses cannot all be satisfied by a set that holds v. If so they are left in `core`. */
export function refute(v: i32): bool {
  open.copy(used, (literalCount + 63) >> 6);
  openCount.copy(clauseSize, clauseCount);
  spend(4 + (clauseCount >> 1));
  unitCount = 0;
  let empty = assume(v, NONE);
  if (empty == NONE) {
    for (let clause = 0; clause < clauseCount; clause++) if (clauseSize[clause] == 1) units[unitCount++] = clause;
    empty = propagate();
  }
  if (empty == NONE) return false;
  explain(empty);
  return true;
}
