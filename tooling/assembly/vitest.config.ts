// `npm run test:checked`: the tests that reach a module, on builds with bounds checks and assertions.
import { defineConfig } from 'vitest/config';
import { generate, MODULES } from './embed.js';

const tests = [
  'adaptive/test/{beliefs,dense}',
  'exact/test/{searches,soundness,tight}',
  'local-search/test/{classic,ils,walk}',
  'maxcut/test/sdp',
  'maxflow/test/{global-cut,largest-closure,min-cost,modules}',
  'reductions/test/{peel,sweep}',
];

export default defineConfig({
  plugins: [
    {
      name: 'checked modules',
      load(path) {
        const entry = MODULES.find(({ target }) => path.endsWith(target));
        return entry && generate(entry, { isChecked: true });
      },
    },
  ],
  ssr: { resolve: { conditions: ['anticlique-source', 'node'] } },
  test: {
    include: tests.map((test) => `packages/${test}.test.ts`),
    setupFiles: ['tooling/config/vitest.setup.ts'],
    testTimeout: 300_000,
    maxWorkers: 2,
  },
});
