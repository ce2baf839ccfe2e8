import { lacks, lacksMpi } from '@anticlique/testkit';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { canMakeHosts, startHost, type TestHost } from './test-host.js';

/** A range set aside for tests. It exists only between the two namespaces. */
const [NEAR, FAR, NETWORK] = ['198.18.0.1', '198.18.0.2', '198.18.0.0/24'];
const SOLVE = 'anticlique solve g.csr --ranks 2 --json';

const CONNECT = `mount -t tmpfs none /run
hostname near
ip netns add far
ip link add wire type veth peer name wire netns far
ip address add ${NEAR}/24 dev wire
ip link set wire up
ip -n far address add ${FAR}/24 dev wire
ip -n far link set wire up
ip -n far link set lo up
anticlique generate gnm -n 5000 -m 20000 --max-weight 50 -o g.csr`;

/** In place of ssh: drops the host's name, and runs the command there with no variables but a login's. */
const AGENT = `#!/bin/sh
shift
exec ip netns exec far unshare --uts env -i PATH="$PATH" HOME="$HOME" TMPDIR="$TMPDIR" sh -c "hostname far; $*"
`;

describe.skipIf(lacksMpi() || lacks('root, namespaces and iproute2', canMakeHosts()))('on two hosts', () => {
  let host: TestHost;
  const text = (name) => readFileSync(join(host.folder, name), 'utf8');
  const json = async (script) => {
    const { status, stdout, stderr } = await host.run(script);
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  };
  const bytesFromFar = async () => (await json('ip -json -statistics link show wire'))[0].stats64.rx.bytes;
  /** Starts a run without a limit, and does `then` once the far host has sent more than starting takes. */
  const midRun = async (then) => {
    const threshold = (await bytesFromFar()) + 100_000;
    const run = host.run(`echo $$ > pid; exec ${SOLVE} --hostfile hosts --gather-limit 0 -t 1000 -o long.txt`);
    let early;
    void run.then((ending) => (early = ending));
    while (!early && (await bytesFromFar()) < threshold) await setTimeout(200);
    expect(early).toBeUndefined();
    await host.run(then);
    return run;
  };

  beforeAll(async () => {
    host = await startHost((folder) => ({
      OMPI_MCA_pml: 'ob1',
      OMPI_MCA_btl: 'self,tcp',
      OMPI_MCA_btl_tcp_if_include: NETWORK,
      OMPI_MCA_plm_rsh_agent: join(folder, 'agent'),
      PRTE_MCA_plm_ssh_agent: join(folder, 'agent'),
    }));
    writeFileSync(join(host.folder, 'agent'), AGENT, { mode: 0o755 });
    writeFileSync(join(host.folder, 'hosts'), `${NEAR} slots=1\n${FAR} slots=1\n`);
    const { status, stderr } = await host.run(CONNECT);
    expect(status, stderr).toBe(0);
  });
  afterAll(() => host?.stop());

  it('gives the same set as threads, over the wire', async () => {
    const before = await bytesFromFar();
    const result = await json(`${SOLVE} --algorithm rnps -t 0 --hostfile hosts -o hosts.txt`);
    expect(result).toMatchObject({ runtime: 'mpi', ranks: 2 });
    // About half of the bytes come from there.
    expect((await bytesFromFar()) - before).toBeGreaterThan(result.bytes / 4);
    await json(`${SOLVE} --algorithm rnps -t 0 -o threads.txt`);
    expect(text('hosts.txt')).toBe(text('threads.txt'));
  });

  it('answers with its best set on Ctrl-C', async () => {
    const { status, stdout, stderr } = await midRun('kill -INT $(cat pid)');
    expect(status, stderr).toBe(0);
    const { ended, weight } = JSON.parse(stdout);
    expect(ended).toBe('aborted');
    expect(await json('anticlique verify g.csr long.txt --json')).toMatchObject({ valid: true, weight });
  });

  it('reports a rank that dies on the other host', async () => {
    const { status, stderr } = await midRun(`for pid in $(ip netns pids far); do
      if grep -qz ^OMPI_COMM_WORLD_RANK=1 /proc/$pid/environ; then kill -KILL $pid; fi
    done`);
    expect(stderr).toMatch(/^error: (rank 1 died on \S+: signal 9|a rank died)/);
    expect(status).toBe(1);
  });
});
