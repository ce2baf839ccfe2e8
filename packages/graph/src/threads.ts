import type * as WorkerThreads from 'node:worker_threads';

/** One end of the channel between a worker and the thread that started it. */
export interface Port<Sent, Received> {
  post(message: Sent): void;
  onMessage(listener: (message: Received) => void): void;
}

export interface Thread<Sent, Received> extends Port<Sent, Received> {
  /** The worker failed to load, or threw. */
  onError(listener: (error: Error) => void): void;
  terminate(): void;
}

export interface WorkerScript {
  /** For Node: the script's file name, and the URL of a module beside it. */
  file: string;
  beside: string;
  /** For browsers. Bundlers only find a worker in a literal `new Worker(new URL(...), { type: 'module' })`. */
  inBrowser: () => Worker;
}

const inNode = (): boolean => typeof process !== 'undefined' && process.versions?.node !== undefined;

/** The name is a variable so that bundlers for the browser leave the import alone. */
function nodeModule<T>(name: string): Promise<T> {
  return import(/* @vite-ignore */ /* webpackIgnore: true */ name) as Promise<T>;
}

/** How many threads can run at once and share memory: 1 on a page that is not cross-origin isolated. */
export async function coreCount(): Promise<number> {
  if (inNode()) return (await nodeModule<{ availableParallelism(): number }>('node:os')).availableParallelism();
  return typeof SharedArrayBuffer === 'undefined' ? 1 : navigator.hardwareConcurrency;
}

export async function startThread<Sent, Received>(script: WorkerScript): Promise<Thread<Sent, Received>> {
  if (inNode()) {
    const threads = await nodeModule<typeof WorkerThreads>('node:worker_threads');
    const worker = new threads.Worker(new URL(script.file, script.beside), {
      // The parent's flags may not suit a file: --input-type, for one.
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 3 },
    });
    return {
      post: (message) => worker.postMessage(message),
      onMessage: (listener) => worker.on('message', listener),
      onError: (listener) => worker.on('error', listener),
      terminate: () => void worker.terminate(),
    };
  }
  const worker = script.inBrowser();
  return {
    ...browserPort<Sent, Received>(worker),
    onError: (listener) => worker.addEventListener('error', (event) => listener(new Error(event.message))),
    terminate: () => worker.terminate(),
  };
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

function browserPort<Sent, Received>(end: EventTarget & { postMessage(message: unknown): void }): Port<Sent, Received> {
  return {
    post: (message) => end.postMessage(message),
    onMessage: (listener) =>
      end.addEventListener('message', (event) => listener((event as MessageEvent<Received>).data)),
  };
}

/** Lets pending messages, timers and signals run. Unlike `setTimeout` it adds no delay. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (inNode()) {
      setImmediate(resolve);
      return;
    }
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
