import { defineConfig } from 'vitest/config';

/** Left out of `npm test`, which should take under three minutes on two cores. Name a new slow file `*.slow.test.ts`. */
const slow = [
  '{packages,apps,tooling}/*/test/**/*.slow.test.ts',
  'apps/web/test/{files,map,page}.test.ts',
  'apps/cli/test/{bloated-kernel,distributed,maxcut}.test.ts',
  'packages/choose/test/alternatives.test.ts',
  'packages/labels/test/guide.test.ts',
  'packages/distributed/test/{runtimes,solve}.test.ts',
  'packages/exact/test/{lanes,searches,without-webassembly}.test.ts',
  'packages/maxcut/test/{built,solve}.test.ts',
  'packages/maxflow/test/modules.test.ts',
  'packages/reductions/test/{reduce,sweep}.test.ts',
  'packages/solver/test/threads.test.ts',
  'tooling/assembly/test/*.test.ts',
];

export default defineConfig({
  ssr: { resolve: { conditions: ['anticlique-source', 'node'] } },
  test: {
    setupFiles: ['tooling/config/vitest.setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    projects: [
      {
        extends: true,
        test: { name: 'quick', include: ['{packages,apps,tooling}/*/test/**/*.test.ts'], exclude: slow },
      },
      { extends: true, test: { name: 'slow', include: slow } },
    ],
  },
});
