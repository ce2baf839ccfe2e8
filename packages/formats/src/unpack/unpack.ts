// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- the packages that compile this source need it too
/// <reference path="./libraries.d.ts" />
import { grown } from '@anticlique/graph';
import type { ByteStream } from '../bytes/byte-stream.js';
import { chunksOf, drain } from '../bytes/source.js';
import { wholeBytes } from '../bytes/text.js';
import { exportsOf } from '../common-js.js';
import { DENSE_EXPANSION } from '../options.js';
import type { Reading } from '../reading.js';
import { chooseMember } from './members.js';

export type Packing = 'gzip' | 'bzip2' | 'xz' | 'zip' | 'tar';
type Unpacker = (stream: ByteStream, reading: Reading) => AsyncGenerator<Uint8Array, void>;

/** Inflating this much gives at most 16 MB at once. */
const PIECE_BYTES = 1 << 14;
const XZ_SHA256 = 10;
const DEFLATE = 8;
/** The decoder takes a cut between two blocks for the end, unless such a stream follows. */
const EMPTY_BZIP2 = [0x42, 0x5a, 0x68, 0x39, 0x17, 0x72, 0x45, 0x38, 0x50, 0x90, 0, 0, 0, 0];

/** Each takes off one layer of compression, or takes one file from an archive, and loads its library only then. */
export const UNPACKERS: Record<Packing, Unpacker> = {
  // Browsers' own streams refuse a file of several members, as bgzip writes them.
  async *gzip(stream) {
    const { Inflate } = exportsOf(await import('pako'));
    let inflate: InstanceType<typeof Inflate> | undefined;
    const output: Uint8Array[] = [];
    for (let piece; (piece = (await stream.peek(PIECE_BYTES)).subarray(0, PIECE_BYTES)).length > 0;) {
      // Zeros after a member are padding.
      if (!inflate && piece[0] === 0) return;
      inflate ??= Object.assign(new Inflate({ windowBits: 31 }), {
        onData: (data: Uint8Array) => output.push(data),
        onEnd(status: number) {
          if (status !== 0) throw new Error('invalid data');
          inflate = undefined;
        },
      });
      inflate.push(piece);
      stream.skip(piece.length);
      yield* output.splice(0);
    }
    if (inflate) throw new Error('unexpected end of file');
  },

  async *bzip2(stream, reading) {
    const { decode } = exportsOf(await import('@openpgp/seek-bzip'));
    await wholeBytes(stream, reading);
    stream.append(Uint8Array.from(EMPTY_BZIP2));
    let bytes = new Uint8Array(PIECE_BYTES);
    let length = 0;
    const writeByte = (byte: number): void => {
      if (length === bytes.length) {
        reading.limitExpansion(length, DENSE_EXPANSION * stream.received);
        bytes = grown(bytes, Math.ceil(1.5 * length));
      }
      bytes[length++] = byte;
    };
    decode(await stream.peek(1), { writeByte }, true);
    yield* chunksOf(bytes.subarray(0, length));
  },

  async *xz(stream, reading) {
    if (typeof WebAssembly === 'undefined') reading.fail('reading xz needs WebAssembly; pipe the file through xzcat');
    const bytes = await wholeBytes(stream, reading);
    if (bytes[7] === XZ_SHA256) reading.fail('xz with a SHA-256 check is not supported; pipe it through xzcat');
    const { XzReadableStream } = exportsOf(await import('xz-decompress'));
    for (let start = 0, end; start < bytes.length; start = end) {
      end = nextXzStream(bytes, start);
      yield* drain(new XzReadableStream(new Blob([bytes.slice(start, end)]).stream()));
    }
  },

  async *zip(stream, reading) {
    const { Uint8ArrayReader, ZipReader } = await import('@zip.js/zip.js');
    const archive = new ZipReader(new Uint8ArrayReader(await wholeBytes(stream, reading)), { useWebWorkers: false });
    const files = (await archive.getEntries()).filter((entry) => !entry.directory);
    const file = chooseMember(files, ({ filename }) => filename, reading);
    if (file.encrypted) reading.fail('the zip archive is encrypted; unpack it first');
    // Deflate in gzip's frame has the same checksum, and Node unpacks that twice as fast as web streams do.
    const passThrough = file.compressionMethod === DEFLATE;
    const data: Uint8Array[] = [];
    const sink = new WritableStream<Uint8Array>({ write: (chunk) => void data.push(chunk) });
    await file.getData(sink, { passThrough, checkCrc32: !passThrough });
    if (passThrough) yield Uint8Array.of(0x1f, 0x8b, DEFLATE, 0, 0, 0, 0, 0, 0, 3);
    yield* data;
    if (passThrough) yield new Uint8Array(Uint32Array.of(file.crc32 ?? 0, file.uncompressedSize).buffer);
  },

  async *tar(stream, reading) {
    const { unpackTar } = await import('modern-tar');
    const entries = await unpackTar(await wholeBytes(stream, reading), { strict: true });
    const files = entries.filter(({ header }) => header.type === 'file');
    yield* chunksOf(chooseMember(files, ({ header }) => header.name.replace(/^\.\//, ''), reading).data ?? '');
  },
};

/** The decoder stops silently after one stream. Each starts with FD "7zXZ" 00, and ends in "YZ" and perhaps zeros. */
function nextXzStream(bytes: Uint8Array, start: number): number {
  for (let at = start + 4; at < bytes.length; at += 4) {
    if (bytes[at] !== 0xfd || String.fromCharCode(...bytes.subarray(at + 1, at + 6)) !== '7zXZ\0') continue;
    if (bytes[at - 1] === 0 || bytes[at - 1] === 0x5a) return at;
  }
  return bytes.length;
}
