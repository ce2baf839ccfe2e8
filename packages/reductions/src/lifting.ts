import { IntList, type Marks } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { inSteps } from '@anticlique/runtime/internal';
import { TUNING } from './tuning.js';

/** Kinds of step. Stored states hold these numbers, so they never change. */
const ADD_IF_NONE = 0;
const ADD_IF_ANY = 1;
const DROP_IF_ANY = 2;

/**
 * The steps that turn a set of the reduced graph into one of the input; they run newest first. A step is some
 * `watch` calls and then its action. No step knows which rule wrote it, so a stored kernel outlives the rules.
 */
export class Lifting {
  /** Per step: the watched vertices, the vertex acted on, then 4 * the number watched + the kind. */
  readonly steps: IntList;
  private watched = 0;

  constructor(expectedLength?: number) {
    this.steps = new IntList(expectedLength);
  }

  watch(v: number): this {
    this.steps.push(v);
    this.watched++;
    return this;
  }

  /** Adds v to the set unless it holds a watched vertex. */
  addIfNone(v: number): void {
    this.close(v, ADD_IF_NONE);
  }

  addIfAny(v: number): void {
    this.close(v, ADD_IF_ANY);
  }

  dropIfAny(v: number): void {
    this.close(v, DROP_IF_ANY);
  }

  /** @internal Runs the steps between two earlier values of `steps.length`, for a lift that pauses. */
  run(set: Uint8Array, from: number, to: number): void {
    runSteps(this.steps.items, set, from, to);
  }

  /** @internal Marks the vertices that those steps act on. */
  markTargets(marks: Marks, from: number, to: number): void {
    const { items } = this.steps;
    for (let end = to; end > from; end -= 2 + (items[end - 1] >>> 2)) marks.add(items[end - 2]);
  }

  /** @internal A copy of the steps with every vertex renamed, for joining them to another reduction's. */
  renamed(nameOf: (v: number) => number): Int32Array {
    const steps = this.steps.view().slice();
    renumber(steps, nameOf);
    return steps;
  }

  private close(v: number, kind: number): void {
    this.steps.push(v);
    this.steps.push(4 * this.watched + kind);
    this.watched = 0;
  }
}

/** Runs the steps on an indicator over every id that the reduction used. */
export function* replaying(steps: Int32Array, set: Uint8Array): Task {
  for (let end = steps.length; end > 0;)
    yield end - (end = runSteps(steps, set, Math.max(end - TUNING.stepWork, 0), end));
}

/** Runs the steps that end after `from` and up to `end`, and returns where the last of them starts. */
function runSteps(steps: Int32Array, set: Uint8Array, from: number, end: number): number {
  while (end > from) {
    const header = steps[end - 1];
    const first = end - 2 - (header >>> 2);
    let any = 0;
    for (let i = first; i < end - 2; i++) any |= set[steps[i]];
    const kind = header & 3;
    if ((any === 0) === (kind === ADD_IF_NONE)) set[steps[end - 2]] = kind === DROP_IF_ANY ? 0 : 1;
    end = first;
  }
  return end;
}

/**
 * The other direction, oldest step first. A vertex that brings others with it when lifted stands for them all, so it
 * is struck from the indicator unless they are all there.
 */
export function* strikingUnbacked(steps: Int32Array, set: Uint8Array): Task {
  // Steps can only be told apart from the end. None is shorter than two words.
  const ends = new Int32Array(steps.length >> 1);
  let count = 0;
  let end = steps.length;
  yield* inSteps(steps.length, 1, (_, passed) => {
    for (; end > steps.length - passed; end -= 2 + (steps[end - 1] >>> 2)) {
      if ((steps[end - 1] & 3) === ADD_IF_ANY) ends[count++] = end;
    }
  });
  yield* inSteps(count, 1, (from, to) => {
    for (let i = from; i < to; i++) {
      const target = ends[count - 1 - i] - 2;
      if (set[steps[target]]) continue;
      for (let at = target - (steps[target + 1] >>> 2); at < target; at++) set[steps[at]] = 0;
    }
  });
}

/** Rewrites every vertex that the steps mention, in place. */
export function renumber(steps: Int32Array, nameOf: (v: number) => number): void {
  for (let end = steps.length; end > 0;) {
    const first = end - 2 - (steps[end - 1] >>> 2);
    for (let i = first; i < end - 1; i++) steps[i] = nameOf(steps[i]);
    end = first;
  }
}
