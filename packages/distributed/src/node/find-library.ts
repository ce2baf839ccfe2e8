import { existsSync, realpathSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The same in Open MPI 4 and 5. */
const NAME = process.platform === 'darwin' ? 'libmpi.40.dylib' : 'libmpi.so.40';

/**
 * What to load. The library must belong to the launcher, so the one installed with the mpiexec on the PATH comes before
 * the loader's choice. That also finds Homebrew's and conda's, whose folders the loader does not search.
 */
export function findLibrary(): string {
  const { ANTICLIQUE_LIBMPI, PATH = '' } = process.env;
  if (ANTICLIQUE_LIBMPI) return ANTICLIQUE_LIBMPI;
  const mpiexec = PATH.split(delimiter)
    .map((folder) => join(folder, 'mpiexec'))
    .find(existsSync);
  if (mpiexec === undefined) return NAME;
  const prefix = join(realpathSync(mpiexec), '../..');
  return ['lib', 'lib64'].map((folder) => join(prefix, folder, NAME)).find(existsSync) ?? NAME;
}
