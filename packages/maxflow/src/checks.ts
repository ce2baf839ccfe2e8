import { FlowError } from './errors.js';

/** Whole numbers are exact up to here. */
export const EXACT_LIMIT = 2 ** 53 - 1;

/** Keeps every index into the interleaved work arrays within 32 bits. */
const MAX_COUNT = 2 ** 28;

export function checkCount(count: number, what: string): void {
  if (count >>> 0 !== count || count > MAX_COUNT) {
    throw new FlowError('invalid-size', `The number of ${what} must be a whole number up to 2^28, not ${count}`);
  }
}

export function checkNode(node: number, nodeCount: number): void {
  if (node >>> 0 !== node || node >= nodeCount) throw missing('node', node, nodeCount);
}

export function checkArc(arc: number, arcCount: number): void {
  if (arc >>> 0 !== arc || arc >= arcCount) throw missing('arc', arc, arcCount);
}

function missing(what: 'node' | 'arc', id: number, count: number): FlowError {
  return new FlowError(`unknown-${what}`, `There is no ${what} ${id}: there are ${count}, numbered from 0`);
}

export function checkCapacity(capacity: number, arc: number): void {
  if (typeof capacity !== 'number' || !(capacity >= 0)) {
    throw new FlowError('invalid-capacity', `Arc ${arc} has capacity ${capacity}; expected a number, 0 or more`);
  }
}

export function checkOptions(options: object, ...known: string[]): void {
  for (const name in options) checkName('option', name, known);
}

/** A problem may hold other data, but not what looks like an optional field that it lacks. */
export function checkSpelling(problem: object, field: string, lookalike: RegExp): void {
  if (field in problem) return;
  for (const name in problem) if (lookalike.test(name)) checkName('option', name, [field]);
}

export function checkName(what: 'option' | 'algorithm', name: string, known: readonly string[]): void {
  if (!known.includes(name))
    throw new FlowError(`unknown-${what}`, `There is no ${what} ${name}; try ${known.join(', ')}`);
}

export function overflow(what: string): FlowError {
  return new FlowError('overflow', `${what} would pass 2^53, beyond which numbers are not exact; use larger units`);
}
