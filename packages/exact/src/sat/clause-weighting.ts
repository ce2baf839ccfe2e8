// Problem: find a model of a formula. It can never show that there is none.
// Method: local search with additive clause weights, after Thornton and others' PAWS.
// Invariants: the counts, the gains and the list of false clauses follow every flip.
// Cost: a flip visits the clauses of its variable.
import { IntList, type Random } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import type { Formula } from './formula.js';
import { TUNING } from '../tuning.js';

export class ClauseWeighting {
  /** Variable → the low bit of its true literal. */
  readonly signs: Uint8Array;
  /** The signs at the local minimum with the fewest false clauses so far. */
  readonly closest: Uint8Array;
  private fewestBroken = Infinity;
  /** The clauses without a true literal, and clause → its place among them. */
  private readonly broken = new IntList();
  private readonly place: Int32Array;
  /** Clause → how many of its literals are true, the xor of their variables, and its weight. */
  private readonly trueCount: Int32Array;
  private readonly trueXor: Int32Array;
  private readonly weight: Int32Array;
  /** Variable → the weight that a flip would gain, and the step of its last flip. */
  private readonly gain: Int32Array;
  private readonly flippedAt: Float64Array;
  /** Literal → where its clauses start in `occurrences`. */
  private readonly firstOccurrence: Int32Array;
  private readonly occurrences: Int32Array;
  private readonly raised = new IntList();
  private readonly literals: Int32Array;
  private readonly starts: Int32Array;
  private steps = 0;
  private rises = 0;
  private work = 0;

  constructor(
    formula: Formula,
    private readonly random: Random,
  ) {
    const { variables, size } = formula;
    const literals = (this.literals = formula.literals.view());
    const starts = (this.starts = formula.starts.items);
    this.signs = new Uint8Array(variables).map(() => random.bits() & 1);
    this.closest = this.signs.slice();
    this.gain = new Int32Array(variables);
    this.flippedAt = new Float64Array(variables);
    this.place = new Int32Array(size);
    this.trueCount = new Int32Array(size);
    this.trueXor = new Int32Array(size);
    this.weight = new Int32Array(size).fill(1);
    this.occurrences = new Int32Array(literals.length);
    const first = (this.firstOccurrence = new Int32Array(2 * variables + 1));
    for (let i = 0; i < literals.length; i++) first[literals[i]]++;
    for (let literal = 1; literal < first.length; literal++) first[literal] += first[literal - 1];
    for (let clause = 0; clause < size; clause++) {
      for (let i = starts[clause]; i < starts[clause + 1]; i++) {
        this.occurrences[--first[literals[i]]] = clause;
        if (this.signs[literals[i] >> 1] !== (literals[i] & 1)) continue;
        this.trueCount[clause]++;
        this.trueXor[clause] ^= literals[i] >> 1;
      }
      if (this.trueCount[clause] === 0) this.addBroken(clause);
      else if (this.trueCount[clause] === 1) this.gain[this.trueXor[clause]]--;
    }
    this.work += 6 * literals.length;
  }

  get satisfied(): boolean {
    return this.broken.length === 0;
  }

  run(budget: Budget): void {
    while (!this.satisfied) {
      const x = this.bestFlip();
      const gain = this.gain[x];
      if (gain > 0 || (gain === 0 && this.random.float() < TUNING.flatMoveChance)) this.flip(x);
      else this.reweigh();
      const { work } = this;
      this.work = 0;
      if (budget.spend(work + 10)) return;
    }
  }

  /** The variable of a false clause that gains most; of equals, the one that has rested longest. */
  private bestFlip(): number {
    const { broken, literals, starts, gain, flippedAt } = this;
    const count = Math.min(broken.length, TUNING.sampledClauses);
    const from = this.random.int(broken.length - count + 1);
    let best = literals[starts[broken.items[from]]] >> 1;
    for (let at = from; at < from + count; at++) {
      const clause = broken.items[at];
      for (let i = starts[clause], end = starts[clause + 1]; i < end; i++) {
        const x = literals[i] >> 1;
        if (gain[x] > gain[best] || (gain[x] === gain[best] && flippedAt[x] < flippedAt[best])) best = x;
      }
      this.work += starts[clause + 1] - starts[clause];
    }
    return best;
  }

  private flip(x: number): void {
    const { firstOccurrence, occurrences, trueCount, trueXor, gain, weight, broken, place } = this;
    const won = 2 * x + (this.signs[x] ^= 1);
    this.flippedAt[x] = ++this.steps;
    for (let at = firstOccurrence[won], end = firstOccurrence[won + 1]; at < end; at++) {
      const clause = occurrences[at];
      const count = trueCount[clause]++;
      if (count === 1) gain[trueXor[clause]] += weight[clause];
      else if (count === 0) {
        const moved = broken.pop();
        broken.items[(place[moved] = place[clause])] = moved;
        this.credit(clause, -weight[clause]);
        gain[x] -= weight[clause];
      }
      trueXor[clause] ^= x;
    }
    for (let at = firstOccurrence[won ^ 1], end = firstOccurrence[(won ^ 1) + 1]; at < end; at++) {
      const clause = occurrences[at];
      const count = --trueCount[clause];
      trueXor[clause] ^= x;
      if (count === 1) gain[trueXor[clause]] -= weight[clause];
      else if (count === 0) {
        this.addBroken(clause);
        gain[x] += weight[clause];
      }
    }
    this.work += 2 * (firstOccurrence[2 * x + 2] - firstOccurrence[2 * x]);
  }

  private addBroken(clause: number): void {
    this.place[clause] = this.broken.length;
    this.broken.push(clause);
    this.credit(clause, this.weight[clause]);
  }

  private credit(clause: number, amount: number): void {
    const { literals, starts, gain } = this;
    for (let i = starts[clause], end = starts[clause + 1]; i < end; i++) gain[literals[i] >> 1] += amount;
    this.work += starts[clause + 1] - starts[clause];
  }

  private reweigh(): void {
    const { broken, raised, weight, trueCount } = this;
    if (broken.length < this.fewestBroken) {
      this.fewestBroken = broken.length;
      this.closest.set(this.signs);
    }
    for (let i = 0; i < broken.length; i++) {
      const clause = broken.items[i];
      if (weight[clause]++ === 1) raised.push(clause);
      this.credit(clause, 1);
    }
    const turn = Math.floor(++this.rises / TUNING.risesPerTurn) % TUNING.risesPerFall.length;
    if (this.rises % TUNING.risesPerFall[turn] !== 0) return;
    this.work += 2 * raised.length;
    for (let i = raised.length - 1; i >= 0; i--) {
      const clause = raised.items[i];
      if (--weight[clause] === 1) raised.items[i] = raised.pop();
      if (trueCount[clause] === 0) this.credit(clause, -1);
      else if (trueCount[clause] === 1) this.gain[this.trueXor[clause]]++;
    }
  }
}
