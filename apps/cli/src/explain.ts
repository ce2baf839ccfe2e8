import type { MethodStats } from '@anticlique/solver';

const HEADS = ['method', 'thread', 'graph', 'vertices', 'start', 'seconds', 'gained', 'tightened', 'verdict'];
const IN_WORDS = ['method', 'graph', 'verdict'];

/** The methods as a table, in the labelled lines of a summary. */
export function explain(methods: MethodStats[]): [label: string, text: string][] {
  const short = (amount: number): string => String(Number(amount.toPrecision(6)));
  const rows = methods.map(({ name, thread, stage, n, start, seconds, gained, tightened, verdict }) => {
    return [
      name,
      `${thread}`,
      stage,
      `${n}`,
      start.toFixed(3),
      seconds.toFixed(3),
      short(gained),
      short(tightened),
      verdict,
    ];
  });
  const widths = HEADS.map((head, column) => Math.max(head.length, ...rows.map((row) => row[column].length)));
  const pad = (cell: string, column: number): string =>
    IN_WORDS.includes(HEADS[column]) ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return [HEADS, ...rows].map((row, i) => [i === 0 ? 'methods' : '', row.map(pad).join('  ').trimEnd()]);
}
