// All tasks that `drive` runs on this thread share one turn between two rounds of the event loop, and wait in one line.
import { nextTurn } from './host.js';
import { TUNING } from './tuning.js';

/** When the shared turn ends; absent if no task has run since the event loop last did. */
let turnEnd: number | undefined;
let lastInLine: Promise<void> | undefined;
let inLine = 0;

/** Whether a new task may start at once, so that an easy call does not wait for the event loop. */
export function mayStartNow(): boolean {
  return inLine === 0 && (turnEnd === undefined || performance.now() < turnEnd);
}

/** Resolves once the event loop has run after the turn of each task ahead. */
export function waitInLine(): Promise<void> {
  inLine++;
  return (lastInLine = (lastInLine?.then(nextTurn) ?? nextTurn()).then(() => {
    turnEnd = undefined;
    if (--inLine === 0) lastInLine = undefined;
  }));
}

/** When a task that goes on now has to pause. Turns are shorter in a long line, so that each call sees its limit in time. */
export function beginTurn(): number {
  const now = performance.now();
  if (turnEnd === undefined) {
    const end = (turnEnd = now + TUNING.turnMilliseconds);
    void nextTurn().then(() => turnEnd === end && (turnEnd = undefined));
  }
  return Math.min(turnEnd, now + TUNING.turnMilliseconds / (inLine + 1));
}
