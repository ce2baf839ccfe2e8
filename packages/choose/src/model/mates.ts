import { ExactSum } from './exact-sum.js';

/** The bundles of items that go together. An item that is in none is a bundle of one, and costs nothing here. */
export class Mates {
  /** Item → its bundle, if that has others. */
  private readonly bundles = new Map<number, number[]>();
  /** Whether there has never been a bundle. The searches ask for every vertex that they see. */
  isEmpty = true;

  /** The bundle of v, itself included, if it has others. */
  find(v: number): readonly number[] | undefined {
    return this.isEmpty ? undefined : this.bundles.get(v);
  }

  of(v: number): readonly number[] {
    return this.find(v) ?? [v];
  }

  /** The one item that stands for the bundle. */
  leaderOf(v: number): number {
    return this.find(v)?.[0] ?? v;
  }

  all(): Iterable<readonly number[]> {
    return new Set(this.bundles.values());
  }

  /** The weight of the whole bundle. */
  weigh(v: number, weights: Float64Array): number {
    const bundle = this.find(v);
    if (!bundle) return weights[v];
    const sum = new ExactSum();
    for (const u of bundle) sum.add(weights[u]);
    return sum.value;
  }

  /** Makes one bundle of the items' bundles. The smaller moves, so that a chain of pairs is joined in n log n. */
  join(items: readonly number[]): void {
    for (let i = 1; i < items.length; i++) {
      const [a, b] = [items[0], items[i]].map((v) => this.bundles.get(v) ?? [v]);
      if (a[0] === b[0]) continue;
      const [larger, smaller] = a.length >= b.length ? [a, b] : [b, a];
      this.isEmpty = false;
      this.bundles.set(larger[0], larger);
      for (const v of smaller) {
        larger.push(v);
        this.bundles.set(v, larger);
      }
    }
  }

  /** Takes an item out of its bundle, and returns the others. */
  leave(v: number): number[] {
    const bundle = this.bundles.get(v) ?? [v];
    bundle.splice(bundle.indexOf(v), 1);
    this.bundles.delete(v);
    if (bundle.length === 1) this.bundles.delete(bundle[0]);
    return bundle;
  }
}
