/** Ties a result to the inputs that produced it: when one of them changes, the run ends and its result is cleared. */
export class Question {
  private asked = new AbortController();

  /** `inputs` selects the controls, or their containers, that the result depends on. */
  constructor(
    inputs: string,
    private readonly clearResult: () => void,
  ) {
    for (const input of document.querySelectorAll(inputs)) input.addEventListener('input', () => this.renew());
  }

  /** Withdraws the last question. Give the signal, as `discard`, to every call that works on the new one. */
  renew(): AbortSignal {
    this.asked.abort();
    this.asked = new AbortController();
    this.clearResult();
    return this.asked.signal;
  }
}
