export type FlowErrorCode =
  | 'unknown-node'
  | 'unknown-arc'
  | 'unknown-algorithm'
  | 'unknown-option'
  | 'invalid-size'
  | 'invalid-capacity'
  | 'invalid-weight'
  | 'invalid-cost'
  | 'invalid-supply'
  | 'invalid-terminals'
  | 'not-undirected'
  | 'no-minimum-cut'
  | 'no-flow'
  | 'overflow'
  | 'stale-result';

/** Every error this package raises. Test `code`, not the message. */
export class FlowError extends Error {
  override readonly name = 'FlowError';

  constructor(
    readonly code: FlowErrorCode,
    message: string,
  ) {
    super(message);
  }
}
