import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** What each package may import besides the runtime: the arrows of docs/architecture.md. */
const arrows = {
  runtime: [],
  graph: [],
  lp: [],
  maxflow: [],
  formats: ['graph'],
  conflicts: ['graph'],
  generators: ['graph', 'conflicts'],
  partition: ['graph', 'maxflow'],
  reductions: ['graph', 'maxflow'],
  'local-search': ['graph', 'reductions'],
  adaptive: ['graph', 'maxflow', 'reductions', 'local-search', 'exact'],
  evolution: ['graph', 'maxflow', 'partition', 'reductions', 'local-search', 'exact', 'adaptive'],
  exact: ['graph', 'lp', 'maxflow', 'partition', 'reductions', 'local-search'],
  distributed: ['graph', 'formats', 'generators', 'partition', 'reductions', 'local-search', 'exact'],
  maxcut: ['graph', 'lp'],
  solver: ['graph', 'reductions', 'local-search', 'adaptive', 'evolution', 'exact'],
  packing: ['graph', 'lp', 'maxflow', 'exact', 'solver'],
  annealing: ['graph'],
  labels: ['graph', 'annealing'],
  choose: ['graph', 'annealing', 'conflicts', 'packing'],
};

/** @returns {import('eslint').Linter.Config[]} */
function importRules(/** @type {string} */ name, /** @type {string[]} */ allowed) {
  const all = ['runtime', 'maxflow'].includes(name) ? allowed : ['runtime', ...allowed];
  const against = {
    group: ['@anticlique/*', '!@anticlique/assembly', ...all.map((other) => `!@anticlique/${other}`)],
    message: 'This import goes against the arrows in docs/architecture.md.',
  };
  const nodeOnly = { group: ['node:*'], allowTypeImports: true, message: 'What needs Node belongs under src/node.' };
  const source = `packages/${name}/src`;
  return [
    { files: [`${source}/**`], rules: { 'no-restricted-imports': ['error', { patterns: [against, nodeOnly] }] } },
    {
      files: [`${source}/node/**`, `${source}/node.ts`],
      rules: { 'no-restricted-imports': ['error', { patterns: [against] }] },
    },
  ];
}

export default defineConfig(
  { ignores: ['**/dist', '**/.turbo', '**/fixtures', '**/src/compiled'] },
  js.configs.recommended,
  tseslint.configs.strict,
  // tsc checks the names in scripts, and knows Node's globals.
  { files: ['**/*.{js,mjs,cjs}'], rules: { 'no-undef': 'off' } },
  {
    files: ['{packages,apps,tooling}/*/src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
  },
  Object.entries(arrows).flatMap(([name, allowed]) => importRules(name, allowed)),
);
