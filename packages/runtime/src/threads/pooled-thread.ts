import { TUNING } from '../tuning.js';
import { type FromWorker, LOADED, type ToWorker } from './protocol.js';
import { startThread, type Thread, type WorkerScript } from './thread.js';

/** One worker of a pool: idle, or engaged by a job that hears its messages. It ends after a while without one. */
export class PooledThread {
  /** Absent until it has started. */
  private thread?: Thread<ToWorker, FromWorker | typeof LOADED>;
  /** What was posted before that. */
  private readonly unsent: [ToWorker, object[]?][] = [];
  private listener?: (message: FromWorker) => void;
  /** Those who wait for the script to load; absent once it has, or has failed. */
  private waiting?: (() => void)[] = [];
  private isHeld = false;
  private hasEnded = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    script: WorkerScript,
    private readonly onEnd: () => void,
  ) {
    this.rest();
    this.start(script).catch((error: unknown) => this.fail(error));
  }

  get isIdle(): boolean {
    return !this.listener;
  }

  loaded(): Promise<void> {
    const loaded = new Promise<void>((resolve) => (this.waiting ? this.waiting.push(resolve) : resolve()));
    this.hold();
    return loaded;
  }

  engage(listener: (message: FromWorker) => void): void {
    clearTimeout(this.timer);
    this.listener = listener;
  }

  post(message: ToWorker, transfer?: object[]): void {
    try {
      if (this.thread) this.thread.post(message, transfer);
      else this.unsent.push([message, transfer]);
    } catch (error) {
      this.fail(error);
    }
  }

  /** Whether it keeps the process alive. It also does while it is awaited, or Node would exit in mid-`await`. */
  hold(isHeld = this.isHeld): void {
    this.isHeld = isHeld;
    this.thread?.keepAlive?.(isHeld || !!this.waiting?.length);
  }

  end(failure: string): void {
    if (this.hasEnded) return;
    this.hasEnded = true;
    clearTimeout(this.timer);
    this.thread?.terminate();
    this.wake();
    this.onEnd();
    this.listener?.({ failure });
  }

  private async start(script: WorkerScript): Promise<void> {
    const thread = (this.thread = await startThread<ToWorker, FromWorker | typeof LOADED>(script));
    thread.onError((error) => this.fail(error));
    if (this.hasEnded) return thread.terminate();
    thread.onMessage((message) => {
      if (this.hasEnded) return;
      if (message === LOADED) return this.wake();
      const { listener } = this;
      if (listener && !('note' in message)) this.rest();
      listener?.(message);
    });
    this.hold();
    for (const [message, transfer] of this.unsent.splice(0)) this.post(message, transfer);
  }

  private fail(error: unknown): void {
    const cause = error instanceof Error ? error.message : String(error);
    this.end(this.waiting ? `its thread did not start: ${cause}` : cause);
  }

  private rest(): void {
    this.listener = undefined;
    this.hold(false);
    this.timer = setTimeout(() => this.end('it was idle'), TUNING.idleMilliseconds);
    this.timer.unref?.();
  }

  private wake(): void {
    for (const resolve of this.waiting ?? []) resolve();
    this.waiting = undefined;
    this.hold();
  }
}
