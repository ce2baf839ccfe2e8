// Problem: remove N[v] for a known weight, with as few new vertices as possible.
// Method: the extended struction of Gellner et al., with dominated sets left out.
// Invariant: the new vertices form a clique, and each weighs what its set has over v, so the optimum falls by w(v).
import type { Rule } from '../rule.js';
import { MAX_MEMBERS } from './plan.js';
import { nonIncreasing, Struction } from './struction.js';

/** Replaces N[v] by a clique with one vertex for each independent set of neighbours that outweighs v. */
export class ExtendedStruction extends Struction {
  prepare(v: number, limit: number): number {
    const { degree, weights } = this.reducer.graph;
    if (!this.load(v)) return Infinity;
    return this.growth(this.plan.addHeavySets(weights[v], degree[v] + 1 + limit, false), degree[v] + 1);
  }

  protected replaceMembers(): void {
    const { plan, reducer } = this;
    const { size } = reducer.graph;
    this.removeMembers();
    for (let k = 0; k < plan.count; k++) {
      const neighbors = reducer.list();
      for (let earlier = 0; earlier < k; earlier++) neighbors.push(size + earlier);
      this.create(k, neighbors);
    }
  }
}

/** The extended struction where it lowers the vertex count. */
export const extendedStruction: Rule = {
  name: 'extended-struction',
  maxDegree: MAX_MEMBERS,
  apply: (reducer, v) => reducer.tool(ExtendedStruction).tryAt(v, -1),
};

export const plateauStruction = nonIncreasing('plateau-struction', ExtendedStruction);
