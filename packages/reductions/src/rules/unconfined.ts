// Problem: show that some optimum does without a vertex.
// Method: the weighted test of confinement, as Großmann, Langedal and Schulz survey it, and its diamond extension.
// Invariant: if v is in every optimum, so is the set S that the test grows.
// Cost: `confinementWork` for a vertex at most.
import { IntList, type Marks } from '@anticlique/graph';
import type { Rule, RuleContext } from '../rule.js';
import { announceChanges } from '../shapes.js';
import { TUNING } from '../tuning.js';

const NO_VERDICT = -1;
const CONTRADICTION = -2;

/** Supposes that v is in every optimum, grows the set S that must then be too, and looks for a contradiction. */
class Confinement {
  private inSet!: Marks;
  /** N[S]. */
  private near!: Marks;
  /** N(S). */
  private readonly border = new IntList();
  /** Border vertex → the weight of its neighbours in S. */
  private blocked = new Float64Array(0);

  constructor(private readonly reducer: RuleContext) {
    announceChanges(this);
  }

  fails(v: number, withDiamond: boolean): boolean {
    const { reducer, border } = this;
    const { graph } = reducer;
    if (this.blocked.length < graph.size) this.blocked = new Float64Array(graph.capacity);
    this.inSet = reducer.marks(0);
    this.near = reducer.marks(1);
    border.clear();
    const lastWork = reducer.work + TUNING.confinementWork;
    this.add(v);
    for (let grew = true; grew;) {
      grew = false;
      for (let i = 0; i < border.length; i++) {
        const verdict = this.examine(border.items[i]);
        if (verdict === CONTRADICTION) return true;
        if (reducer.work > lastWork) return false;
        if (verdict === NO_VERDICT || graph.degree[verdict] > TUNING.hubDegree) continue;
        this.add(verdict);
        grew = true;
      }
    }
    return withDiamond && this.hasDiamond();
  }

  private add(v: number): void {
    const { near, blocked, reducer } = this;
    const { start, degree, targets, weights } = reducer.graph;
    this.inSet.add(v);
    near.add(v);
    for (let arc = start[v], end = arc + degree[v]; arc < end; arc++) {
      const u = targets[arc];
      if (!near.has(u)) {
        near.add(u);
        blocked[u] = 0;
        this.border.push(u);
      }
      blocked[u] += weights[v];
    }
    reducer.work += 2 * degree[v];
  }

  /** Swapping u in must lose weight. If only one outside vertex can make it so, that vertex is in S too. */
  private examine(u: number): number {
    const { near, reducer } = this;
    const { start, degree, targets, weights } = reducer.graph;
    const slack = weights[u] - this.blocked[u];
    if (slack < 0 || degree[u] > TUNING.hubDegree) return NO_VERDICT;
    let outside = 0;
    let heaviest = -1;
    let arc = start[u];
    for (const end = arc + degree[u]; arc < end; arc++) {
      const x = targets[arc];
      if (near.has(x)) continue;
      outside += weights[x];
      if (heaviest < 0 || weights[x] > weights[heaviest]) heaviest = x;
      if (outside - weights[heaviest] > slack) break;
    }
    reducer.work += 2 + arc - start[u];
    if (outside <= slack) return CONTRADICTION;
    return outside - weights[heaviest] <= slack ? heaviest : NO_VERDICT;
  }

  /** Two non-adjacent border vertices that only the same two members of S block, and that weigh as much as those. */
  private hasDiamond(): boolean {
    const { reducer, border, blocked } = this;
    const { graph } = reducer;
    const { weights } = graph;
    // Triples: a tip and its two neighbours in S.
    const tips = reducer.list();
    for (let i = 0; i < border.length && tips.length < 3 * TUNING.diamondTips; i++) {
      const u = border.items[i];
      if (blocked[u] <= weights[u] || !this.pushTip(u, tips)) continue;
      const { items } = tips;
      const last = tips.length - 3;
      for (let j = 0; j < last; j += 3) {
        if (items[j + 1] !== items[last + 1] || items[j + 2] !== items[last + 2]) continue;
        if (weights[u] + weights[items[j]] >= blocked[u] && !graph.hasEdge(u, items[j])) return true;
      }
    }
    return false;
  }

  private pushTip(u: number, tips: IntList): boolean {
    const { start, degree, targets } = this.reducer.graph;
    let first = -1;
    let second = -1;
    for (let arc = start[u], end = arc + degree[u]; arc < end; arc++) {
      const x = targets[arc];
      this.reducer.work++;
      if (!this.near.has(x)) return false;
      if (!this.inSet.has(x)) continue;
      if (second >= 0) return false;
      if (first < 0) first = x;
      else second = x;
    }
    if (second < 0) return false;
    tips.push(u);
    tips.push(Math.min(first, second));
    tips.push(Math.max(first, second));
    return true;
  }
}

function confinementRule(name: string, withDiamond: boolean): Rule {
  return {
    name,
    reach: 'distant',
    minDegree: 1,
    maxDegree: TUNING.hubDegree,
    apply(reducer, v) {
      if (!reducer.tool(Confinement).fails(v, withDiamond)) return false;
      reducer.exclude(v);
      return true;
    },
  };
}

/** A vertex that cannot be in every optimum can go. */
export const unconfined = confinementRule('unconfined', false);
export const unconfinedDiamond = confinementRule('unconfined-diamond', true);
