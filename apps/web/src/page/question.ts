import { find } from './dom.js';

/** Ties a result to the inputs that produced it: when one of them changes, the run ends and its result is cleared. */
export class Question {
  private asked = new AbortController();

  /** `inputs` select the controls, or their containers, that the result depends on. */
  constructor(
    private readonly clearResult: () => void,
    ...inputs: string[]
  ) {
    for (const input of inputs) find(input).addEventListener('input', () => this.renew());
  }

  /** Withdraws the last question. Give the signal, as `discard`, to every call that works on the new one. */
  renew(): AbortSignal {
    this.asked.abort();
    this.asked = new AbortController();
    this.clearResult();
    return this.asked.signal;
  }
}
