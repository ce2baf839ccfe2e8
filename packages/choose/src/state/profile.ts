/** The load from `time` until the next step. */
export interface Step {
  time: number;
  load: number;
  /** How many loads start or end here. A step without any is removed. */
  ends: number;
  previous: Step | undefined;
  next: Step | undefined;
}

const BLOCK = 128;
/** A gap is followed for this many steps, and then taken to be endless. */
const MOST_GAP_STEPS = 256;

/** The load on a timeline, in whole units. Steps are kept in blocks, so that a new one moves few others. */
export class Profile {
  private readonly blocks: Step[][] = [[{ time: -Infinity, load: 0, ends: 1, previous: undefined, next: undefined }]];

  /** The step in which a time lies. */
  at(time: number): Step {
    const block = this.blocks[this.blockAt(time)];
    return block[placeAt(block, time)];
  }

  /** The span of the gaps that reach into a time, in which the load is no more than `most`; if there are any. */
  gapsIn(start: number, end: number, most: number): [number, number] | undefined {
    let first: Step | undefined;
    let last: Step | undefined;
    for (let step: Step | undefined = this.at(start); step && step.time < end; step = step.next) {
      if (step.load <= most) first ??= step;
      if (step.load <= most) last = step;
    }
    if (!first) return undefined;
    for (let i = 0; first && first.load <= most; i++) first = i < MOST_GAP_STEPS ? first.previous : undefined;
    for (let i = 0; last && last.load <= most; i++) last = i < MOST_GAP_STEPS ? last.next : undefined;
    return [first?.next?.time ?? -Infinity, last?.time ?? Infinity];
  }

  /** Adds a load for a time, or with a sign of -1 takes it back. */
  change(start: number, end: number, units: number, sign: 1 | -1): void {
    const first = this.cut(start);
    const last = this.cut(end);
    for (let step = first; step !== last; step = step.next as Step) step.load += sign * units;
    if ((first.ends += sign) === 0) this.remove(first);
    if ((last.ends += sign) === 0) this.remove(last);
  }

  private cut(time: number): Step {
    const b = this.blockAt(time);
    const block = this.blocks[b];
    const place = placeAt(block, time);
    const before = block[place];
    if (before.time === time) return before;
    const step: Step = (before.next = { time, load: before.load, ends: 0, previous: before, next: before.next });
    if (step.next) step.next.previous = step;
    block.splice(place + 1, 0, step);
    if (block.length === 2 * BLOCK) this.blocks.splice(b + 1, 0, block.splice(BLOCK));
    return step;
  }

  private remove(step: Step): void {
    const b = this.blockAt(step.time);
    const block = this.blocks[b];
    block.splice(placeAt(block, step.time), 1);
    if (block.length === 0) this.blocks.splice(b, 1);
    (step.previous as Step).next = step.next;
    if (step.next) step.next.previous = step.previous;
    // Whoever still holds it must not take it for full.
    step.load = 0;
  }

  private blockAt(time: number): number {
    const { blocks } = this;
    let low = 0;
    for (let high = blocks.length; high - low > 1;) {
      const middle = (low + high) >> 1;
      if (blocks[middle][0].time <= time) low = middle;
      else high = middle;
    }
    return low;
  }
}

function placeAt(block: Step[], time: number): number {
  let low = 0;
  for (let high = block.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (block[middle].time <= time) low = middle;
    else high = middle;
  }
  return low;
}
