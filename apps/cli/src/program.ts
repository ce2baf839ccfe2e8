/** The name of each script that is started by its file → what it runs. */
export const SCRIPTS: Record<string, () => Promise<unknown>> = {
  anticlique: async () => (await import('./main.js')).main().finally(collectBeforeExit),
  rank: async () => {
    const { serveRank } = await import('@anticlique/distributed/node');
    return serveRank((await import('./distributed/program.js')).runJob).finally(collectBeforeExit);
  },
  'solver-worker': async () => {
    await import('../../../packages/solver/src/solver-worker.js');
    (await import('./memory.js')).collectArraysInWorker();
  },
  'packing-worker': () => import('../../../packages/packing/src/packing-worker.js'),
  'maxcut-worker': () => import('../../../packages/maxcut/src/maxcut-worker.js'),
};

/** Loaded late, so that no script waits for it. */
async function collectBeforeExit(): Promise<void> {
  (await import('./memory.js')).collectBeforeExit();
}
