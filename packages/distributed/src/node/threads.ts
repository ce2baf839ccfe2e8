import { nextTurn } from '@anticlique/graph';
import { MessageChannel, type MessagePort, Worker, workerData } from 'node:worker_threads';
import { checkRankCount, type Message, type Transport } from '../transport.js';
import { describeFailure, type RankProgram } from './program.js';

/** Every pair of threads has a channel. */
const MOST_THREADS = 256;

interface Start {
  rank: number;
  /** Rank → the channel to it. */
  ports: (MessagePort | undefined)[];
  data: unknown;
}
type Outcome = { result: unknown } | { failure: string };

export async function launchThreads(script: URL, ranks: number, data: unknown, signal?: AbortSignal): Promise<unknown> {
  checkRankCount(ranks, MOST_THREADS);
  const mesh = Array.from({ length: ranks }, () => new Array<MessagePort | undefined>(ranks));
  for (let a = 0; a < ranks; a++) {
    for (let b = 0; b < a; b++) ({ port1: mesh[a][b], port2: mesh[b][a] } = new MessageChannel());
  }
  const workers = mesh.map((ports, rank) => {
    const start: Start = { rank, ports, data };
    // The parent's flags may not suit a file: --input-type, for one.
    return new Worker(script, { workerData: start, transferList: ports.filter((port) => !!port), execArgv: [] });
  });
  const stop = (): void => workers.forEach((worker) => worker.postMessage('stop'));
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  try {
    return (await Promise.all(workers.map(outcomeOf)))[0];
  } finally {
    signal?.removeEventListener('abort', stop);
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

function outcomeOf(worker: Worker, rank: number): Promise<unknown> {
  return new Promise((resolve, reject) => {
    worker
      .on('message', (outcome: Outcome) =>
        'result' in outcome ? resolve(outcome.result) : reject(new Error(outcome.failure)),
      )
      .on('error', (cause) => reject(new Error(describeFailure(rank, cause), { cause })))
      .on('exit', (status) => reject(new Error(`rank ${rank} died: its thread exited with status ${status}`)));
  });
}

export async function serveThread<Data>(parent: MessagePort, program: RankProgram<Data, unknown>): Promise<void> {
  const { rank, ports, data } = workerData as Start;
  const transport = new ThreadTransport(rank, ports);
  const stopper = new AbortController();
  parent.on('message', () => stopper.abort());
  try {
    const result = await program({ transport, data: data as Data, signal: stopper.signal });
    parent.postMessage({ result: rank === 0 ? result : undefined } satisfies Outcome);
  } catch (error) {
    parent.postMessage({ failure: describeFailure(rank, error) } satisfies Outcome);
  }
}

class ThreadTransport implements Transport {
  readonly ranks: number;
  private readonly inbox: Message[] = [];
  private wake?: () => void;

  constructor(
    readonly rank: number,
    private readonly ports: (MessagePort | undefined)[],
  ) {
    this.ranks = ports.length;
    for (const port of ports) {
      port?.on('message', (message: Message) => {
        this.inbox.push(message);
        this.wake?.();
      });
    }
  }

  send(to: number, tag: number, bytes: Uint8Array): void {
    // Not transferred: once a buffer is detached, V8 checks every typed array access in the thread.
    this.ports[to]?.postMessage({ from: this.rank, tag, bytes: new Uint8Array(bytes) } satisfies Message);
  }

  async receive(): Promise<Message> {
    for (;;) {
      const message = this.inbox.shift();
      if (message) return message;
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
  }

  async poll(): Promise<Message | undefined> {
    if (this.inbox.length === 0) await nextTurn();
    return this.inbox.shift();
  }
}
