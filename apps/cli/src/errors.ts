/** The command line itself is wrong: exit status 2. Every other error is reported as bad input, status 1. */
export class UsageError extends Error {}

/** An error's message, in plain words where V8 has run out of memory for an array. */
export function explain({ message }: Error): string {
  return message.replace(
    /Array buffer allocation failed|Invalid (typed )?array (buffer )?length.*|WebAssembly.*(memory|Memory).*/,
    'there is not enough memory for an input of this size',
  );
}
