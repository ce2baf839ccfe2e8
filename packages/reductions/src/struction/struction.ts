import type { IntList } from '@anticlique/graph';
import { PlateauGuard } from '../plateau-guard.js';
import type { Rule, RuleContext } from '../rule.js';
import { announceChanges } from '../shapes.js';
import { TUNING } from '../tuning.js';
import { lowestBit, MAX_MEMBERS, StructionPlan } from './plan.js';

/** A plan is carried out or dropped before the next begins, so all reducers of a thread can share its arrays. */
let sharedPlan: StructionPlan | undefined;

/** What the engine's structions have in common: loading a plan from the graph, and putting its vertices in. */
export abstract class Struction {
  protected readonly plan = (sharedPlan ??= announceChanges(
    new StructionPlan(TUNING.structionEntries, MAX_MEMBERS + 1 + Math.max(...TUNING.strongBlowUp.growths)),
  ));
  protected center = 0;
  private places = new Uint16Array(0);

  constructor(protected readonly reducer: RuleContext) {}

  /** By how much the struction at v would raise the vertex count; Infinity if by over `limit`, or if there is none. */
  abstract prepare(v: number, limit: number): number;

  /** Applies the struction at v if it raises the vertex count by at most `limit`. */
  tryAt(v: number, limit: number): boolean {
    if (this.prepare(v, limit) === Infinity) return false;
    this.apply();
    return true;
  }

  /** Applies what `prepare` planned. In the lift each new vertex brings its set, and else the centre joins. */
  apply(): void {
    const { reducer, center } = this;
    const { graph, lifting } = reducer;
    const { members, memberCount, sets, count } = this.plan;
    const { n, size } = graph;
    reducer.offset += graph.weights[center];
    graph.removeVertex(center);
    this.replaceMembers();
    reducer.tool(PlateauGuard).record(size, graph.n >= n);
    for (let i = 0; i < memberCount; i++) lifting.watch(members[i]);
    lifting.addIfNone(center);
    for (let i = 0; i < memberCount; i++) {
      const { length } = lifting.steps;
      for (let k = 0; k < count; k++) if (sets[k] & (1 << i)) lifting.watch(size + k);
      if (lifting.steps.length > length) lifting.addIfAny(members[i]);
    }
    reducer.work += memberCount * count;
  }

  /** Calls `create` for each planned vertex in turn. */
  protected abstract replaceMembers(): void;

  /** Starts an empty plan at v, or says that its neighbourhood is too large. */
  protected load(v: number): boolean {
    const { plan, reducer } = this;
    const { start, degree, targets, weights, size, capacity } = reducer.graph;
    const end = start[v] + degree[v];
    if (degree[v] > MAX_MEMBERS) return false;
    let entries = 0;
    for (let arc = start[v]; arc < end; arc++) entries += degree[targets[arc]];
    reducer.work += degree[v];
    if (entries > TUNING.structionEntries) return false;
    if (this.places.length < size) this.places = new Uint16Array(capacity);
    const { places } = this;
    this.center = v;
    plan.begin();
    for (let arc = start[v]; arc < end; arc++) plan.addMember(targets[arc], weights[targets[arc]]);
    plan.beginRows(v, entries, places);
    for (let i = 0; i < degree[v]; i++) {
      const member = plan.members[i];
      plan.addRow(i, targets, start[member], start[member] + degree[member], places);
    }
    plan.endRows(v, places);
    return true;
  }

  /** Charges the planning, and gives the result of `prepare`. */
  protected growth(isPlanned: boolean, removed: number): number {
    const { plan, reducer } = this;
    reducer.work += TUNING.planningCost * plan.work;
    return isPlanned && plan.isExactBeside(reducer.graph.totalWeight) ? plan.count - removed : Infinity;
  }

  protected removeMembers(): void {
    for (let i = 0; i < this.plan.memberCount; i++) this.reducer.graph.removeVertex(this.plan.members[i]);
  }

  /** Adds a planned vertex to the graph, joined to its reach and to `neighbors`, which it extends. */
  protected create(planned: number, neighbors: IntList): void {
    const { reach, words, outside, weights } = this.plan;
    for (let word = 0; word < words; word++) {
      for (let bits = reach[planned * words + word]; bits !== 0; bits &= bits - 1) {
        neighbors.push(outside[32 * word + lowestBit(bits)]);
      }
    }
    this.reducer.graph.addVertex(weights[planned], neighbors);
    this.reducer.work += 4 * neighbors.length + 16;
  }
}

export type StructionKind = new (reducer: RuleContext) => Struction;

/** The struction where it does not raise the vertex count, which often opens the way for other rules. */
export function nonIncreasing(name: string, Kind: StructionKind): Rule {
  return {
    name,
    maxDegree: MAX_MEMBERS,
    apply: (reducer, v) => reducer.tool(Kind).tryAt(v, reducer.tool(PlateauGuard).allows(v) ? 0 : -1),
  };
}
