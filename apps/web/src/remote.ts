import type { Decision } from '@anticlique/formats';

/** What a job gets besides its request. */
export interface JobContext<Progress = never> {
  /** Asks the job to finish now, with the best it has. */
  signal: AbortSignal;
  report: (progress: Progress) => void;
}

type Job = (request: never, context: JobContext<unknown>) => unknown;
type ProgressOf<J extends Job> = Parameters<J>[1] extends JobContext<infer Progress> ? Progress : never;

type Order = { id: number } & ({ job: string; request: unknown } | { stop: true });
type Reply = { id: number } & ({ progress: unknown } | { result: unknown } | { error: string; decision?: Decision });

/** What a job threw, with the decision that a reader asks for, if any. */
export class JobError extends Error {
  constructor(
    message: string,
    readonly decision?: Decision,
  ) {
    super(message);
  }
}

/** Inside a worker: answers the calls of a `Remote`. */
export function serve(jobs: Record<string, Job>): void {
  const running = new Map<number, AbortController>();
  const reply = (message: Reply) => postMessage(message);
  const start = async (id: number, job: Job, request: unknown) => {
    const controller = new AbortController();
    running.set(id, controller);
    try {
      const report = (progress: unknown) => reply({ id, progress });
      reply({ id, result: await job(request as never, { signal: controller.signal, report }) });
    } catch (error) {
      const { message, decision }: Partial<JobError> = error instanceof Error ? error : {};
      reply({ id, error: message ?? String(error), decision });
    }
    running.delete(id);
  };
  addEventListener('message', ({ data }: MessageEvent<Order>) => {
    if ('stop' in data) running.get(data.id)?.abort();
    else void start(data.id, jobs[data.job], data.request);
  });
}

interface CallOptions<Progress> {
  /** Asks the job to finish now, with the best it has. */
  signal?: AbortSignal;
  /** Ends the job too, but nothing more is heard of it: the call rejects with an `AbortError`. */
  discard?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

interface Call {
  resolve(result: unknown): void;
  reject(error: Error): void;
  onProgress?(progress: unknown): void;
}

/** Calls the jobs that a worker serves, with their types. */
export class Remote<Jobs extends Record<string, Job>> {
  private readonly calls = new Map<number, Call>();
  private nextId = 0;
  private ended?: Error;

  constructor(private readonly worker: Worker) {
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => this.receive(data));
    worker.addEventListener('error', (event) => this.end(new Error(event.message || 'The worker could not start.')));
  }

  call<Name extends keyof Jobs & string>(
    job: Name,
    request: Parameters<Jobs[Name]>[0],
    { signal, discard, onProgress }: CallOptions<ProgressOf<Jobs[Name]>> = {},
  ): Promise<Awaited<ReturnType<Jobs[Name]>>> {
    if (this.ended) return Promise.reject(this.ended);
    if (discard?.aborted) return Promise.reject(discard.reason as Error);
    const id = this.nextId++;
    this.worker.postMessage({ id, job, request } satisfies Order);
    const stop = () => this.worker.postMessage({ id, stop: true } satisfies Order);
    if (signal?.aborted) stop();
    else signal?.addEventListener('abort', stop);
    discard?.addEventListener('abort', () => {
      stop();
      this.calls.get(id)?.reject(discard.reason as Error);
      this.calls.delete(id);
    });
    return new Promise((resolve, reject) => this.calls.set(id, { resolve, reject, onProgress }));
  }

  /** Ends the worker at once. Its unfinished calls reject with an `AbortError`. */
  close(): void {
    this.end(new DOMException('The worker was closed.', 'AbortError'));
  }

  private receive(reply: Reply): void {
    const call = this.calls.get(reply.id);
    if ('progress' in reply) return call?.onProgress?.(reply.progress);
    this.calls.delete(reply.id);
    if ('error' in reply) call?.reject(new JobError(reply.error, reply.decision));
    else call?.resolve(reply.result);
  }

  private end(reason: Error): void {
    this.ended = reason;
    this.worker.terminate();
    for (const call of this.calls.values()) call.reject(reason);
    this.calls.clear();
  }
}
