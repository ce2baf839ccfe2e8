import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { messageOf } from '../comm/communicator.js';
import { checkRankCount } from '../transport.js';
import { findLibrary } from './find-library.js';
import { NOT_MPICH } from './launcher.js';
import { INSTALL_OPEN_MPI, loadKoffi } from './mpi-library.js';
import { joinMpi, STOP_SIGNAL } from './mpi-rank.js';
import type { RankProgram } from './program.js';

/** Ranks report to the launcher on standard error, the one channel that mpiexec carries back from every host. */
const REPORT_MARK = '\x1eanticlique ';

/** mpiexec now and then deadlocks while it takes a failed job down, so it gets only this long for that. */
const TEARDOWN_MILLISECONDS = 5000;
/** How it announces that. */
const TEARDOWN_REMARK = /MPI_ABORT was invoked|Primary job\s+terminated normally|exited on signal/;

interface Report {
  ready?: true;
  done?: { result: unknown };
  failure?: string;
}

export async function launchMpi(
  script: URL,
  ranks: number,
  data: unknown,
  { signal, hostFile }: { signal?: AbortSignal; hostFile?: string },
): Promise<unknown> {
  checkRankCount(ranks);
  const encoded = Buffer.from(JSON.stringify({ data })).toString('base64url');
  await loadKoffi();
  const args = [
    ...(process.getuid?.() === 0 ? ['--allow-run-as-root'] : []),
    ...(hostFile === undefined ? [] : ['--hostfile', hostFile]),
    // Other hosts get neither this PATH nor, unasked, this variable.
    ...['-x', `ANTICLIQUE_LIBMPI=${findLibrary()}`],
    // Node has helper threads, which a rank bound to one core would starve.
    ...['--oversubscribe', '--bind-to', 'none', '-n', String(ranks)],
    ...[process.execPath, fileURLToPath(script), encoded],
  ];
  // Its own process group keeps Ctrl-C from mpiexec, which would kill the ranks before they answer.
  const child = spawn('mpiexec', args, { stdio: ['pipe', 'inherit', 'pipe'], detached: true });
  let state: Report = {};
  const remarks: string[] = [];
  const stop = (): void => void (state.ready && signal?.aborted && child.kill(STOP_SIGNAL));
  const kill = (): void => void child.kill();
  let teardown: NodeJS.Timeout | undefined;
  createInterface({ input: child.stderr }).on('line', (line) => {
    const report = reportIn(line);
    if (report ? report.failure !== undefined : TEARDOWN_REMARK.test(line)) {
      teardown ??= setTimeout(() => child.kill('SIGKILL'), TEARDOWN_MILLISECONDS);
    }
    if (!report) return void remarks.push(line);
    state = { ...report, ...state };
    if (report.ready) stop();
  });
  signal?.addEventListener('abort', stop);
  process.on('exit', kill);
  try {
    const [status] = (await once(child, 'close').catch((cause: unknown) => {
      throw new Error(`cannot start mpiexec (${messageOf(cause)}): ${INSTALL_OPEN_MPI}`, { cause });
    })) as [number | null];
    if (status !== 0 || !state.done) throw new Error(state.failure ?? describeEnd(status, remarks));
    for (const line of remarks) if (!line.includes('Forwarding signal')) process.stderr.write(`${line}\n`);
    return state.done.result;
  } finally {
    signal?.removeEventListener('abort', stop);
    clearTimeout(teardown);
    process.off('exit', kill);
    child.stdin.destroy();
  }
}

function reportIn(line: string): Report | undefined {
  const at = line.indexOf(REPORT_MARK);
  try {
    return at < 0 ? undefined : (JSON.parse(line.slice(at + REPORT_MARK.length)) as Report);
  } catch {
    // A dying rank may cut its report short.
    return undefined;
  }
}

/** Why the job ended when no rank could say, from what mpiexec printed. */
function describeEnd(status: number | null, remarks: string[]): string {
  const lines = remarks.filter((line) => /\w/.test(line));
  // Hydra, the launcher of MPICH and its relatives, rejects Open MPI's options.
  if (lines.some((line) => /\bHYDU?_\w+ \(/.test(line))) {
    return `the mpiexec on the PATH is MPICH's, and ${NOT_MPICH}: ${INSTALL_OPEN_MPI}, and put it first on the PATH`;
  }
  const death = /process rank (\d+) .*?on node (\S+) exited on (signal \d+ \([^)]*\))/.exec(lines.join(' '));
  if (death) {
    const hint = death[3].startsWith('signal 9 ') ? ', perhaps for lack of memory' : '';
    return `rank ${death[1]} died on ${death[2]}: ${death[3]}${hint}`;
  }
  // In Open MPI 5 a peer may notice a death before mpiexec does, which then names only that peer.
  if (lines.some((line) => line.includes('An error occurred in Socket closed'))) {
    return 'a rank died, perhaps for lack of memory, or the connection to it broke';
  }
  const exit = /Process name: \[\[\d+,\d+\],(\d+)\]\s+Exit code:\s+(\d+)/.exec(lines.join(' '));
  const ending = status === null ? 'was killed' : `ended with status ${status}`;
  return [exit ? `rank ${exit[1]} died with status ${exit[2]}` : `mpiexec ${ending}`, ...lines.slice(0, 30)].join('\n');
}

/** The rank's side of `launchMpi`. */
export async function serveMpiRank<Data>(program: RankProgram<Data, unknown>): Promise<void> {
  const report = (content: Report): void => void writeSync(2, `${REPORT_MARK}${JSON.stringify(content)}\n`);
  if (process.argv.length < 3) throw new Error('This script runs only as a rank, started by launch');
  const { data } = JSON.parse(Buffer.from(process.argv[2], 'base64url').toString()) as { data: Data };
  try {
    const done = await joinMpi(async (context) => {
      if (context.transport.rank === 0) {
        report({ ready: true });
        // mpiexec feeds rank 0 the launcher's pipe, which only ends if the launcher is killed.
        process.stdin.on('end', () => process.exit(1)).resume();
      }
      return { result: await program(context) };
    }, data);
    if (done) report({ done });
    process.exit(0);
  } catch (error) {
    report({ failure: messageOf(error) });
    process.exit(1);
  }
}
