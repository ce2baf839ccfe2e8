// Publishes each version that the registry lacks, so a release that was cut short can be run again.
import { join, resolve } from 'node:path';
import { defaultFolder, pack, packagesFor } from './pack.js';
import { npm } from './workspace.js';

const [registry, packed, ...rest] = process.argv.slice(2);
// There is no default, so that nothing is published by accident.
if (!/^https?:\/\//.test(registry) || rest.length > 0) {
  console.error('Usage: npm run release -- REGISTRY_URL [FOLDER_OF_TARBALLS]');
  process.exit(2);
}

const folder = resolve(process.env.INIT_CWD ?? '.', packed ?? defaultFolder);
const packages = packagesFor();
if (packed === undefined) pack(packages, folder);

// A scope's registry in the user's settings would win over --registry.
const flags = [`--registry=${registry}`, `--@anticlique:registry=${registry}`];
for (const { name, version, file } of packages) {
  if (npm(['view', `${name}@${version}`, 'version', '--silent', ...flags], 'ignore') === 0) {
    console.log(`${name}@${version} is there already`);
  } else if (npm(['publish', join(folder, file), '--access=public', '--loglevel=warn', ...flags], 1) !== 0) {
    process.exit(1);
  }
}
