import { constants, fstatSync, readdirSync, rmSync, type Stats, writeFileSync } from 'node:fs';
import { access, lstat, open, readlink, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { onExit } from 'signal-exit';
import { systemReason } from './system-reason.js';

type Pieces = Iterable<Uint8Array | string> | AsyncIterable<Uint8Array | string>;
/** In a worker thread it has no descriptor. */
type StandardStream = NodeJS.WriteStream & { fd?: number };
type Data = string | Pieces;

let temporaryFiles = 0;

/**
 * Writes a file whole or not at all, gzipped if its name ends in `.gz`. `-` is standard output.
 * Devices and pipes are written in place, and a symbolic link is followed.
 */
export async function saveFile(path: string, data: Data): Promise<void> {
  const plain = typeof data === 'string' ? [data] : data;
  const existing = await statIfAny(path);
  const standard = standardStream(path, existing);
  if (standard)
    return explained(standard === process.stdout ? 'standard output' : path, () => writeTo(standard, plain));
  const chunks = path.endsWith('.gz') ? await gzipped(plain) : plain;
  await explained(path, async () => {
    if (existing && !existing.isFile()) return writeFile(path, chunks);
    if (existing) await access(path, constants.W_OK);
    const target = await followLinks(path);
    const temporary = temporaryBeside(target);
    const release = await removePartialFilesOnExit(target);
    let handle;
    try {
      handle = await open(temporary, 'wx');
      if (existing) await handle.chmod(existing.mode);
      await writeFile(handle, chunks);
      await handle.close();
      await rename(temporary, target);
    } catch (error) {
      await handle?.close();
      await rm(temporary, { force: true });
      throw error;
    } finally {
      release();
    }
  });
}

/** Until the returned function is called, an exit or a signal removes what any thread has half saved to this path. */
export async function removePartialFilesOnExit(path: string): Promise<() => void> {
  const start = temporaryStart(await followLinks(path));
  return onExit(() => {
    try {
      const partial = readdirSync(dirname(start)).filter((name) => name.startsWith(basename(start)));
      for (const name of partial) rmSync(join(dirname(start), name));
    } catch {
      // The process is ending for another reason, which this must not hide.
    }
  });
}

/** Rejects if `saveFile` would, so that a long computation is not started in vain. Leaves nothing behind. */
export async function checkWritable(path: string): Promise<void> {
  const existing = await statIfAny(path);
  if (standardStream(path, existing)) return;
  await explained(path, async () => {
    if (path === '') throw new Error('the path is empty');
    if (existing?.isDirectory() || /[/\\]$/.test(path)) throw new Error('it is a folder, not a file');
    if (existing) await access(path, constants.W_OK);
    if (existing && !existing.isFile()) return;
    const temporary = temporaryBeside(await followLinks(path));
    writeFileSync(temporary, '', { flag: 'wx' });
    rmSync(temporary);
  });
}

/** A reader that has seen enough, such as head, is no error. */
async function writeTo(stream: StandardStream, chunks: Pieces): Promise<void> {
  // Node's stream takes a short write to a file for a whole one.
  const { fd } = stream;
  const isFile = fd !== undefined && fstatSync(fd).isFile();
  for await (const chunk of chunks) {
    if (isFile) writeFileSync(fd, chunk);
    const error =
      !isFile && (await new Promise<NodeJS.ErrnoException | null | undefined>((done) => stream.write(chunk, done)));
    if (error && error.code === 'EPIPE') return;
    if (error) throw error;
  }
}

async function explained(path: string, action: () => Promise<void>): Promise<void> {
  try {
    await action();
  } catch (error) {
    throw new Error(`cannot write ${path}: ${systemReason(error)}`, { cause: error });
  }
}

function statIfAny(path: string): Promise<Stats | undefined> {
  return stat(path).catch(() => undefined);
}

/** Replacing the file that a standard stream is redirected to would lose whatever else is printed. */
function standardStream(path: string, stats: Stats | undefined): StandardStream | undefined {
  if (path === '-' || path === '/dev/stdout') return process.stdout;
  if (path === '/dev/stderr') return process.stderr;
  if (!stats?.isFile() || stats.ino === 0) return undefined;
  const output = fstatSync(1);
  return output.ino === stats.ino && output.dev === stats.dev ? process.stdout : undefined;
}

async function followLinks(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    const isLink = (await lstat(path).catch(() => undefined))?.isSymbolicLink();
    return isLink ? followLinks(resolve(dirname(path), await readlink(path))) : path;
  }
}

function temporaryBeside(path: string): string {
  return `${temporaryStart(path)}${Date.now().toString(36)}-${temporaryFiles++}.tmp`;
}

function temporaryStart(path: string): string {
  return join(dirname(path), `.${basename(path).slice(0, 50)}.${process.pid}-`);
}

async function gzipped(chunks: Pieces): Promise<AsyncIterable<Uint8Array>> {
  const [{ createGzip }, { pipeline, Readable }] = await Promise.all([import('node:zlib'), import('node:stream')]);
  return pipeline(Readable.from(chunks), createGzip(), () => undefined);
}
