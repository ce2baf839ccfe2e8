import { InputError, messageOf } from '../input-error.js';
import type { Reading } from '../reading.js';
import type { Packing } from '../unpack/unpack.js';
import { ByteStream } from './byte-stream.js';
import { asText } from './encoding.js';
import { chunksOf, type Source } from './source.js';

const UNSUPPORTED: [magic: string, what: string][] = [
  ['\xd0\xcf\x11\xe0', 'an Excel workbook; save the sheet as CSV'],
  ['\x28\xb5\x2f\xfd', 'compressed with zstd; pipe it through zstdcat'],
  ['7z\xbc\xaf', 'a 7z archive; unpack it'],
  ['\x93NUMPY', "in NumPy's binary format; write it with numpy.savetxt"],
  ['PAR1\x15', 'in Parquet; write the table as CSV'],
  ['\x89HDF', 'in HDF5; write the table as CSV'],
  ['MATLAB 5.0', "in MATLAB's binary format; write the matrix as Matrix Market"],
  ['SQLite format', 'an SQLite database; write the table as CSV'],
];
/** Such as a gzipped file in a gzipped tar archive. */
const MOST_LAYERS = 4;

/** Runs `use` on the source's bytes, unpacked if need be, and releases the source whatever happens. */
export async function withBytes<T>(
  source: Source,
  reading: Reading,
  use: (stream: ByteStream) => Promise<T>,
): Promise<T> {
  const raw = new ByteStream(chunksOf(source));
  const layers = [raw];
  const packings: Packing[] = [];
  try {
    for (let packing; (packing = packingOf(await layers[0].peek(512), reading));) {
      // The xz decoder runs one stream at a time.
      if (layers.length > MOST_LAYERS || (packing === 'xz' && packings.includes('xz')))
        reading.fail('the file is packed too many times over; unpack it first');
      packings.push(packing);
      layers.unshift(new ByteStream(unpacked(packing, layers[0], raw, reading)));
    }
    if (reading.options.member !== undefined && !packings.includes('zip') && !packings.includes('tar'))
      reading.fail('--member does not apply: the file is no zip or tar archive');
    const result = await use(layers[0]);
    reading.decimals.finish();
    return result;
  } finally {
    for (const layer of layers) await layer.close();
  }
}

/** The same for a file that must be text, which `use` gets as UTF-8. */
export function withText<T>(source: Source, reading: Reading, use: (text: ByteStream) => Promise<T>): Promise<T> {
  return withBytes(source, reading, async (bytes) => use(await asText(bytes, reading)));
}

function packingOf(head: Uint8Array, reading: Reading): Packing | undefined {
  const text = String.fromCharCode(...head.subarray(0, 512));
  for (const [magic, what] of UNSUPPORTED) if (text.startsWith(magic)) reading.fail(`the file is ${what}`);
  if (/^BZh\d(1AY|.rE8)/.test(text)) return 'bzip2';
  if (/^ustar[\0 ]/.test(text.slice(257)) && text.includes('\0')) return 'tar';
  if (text.startsWith('\xfd7zXZ\0')) return 'xz';
  return text.startsWith('PK\x03\x04') ? 'zip' : text.startsWith('\x1f\x8b') ? 'gzip' : undefined;
}

/** Stops at a size out of all proportion to what has been read of the file itself, `raw`. */
async function* unpacked(
  packing: Packing,
  stream: ByteStream,
  raw: ByteStream,
  reading: Reading,
): AsyncGenerator<Uint8Array> {
  const gunzip = packing === 'gzip' ? reading.host.gunzip : undefined;
  let size = 0;
  try {
    const chunks = gunzip?.(stream.rest()) ?? (await import('../on-demand.js')).UNPACKERS[packing](stream, reading);
    for await (const chunk of chunks) {
      reading.limitExpansion((size += chunk.length), raw.received);
      yield chunk;
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    reading.fail(`the ${packing} data is damaged or cut short (${messageOf(error)})`, undefined, error);
  }
}
