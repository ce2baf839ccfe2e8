import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../../..', import.meta.url));
export const packageNames = readdirSync(join(root, 'packages'));

export function manifestIn(folder: string) {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** Every name that can be imported. */
export const entries = packageNames.flatMap((name) =>
  Object.keys(manifestIn(join(root, 'packages', name)).exports).map((path) => `@anticlique/${name}${path.slice(1)}`),
);

/** What `consumer/exercise.mjs` finds when workers and WebAssembly load. */
export const EXERCISED = { read: 'csv', threads: 2, warnings: [], valid: true, clique: { weight: 4, optimal: true } };

/** Runs a program as a user would, without the settings that npm and pnpm hand to their scripts. Throws if it fails. */
export function run(program: string, args: string[], cwd: string, extraEnv = {}) {
  const leaks = /^(npm_(package|lifecycle|command|execpath)|npm_config_(user_agent|local_prefix)|NODE_PATH|INIT_CWD)/i;
  const env = { ...Object.fromEntries(Object.entries(process.env).filter(([key]) => !leaks.test(key))), ...extraEnv };
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, env, encoding: 'utf8', timeout: 900_000 });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed:\n${stdout}${stderr}`, { cause: error });
  return { stdout, stderr };
}

/** The tarball of a package of this workspace, by its full name. */
export function tarballOf(folder: string, name: string) {
  const start = name.replace('@', '').replace('/', '-');
  return join(
    folder,
    readdirSync(folder).find((file) => new RegExp(`^${start}-\\d.*\\.tgz$`).test(file)) ?? `${start}.tgz`,
  );
}

/** A new project that holds the scripts of `consumer/` and has installed `specs` with npm. */
export function projectWith(folder: string, specs: string[]) {
  mkdirSync(folder);
  cpSync(fileURLToPath(new URL('../consumer', import.meta.url)), folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...specs], folder);
  return folder;
}
