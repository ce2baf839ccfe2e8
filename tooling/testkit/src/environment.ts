import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../../..', import.meta.url));

/** The built CLI. */
export const cliPath = join(root, 'apps/cli/dist/anticlique.js');

/** A path in the collection of real instances, which is no part of the repository. */
export function instancePath(...parts: string[]): string {
  return resolve(root, process.env.ANTICLIQUE_INSTANCES || '../shared/instances', ...parts);
}

/**
 * For `describe.skipIf`: true, with a notice, when `what` is not available. Under CI that is an error instead, if
 * the instances are there: a machine that has them is set up to run everything.
 */
export function lacks(what: string, available: boolean): boolean {
  if (available) return false;
  if (process.env.CI && existsSync(instancePath()))
    throw new Error(`${what} is missing, and CI may not skip its tests`);
  process.stderr.write(`Skipping the tests that need ${what}.\n`);
  return true;
}

export function lacksInstances(): boolean {
  return lacks(
    `the instances in ${instancePath()} (ANTICLIQUE_INSTANCES names another folder)`,
    existsSync(instancePath()),
  );
}

/** Also keeps the TCP of every MPI job that this process starts on loopback. */
export function lacksMpi(): boolean {
  const loopback = process.platform === 'darwin' ? 'lo0' : 'lo';
  Object.assign(process.env, { OMPI_MCA_btl_tcp_if_include: loopback, OMPI_MCA_oob_tcp_if_include: loopback });
  Object.assign(process.env, { OMPI_MCA_pml: 'ob1', OMPI_MCA_btl: 'self,tcp' });
  return lacks('Open MPI', /Open ?(MPI|RTE)/.test(String(spawnSync('mpiexec', ['--version']).stdout)));
}
