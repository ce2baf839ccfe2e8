import { type Account, describeReading } from '@anticlique/formats';
import { version } from '../package.json';
import { isStandardOutput, printOut } from './output.js';
import { noteInputRead } from './paths.js';

let reading: Account | undefined;
const warnings: string[] = [];

/** Prints it now, and lists it in the result's JSON. */
export function warn(text: string): void {
  warnings.push(text);
  process.stderr.write(`warning: ${text}\n`);
}

/** Has the result say how the input was read, or adds to what it will say. */
export function noteReading(account: Account | Pick<Account, 'directions'>): void {
  reading = { ...(reading as Account), ...account };
  noteInputRead();
}

/** The line that says so, unless the format leaves no choice. */
export function readingLine(): [label: string, text: string][] {
  const { format, directions, unused = [], ...roles } = reading ?? {};
  const isTold = format && (directions === 'unstated' || unused.length > 0 || Object.values(roles).some(Boolean));
  return isTold ? [['reading', describeReading(reading as Account)]] : [];
}

/** Prints a command's result as JSON or as labelled lines; on standard error if one of `outputs` has taken stdout. */
export function printResult(
  flags: { json?: boolean; seed?: number },
  result: object,
  lines: [label: string, text: string | number][],
  ...outputs: (string | undefined)[]
): void {
  lines = [lines[0], ...readingLine(), ...lines.slice(1)];
  const width = Math.max(...lines.map(([label]) => label.length)) + 2;
  printLine(flags, result, lines.map(([label, value]) => label.padEnd(width) + value).join('\n'), ...outputs);
}

/** The same, for a result that is already in words. */
export function printLine(
  { json, seed }: { json?: boolean; seed?: number },
  result: object,
  words: string,
  ...outputs: (string | undefined)[]
): void {
  const text = `${json ? JSON.stringify({ ...result, reading, seed, warnings, version }) : words}\n`;
  if (outputs.some(isStandardOutput)) process.stderr.write(text);
  else printOut(text);
}

export function describeSize({ n, m }: { n: number; m: number }): string {
  return `${n} ${n === 1 ? 'vertex' : 'vertices'}, ${m} ${m === 1 ? 'edge' : 'edges'}`;
}

export const ENDINGS = {
  finished: 'not proved optimal',
  'time-limit': 'not proved optimal: the time limit was reached',
  'work-limit': 'not proved optimal: the work limit was reached',
  aborted: 'not proved optimal: interrupted',
};

/** A result of one line, and below it how the input was read. */
export function withReading(text: string): string {
  return [text, ...readingLine().map(([, how]) => `read as ${how}`)].join('\n');
}
