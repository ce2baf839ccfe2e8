#!/usr/bin/env node
// Every script that Node or a worker starts is a copy of this one, and its file name says which part of program.js to run.
// That is one file of CommonJS, because the loader of ES modules takes 25 ms a thread and cannot use V8's code cache.
import { readFileSync } from 'node:fs';
import Module from 'node:module';
import { basename, join } from 'node:path';
import { Script } from 'node:vm';
import { CODE_CACHE, readCodeCache } from './code-cache.js';
import type * as Program from './program.js';

function load(filename: string): unknown {
  const cachedData = readCodeCache(join(__dirname, CODE_CACHE));
  if (!cachedData) {
    // From Node 22.
    (Module as { enableCompileCache?: () => void }).enableCompileCache?.();
    return module.require(filename);
  }
  const source = `(function (module, require, __filename) {${readFileSync(filename, 'latin1')}\n})`;
  const program = { exports: {} };
  (new Script(source, { filename, cachedData }).runInThisContext() as (...args: unknown[]) => void)(
    program,
    require,
    filename,
  );
  return program.exports;
}

void (load(join(__dirname, 'program.js')) as typeof Program).SCRIPTS[basename(__filename, '.js')]();
