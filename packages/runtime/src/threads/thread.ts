import type * as Url from 'node:url';
import type * as WorkerThreads from 'node:worker_threads';
import { inNode, nodeModule } from '../host.js';
import { claimAddressSpace } from './address-space.js';

/** One end of the channel between a worker and the thread that started it. */
export interface Port<Sent, Received> {
  post(message: Sent, transfer?: object[]): void;
  onMessage(listener: (message: Received) => void): void;
}

export interface Thread<Sent, Received> extends Port<Sent, Received> {
  /** The worker failed to load, threw, or exited without being terminated. */
  onError(listener: (error: Error) => void): void;
  terminate(): void;
  /** Whether the worker keeps a Node process alive, as it does at first. */
  keepAlive?(keeps: boolean): void;
}

export interface WorkerScript {
  /** For Node: the script's file name, and the URL of a module beside it. */
  file: string;
  beside: string;
  /** For browsers. Bundlers only find a worker in a literal `new Worker(new URL(...), { type: 'module' })`. */
  inBrowser: () => Worker;
  /** For Node: the most memory for young objects. Default: 3, since searches make few. */
  youngMegabytes?: number;
}

export async function startThread<Sent, Received>(script: WorkerScript): Promise<Thread<Sent, Received>> {
  if (inNode()) {
    const worker = await startInNode(script);
    let terminated = false;
    return {
      post: (message, transfer) => worker.postMessage(message, transfer as WorkerThreads.Transferable[]),
      onMessage: (listener) => worker.on('message', listener),
      onError: (listener) =>
        worker
          .once('error', (error) => {
            terminated = true;
            listener(error);
          })
          .once('exit', (status) => terminated || listener(new Error(`its thread exited with status ${status}`))),
      terminate: () => {
        terminated = true;
        void worker.terminate();
      },
      keepAlive: (keeps) => (keeps ? worker.ref() : worker.unref()),
    };
  }
  const worker = script.inBrowser();
  return {
    ...browserPort<Sent, Received>(worker),
    onError: (listener) =>
      worker.addEventListener('error', (event) => listener(new Error(event.message || 'its script did not load'))),
    terminate: () => worker.terminate(),
  };
}

async function startInNode({ file, beside, youngMegabytes = 3 }: WorkerScript): Promise<WorkerThreads.Worker> {
  const { Worker } = await nodeModule<typeof WorkerThreads>('node:worker_threads');
  // A CommonJS bundle has no `import.meta.url`, but then this module is in the same file.
  const url = new URL(file, beside || (await nodeModule<typeof Url>('node:url')).pathToFileURL(__filename));
  const { codeRangeSizeMb, release } = await claimAddressSpace();
  try {
    // The parent's flags may not suit a file: --input-type, for one.
    const options = { execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: youngMegabytes, codeRangeSizeMb } };
    return new Worker(url, options).once('online', release).once('exit', release);
  } catch (error) {
    release();
    throw error;
  }
}

/** Inside a worker: the channel to its parent. Listen in the same turn, or the first message may be lost. */
export async function parentThread<Sent, Received>(): Promise<Port<Sent, Received>> {
  if (!inNode()) return browserPort(globalThis);
  const { parentPort } = await nodeModule<typeof WorkerThreads>('node:worker_threads');
  if (!parentPort) throw new Error('This script runs only as a worker');
  return {
    post: (message) => parentPort.postMessage(message),
    onMessage: (listener) => parentPort.on('message', listener),
  };
}

function browserPort<Sent, Received>(
  end: EventTarget & { postMessage(message: unknown, options?: StructuredSerializeOptions): void },
): Port<Sent, Received> {
  return {
    post: (message, transfer) => end.postMessage(message, { transfer: transfer as Transferable[] }),
    onMessage: (listener) =>
      end.addEventListener('message', (event) => listener((event as MessageEvent<Received>).data)),
  };
}
