import { cliPath } from '@anticlique/testkit';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const NAMESPACES = ['--net', '--uts', '--pid', '--mount'];

export function canMakeHosts(): boolean {
  return process.getuid?.() === 0 && spawnSync('unshare', [...NAMESPACES, '--fork', 'ip', 'link']).status === 0;
}

export interface TestHost {
  folder: string;
  /** Runs a shell script in the folder, with `anticlique` on the PATH. */
  run(script: string): Promise<{ status: number; stdout: string; stderr: string }>;
  /** Ends every process of the host. */
  stop(): Promise<void>;
}

/**
 * A machine with only a loopback interface, and its own name, mounts and process ids. The kernel ends its processes
 * when the first one exits, which that does when this process is gone.
 */
export async function startHost(variables: (folder: string) => Record<string, string>): Promise<TestHost> {
  const folder = mkdtempSync(join(tmpdir(), 'anticlique-'));
  const bin = join(folder, 'bin');
  mkdirSync(bin);
  writeFileSync(join(bin, 'anticlique'), `#!/bin/sh\nexec '${process.execPath}' '${cliPath}' "$@"\n`, { mode: 0o755 });
  const env = { PATH: bin + delimiter + process.env.PATH, HOME: folder, TMPDIR: folder, ...variables(folder) };
  // The shell stays, to collect orphans.
  const boot = 'hostname localhost && ip link set lo up && echo up && cat; exit';
  const first = spawn('unshare', [...NAMESPACES, '--fork', '--mount-proc', 'sh', '-c', boot], { env });
  const ended = once(first, 'close');
  await Promise.race([once(first.stdout, 'data'), ended]);
  const enter = ['--net', '--uts', '--mount', `--pid=/proc/${first.pid}/ns/pid_for_children`, `-t${first.pid}`];
  return {
    folder,
    async run(script) {
      const child = spawn('nsenter', [...enter, 'sh', '-ec', `cd '${folder}'\n${script}`], { env });
      const output = { stdout: '', stderr: '' };
      child.stdout.on('data', (text) => (output.stdout += text));
      child.stderr.on('data', (text) => (output.stderr += text));
      const [status] = await once(child, 'close');
      return { status, ...output };
    },
    async stop() {
      first.stdin.end();
      await ended;
      rmSync(folder, { recursive: true });
    },
  };
}
