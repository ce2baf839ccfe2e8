// Runs the command in the working folder once, and adds the bytecode that V8 compiled for it to the cache, which so far holds its stamp.
import { appendFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import v8 from 'node:v8';
import vm from 'node:vm';

// A cache is valid only under the flags that it was written with, and it is read before any is set.
v8.setFlagsFromString = () => {};
vm.Script = class extends vm.Script {
  runInThisContext() {
    process.on('exit', () => appendFileSync('program.cache', this.createCachedData()));
    return super.runInThisContext();
  }
};
createRequire(import.meta.url)(resolve('anticlique.js'));
