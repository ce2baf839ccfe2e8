import { grown, type MutableGraph } from '@anticlique/graph';
import { driveSync, type Task } from '@anticlique/runtime';
import { inSteps } from '@anticlique/runtime/internal';

/** One rule's place in a `ChangeQueue`. */
export interface Reader {
  /** The next entry to read. */
  cursor: number;
  /** Where the pass under way ends. */
  passEnd: number;
}

/**
 * Every rule's queue of changed vertices in one list. A change costs one entry however many rules there are: each
 * rule reads from its own cursor, and skips an entry when its vertex has a later one.
 */
export class ChangeQueue {
  entries: Int32Array;
  length = 0;
  /** Vertex → its latest entry. */
  private latest: Int32Array;

  constructor(
    private readonly graph: MutableGraph,
    private readonly readers: readonly Reader[],
  ) {
    // Room enough that compaction can nearly always wait for a moment at which it may pause.
    this.entries = new Int32Array(6 * graph.n + 64);
    this.latest = new Int32Array(graph.capacity);
  }

  *addingAll(): Task {
    const { graph } = this;
    if (graph.size > this.latest.length) this.latest = grown(this.latest, graph.capacity);
    yield* inSteps(graph.size, 1, (from, to) => {
      for (let v = from; v < to; v++) if (graph.alive[v]) this.add(v);
    });
  }

  /** Takes over the graph's list of changed vertices. */
  absorb(): void {
    const { graph } = this;
    const { items, length } = graph.changed;
    if (length === 0) return;
    if (graph.size > this.latest.length) this.latest = grown(this.latest, graph.capacity);
    for (let i = 0; i < length; i++) if (graph.alive[items[i]]) this.add(items[i]);
    graph.clearChanged();
  }

  /** The vertex of an entry, or -1 if it is dead or comes again later. */
  vertexAt(entry: number): number {
    const v = this.entries[entry];
    return this.graph.alive[v] && this.latest[v] === entry ? v : -1;
  }

  clear(): void {
    this.length = 0;
    for (const reader of this.readers) reader.cursor = reader.passEnd = 0;
  }

  /** Drops the entries that every rule would skip. None may be added or read until it has ended. */
  *compacting(): Task {
    const { entries, latest } = this;
    const stops = this.readers.flatMap(({ cursor, passEnd }) => [cursor, passEnd]).concat(this.length);
    const moved = new Map<number, number>();
    let kept = 0;
    let entry = 0;
    const keepLive = (from: number, to: number): void => {
      for (const end = entry + to - from; entry < end; entry++) {
        const v = this.vertexAt(entry);
        if (v < 0) continue;
        latest[v] = kept;
        entries[kept++] = v;
      }
    };
    for (const stop of stops.sort((a, b) => a - b)) {
      yield* inSteps(stop - entry, 1, keepLive);
      moved.set(stop, kept);
    }
    this.length = kept;
    for (const reader of this.readers) {
      reader.cursor = moved.get(reader.cursor) as number;
      reader.passEnd = moved.get(reader.passEnd) as number;
    }
  }

  private add(v: number): void {
    if (this.length === this.entries.length) {
      driveSync(this.compacting());
      if (2 * this.length + 1024 > this.entries.length) this.entries = grown(this.entries, 2 * this.length + 2048);
    }
    this.latest[v] = this.length;
    this.entries[this.length++] = v;
  }
}
