// The build saves the bytecode of one whole run, which starts the command sooner than Node's own compile cache does.
// V8 takes the bytecode of any release with its version number, and may then crash, so the file names its executable.
import { readFileSync, statSync } from 'node:fs';

/** It is never packed. */
export const CODE_CACHE = 'program.cache';
const STAMP_BYTES = 128;

/** What a cache that this very executable has written begins with. */
export function stamp(): Buffer {
  const { size, mtimeMs } = statSync(process.execPath);
  return Buffer.from(`${process.version} ${process.versions.v8} ${size} ${mtimeMs}`.padEnd(STAMP_BYTES));
}

export function readCodeCache(path: string): Buffer | undefined {
  try {
    const bytes = readFileSync(path);
    return stamp().equals(bytes.subarray(0, STAMP_BYTES)) ? bytes.subarray(STAMP_BYTES) : undefined;
  } catch {
    return undefined;
  }
}
