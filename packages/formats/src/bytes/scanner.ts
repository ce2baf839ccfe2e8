import { wholeNumberIn } from '../ids.js';
import { quoted } from '../input-error.js';
import type { Reading } from '../reading.js';
import type { ByteStream } from './byte-stream.js';

export const LINE_FEED = 10;
/** This byte and all below it separate words. */
export const SPACE = 32;
export const ZERO = 48;
const QUOTE = 34;
const HASH = 35;
const PERCENT = 37;
const MINUS = 45;
const POINT = 46;
const LETTER_E = 101;
const TEXT_BYTES = 1 << 16;

/**
 * Reads words and numbers from a block of whole lines. The block ends in a line feed, so no loop checks bounds:
 *
 *     while (await scanner.nextBlock()) for (; scanner.hasLine(); scanner.nextLine()) ...
 */
export class Scanner {
  bytes: Uint8Array = new Uint8Array(0);
  position = 0;
  /** The current line, from 1. */
  line = 1;
  /** Whether the input's last line had no line break, as when a file is cut. Known once that line is in the block. */
  unterminated = false;
  private bytesBefore = 0;

  constructor(
    readonly stream: ByteStream,
    readonly reading: Reading,
  ) {}

  /** How many bytes of the stream lie before `position`. */
  get offset(): number {
    return this.bytesBefore + this.position;
  }

  /** Makes sure that there is a line to read; false at the end of the input. */
  async nextBlock(): Promise<boolean> {
    if (this.hasLine()) return true;
    const { stream } = this;
    this.release();
    for (let wanted = 1; ;) {
      const bytes = await stream.peek(wanted);
      if (bytes.length === 0) return false;
      const length = bytes.lastIndexOf(LINE_FEED) + 1;
      this.reading.limit('lineBytes', length > 0 ? bytes.indexOf(LINE_FEED) : bytes.length, this.line);
      if (length > 0) {
        this.bytes = bytes.subarray(0, length);
        return true;
      }
      if (stream.ended) {
        this.unterminated = true;
        stream.append(Uint8Array.of(LINE_FEED));
      } else wanted = Math.min(2 * bytes.length, this.reading.limits.lineBytes + 1);
    }
  }

  /** Whether at least `count` more bytes follow. Reads ahead, so `nextBlock` must come next. */
  async holds(count: number): Promise<boolean> {
    this.release();
    return (await this.stream.peek(count)).length >= count;
  }

  /** Moves to the next line that is neither blank nor a comment; false if there is none. */
  async nextContent(): Promise<boolean> {
    while (await this.nextBlock()) if (this.nextWordInBlock()) return true;
    return false;
  }

  /** The same within this block. */
  nextWordInBlock(): boolean {
    for (; this.hasLine(); this.nextLine()) if (this.hasContent()) return true;
    return false;
  }

  /** Consumes the next lines of the block, as text: few enough that their rows die young. */
  takeBlock(): string {
    const end = this.bytes.indexOf(LINE_FEED, this.position + TEXT_BYTES) + 1 || this.bytes.length;
    const text = this.reading.decode(this.bytes.subarray(this.position, end));
    if (text.includes('\0')) this.fail('a line from here on holds a NUL byte: the file is damaged');
    while (this.position < end) this.nextLine();
    return text;
  }

  hasLine(): boolean {
    return this.position < this.bytes.length;
  }

  /** Skips what is left of this line. */
  nextLine(): void {
    const { bytes } = this;
    let { position } = this;
    while (bytes[position] !== LINE_FEED) position++;
    this.position = position + 1;
    this.line++;
  }

  /** Skips blanks and returns the byte after them, which is a line feed at the end of the line. */
  peek(): number {
    const { bytes } = this;
    let { position } = this;
    let byte = bytes[position];
    while (byte <= SPACE && byte !== LINE_FEED) {
      if (byte === 0) this.fail('the line holds a NUL byte: the file is damaged');
      byte = bytes[++position];
    }
    this.position = position;
    return byte;
  }

  /** Whether anything but blanks or a comment, which starts with % or #, is left on this line. */
  hasContent(): boolean {
    const byte = this.peek();
    return byte !== LINE_FEED && byte !== PERCENT && byte !== HASH;
  }

  /** The next word if it is all digits and exact as a double; else -1, and the word stays unread. */
  tryInteger(delimiter = SPACE): number {
    let byte = this.peek();
    const { bytes, position: start } = this;
    let position = start;
    let value = 0;
    while (byte >= ZERO && byte <= ZERO + 9) {
      value = 10 * value + (byte - ZERO);
      byte = bytes[++position];
    }
    if ((byte > SPACE && byte !== delimiter) || position === start || value > Number.MAX_SAFE_INTEGER) return -1;
    this.position = position;
    return value;
  }

  /** A whole number from 0 to 2^53. `what` names it in the error. */
  integer(what: string): number {
    const value = this.tryInteger();
    if (value >= 0) return value;
    const start = this.position;
    const spelled = wholeNumberIn(this.word()) ?? -1;
    if (spelled >= 0) return spelled;
    this.position = start;
    return this.unexpected(`${what}, a whole number`);
  }

  /** Any finite number. */
  number(what: string): number {
    const value = this.trySigned();
    return Number.isNaN(value) ? this.reading.decimals.parse(this.word(), what, this.line) : value;
  }

  /** A number, or what `Decimals.edgeWeight` takes. */
  edgeWeight(what = 'an edge weight'): number | undefined {
    const value = this.trySigned();
    if (!Number.isNaN(value)) return value;
    return this.peek() === LINE_FEED
      ? this.number(what)
      : this.reading.decimals.edgeWeight(this.word(), this.line, what);
  }

  /**
   * The next cell if it starts as a number does: a whole number as such, and any other as text, or as 1 unless
   * `isWanted`. Else undefined, and the cell stays unread.
   */
  tryNumeric(delimiter: number, isWanted: boolean): number | string | undefined {
    const first = this.peek();
    const { bytes, position: start } = this;
    if (first < MINUS || first > ZERO + 9) return undefined;
    const value = first === ZERO && bytes[start + 1] > SPACE ? -1 : this.tryInteger(delimiter);
    if (value >= 0) return value;
    while (bytes[this.position] > SPACE && bytes[this.position] !== delimiter) this.position++;
    return isWanted ? this.text(start, this.position) : 1;
  }

  /** Skips a word, and says whether it spells zero. */
  skipWord(): boolean {
    this.peek();
    const { bytes } = this;
    let { position } = this;
    let byte = bytes[position];
    while (byte === ZERO || byte === POINT || byte === MINUS) byte = bytes[++position];
    const isZero = position > this.position && (byte <= SPACE || (byte | SPACE) === LETTER_E);
    while (byte > SPACE) byte = bytes[++position];
    this.position = position;
    return isZero;
  }

  /** The next word, or a phrase in double quotes; empty at the end of the line. */
  word(): string {
    const isQuoted = this.peek() === QUOTE;
    const { bytes } = this;
    const start = this.position + (isQuoted ? 1 : 0);
    let end = start;
    if (isQuoted) {
      for (; bytes[end] !== QUOTE; end++) if (bytes[end] === LINE_FEED) this.fail('a quote is never closed');
    } else while (bytes[end] > SPACE) end++;
    this.position = end + (isQuoted ? 1 : 0);
    return this.text(start, end);
  }

  /** What is left of the line, trimmed. It stays unread. */
  restOfLine(): string {
    return this.text(this.position, this.bytes.indexOf(LINE_FEED, this.position)).trim();
  }

  endOfLine(): void {
    if (this.hasContent()) this.unexpected('the end of the line');
  }

  unexpected(expected: string): never {
    if (this.peek() !== LINE_FEED) this.fail(`expected ${expected}, but found ${quoted(this.word())}`);
    this.fail(`expected ${expected}, but ${this.isCutLine() ? 'the file is cut short' : 'the line ends'}`);
  }

  /** Whether this is the last line and lacks its line break. */
  isCutLine(): boolean {
    return this.unterminated && this.bytes.indexOf(LINE_FEED, this.position) === this.bytes.length - 1;
  }

  fail(reason: string): never {
    return this.reading.fail(reason, this.line);
  }

  private trySigned(): number {
    const negative = this.peek() === MINUS && this.bytes[this.position + 1] > SPACE;
    const start = this.position;
    if (negative) this.position++;
    const value = this.tryInteger();
    if (value >= 0) return negative ? 0 - value : value;
    this.position = start;
    return NaN;
  }

  private text(start: number, end: number): string {
    const { bytes } = this;
    if (end - start > this.reading.limits.recordBytes) this.reading.limit('recordBytes', end - start, this.line);
    // A decoder call costs more than a short ASCII word.
    let text = '';
    for (let i = start; i < end; i++) {
      if (bytes[i] > 127 || i - start > 11) return this.reading.decode(bytes.subarray(start, end));
      text += String.fromCharCode(bytes[i]);
    }
    return text;
  }

  private release(): void {
    this.stream.skip(this.position);
    this.bytesBefore += this.position;
    this.bytes = this.bytes.subarray(0, 0);
    this.position = 0;
  }
}
