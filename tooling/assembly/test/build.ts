import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { generate } from '../embed.js';

let count = 0;

/** Compiles a module aside, with one piece of its source replaced, and imports it. */
export async function build(entry, { isChecked = false, replace = ['', ''] } = {}) {
  const target = `tooling/assembly/dist/${process.pid}-${count++}.ts`;
  const read = (path) => readFileSync(path, 'utf8').replace(...replace);
  mkdirSync('tooling/assembly/dist', { recursive: true });
  writeFileSync(target, await generate({ ...entry, target }, { isChecked, read }));
  return import(resolve(target)).finally(() => rmSync(target));
}
