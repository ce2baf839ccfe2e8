import { lacks, lacksMpi, runCli } from '@anticlique/testkit';
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { canMakeHosts, startHost, type TestHost } from './test-host.js';

const SOLVE = 'solve generate:gnm,n=60,m=180,max-weight=50 --algorithm rnps -t 0 --json';
const installed = (program) => spawnSync(program, ['-V']).status === 0;

const configuration = (folder) => `ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
AuthInfo=socket=${folder}/munge.socket
StateSaveLocation=${folder}/state
SlurmdSpoolDir=${folder}/spool
TmpFS=${folder}
SlurmctldPidFile=${folder}/slurmctld.pid
SlurmdPidFile=${folder}/slurmd.pid
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SlurmdParameters=config_overrides
SchedulerParameters=sched_interval=1
LaunchParameters=use_interactive_step
MailProg=/bin/true
NodeName=localhost NodeAddr=127.0.0.1 CPUs=16 State=IDLE
PartitionName=all Nodes=ALL Default=YES
`;

// Slurm resolves no name on a machine whose only address is 127.0.0.1.
const START = `ip address add 127.0.0.2/8 dev lo
mkdir state spool
munged --force --key-file=$PWD/key --socket=$PWD/munge.socket --pid-file=$PWD/munge.pid --seed-file=$PWD/seed --log-file=$PWD/munge.log
slurmctld -D > slurmctld.log 2>&1 &
slurmd -D > slurmd.log 2>&1 &
timeout 60 srun true || { cat *.log >&2; exit 1; }`;

describe.skipIf(
  lacksMpi() ||
    lacks('Slurm and munge', ['slurmctld', 'slurmd', 'munged'].every(installed)) ||
    lacks('root, namespaces and iproute2', canMakeHosts()),
)('on one Slurm node', () => {
  let host: TestHost;
  let weight: number;
  /** The results and errors that a command leaves on a terminal. `./shell` is an interactive bash that runs `line` if it has one. */
  const onTerminal = async (command, line = '') => {
    writeFileSync(join(host.folder, 'shell'), `#!/bin/sh\n[ -t 0 ] || exit 0\nexec bash --norc -ic '${line}; exit'\n`, {
      mode: 0o755,
    });
    const { stdout } = await host.run(`timeout 60 script -qec 'SHELL=./shell ${command}' /dev/null < /dev/null`);
    return [...stdout.matchAll(/\{"problem".*\}|error: .*/g)].map(([text]) =>
      text[0] === '{' ? JSON.parse(text) : text,
    );
  };
  const on = (runtime) => expect.objectContaining({ weight, ranks: 2, runtime });

  beforeAll(async () => {
    weight = JSON.parse(runCli(`${SOLVE} --ranks 2`.split(' ')).stdout).weight;
    host = await startHost((folder) => ({
      SLURM_CONF: join(folder, 'slurm.conf'),
      SHELL: '/bin/sh',
      OMPI_MCA_pml: 'ob1',
      OMPI_MCA_btl: 'self,tcp',
      OMPI_MCA_btl_tcp_if_include: 'lo',
      OMPI_MCA_oob_tcp_if_include: 'lo',
    }));
    writeFileSync(join(host.folder, 'slurm.conf'), configuration(host.folder));
    writeFileSync(join(host.folder, 'key'), randomBytes(128), { mode: 0o600 });
    const { status, stderr } = await host.run(START);
    expect(status, stderr).toBe(0);
  });
  afterAll(() => host?.stop());

  it('runs as the tasks of srun --mpi=pmix, also from an interactive shell', async ({ skip }) => {
    const { stderr } = await host.run('srun --mpi=pmix true');
    const reason = "Slurm's PMIx plug-in, which on Debian loads only with libpmix-dev";
    if (lacks(reason, !stderr.includes('can not load PMIx library'))) skip(reason);
    const srun = `srun --mpi=pmix -n 2 anticlique ${SOLVE}`;
    const direct = await host.run(`${srun} -o srun.txt; anticlique ${SOLVE} --ranks 2 -o threads.txt >/dev/null`);
    expect(JSON.parse(direct.stdout)).toEqual(on('mpi'));
    const text = (name) => readFileSync(join(host.folder, name), 'utf8');
    expect(text('srun.txt')).toBe(text('threads.txt'));
    const wrapped = `srun --mpi=pmix -n 2 sh -c "anticlique ${SOLVE}; exit"`;
    expect(await onTerminal('salloc -n 4', wrapped)).toEqual([on('mpi')]);
    expect(await onTerminal(`srun --pty --mpi=pmix -n 2 anticlique ${SOLVE}`)).toEqual([on('mpi')]);
  });

  it('says once that srun needs --mpi=pmix', async () => {
    const { status, stdout, stderr } = await host.run(`srun -n 2 anticlique ${SOLVE}`);
    expect(stderr.match(/^error: .*/gm)).toEqual(['error: srun started these tasks without MPI: use srun --mpi=pmix']);
    expect([status, stdout]).toEqual([1, '']);
  });

  it.each(['srun -n 4 --pty ./shell', 'salloc -n 4'])('starts its own ranks in the shell of %s', async (shell) => {
    const line = `anticlique ${SOLVE} --ranks 2`;
    expect(await onTerminal(shell, `${line}; ${line} --runtime mpi`)).toEqual([on('threads'), on('mpi')]);
  });

  it('starts mpiexec in a batch job', async () => {
    const { stdout } = await host.run(
      `sbatch --quiet -n 2 -o batch.json --wrap 'anticlique ${SOLVE} --ranks 2 --runtime mpi; touch done'
      timeout 60 sh -c 'until [ -e done ]; do sleep 0.1; done'; cat batch.json`,
    );
    expect(JSON.parse(stdout)).toEqual(on('mpi'));
  });
});
