import type { Reading } from '../reading.js';
import type { ByteStream } from './byte-stream.js';
import { LINE_FEED, SPACE } from './scanner.js';

const HEAD_BYTES = 1 << 17;
const MOST_COMMENT_LINES = 2_000_000;
const MOST_COMMENT_BYTES = 1 << 26;
/** Line breaks, #, % and /. */
const COMMENT_STARTS = [10, 13, 35, 37, 47];
const LETTER_C = 99;

/** The first lines of a text, on which its format and layout are decided. */
export interface Head {
  lines: string[];
  /** Whether these are all of its lines. */
  complete: boolean;
}

export async function headOf(stream: ByteStream): Promise<Head> {
  const start = await commentBytes(stream);
  // Long lines must not leave the sample without data.
  for (let size = HEAD_BYTES; ; size *= 4) {
    const bytes = await stream.peek(start + size + 1);
    const complete = bytes.length <= start + size;
    const lineEnd = bytes.lastIndexOf(LINE_FEED, start + size) + 1;
    const end = complete ? bytes.length : lineEnd > start ? lineEnd : start + size;
    const lines = new TextDecoder().decode(bytes.subarray(0, end)).split('\n');
    if (lines.at(-1) === '') lines.pop();
    let data = 0;
    if (complete || size >= 64 * HEAD_BYTES || lines.some((line) => /^\s*[^\s%#]/.test(line) && ++data > 3)) {
      return { lines, complete };
    }
  }
}

/** The length of the blank lines and comments at the top, in any format's style, as far as it is worth looking. */
async function commentBytes(stream: ByteStream): Promise<number> {
  let bytes = await stream.peek(HEAD_BYTES);
  let start = 0;
  for (let lines = 0; lines < MOST_COMMENT_LINES && start < MOST_COMMENT_BYTES; lines++) {
    if (bytes.length - start < HEAD_BYTES && !stream.ended) bytes = await stream.peek(start + 2 * HEAD_BYTES);
    let at = start;
    while (bytes[at] === SPACE) at++;
    const isComment = COMMENT_STARTS.includes(bytes[at]) || (bytes[at] === LETTER_C && bytes[at + 1] <= SPACE);
    const end = isComment ? bytes.indexOf(LINE_FEED, at) : -1;
    if (end < 0) break;
    start = end + 1;
  }
  return start;
}

export async function wholeBytes(stream: ByteStream, reading: Reading): Promise<Uint8Array> {
  const bytes = await stream.peek(reading.limits.documentBytes + 1);
  reading.limit('documentBytes', bytes.length);
  return bytes;
}

/** For a parser that holds `heapPerByte` bytes for each of the text. Running out of heap would abort the process. */
export async function wholeText(stream: ByteStream, reading: Reading, heapPerByte: number): Promise<string> {
  const bytes = await wholeBytes(stream, reading);
  reading.limitHeap(bytes.length, heapPerByte, 'bytes of this format');
  return reading.decode(bytes);
}

/** A file that has something to say about each of `n` vertices, and about little else. */
export async function bytesAboutVertices(stream: ByteStream, n: number, reading: Reading): Promise<Uint8Array> {
  const bytes = await wholeBytes(stream, reading);
  const mostLines = 2 * n + MOST_COMMENT_LINES;
  reading.limits.lineBytes = Math.min(reading.limits.lineBytes, reading.limits.recordBytes + 16 * n);
  for (let start = 0, end, line = 1; start < bytes.length; start = end, line++) {
    end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
    reading.limit('lineBytes', end - start, line);
    if (line > mostLines) reading.fail(`the file has far more lines than the graph's ${n} vertices`, line);
  }
  return bytes;
}

/** The text in pieces that split no character, whether or not it has line breaks. */
export async function* textPieces(stream: ByteStream, reading: Reading): AsyncGenerator<string> {
  for (let bytes = await stream.peek(HEAD_BYTES); bytes.length > 0; bytes = await stream.peek(HEAD_BYTES)) {
    let end = bytes.length;
    if (!stream.ended) {
      // Leaves the last character, which may be incomplete, to the next piece.
      do end--;
      while (end > bytes.length - 4 && (bytes[end] & 0xc0) === 0x80);
    }
    stream.skip(end);
    yield reading.decode(bytes.subarray(0, end));
  }
}
