import type * as Os from 'node:os';
import { inNode, nodeModule, systemFiles } from '../host.js';

let counted: Promise<number> | undefined;

/**
 * How many threads can run at once and share memory: no more than a container's CPU quota allows, and 1 on a page
 * that is not cross-origin isolated.
 */
export function coreCount(): Promise<number> {
  if (inNode()) return (counted ??= countInNode());
  return Promise.resolve(typeof SharedArrayBuffer === 'undefined' ? 1 : navigator.hardwareConcurrency);
}

async function countInNode(): Promise<number> {
  const [os, read] = await Promise.all([nodeModule<typeof Os>('node:os'), systemFiles()]);
  // Rounded down, since a throttled process stalls for up to a tenth of a second.
  return Math.max(Math.min(os.availableParallelism(), Math.floor(cpuQuota(read))), 1);
}

/** The least quota, in cores, of this process's control groups (version 1 or 2) and their ancestors. */
export function cpuQuota(read: (path: string) => string): number {
  let least = Infinity;
  for (const line of read('/proc/self/cgroup').split('\n')) {
    const [, controllers, path] = /^\d+:([^:]*):(\/.*)$/.exec(line) ?? [];
    if (path === undefined || (controllers !== '' && !controllers.split(',').includes('cpu'))) continue;
    for (const names = path.split('/'); names.length > 0; names.pop()) {
      const folder = `/sys/fs/cgroup${controllers && '/cpu'}${names.join('/')}`;
      const [quota, period] = controllers
        ? [read(`${folder}/cpu.cfs_quota_us`), read(`${folder}/cpu.cfs_period_us`)]
        : read(`${folder}/cpu.max`).split(' ');
      const cores = Number(quota) / Number(period);
      if (cores > 0) least = Math.min(least, cores);
    }
  }
  return least;
}
