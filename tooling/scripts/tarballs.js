// Builds and packs the named packages and those that they need, or all of them, and prints the tarballs' paths.
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { defaultFolder, pack, packagesFor } from './pack.js';

const { values, positionals } = parseArgs({ options: { to: { type: 'string' } }, allowPositionals: true });
const folder = resolve(process.env.INIT_CWD ?? '.', values.to ?? defaultFolder);
const packages = packagesFor(positionals);
pack(packages, folder);
for (const { file } of packages) console.log(join(folder, file));
