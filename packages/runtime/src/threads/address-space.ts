// Under `ulimit -v`, V8 aborts the whole process if a starting worker cannot reserve its address space.
import { systemFiles } from '../host.js';

/** For a worker's compiled code, where the default is up to 512. */
const CODE_MEGABYTES = 64;
/** That, its stack, heap and allocator's arenas, which take up to 450 on Node 20 to 26, and some room to work in. */
const WORKER_MEGABYTES = 640;

/** Workers that were let start, and do not show in the process's size yet. */
let starting = 0;

/**
 * Throws unless the address space holds another worker, and else returns the limits that it has to keep.
 * Call `release` once the worker runs or has failed.
 */
export async function claimAddressSpace(): Promise<{ codeRangeSizeMb?: number; release: () => void }> {
  const read = await systemFiles();
  const limit = Number(/^Max address space +(\d+)/m.exec(read('/proc/self/limits'))?.[1]) / 2 ** 20;
  if (Number.isNaN(limit)) return { release() {} };
  const used = Number(/^VmSize:\s*(\d+)/m.exec(read('/proc/self/status'))?.[1]) / 2 ** 10;
  if (used + (starting + 1) * WORKER_MEGABYTES > limit) {
    throw new Error(`the limit on the address space (ulimit -v), ${Math.round(limit)} MB, leaves no room for a thread`);
  }
  starting++;
  let claimed = 1;
  return {
    codeRangeSizeMb: CODE_MEGABYTES,
    release() {
      starting -= claimed;
      claimed = 0;
    },
  };
}
