// Installs and builds the workspace with nothing but Node and npm. All chatter goes to stderr.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const cliPath = join(root, 'apps/cli/dist/anticlique.js');

export function manifestIn(/** @type {string} */ folder) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

export function packageFolders() {
  return readdirSync(join(root, 'packages')).map((name) => join(root, 'packages', name));
}

/**
 * Runs the pinned pnpm, and exits with its status when it fails.
 * @param {string[]} args
 * @param {1 | 2 | 'ignore'} [output] where pnpm's stdout goes
 */
export function pnpm(args, output = 2) {
  const { packageManager } = manifestIn(root);
  // A global npm install passes these down, and they would send pnpm's own download astray.
  const inherited = Object.entries(process.env).filter(([key]) => !/^npm_config_(global|prefix|location)/i.test(key));
  const { status, error } = spawnSync('npx', ['--yes', '--prefer-offline', packageManager, ...args], {
    cwd: root,
    env: { ...Object.fromEntries(inherited), TURBO_TELEMETRY_DISABLED: '1' },
    stdio: ['ignore', output, 2],
    shell: process.platform === 'win32',
  });
  if (error) console.error(`Could not run npx: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs npm, and returns its status. It may ask for a one-time password.
 * @param {string[]} args
 * @param {1 | 'ignore'} output where npm's stdout goes
 */
export function npm(args, output) {
  return spawnSync('npm', args, { cwd: root, stdio: [0, output, 2], shell: process.platform === 'win32' }).status;
}

/** When a file, or the newest file below a folder, last changed; 0 if there is none. */
function modified(/** @type {string} */ path) {
  const stats = statSync(path, { throwIfNoEntry: false });
  let newest = stats?.mtimeMs ?? 0;
  if (stats?.isDirectory()) for (const name of readdirSync(path)) newest = Math.max(newest, modified(join(path, name)));
  return newest;
}

export function install() {
  const stamp = join(root, 'node_modules/.anticlique-installed');
  if (modified(stamp) >= modified(join(root, 'pnpm-lock.yaml'))) return;
  pnpm(['install', '--frozen-lockfile', '--config.confirmModulesPurge=false']);
  writeFileSync(stamp, '');
}

/** @param {string[]} flags for turbo */
export function buildAll(...flags) {
  install();
  pnpm(['exec', 'turbo', 'run', 'build', '--output-logs=errors-only', ...flags]);
}

/** Empties `dist` first, since turbo restores a cached build on top of whatever an older one has left. */
export function buildAfresh(/** @type {string[]} */ folders) {
  for (const folder of folders) rmSync(join(folder, 'dist'), { recursive: true, force: true });
  buildAll(...folders.map((folder) => `--filter=${manifestIn(folder).name}`));
}

/** The CLI is bundled straight from the packages' sources, so it needs none of their builds. */
export function buildCli() {
  const packages = packageFolders().map((folder) => relative(root, join(folder, 'src')));
  const own = ['src', 'build', 'package.json', 'tsup.config.ts'].map((name) => `apps/cli/${name}`);
  const inputs = ['pnpm-lock.yaml', ...own, ...packages];
  const built = modified(cliPath);
  if (existsSync(cliPath) && inputs.every((input) => modified(join(root, input)) <= built)) return;
  install();
  pnpm(['--filter', '@anticlique/cli', 'exec', 'tsup', '--silent']);
}
