import { nextTurn } from '@anticlique/runtime';
import { joined } from '../graph/gather.js';
import type { Message, Transport } from '../transport.js';
import type { Mpi } from './mpi-library.js';

/** MPI counts in 32 bits, so a long message goes in pieces. One of exactly this length says that more follows. */
const PIECE_BYTES = 2 ** 24;
/** In milliseconds. A waiting rank spins this long, then sleeps for a share of the time that it has waited. */
const SPIN = 0.05;
const SLEEP_SHARE = 0.1;
const LONGEST_SLEEP = 2;
/** A long message only moves while its sender is inside MPI, so a sender stays this long before it goes to compute. */
const LINGER = 5;
/** Signals are handled between turns of the event loop. */
const TURN_INTERVAL = 20;

export class MpiTransport implements Transport {
  private readonly inbox: Message[] = [];
  /** Sends under way, which keep their bytes from the garbage collector. */
  private sending: { request: BigUint64Array; bytes: Uint8Array }[] = [];
  /** Sender → the pieces of its unfinished message. */
  private readonly pieces = new Map<number, Uint8Array[]>();
  private readonly sleeper = new Int32Array(new SharedArrayBuffer(4));
  private lastTurn = 0;

  constructor(
    private readonly mpi: Mpi,
    readonly rank: number,
    readonly ranks: number,
  ) {}

  send(to: number, tag: number, whole: Uint8Array): void {
    for (let at = 0; at <= whole.length; at += PIECE_BYTES) {
      const piece = whole.subarray(at, at + PIECE_BYTES);
      // V8 keeps a small typed array on its moving heap unless the buffer comes first.
      const bytes = new Uint8Array(new ArrayBuffer(piece.length));
      bytes.set(piece);
      this.sending.push({ request: this.mpi.startSend(to, tag, bytes), bytes });
    }
  }

  async receive(): Promise<Message> {
    if (this.inbox.length === 0) {
      await this.waitUntil(() => this.inbox.length > 0);
      await this.waitUntil((waited) => this.sending.length === 0 || waited > LINGER);
    }
    return this.inbox.splice(0, 1)[0];
  }

  async poll(): Promise<Message | undefined> {
    if (this.inbox.length === 0) await this.waitUntil(() => true);
    return this.inbox.shift();
  }

  /** Waits until everything that was sent has left. */
  flush(): Promise<void> {
    return this.waitUntil(() => this.sending.length === 0);
  }

  private async waitUntil(isOver: (waited: number) => boolean): Promise<void> {
    const started = performance.now();
    for (let now = started; ; now = performance.now()) {
      if (now - this.lastTurn > TURN_INTERVAL) {
        await nextTurn();
        this.lastTurn = now;
      }
      this.progress();
      const waited = now - started;
      if (isOver(waited)) return;
      if (waited > SPIN) Atomics.wait(this.sleeper, 0, 0, Math.min(SLEEP_SHARE * waited, LONGEST_SLEEP));
    }
  }

  private progress(): void {
    const { mpi, pieces } = this;
    for (let found = mpi.probe(); found; found = mpi.probe()) {
      const { from, tag, length } = found;
      const bytes = new Uint8Array(new ArrayBuffer(length));
      mpi.receive(from, tag, bytes);
      const earlier = pieces.get(from);
      if (length === PIECE_BYTES) pieces.set(from, [...(earlier ?? []), bytes]);
      else {
        this.inbox.push({ from, tag, bytes: earlier ? joined([...earlier, bytes]) : bytes });
        pieces.delete(from);
      }
    }
    if (this.sending.length > 0) this.sending = this.sending.filter(({ request }) => !mpi.isDone(request));
  }
}
