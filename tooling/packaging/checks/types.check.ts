import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { entries, run } from './tools.js';

const project = inject('project');
const folderOf = (name: string) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

beforeAll(() => {
  const imports = entries.map((entry, index) => `export * as entry${index} from '${entry}';\n`).join('');
  for (const extension of ['mts', 'cts']) writeFileSync(join(project, `entries.${extension}`), imports + USE);
});

const USE = `
import { choose } from '@anticlique/choose';
import { readGraph } from '@anticlique/formats';
import { solveMaxCut } from '@anticlique/maxcut';
import { maxFlow } from '@anticlique/maxflow';
import { solve } from '@anticlique/solver';

export async function use(): Promise<[string, number, boolean, number]> {
  const { graph } = await readGraph('a,b');
  const { chosen } = await choose({ items: [{ id: 1, room: 'attic' }] });
  // @ts-expect-error The types have not decayed to any.
  await solve(graph, { problem: 'sudoku' });
  const flow = maxFlow({ nodeCount: 2, arcs: [[0, 1, 3]], source: 0, sink: 1 });
  return [chosen[0].room, (await solve(graph)).weight, (await solveMaxCut(graph)).optimal, flow.value];
}
`;

describe.each([
  ['5.4', 'typescript-5.4'],
  ['6', 'typescript'],
  ['7', 'typescript-7'],
])('TypeScript %s', (version, compiler) => {
  test('compiles every entry from ESM and CommonJS, with skipLibCheck off', () => {
    const tsc = (...args: string[]) => run('node', [join(folderOf(compiler), 'bin/tsc'), ...args], project).stdout;
    expect(tsc('--version')).toContain(`Version ${version}.`);

    // No @types package is in reach, so the declarations must stand alone.
    const compilerOptions = {
      strict: true,
      skipLibCheck: false,
      noEmit: true,
      target: 'es2022',
      module: 'node16',
      types: [],
    };
    const config = `tsconfig.${version}.json`;
    writeFileSync(join(project, config), JSON.stringify({ compilerOptions, files: ['entries.mts', 'entries.cts'] }));
    const read = tsc('--project', config, '--listFiles');
    for (const extension of ['d.ts', 'd.cts']) expect(read).toContain(`@anticlique/solver/dist/index.${extension}`);
  });
});
