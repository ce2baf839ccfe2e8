import { ByteStream } from '../bytes/byte-stream.js';
import { Scanner } from '../bytes/scanner.js';
import { chunksOf } from '../bytes/source.js';
import type { ListedContent } from '../content.js';
import type { Reading } from '../reading.js';
import { DimacsParser } from './dimacs.js';

/** Longer than the comments of any published file. */
const LONGEST_PREAMBLE = 1 << 20;

/** In the binary format, the first line gives the length of the text that precedes the bits. Says where that text is. */
export async function binaryPreambleOf(stream: ByteStream): Promise<{ start: number; end: number } | undefined> {
  const first = /^(\d+)\n(?=[cp]\s)/.exec(String.fromCharCode(...(await stream.peek(12)).subarray(0, 12)));
  if (!first || Number(first[1]) > LONGEST_PREAMBLE) return undefined;
  const start = first[0].length;
  const end = start + Number(first[1]);
  const text = new TextDecoder().decode((await stream.peek(end)).subarray(start, end));
  return /^p\s+(edges?|col|clq)\s+\d+\s+\d/m.test(text) ? { start, end } : undefined;
}

/** The second DIMACS challenge's format: a text preamble, then the lower triangle, with each row in whole bytes. */
export async function readBinaryDimacs(
  stream: ByteStream,
  { start, end }: { start: number; end: number },
  reading: Reading,
): Promise<ListedContent> {
  const scanner = new Scanner(new ByteStream(chunksOf((await stream.peek(end)).slice(start, end))), reading);
  scanner.line++;
  stream.skip(end);
  const parser = new DimacsParser(scanner);
  while (await scanner.nextBlock()) parser.readBlock();
  const { header, edges } = parser;
  if (!header) return reading.fail('the preamble has no "p" line');
  reading.limit('vertices', header.n, header.line);
  for (let v = 0; v < header.n; v++) {
    const width = (v >> 3) + 1;
    const row = await stream.peek(width);
    if (row.length < width) reading.fail(`the file ends after ${v} of ${header.n} vertices: it is cut short`);
    for (let u = 0; u <= v; u++) if (row[u >> 3] & (0x80 >> (u & 7))) edges.add(u + 1, v + 1);
    stream.skip(width);
  }
  if ((await stream.peek(1)).length > 0) reading.fail(`the file is longer than ${header.n} vertices take`);
  // The length has shown the file to be whole, and many headers count each edge twice.
  if (header.m === 2 * edges.length) header.m = edges.length;
  return parser.finish();
}
