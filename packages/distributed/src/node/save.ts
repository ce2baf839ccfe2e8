import { saveFile } from '@anticlique/formats/node';
import { randomUUID } from 'node:crypto';
import { type FileHandle, open, unlink } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { messageOf } from '../comm/communicator.js';
import { writeInRankOrder } from '../comm/rank-order.js';
import type { Transport } from '../transport.js';

/**
 * `saveFile` on rank 0 with every rank's chunks. They first collect in a temporary file without a name, so a job that
 * is killed meanwhile leaves nothing, even if the path is a pipe. A failed write rejects on rank 0, unless `onFailure`
 * takes it there; the job can then go on.
 */
export function saveInRankOrder(
  transport: Transport,
  path: string,
  chunks: Iterable<Uint8Array>,
  onFailure?: (error: Error) => void,
): Promise<void> {
  return writeInRankOrder(transport, chunks, async (all) => {
    let failure: Error | undefined;
    const spoolFailed = (cause: unknown): undefined => {
      failure = new Error(`cannot write ${path} by way of ${tmpdir()} (TMPDIR): ${messageOf(cause)}`, { cause });
    };
    const spool = await openSpool().catch(spoolFailed);
    try {
      // The other ranks wait until their chunks are taken, even after a failure.
      for await (const chunk of all) if (!failure) await spool?.appendFile(chunk).catch(spoolFailed);
      if (spool && !failure) {
        const collected = spool.createReadStream({ start: 0, autoClose: false });
        await saveFile(path, collected).catch((error: Error) => (failure = error));
      }
    } finally {
      await spool?.close();
    }
    if (!failure) return;
    if (!onFailure) throw failure;
    onFailure(failure);
  });
}

async function openSpool(): Promise<FileHandle> {
  const name = join(tmpdir(), `anticlique-${randomUUID()}`);
  const spool = await open(name, 'wx+', 0o600);
  await unlink(name);
  return spool;
}
