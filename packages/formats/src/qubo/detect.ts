import type { Head } from '../bytes/text.js';
import { looksNumeric } from '../decimals.js';
import { MATRIX_MARKET_BANNER, refuseKnownFormat } from '../signatures.js';
import { quoted } from '../input-error.js';
import type { Reading } from '../reading.js';
import { twinsIn } from '../roles/names.js';
import { delimiterOf } from '../tables/delimiter.js';

export const QUBO_FORMATS = ['biqmac', 'qbsolv', 'coo', 'mtx', 'matrix', 'bqp'] as const;
export type QuboFormat = (typeof QUBO_FORMATS)[number];

const VARTYPE = /^\s*#.*?vartype[:=]\s*([-\w.]+)/;
const OFFSET = /^\s*(?:[#%]+|c\s).*?(?:offset|constant)(?: term)?\s*[:=]?\s*([+-]?\.?\d\S*?)[,;]?(\s|$)/i;
const isWhole = (word: string): boolean => /^\d+$/.test(word);

export function detectQuboFormat(head: Head, reading: Reading): QuboFormat {
  const { lines, complete } = head;
  if (lines.some((line) => MATRIX_MARKET_BANNER.test(line))) return 'mtx';
  if (lines.some((line) => /^\s*p\s+qubo\b/i.test(line))) return 'qbsolv';
  if (declaredVariables(head, reading)) return 'coo';
  refuseKnownFormat(head, reading);
  const delimiter = delimiterOf(lines);
  const rows = lines
    .map((line) => line.replace(/(^|\s)[#%].*/, '').trim())
    .filter((line) => line !== '')
    .slice(0, 5)
    .map((line) => line.split(delimiter ?? /\s+/).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1')));
  if (rows.length === 0) reading.fail('the file holds no entries');
  const [first, second = [], third = []] = rows;
  if (first.length === 1 && isWhole(first[0]) && second.length === 2 && second.every(isWhole) && third.length !== 2)
    return 'bqp';
  const named = first[0] === '' ? first.slice(1) : first;
  const namesEntries = twinsIn(named).some(
    ({ columns, isNumbered }) =>
      columns.join() === '0,1' && (!isNumbered || /^(value|bias|coef|weight)/i.test(named[2])),
  );
  if (
    named.length === 3 &&
    !named.some(looksNumeric) &&
    !named.includes(second[0]) &&
    (namesEntries || rows.length !== 4)
  )
    return 'coo';
  if (first.length === 2 && first.every(isWhole) && second.length !== 2) {
    // Pandas heads two columns with 0 and 1.
    return first.join() === '0,1' ? 'matrix' : 'biqmac';
  }
  const isLabel = (word: string): boolean => isWhole(word) || (word !== '' && !looksNumeric(word));
  const isEntry = (row: string[]): boolean =>
    row.length === 3 && isLabel(row[0]) && isLabel(row[1]) && looksNumeric(row[2]);
  const isThreeRows = complete && rows.length === 3;
  if (!(isThreeRows ? rows : [first]).every(isEntry) || second.length === 4) return 'matrix';
  if (isThreeRows && rows.flat().every(looksNumeric)) {
    const reason = 'three rows of three numbers may be entries or a matrix; pass --format coo or --format matrix';
    reading.ask(reason, 'format', ['coo', 'matrix']);
  }
  return 'coo';
}

/** From dimod's header, `# vartype=SPIN`. */
export function declaredVariables({ lines }: Head, reading: Reading): 'binary' | 'spin' | undefined {
  const at = lines.findIndex((line) => VARTYPE.test(line));
  if (at < 0) return undefined;
  const name = VARTYPE.exec(lines[at])?.[1].toLowerCase() ?? '';
  if (name === 'binary' || name === 'spin') return name;
  return reading.fail(`expected the vartype BINARY or SPIN, but found ${quoted(name)}`, at + 1);
}

/** The objective's constant, from a comment such as Zimpl's `# ObjectiveOffset 9`. */
export function declaredOffset({ lines }: Head, reading: Reading): number {
  const at = lines.findIndex((line) => OFFSET.test(line));
  return at < 0 ? 0 : reading.decimals.parse(OFFSET.exec(lines[at])?.[1] ?? '', 'the constant', at + 1);
}
