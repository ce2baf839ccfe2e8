// Picard's minimum cut, for a caller that needs many small ones from a thread's first millisecond. A profit starts as
// its item's excess, so there is no source. The items that are cut off from the sink in the end are the largest closure.
import type { Float, Int } from '@anticlique/assembly';
import { Meter } from '../meter.js';
import { Preflow } from './preflow.js';

export class ClosureCut {
  /** Item → 1 if it is in some closure of maximum weight. */
  readonly largest: Uint8Array;
  private readonly first: Int32Array;
  private readonly head: Int32Array;
  private readonly twin: Int32Array;
  private readonly residual: Float64Array;
  private readonly sinks: Int32Array;
  private readonly meter: Meter;
  private readonly preflow: Preflow;

  /** The sink is node `n`. */
  constructor(
    private readonly n: Int,
    private readonly pairs: Int,
    private readonly weights: Float64Array,
    private readonly requires: Int32Array,
    shouldStop: (work: Float) => boolean,
  ) {
    const slots = 2 * (n + pairs);
    const first = (this.first = new Int32Array(n + 2));
    const head = (this.head = new Int32Array(slots));
    const twin = (this.twin = new Int32Array(slots));
    const residual = (this.residual = new Float64Array(slots));
    const sinks = (this.sinks = new Int32Array(1));
    const meter = (this.meter = new Meter(shouldStop));
    this.largest = new Uint8Array(n);
    this.preflow = new Preflow(n + 1, first, head, twin, residual, new Int32Array(0), sinks, meter);
  }

  /** Says whether it has filled `largest`, and was not stopped. */
  solve(): boolean {
    const { n, preflow, largest, meter } = this;
    const { label } = preflow;
    this.build();
    preflow.relabelAll();
    preflow.drain();
    preflow.relabelAll();
    const isStopped = meter.stopped || meter.report();
    for (let v = 0; v < n; v++) largest[v] = +(label[v] > n);
    return !isStopped;
  }

  /** Most of the flow needs only one arc, and is sent on the way. Until the end a cost counts as a negative excess. */
  private build(): void {
    const { n, pairs, weights, requires, first } = this;
    const { excess } = this.preflow;
    this.sinks[0] = n;
    for (let i = 0; i < 2 * pairs; i++) first[requires[i]]++;
    for (let v = 0; v < n; v++) {
      excess[v] = weights[v];
      first[v] += +(weights[v] < 0);
      first[n] += +(weights[v] < 0);
    }
    for (let v = 0; v <= n; v++) first[v + 1] += first[v];
    for (let i = 0; i < 2 * pairs; i += 2) {
      const from = requires[i];
      const to = requires[i + 1];
      const amount = Math.max(Math.min(excess[from], -excess[to]), 0);
      excess[from] -= amount;
      excess[to] += amount;
      this.addArc(from, to, Infinity, amount);
    }
    for (let v = 0; v < n; v++) {
      if (weights[v] >= 0) continue;
      this.addArc(v, n, -excess[v], 0);
      excess[v] = 0;
    }
  }

  /** @inline */
  private addArc(from: Int, to: Int, room: Float, flow: Float): void {
    const { first, head, twin, residual } = this;
    const slot = --first[from];
    const back = --first[to];
    head[slot] = to;
    head[back] = from;
    twin[slot] = back;
    twin[back] = slot;
    residual[slot] = room;
    residual[back] = flow;
  }
}
