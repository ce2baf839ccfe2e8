import { quoted } from '../input-error.js';
import { type Reading, utf8 } from '../reading.js';
import { ByteStream, startsWith } from './byte-stream.js';

export const UTF8_MARK = [0xef, 0xbb, 0xbf];
/** The encoding is decided on this much of a file. */
const SAMPLE_BYTES = 1 << 20;
const MARKS = Object.entries({ '\xef\xbb\xbf': 'utf-8', '\xff\xfe': 'utf-16le', '\xfe\xff': 'utf-16be' });

/** The same text as UTF-8, with no byte-order mark, and with a line feed in every line break. */
export async function asText(bytes: ByteStream, reading: Reading): Promise<ByteStream> {
  const sample = (await bytes.peek(SAMPLE_BYTES)).subarray(0, SAMPLE_BYTES);
  const isReady = (reading.options.encoding ?? 'utf-8') === 'utf-8' && isUtf8(sample);
  const stream = isReady ? bytes : new ByteStream(transcoded(bytes, sample, reading));
  while (startsWith(await stream.peek(3), UTF8_MARK)) stream.skip(3);
  const head = (await stream.peek(1 << 16)).subarray(0, 1 << 16);
  if (head.includes(0))
    reading.fail('the file holds NUL bytes, so it is no text; if it is unmarked UTF-16, pass --encoding utf-16le');
  const firstFeed = head.indexOf(10);
  const onlyReturns = head.includes(13) && (firstFeed < 0 || firstFeed === head.length - 1);
  return onlyReturns ? new ByteStream(returnsAsFeeds(stream)) : stream;
}

function isUtf8(sample: Uint8Array): boolean {
  try {
    // The sample may end inside a character.
    utf8.decode(sample.subarray(0, sample.findLastIndex((byte) => byte < 128) + 1));
    return true;
  } catch {
    return false;
  }
}

/** As browsers do it: by the byte-order mark, else the caller's word, else an XML declaration, else Windows-1252. */
async function* transcoded(bytes: ByteStream, sample: Uint8Array, reading: Reading): AsyncGenerator<Uint8Array> {
  const start = String.fromCharCode(...sample.subarray(0, 200));
  const marked = MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  const stated = marked ?? reading.options.encoding ?? /^<\?xml[^>]*\sencoding=["']([\w-]+)/i.exec(start)?.[1];
  if (!stated) reading.warn('the text is not UTF-8; reading it as Windows-1252 (--encoding names another)');
  const label = stated ?? 'windows-1252';
  try {
    const decoder = new TextDecoder(label, { fatal: true });
    for await (const chunk of bytes.rest()) yield new TextEncoder().encode(decoder.decode(chunk, { stream: true }));
    decoder.decode();
  } catch (error) {
    if (error instanceof RangeError) reading.fail(`unknown encoding ${quoted(label)}`);
    if (error instanceof TypeError) reading.fail(`the text is not valid ${label}, or is cut short (--encoding)`);
    throw error;
  }
}

async function* returnsAsFeeds(stream: ByteStream): AsyncGenerator<Uint8Array> {
  for await (const chunk of stream.rest())
    yield chunk.map((byte, i) => (byte === 13 && chunk[i + 1] !== 10 ? 10 : byte));
}
