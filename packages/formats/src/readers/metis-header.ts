import type { Scanner } from '../bytes/scanner.js';
import { quoted } from '../input-error.js';

export interface MetisHeader {
  n: number;
  m: number;
  /** How many numbers precede the neighbours on a vertex's line: its size, then its weights. */
  leading: number;
  sizes: number;
  /** Which of those is the weight to use, or -1. */
  weightAt: number;
  hasEdgeWeights: boolean;
}

/** The layout that `n m [fmt [ncon]]` describes, with the first weight in use; undefined if it is no such line. */
export function metisLayout(words: string[]): MetisHeader | undefined {
  if (words.length < 2 || words.length > 4 || !words.every((word) => /^\d+$/.test(word))) return undefined;
  const [n, m, fmt = 0, ncon = 0] = words.map(Number);
  if (!/^[01]{1,3}$/.test(String(fmt))) return undefined;
  const sizes = fmt >= 100 ? 1 : 0;
  const weights = fmt % 100 >= 10 ? Math.max(ncon, 1) : 0;
  if (weights === 0 && ncon > 1) return undefined;
  return { n, m, leading: sizes + weights, sizes, weightAt: weights > 0 ? sizes : -1, hasEdgeWeights: fmt % 10 === 1 };
}

export function wordsOf(line: string): string[] {
  return line.replace(/(^|\s)[%#].*/s, '').match(/\S+/g) ?? [];
}

/** Reads up to the end of the header line. Checks no limit, since a caller may want only a share of the graph. */
export async function readMetisHeader(scanner: Scanner): Promise<MetisHeader> {
  const { reading } = scanner;
  if (!(await scanner.nextContent())) reading.fail('the file has no METIS header');
  if (/^[^\d+-]/.test(scanner.restOfLine())) {
    reading.repair(`${quoted(scanner.restOfLine())} is not METIS`, 'skipped as a title', scanner.line);
    scanner.nextLine();
    if (!(await scanner.nextContent())) reading.fail('the file has no METIS header');
  }
  const text = scanner.restOfLine();
  const header = metisLayout(wordsOf(text));
  if (!header) return scanner.fail(`expected a METIS header, "n m [fmt [ncon]]", but found ${quoted(text)}`);

  const constraints = header.leading - header.sizes;
  const chosen = reading.options.weightAttribute;
  if (chosen !== undefined) {
    if (!/^[1-9]\d*$/.test(chosen) || Number(chosen) > constraints) {
      scanner.fail(`--weight-attribute must number one of the ${constraints} weights that each vertex has`);
    }
    header.weightAt += Number(chosen) - 1;
    reading.account.vertexWeights = chosen;
  } else if (constraints > 1 && !reading.options.tables) {
    reading.warn(`each vertex has ${constraints} weights; using the first (--weight-attribute 2 picks the second)`);
  }
  scanner.nextLine();
  return header;
}
