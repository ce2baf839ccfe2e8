// Problem: remove v for a known weight, by new vertices for pairs or sets of its neighbours.
// Method: the original, modified and extended reduced structions of Gellner et al.
// Invariant: the optimum falls by w(v). The first two need v to be lightest in N[v].
// Cost: the members' lists, and quadratic in the degree and in the vertices created.
import { IntList } from '@anticlique/graph';
import { lowestBit } from './plan.js';
import { nonIncreasing, Struction } from './struction.js';

/**
 * The structions whose new vertices come in layers. A layer is a base set of members, and its vertices each add one
 * more member to it. Vertices of different layers conflict, and within a layer those whose added members do.
 */
abstract class LayeredStruction extends Struction {
  /** Planned vertex → its layer's set. */
  protected readonly bases = new IntList();

  /** The members that conflict with any of a set. */
  protected around(set: number): number {
    let union = 0;
    for (let bits = set; bits !== 0; bits &= bits - 1) union |= this.plan.rows[lowestBit(bits)];
    return union;
  }

  /** Plans a vertex for each member after the last of `base` that can join it. False if that makes more than `limit`. */
  protected addLayer(base: number, limit: number, weight?: number): boolean {
    const { plan } = this;
    const later = ~(-1 << plan.memberCount) & (-1 << (32 - Math.clz32(base)));
    for (let bits = later & ~this.around(base); bits !== 0; bits &= bits - 1) {
      if (plan.count >= limit) return false;
      plan.add(base | (bits & -bits), weight ?? plan.memberWeights[lowestBit(bits)]);
      this.bases.push(base);
    }
    return true;
  }

  /** `rivalsOf` gives the members that a planned vertex conflicts with. */
  protected createAll(rivalsOf: (planned: number) => number): void {
    const { plan, reducer } = this;
    const { size } = reducer.graph;
    const bases = this.bases.items;
    for (let k = 0; k < plan.count; k++) {
      const neighbors = reducer.list();
      const blocked = this.around(plan.sets[k]);
      for (let j = 0; j < k; j++) if (bases[j] !== bases[k] || plan.sets[j] & blocked) neighbors.push(size + j);
      for (let bits = rivalsOf(k); bits !== 0; bits &= bits - 1) neighbors.push(plan.members[lowestBit(bits)]);
      this.create(k, neighbors);
    }
  }
}

/** One vertex for each non-adjacent pair, in the layer of its first member. It keeps equal weights equal. */
export class OriginalStruction extends LayeredStruction {
  prepare(v: number, limit: number): number {
    const { start, degree, targets, weights } = this.reducer.graph;
    let removed = 1;
    for (let arc = start[v], end = arc + degree[v]; arc < end; arc++) {
      if (weights[targets[arc]] === weights[v]) removed++;
      else if (weights[targets[arc]] < weights[v]) return Infinity;
    }
    if (!this.load(v)) return Infinity;
    this.bases.clear();
    let isSmall = true;
    for (let i = 0; i < degree[v] && isSmall; i++) isSmall = this.addLayer(1 << i, removed + limit, this.pairWeight);
    return this.growth(isSmall, removed);
  }

  protected get pairWeight(): number | undefined {
    return this.reducer.graph.weights[this.center];
  }

  protected replaceMembers(): void {
    const staying = this.lowerMembers();
    this.createAll((planned) => staying & this.around(this.plan.sets[planned]));
  }

  /** Takes the centre's weight off the members, and returns the set of those that stay. */
  protected lowerMembers(): number {
    const { plan, reducer } = this;
    const weight = reducer.graph.weights[this.center];
    let staying = 0;
    for (let i = 0; i < plan.memberCount; i++) if (reducer.lower(plan.members[i], weight)) staying |= 1 << i;
    return staying;
  }
}

/** A pair weighs as much as its second member, and the members that stay become a clique. */
class ModifiedStruction extends OriginalStruction {
  protected override get pairWeight(): undefined {
    return undefined;
  }

  protected override replaceMembers(): void {
    const { members, rows, memberCount } = this.plan;
    const staying = this.lowerMembers();
    this.createAll((planned) => staying & ~this.bases.items[planned]);
    for (let i = 0; i < memberCount; i++) {
      const unjoined = staying & (1 << i) ? staying & ~rows[i] & ~(-1 << i) : 0;
      for (let bits = unjoined; bits !== 0; bits &= bits - 1)
        this.reducer.graph.addEdge(members[i], members[lowestBit(bits)]);
    }
  }
}

/** One vertex for each shortest set that outweighs the centre, and one for each later member that can join it. */
class ExtendedReducedStruction extends LayeredStruction {
  prepare(v: number, limit: number): number {
    const { plan, bases } = this;
    const { degree, weights } = this.reducer.graph;
    const removed = degree[v] + 1;
    if (!this.load(v)) return Infinity;
    let isSmall = plan.addHeavySets(weights[v], removed + limit, true);
    const { count } = plan;
    bases.clear();
    for (let k = 0; k < count; k++) bases.push(plan.sets[k]);
    for (let k = 0; k < count && isSmall; k++) isSmall = this.addLayer(plan.sets[k], removed + limit);
    return this.growth(isSmall, removed);
  }

  protected replaceMembers(): void {
    this.removeMembers();
    this.createAll(() => 0);
  }
}

export const originalStruction = nonIncreasing('original-struction', OriginalStruction);
export const modifiedStruction = nonIncreasing('modified-struction', ModifiedStruction);
export const extendedReducedStruction = nonIncreasing('extended-reduced-struction', ExtendedReducedStruction);
