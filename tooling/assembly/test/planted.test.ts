import { expect, it, vi } from 'vitest';
import { Budget } from '../../../packages/runtime/src/index.js';
import { randomGraph } from '../../testkit/src/index.js';
import { MODULES } from '../embed.js';
import { build } from './build.js';

it.each([
  [
    'a typed array',
    'walk',
    'IteratedLocalSearch',
    0.05,
    ['marks = new Int32Array(n)', 'marks = new Int32Array(n - 1)'],
  ],
  [
    'a static array',
    'bitset',
    'CliqueSearch',
    0.5,
    ['placeOf = changetype<Span<i32>>(memory.data(4 * MAX_VERTICES', '$& * 0 + 4 * 127'],
  ],
  ['raw vectors', 'dense', 'AdaptiveSearch', 0.5, ['end = lanes >> 3,', 'end = (lanes >> 3) + 1,']],
])('the checked build catches a planted overrun of %s', async (_, name, search, density, replace) => {
  const entry = MODULES.find((module) => module.name === name);
  async function run(options) {
    const compiled = await build(entry, options);
    vi.resetModules();
    vi.doMock(`../../../${entry.target}`, () => compiled);
    const { [search]: Search } = await import(`../../../packages/${entry.owner}/src/index.ts`);
    new Search(randomGraph(128, density, 200, 1)).run(new Budget({ work: 1e6 }));
    vi.doUnmock(`../../../${entry.target}`);
  }
  await run({ replace });
  await run({ isChecked: true });
  await expect(run({ isChecked: true, replace })).rejects.toThrow(WebAssembly.RuntimeError);
});
