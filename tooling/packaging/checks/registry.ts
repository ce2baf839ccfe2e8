import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Starts an empty registry on loopback. It has a process of its own, since the checks block theirs while npm runs. */
export async function startRegistry(folder: string) {
  mkdirSync(folder);
  const server = fork(fileURLToPath(new URL('verdaccio.mjs', import.meta.url)), [folder], { execArgv: [] });
  const [port] = await Promise.race([once(server, 'message'), once(server, 'exit').then(() => [])]);
  if (port === undefined) throw new Error('Verdaccio did not start');
  return { url: `http://127.0.0.1:${port}/`, stop: () => void server.kill() };
}
