import type { Budget } from '@anticlique/runtime';
import type { ExactSearch } from '../method.js';

/** The public face of a search that is put together from parts. */
export abstract class Composed implements ExactSearch {
  protected constructor(private readonly inner: ExactSearch) {}

  get weight(): number {
    return this.inner.weight;
  }

  get bound(): number {
    return this.inner.bound;
  }

  get promising(): boolean {
    return this.inner.promising;
  }

  get forecast(): number | undefined {
    return this.inner.forecast;
  }

  get waiting(): boolean | undefined {
    return this.inner.waiting;
  }

  get boundedBy(): string | undefined {
    return this.inner.boundedBy;
  }

  run(budget: Budget): void {
    this.inner.run(budget);
  }

  best(): Uint8Array {
    return this.inner.best();
  }

  dispose(): void {
    this.inner.dispose?.();
  }

  offer(set: Uint8Array): void {
    this.inner.offer(set);
  }
}
