// The colour classes of one node as soft clauses: a set earns a clause's weight if it holds one of its literals.
// A literal is a vertex or a relaxation. Relaxations come in groups, of which only one member may be true.
import { MAX_VERTICES, words } from './problem';
import { Span } from '../../../tooling/assembly/span';
import { bit, Bits } from './bits';

export const MAX_CLAUSES = 2 * MAX_VERTICES;
export const MAX_LITERALS = 30_720;
const MAX_ENTRIES = 1 << 18;

/** Clause → its weight, how many literals it has, and its first entry. */
export const clauseWeight = changetype<Span<f64>>(memory.data(8 * MAX_CLAUSES));
export const clauseSize = changetype<Span<i16>>(memory.data(2 * MAX_CLAUSES));
export const firstOfClause = changetype<Span<i32>>(memory.data(4 * MAX_CLAUSES));
/** Literal → its first entry. Lists of entries end with 0. */
export const firstOfLiteral = changetype<Span<i32>>(memory.data(4 * MAX_LITERALS));
/** Entry → the literal and clause that it joins, and the next entry of each. */
export const literalOf = changetype<Span<i32>>(memory.data(4 * MAX_ENTRIES));
export const clauseOf = changetype<Span<i32>>(memory.data(4 * MAX_ENTRIES));
export const nextOfClause = changetype<Span<i32>>(memory.data(4 * MAX_ENTRIES));
export const nextOfLiteral = changetype<Span<i32>>(memory.data(4 * MAX_ENTRIES));
/** Relaxation → the range of literals that is its group. */
export const groupStart = changetype<Span<i32>>(memory.data(4 * MAX_LITERALS));
export const groupEnd = changetype<Span<i32>>(memory.data(4 * MAX_LITERALS));
/** The literals that are in some clause. */
export const used = changetype<Bits>(memory.data(MAX_LITERALS / 8));

export let clauseCount = 0;
export let literalCount = 0;
let entryCount = 0;

export function clearClauses(): void {
  clauseCount = 0;
  entryCount = 1;
  literalCount = words << 6;
  for (let word = 0; word < words; word++) used[word] = 0;
}

/** Whether one more clause fits, whatever its size, with a relaxation for every clause. */
export function hasRoom(): bool {
  return (
    clauseCount + 1 < MAX_CLAUSES &&
    literalCount + clauseCount + 1 < MAX_LITERALS &&
    entryCount + MAX_VERTICES + MAX_CLAUSES < MAX_ENTRIES
  );
}

export function addClause(): i32 {
  clauseSize[clauseCount] = 0;
  firstOfClause[clauseCount] = 0;
  return clauseCount++;
}

export function addLiteral(clause: i32, literal: i32): void {
  const entry = entryCount++;
  const usedWord = used[literal >> 6];
  literalOf[entry] = literal;
  clauseOf[entry] = clause;
  nextOfClause[entry] = firstOfClause[clause];
  nextOfLiteral[entry] = select(firstOfLiteral[literal], 0, (usedWord & bit(literal)) != 0);
  firstOfClause[clause] = entry;
  firstOfLiteral[literal] = entry;
  used[literal >> 6] = usedWord | bit(literal);
  clauseSize[clause] = clauseSize[clause] + 1;
}

/** Gives each of `count` clauses a new relaxation, all in one group. */
export function relax(clauses: Span<i32>, count: i32): void {
  const start = literalCount;
  for (let i = 0; i < count; i++) {
    const literal = literalCount++;
    if ((literal & 63) == 0) used[literal >> 6] = 0;
    groupStart[literal] = start;
    groupEnd[literal] = start + count;
    addLiteral(clauses[i], literal);
  }
}
