// Problem: decide a formula in conjunctive normal form under assumptions, and name those that rule out a model.
// Method: conflict-driven clause learning as in MiniSat (Eén and Sörensson), with Glucose's measure of a clause's worth.
// Invariants: every learnt clause follows from the formula alone, so it outlives the assumptions.
// Cost: exponential. Each decision or conflict is one step.
import { IndexedHeap, IntList, Marks, type Random } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import type { Formula } from './formula.js';
import { GLUE, HEADER, LAST_USE, NO_CLAUSE, Propagator } from './propagator.js';
import { TUNING } from '../tuning.js';

const MAX_ACTIVITY = 1e100;

export class ClauseLearner extends Propagator {
  /** Under the assumptions. */
  satisfiable: boolean | undefined;
  /** Literals that are taken as true, all at decision level 1. */
  assumptions: readonly number[] = [];
  /** If there is no model: assumptions that rule one out. */
  core: number[] = [];
  private variables: number;
  /** Variable → the low bit of the literal that it last made true. A model, once the formula is known satisfiable. */
  readonly signs: Uint8Array;
  private readonly activity: Float64Array;
  private readonly undecided: IndexedHeap;
  private readonly seen: Marks;
  private readonly levels: Marks;
  private readonly learnt = new IntList();
  private readonly pending = new IntList();
  private bump = 1;
  private conflicts = 0;
  private restarts = 0;
  private nextRestart: number = TUNING.restartUnit;
  private cleanings = 0;
  private nextCleaning: number = TUNING.firstCleaning;

  constructor(formula: Formula, random: Random, spareVariables = 0) {
    const { size } = formula;
    const variables = formula.variables + spareVariables;
    super(variables);
    this.variables = formula.variables;
    this.signs = new Uint8Array(variables);
    this.activity = new Float64Array(variables);
    this.undecided = new IndexedHeap(variables);
    this.seen = new Marks(variables);
    this.levels = new Marks(variables + 2);
    const literals = formula.literals.items;
    const starts = formula.starts.items;
    // Start with the variables that occur most, each with the sign that short clauses ask for.
    const demand = new Float64Array(2 * variables);
    for (let clause = 0; clause < size; clause++) {
      const [from, to] = [starts[clause], starts[clause + 1]];
      for (let i = from; i < to; i++) demand[literals[i]] += 1 / (to - from);
      if (to - from > 1) this.store(literals, from, to, 0, 0);
      else if (this.value[literals[from]] < 0) this.satisfiable = false;
      else if (this.value[literals[from]] === 0) this.assign(literals[from], NO_CLAUSE);
    }
    for (let x = 0; x < this.variables; x++) {
      this.signs[x] = demand[2 * x] > demand[2 * x + 1] ? 0 : 1;
      this.activity[x] = 1e-6 * (demand[2 * x] + demand[2 * x + 1]) * (1 + random.float());
      this.undecided.set(x, this.activity[x]);
    }
    this.work += 10 * formula.literals.length;
  }

  get spareVariables(): number {
    return this.signs.length - this.variables;
  }

  /** Starts over with other assumptions, and keeps what was learnt. The clauses alone must have a model. */
  assume(literals: readonly number[]): void {
    this.backtrack(0);
    this.assumptions = literals;
    this.satisfiable = undefined;
  }

  /** Returns the positive literal of a spare variable. */
  addVariable(): number {
    this.undecided.set(this.variables, 0);
    return 2 * this.variables++;
  }

  /** The first literal must be of a variable that has no value yet. */
  addClause(literals: number[]): void {
    this.backtrack(0);
    const open = Int32Array.from(literals.filter((literal) => this.value[literal] >= 0));
    if (open.length > 1) this.store(open, 0, open.length, 0, 0);
    else if (this.value[open[0]] === 0) this.assign(open[0], NO_CLAUSE);
  }

  run(budget: Budget): void {
    while (this.satisfiable === undefined) {
      const conflict = this.propagate();
      if (conflict !== NO_CLAUSE) this.learnFrom(conflict);
      else if (this.conflicts >= this.nextRestart) this.restart();
      else if (this.decisions.length === 0) this.assignAssumptions();
      else this.decide();
      const { work } = this;
      this.work = 0;
      if (budget.spend(work + 10)) return;
    }
  }

  private assignAssumptions(): void {
    const refuted = this.assumptions.find((literal) => this.value[literal] < 0);
    if (refuted !== undefined) return this.fail([refuted]);
    this.decisions.push(this.assigned);
    for (const literal of this.assumptions) if (this.value[literal] === 0) this.assign(literal, NO_CLAUSE);
  }

  private fail(core: number[]): void {
    this.satisfiable = false;
    this.core = core;
  }

  /** The assumptions that a conflict at level 1 or below goes back to. */
  private coreOf(conflict: number): number[] {
    const { seen, trail, reason, level } = this;
    const clauses = this.arena.items;
    const mark = (clause: number) => {
      for (let i = clause + HEADER, end = i + clauses[clause]; i < end; i++) seen.add(clauses[i] >> 1);
    };
    const core: number[] = [];
    seen.clear();
    mark(conflict);
    for (let at = this.assigned - 1; at >= 0 && level[trail[at] >> 1] > 0; at--) {
      const x = trail[at] >> 1;
      if (!seen.has(x)) continue;
      if (reason[x] === NO_CLAUSE) core.push(trail[at]);
      else mark(reason[x]);
    }
    return core;
  }

  private decide(): void {
    const { undecided, value, signs } = this;
    if (this.assigned === this.variables) {
      for (let x = 0; x < this.variables; x++) signs[x] = value[2 * x] > 0 ? 0 : 1;
      this.satisfiable = true;
      return;
    }
    let x = undecided.pop();
    for (; value[2 * x] !== 0; this.work += 10) x = undecided.pop();
    this.decisions.push(this.assigned);
    this.assign(2 * x + signs[x], NO_CLAUSE);
  }

  private backtrack(level: number): void {
    const { decisions, trail, value, undecided } = this;
    if (decisions.length <= level) return;
    for (const end = decisions.items[level]; this.assigned > end;) {
      const literal = trail[--this.assigned];
      const x = literal >> 1;
      value[literal] = value[literal ^ 1] = 0;
      this.signs[x] = literal & 1;
      if (!undecided.has(x)) undecided.set(x, this.activity[x]);
    }
    this.propagated = this.assigned;
    decisions.length = level;
  }

  private learnFrom(conflict: number): void {
    if (this.decisions.length <= 1) return this.fail(this.coreOf(conflict));
    this.conflicts++;
    this.resolve(conflict);
    const glue = this.minimize();
    const { level } = this;
    const { items, length } = this.learnt;
    for (let i = 2; i < length; i++) {
      if (level[items[i] >> 1] > level[items[1] >> 1]) [items[1], items[i]] = [items[i], items[1]];
    }
    this.backtrack(length === 1 ? 0 : level[items[1] >> 1]);
    this.assign(items[0], length === 1 ? NO_CLAUSE : this.store(items, 0, length, glue, this.conflicts));
    if ((this.bump *= TUNING.activityGrowth) < MAX_ACTIVITY) return;
    this.bump /= MAX_ACTIVITY;
    for (let x = 0; x < this.activity.length; x++) this.setActivity(x, this.activity[x] / MAX_ACTIVITY);
  }

  private setActivity(x: number, activity: number): void {
    this.activity[x] = activity;
    if (this.undecided.has(x)) this.undecided.set(x, activity);
  }

  /** Resolves until one literal of the current level is left. That one goes first in `learnt`. */
  private resolve(conflict: number): void {
    const { seen, learnt, level, trail } = this;
    const clauses = this.arena.items;
    seen.clear();
    learnt.length = 1;
    let open = 0;
    let at = this.assigned;
    for (let clause = conflict; ; clause = this.reason[trail[at] >> 1]) {
      clauses[clause + LAST_USE] = this.conflicts;
      for (let i = clause + HEADER, end = i + clauses[clause]; i < end; i++) {
        const x = clauses[i] >> 1;
        if (seen.has(x) || level[x] === 0) continue;
        seen.add(x);
        this.setActivity(x, this.activity[x] + this.bump);
        if (level[x] === this.decisions.length) open++;
        else learnt.push(clauses[i]);
      }
      this.work += 10 + 3 * clauses[clause];
      do at--;
      while (!seen.has(trail[at] >> 1));
      if (--open === 0) break;
    }
    learnt.items[0] = trail[at] ^ 1;
  }

  /** Drops the literals that the others imply. Returns the glue: the number of decision levels in the clause. */
  private minimize(): number {
    const { learnt, levels, level } = this;
    const { items, length } = learnt;
    levels.clear();
    let glue = 1;
    for (let i = 1; i < length; i++) {
      if (!levels.has(level[items[i] >> 1])) glue++;
      levels.add(level[items[i] >> 1]);
    }
    learnt.length = 1;
    for (let i = 1; i < length; i++) if (!this.isImplied(items[i] >> 1)) learnt.push(items[i]);
    return glue;
  }

  private isImplied(variable: number): boolean {
    const { seen, pending, reason, level, levels } = this;
    const clauses = this.arena.items;
    if (reason[variable] === NO_CLAUSE) return false;
    pending.clear();
    pending.push(variable);
    for (let head = 0; head < pending.length; head++) {
      const clause = reason[pending.items[head]];
      this.work += 4 + clauses[clause];
      for (let i = clause + HEADER, end = i + clauses[clause]; i < end; i++) {
        const x = clauses[i] >> 1;
        if (seen.has(x) || level[x] === 0) continue;
        if (reason[x] === NO_CLAUSE || !levels.has(level[x])) {
          while (pending.length > 1) seen.delete(pending.pop());
          return false;
        }
        seen.add(x);
        pending.push(x);
      }
    }
    return true;
  }

  private restart(): void {
    this.backtrack(this.conflicts < this.nextCleaning ? 1 : 0);
    this.nextRestart = this.conflicts + TUNING.restartUnit * luby(++this.restarts);
    if (this.conflicts < this.nextCleaning) return;
    const interval = TUNING.firstCleaning + TUNING.cleaningGrowth * ++this.cleanings;
    this.nextCleaning = this.conflicts + interval;
    // The more levels a clause spans, the more recently it must have served.
    const clauses = this.arena.items;
    this.retain((clause) => {
      const glue = clauses[clause + GLUE];
      return (
        glue <= TUNING.lastingGlue ||
        (this.conflicts - clauses[clause + LAST_USE]) * (glue - TUNING.lastingGlue) < 3 * interval
      );
    });
  }
}

/** Term `index`, from 1, of 1 1 2 1 1 2 4 1 1 2 ... */
function luby(index: number): number {
  while ((index & (index + 1)) !== 0) index -= (1 << (31 - Math.clz32(index))) - 1;
  return (index + 1) / 2;
}
