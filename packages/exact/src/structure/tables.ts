import { grown } from '@anticlique/graph';
import { TUNING } from '../tuning.js';

/**
 * A stack of tables. Each lists the independent subsets of a scope, as bit masks, with the most that the eliminated
 * vertices can add to each. Introducing a vertex appends the subsets that hold it, so a subset always precedes its
 * supersets, and those with a vertex are in the same order as their rests.
 */
export class Tables {
  /** Where the top table starts and ends. */
  top = 0;
  end = 0;
  values = new Float64Array(1024);
  private masks = new Int32Array(1024);
  /** Entry → the trace of the eliminated vertices that it chooses. Trace 0 is empty. */
  private traces = new Int32Array(1024);
  /** Trace → an earlier one, and what it adds to that: a vertex, or ~ another earlier trace. */
  private earlier = new Int32Array(1024);
  private added = new Int32Array(1024);
  private traceCount = 1;
  private index = new Int32Array(0);

  /** Pushes the table of the empty scope. */
  open(): void {
    this.reserve(1);
    this.top = this.end++;
    this.masks[this.top] = this.values[this.top] = this.traces[this.top] = 0;
  }

  /** Adds a vertex to the top table's scope. `conflicts` has the bits of its neighbours there. */
  introduce(bit: number, conflicts: number): void {
    this.reserve(this.end - this.top);
    const { masks, values, traces, top, end } = this;
    let next = end;
    for (let i = top; i < end; i++) {
      masks[next] = masks[i] | bit;
      values[next] = values[i];
      traces[next] = traces[i];
      next += +((masks[i] & conflicts) === 0);
    }
    this.end = next;
  }

  /** Adds the table from `start` to `stop` to the top one, whose scope includes its own. */
  join(start: number, stop: number, scope: number): void {
    const shift = Math.clz32(2 * (stop - start));
    const size = 2 ** (32 - shift);
    if (this.index.length < size) this.index = new Int32Array(size);
    this.reserveTraces();
    const { masks, values, traces, earlier, added, top, end } = this;
    const index = this.index.fill(-1, 0, size);
    const slotOf = (mask: number): number => {
      let slot = Math.imul(mask, 0x9e3779b1) >>> shift;
      while (index[slot] >= 0 && masks[index[slot]] !== mask) slot = (slot + 1) & (size - 1);
      return slot;
    };
    for (let i = start; i < stop; i++) index[slotOf(masks[i])] = i;
    for (let i = top; i < end; i++) {
      const other = index[slotOf(masks[i] & scope)];
      values[i] += values[other];
      if (traces[other] === 0) continue;
      earlier[this.traceCount] = traces[i];
      added[this.traceCount] = ~traces[other];
      traces[i] = this.traceCount++;
    }
  }

  /** Takes a vertex out of the top table's scope, choosing it where that pays, and moves the table down to `start`. */
  eliminate(v: number, bit: number, weight: number, start: number): void {
    this.reserveTraces();
    const { masks, values, traces, earlier, added, top, end } = this;
    let [next, count, holder] = [start, this.traceCount, top];
    while (holder < end && (masks[holder] & bit) === 0) holder++;
    // The subset that the next holder of the vertex leaves without it. No subset without the vertex equals `bit`.
    let rest = holder < end ? masks[holder] ^ bit : bit;
    for (let i = top; i < end; i++) {
      const mask = masks[i];
      if ((mask & bit) !== 0) continue;
      let value = values[i];
      let trace = traces[i];
      if (mask === rest) {
        if (values[holder] + weight > value) {
          value = values[holder] + weight;
          earlier[count] = traces[holder];
          added[count] = v;
          trace = count++;
        }
        do holder++;
        while (holder < end && (masks[holder] & bit) === 0);
        rest = holder < end ? masks[holder] ^ bit : bit;
      }
      masks[next] = mask;
      values[next] = value;
      traces[next++] = trace;
    }
    this.traceCount = count;
    this.top = start;
    this.end = next;
  }

  /** Marks the vertices that an entry chooses. */
  chosen(entry: number, set: Uint8Array): void {
    for (const open = [this.traces[entry]]; open.length > 0;) {
      for (let trace = open.pop() as number; trace !== 0; trace = this.earlier[trace]) {
        if (this.added[trace] >= 0) set[this.added[trace]] = 1;
        else open.push(~this.added[trace]);
      }
    }
  }

  private reserve(entries: number): void {
    if (this.end + entries < this.masks.length) return;
    const length = 2 * (this.end + entries);
    this.masks = grown(this.masks, length);
    this.values = grown(this.values, length);
    this.traces = grown(this.traces, length);
  }

  /** Makes room for a trace for each entry of the top table. Most traces die soon, as the entries come to agree. */
  private reserveTraces(): void {
    const wanted = this.end - this.top;
    if (this.traceCount + wanted < this.earlier.length) return;
    const { traces, earlier, added, traceCount, end } = this;
    const renamed = new Int32Array(traceCount);
    for (let i = 0; i < end; i++) renamed[traces[i]] = 1;
    for (let trace = traceCount - 1; trace > 0; trace--) {
      if (renamed[trace] === 0) continue;
      renamed[earlier[trace]] = 1;
      if (added[trace] < 0) renamed[~added[trace]] = 1;
    }
    renamed[0] = 0;
    this.traceCount = 1;
    for (let trace = 1; trace < traceCount; trace++) {
      if (renamed[trace] === 0) continue;
      const kept = (renamed[trace] = this.traceCount++);
      earlier[kept] = renamed[earlier[trace]];
      added[kept] = added[trace] < 0 ? ~renamed[~added[trace]] : added[trace];
    }
    for (let i = 0; i < end; i++) traces[i] = renamed[traces[i]];
    const needed = TUNING.traceRoom * (this.traceCount + end);
    if (needed <= earlier.length) return;
    this.earlier = grown(earlier, 2 * needed);
    this.added = grown(added, 2 * needed);
  }
}
