import type { Head } from './bytes/text.js';
import type { Reading } from './reading.js';

export const MATRIX_MARKET_BANNER = /^\s*%+\s*MatrixMarket/i;

/** Formats that would otherwise pass for a table, by their first lines that are no comments. */
const UNREAD: [name: string, start: RegExp][] = [
  ['QPLIB', /^.*\n[LDCQ][CBMIG][NBLDCQ]\b.*\nm(in|ax)imi[sz]e\b/i],
  ['MPS', /^NAME\b.*\n(OBJSENSE[^]*)?ROWS\n/],
  ['LP', /^(m(in|ax)(imi[sz]e|imum)?)\n[^]*?^(subject to|s\.?t\.?|bounds|binar(y|ies))$/im],
  ['TSPLIB', /^(DIMENSION|EDGE_WEIGHT_TYPE)\s*:/m],
  ['STP', /^33D32945/i],
  ['CATS', /^goods\s+\d+\nbids\s/],
  ['UCINET DL', /^dl[\s,]+n[rc]?\s*=/i],
  ['VNA', /^\*(node|tie) data/i],
  ['LEDA', /^LEDA\.GRAPH/],
  ['LEMON LGF', /^@(nodes|arcs|edges)\n/],
  ['Tulip', /^\(tlp\s/],
];

export function refuseKnownFormat({ lines }: Head, reading: Reading): void {
  const text = lines
    .slice(0, 500)
    .flatMap((line) => (/^\s*([^\s%#!\\*]|\*\w)/.test(line) ? line.trim().slice(0, 200) : []))
    .join('\n');
  for (const [name, start] of UNREAD)
    if (start.test(text)) reading.fail(`the file is in the ${name} format, which is not read`);
}
