import { execFileSync } from 'node:child_process';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Budget, coreCount, drive, Incumbent, nextTurn, refuseUnknownOptions, WorkerPool } from '../src/index.js';
import { cpuQuota } from '../src/threads/core-count.js';

const poolFor = (file) => new WorkerPool({ file, beside: import.meta.url });

it('runs one job after another on the same thread', async () => {
  const pool = poolFor('worker.mjs');
  const notes = [];
  const first = await pool.run({}, { onNote: (note) => notes.push(note) }).result;
  await expect(pool.run('throw').result).rejects.toThrow('as asked');
  expect([await pool.run({}).result, notes]).toEqual([first, ['started']]);
});

it('reports a thread that dies or does not start, and goes on with a new one', async () => {
  const pool = poolFor('worker.mjs');
  await expect(pool.run('exit').result).rejects.toThrow(/status 3/);
  expect(await pool.run({}).result).toBeGreaterThan(0);
  await expect(poolFor('missing.mjs').run({}).result).rejects.toThrow(/missing/);
});

it('fails every job and warms at once where no worker can be constructed', async () => {
  const pool = new WorkerPool({ file: 'worker.mjs', beside: 'https://example.invalid/' });
  await pool.warm(2);
  const jobs = [1, 2, 3].map(() => pool.run({}, { budget: new Budget() }));
  for (const job of jobs) await expect(job.result).rejects.toThrow(/did not start/);
  expect([pool.idleCount, jobs[0].hasWorker]).toEqual([0, false]);
});

it('lets calls wait for a bounded number of threads, and gives up on those that end first', async () => {
  const pool = poolFor('worker.mjs');
  const limit = Math.max((await coreCount()) - 1, 1);
  const start = (job, seconds?) => pool.run(job, { budget: new Budget({ seconds }) });
  const busy = Array.from({ length: limit }, () => start('echo'));
  const [expired, stopped, late] = [start({}, 0.02), start({}), start('echo')];
  late.post('early');
  stopped.stop();
  expect([await expired.result, await stopped.result, late.hasWorker]).toEqual([undefined, undefined, false]);
  for (const job of busy) job.post('done');
  expect(await late.result).toBe('early');
  await Promise.all(busy.map(({ result }) => result));
  expect(pool.idleCount).toBe(limit);
});

it('ends the threads that light traffic does not need', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const pool = poolFor('worker.mjs');
  await pool.warm(3);
  for (let call = 0; call < 12; call++) {
    await pool.run({}).result;
    vi.advanceTimersByTime(1000);
  }
  expect(pool.idleCount).toBe(1);
  vi.advanceTimersByTime(10_000);
  expect(pool.idleCount).toBe(0);
});

it.each([
  ['at once', (call) => Promise.all(Array.from({ length: 50 }, () => call(30)))],
  ['one after another', (call) => Array.from({ length: 50 }).reduce((last) => last.then(() => call(3)), nextTurn())],
])('serves the event loop every turn while calls run %s', async (_, callAll) => {
  // Each step takes a millisecond of this clock.
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  function* steps(count) {
    for (let step = 0; step < count; step++, now++) yield 100_000;
  }
  await nextTurn();
  let [longest, isOver] = [0, false];
  void callAll((count) => drive(steps(count))).then(() => (isOver = true));
  for (let served = 0; !isOver; served = now) {
    await nextTurn();
    longest = Math.max(longest, now - served);
  }
  expect(longest).toBeGreaterThan(0);
  expect(longest).toBeLessThanOrEqual(20);
});

it('shares an incumbent whose answer is never torn, until the jobs are stopped', async () => {
  const pool = poolFor('worker.mjs');
  const incumbent = new Incumbent(1000, { shared: true });
  const budget = new Budget();
  const jobs = [1, 2].map((first) => pool.run({ buffer: incumbent.buffer, first }, { budget }));
  for (; incumbent.version < 5000; await nextTurn()) expect(new Set(incumbent.best()).size).toBe(1);
  for (const job of jobs) job.stop();
  expect(new Set(await Promise.all(jobs.map(({ result }) => result))).size).toBe(2);
  expect(incumbent.best()[0]).toBe(incumbent.weight % 256);
});

it('lets the process end while threads are idle', () => {
  const script = `import { WorkerPool } from '${new URL('../dist/index.js', import.meta.url)}';
    const pool = new WorkerPool({ file: 'worker.mjs', beside: '${import.meta.url}' });
    await pool.warm(2);
    await pool.run({}).result;
    process.on('exit', () => console.log(pool.idleCount));`;
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' })).toMatch(/2/);
});

it('keeps the least bound with the name of its method', () => {
  const incumbent = new Incumbent(2);
  incumbent.tighten(5, 'reductions');
  incumbent.tighten(7, 'late');
  incumbent.offer(Uint8Array.of(1, 0), 5);
  expect([incumbent.closed, incumbent.boundedBy]).toEqual([true, 'reductions']);
});

it.each([
  [{ '/proc/self/cgroup': '0::/\n', '/sys/fs/cgroup/cpu.max': '150000 100000\n' }, 1.5],
  [{ '/proc/self/cgroup': '0::/\n', '/sys/fs/cgroup/cpu.max': 'max 100000\n' }, Infinity],
  [{ '/proc/self/cgroup': '0::/a/b\n', '/sys/fs/cgroup/a/cpu.max': '2 1', '/sys/fs/cgroup/a/b/cpu.max': '3 1' }, 2],
  [
    {
      '/proc/self/cgroup': '5:memory:/x\n4:cpu,cpuacct:/docker/x\n',
      '/sys/fs/cgroup/cpu/cpu.cfs_quota_us': '400000\n',
      '/sys/fs/cgroup/cpu/cpu.cfs_period_us': '100000\n',
    },
    4,
  ],
  [{}, Infinity],
])('reads the CPU quota from %j', (files, cores) => {
  expect(cpuQuota((path) => files[path] ?? '')).toBe(cores);
});

it('names the nearest option', () => {
  const known = ['seed', 'threads', 'timeLimit'];
  expect(() => refuseUnknownOptions({ seed: 1, timelimit: 1 }, known)).toThrow(/"timelimit".*"timeLimit"/);
  expect(() => refuseUnknownOptions({ thread: 2 }, known)).toThrow(/"thread".*"threads"/);
});
