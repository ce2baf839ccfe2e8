import { IndexedHeap, Random } from '@anticlique/graph';
import { refuseUnknownOptions } from '@anticlique/runtime';
import { checkRankCount, type Message, type Transport } from './transport.js';

interface SimulatedRank {
  /** By time of arrival. */
  inbox: { arrival: number; message: Message }[];
  /** Receiver → when this rank's latest message to it arrives. */
  lastArrival: Map<number, number>;
  /** Whether it is in `receive`, where an arrival wakes it. */
  waiting: boolean;
  resume: () => void;
}

/**
 * Runs `program` once for each rank in this thread, one rank at a time, with seeded delays on every message and every
 * rank. The same seed gives the same order of events. Rejects if a rank throws or the ranks wait for each other.
 */
export async function simulate<Result>(
  ranks: number,
  program: (transport: Transport) => Promise<Result>,
  options: { seed?: number } = {},
): Promise<Result[]> {
  refuseUnknownOptions(options, ['seed']);
  const { seed = 1 } = options;
  checkRankCount(ranks);
  return new Promise((resolve, reject) => {
    const results = new Array<Result>(ranks);
    let running = ranks;
    const network = new Network(ranks, seed, () => {
      if (running === 0) resolve(results);
      else reject(new Error(`Deadlock: ${running} of ${ranks} ranks wait for a message that nobody will send`));
    });
    const run = async (rank: number): Promise<void> => {
      await network.sleep(rank);
      results[rank] = await program(network.transportOf(rank));
      running--;
      network.dispatch();
    };
    for (let rank = 0; rank < ranks; rank++) run(rank).catch(reject);
    network.dispatch();
  });
}

class Network {
  private now = 0;
  private readonly random: Random;
  private readonly states: SimulatedRank[];
  /** Rank → minus the time at which it goes on. */
  private readonly agenda: IndexedHeap;

  constructor(
    ranks: number,
    seed: number,
    private readonly onStill: () => void,
  ) {
    this.random = new Random(seed);
    this.agenda = new IndexedHeap(ranks);
    this.states = Array.from({ length: ranks }, () => ({
      inbox: [],
      lastArrival: new Map(),
      waiting: false,
      resume: () => undefined,
    }));
  }

  transportOf(rank: number): Transport {
    const state = this.states[rank];
    const poll = async (): Promise<Message | undefined> => {
      const woken = this.sleep(rank);
      this.dispatch();
      await woken;
      return state.inbox.length > 0 && state.inbox[0].arrival <= this.now ? state.inbox.shift()?.message : undefined;
    };
    const receive = async (): Promise<Message> => {
      const woken = new Promise<void>((resume) => (state.resume = resume));
      state.waiting = true;
      this.wakeForInbox(rank);
      this.dispatch();
      await woken;
      state.waiting = false;
      return state.inbox.splice(0, 1)[0].message;
    };
    const send = (to: number, tag: number, bytes: Uint8Array): void =>
      this.post(to, { from: rank, tag, bytes: new Uint8Array(bytes) });
    return { rank, ranks: this.states.length, send, receive, poll };
  }

  sleep(rank: number): Promise<void> {
    this.agenda.set(rank, -(this.now + this.delay()));
    return new Promise((resume) => (this.states[rank].resume = resume));
  }

  /** Hands the thread to the rank that is due first. */
  dispatch(): void {
    const { agenda } = this;
    if (agenda.size === 0) return this.onStill();
    this.now = -agenda.keyOf(agenda.top);
    this.states[agenda.pop()].resume();
  }

  private post(to: number, message: Message): void {
    const { lastArrival } = this.states[message.from];
    const arrival = Math.max(this.now + this.delay(), lastArrival.get(to) ?? 0);
    lastArrival.set(to, arrival);
    const { inbox, waiting } = this.states[to];
    let place = inbox.length;
    while (place > 0 && inbox[place - 1].arrival > arrival) place--;
    inbox.splice(place, 0, { arrival, message });
    if (waiting) this.wakeForInbox(to);
  }

  private wakeForInbox(rank: number): void {
    const { inbox } = this.states[rank];
    if (inbox.length > 0) this.agenda.set(rank, -Math.max(this.now, inbox[0].arrival));
  }

  /** Spread over orders of magnitude, so that one message can be overtaken by whole conversations. */
  private delay(): number {
    return 1000 ** (this.random.float() ** 2);
  }
}
