import { counted } from '../input-error.js';
import type { Reading } from '../reading.js';

const MOST_CHOICES = 1000;

/** Picks one graph of a file that may hold several. */
export class GraphChoice {
  private count = 0;

  constructor(
    private readonly reading: Reading,
    private readonly what = 'graph',
  ) {}

  /** Whether the graph that starts now is the one to read. */
  next(): boolean {
    return ++this.count === (this.reading.options.graphIndex ?? 1);
  }

  finish(): void {
    const { count, reading } = this;
    const { graphIndex } = reading.options;
    if (count === 0) reading.fail(`the file holds no ${this.what}`);
    if (graphIndex === undefined ? count > 1 : graphIndex > count) {
      reading.ask(
        `the file holds ${counted(count, this.what)}; pick one with --graph-index N, where N is 1 to ${count}`,
        'graphIndex',
        Array.from({ length: Math.min(count, MOST_CHOICES) }, (_, i) => i + 1),
      );
    }
  }
}
