// Chooses the vertices of a node to branch on: those that a bound of a given size cannot account for.
import {
  addClause,
  addLiteral,
  clauseWeight,
  clearClauses,
  firstOfClause,
  hasRoom,
  literalOf,
  nextOfClause,
  relax,
} from './clauses';
import { conflicts, MAX_VERTICES, MAX_WORDS, spend, weights, words, work } from './problem';
import { core, coreSize, refute } from './propagation';
import { Span } from '../../../tooling/assembly/span';
import { bit, Bits, lowest } from './bits';

/** Reasoning stops after this much work in one node, so that a node of a large graph stays short. */
const REASONING_WORK = 1_000_000;

/** Vertex → the part of its weight that no clause accounts for yet. */
const residual = changetype<Span<f64>>(memory.data(8 * MAX_VERTICES));
const joinable = changetype<Bits>(memory.data(8 * MAX_WORDS));

/** Makes a clause of mutually conflicting vertices, taking each from `uncovered` that fits, from word `first` on. */
function colorClass(uncovered: Bits, first: i32): i32 {
  const wordCount = words;
  const clause = addClause();
  let lightest = Infinity;
  for (let word = first; word < wordCount; word++) joinable[word] = uncovered[word];
  for (let word = first; word < wordCount; word++) {
    for (let bits = joinable[word]; bits != 0;) {
      const v = lowest(word, bits);
      const row = conflicts(v);
      bits &= row[word];
      for (let later = word + 1; later < wordCount; later++) joinable[later] = joinable[later] & row[later];
      inline.always(addLiteral(clause, v));
      if (residual[v] < lightest) lightest = residual[v];
      spend(3 + ((wordCount - word) >> 2));
    }
  }
  clauseWeight[clause] = lightest;
  return clause;
}

/** Covers vertices by colour classes that weigh `allowance` at most, splitting weights. Returns what is left of it. */
function color(uncovered: Bits, allowance: f64): f64 {
  for (let first = 0; allowance > 0 && hasRoom();) {
    while (first < words && uncovered[first] == 0) first++;
    if (first == words) break;
    const clause = colorClass(uncovered, first);
    const weight = min(clauseWeight[clause], allowance);
    clauseWeight[clause] = weight;
    allowance -= weight;
    for (let entry = firstOfClause[clause]; entry != 0; entry = nextOfClause[entry]) {
      const v = literalOf[entry];
      residual[v] = residual[v] - weight;
      if (residual[v] == 0) uncovered[v >> 6] = uncovered[v >> 6] ^ bit(v);
    }
  }
  return allowance;
}

/**
 * Whether v can join the covered vertices without raising their bound. A set that holds v misses a clause of each
 * core, which pays for as much of v as the core's lightest clause weighs.
 */
function absorb(v: i32): bool {
  for (let left = residual[v]; left > 0;) {
    if (!hasRoom() || !refute(v)) return false;
    let paid = left;
    for (let i = 0; i < coreSize; i++) if (clauseWeight[core[i]] < paid) paid = clauseWeight[core[i]];
    // Heavier clauses go on with the rest of their weight. Spent ones stay useful in relaxed form.
    let spent = 0;
    for (let i = 0; i < coreSize; i++) {
      const clause = core[i];
      if (clauseWeight[clause] == paid) core[spent++] = clause;
      else clauseWeight[clause] = clauseWeight[clause] - paid;
    }
    const own = addClause();
    clauseWeight[own] = paid;
    addLiteral(own, v);
    core[spent++] = own;
    relax(core, spent);
    left -= paid;
  }
  return true;
}

/**
 * Fills `branches` with candidates without which no set of candidates outweighs `allowance`.
 * Returns whether there are any. With `hasty` it stops thinning them out as soon as that is clear.
 */
export function findBranches(candidates: Bits, allowance: f64, branches: Bits, hasty: bool): bool {
  const limit = work + REASONING_WORK;
  clearClauses();
  for (let word = 0; word < words; word++) {
    branches[word] = candidates[word];
    for (let bits = candidates[word]; bits != 0; bits &= bits - 1) {
      residual[lowest(word, bits)] = weights[lowest(word, bits)];
    }
  }
  spend(10 + words);
  color(branches, allowance);
  let any = false;
  for (let word = 0; word < words; word++) {
    for (let bits = branches[word]; bits != 0; bits &= bits - 1) {
      if (work > limit) return true;
      if (absorb(lowest(word, bits))) branches[word] = branches[word] ^ (bits & (0 - bits));
      else if (hasty) return true;
      else any = true;
    }
  }
  return any;
}
