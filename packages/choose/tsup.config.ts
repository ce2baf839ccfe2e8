import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { library } from '../../tooling/config/tsup.js';

// These ship only as ES modules, which `require` cannot load on early Node 20. So they are bundled, with their licences.
const rbush = createRequire(join(process.cwd(), 'package.json')).resolve('rbush');
const quickselect = createRequire(rbush).resolve('quickselect');
const licence = (entry: string): string => readFileSync(join(dirname(entry), 'LICENSE'), 'utf8');

export default library(['src/index.ts'], {
  noExternal: ['rbush', 'quickselect'],
  banner: { js: `/*! rbush\n${licence(rbush)}\nquickselect\n${licence(quickselect)}*/` },
});
