/** What the user must settle before a file can be read: read it again with `{ [option]: choice }`. */
export interface Decision {
  /** A key of the reader's options, such as `header`, `columns`, `decimal`, `format` or `graphIndex`. */
  readonly option: string;
  /** The values that it may take. `columns` takes two of them. */
  readonly choices: readonly (string | number | boolean)[];
}

/** A file that cannot be read. The message is `file:line: reason`, without the parts that are unknown. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly file: string | undefined;
  /** Counted from 1. */
  readonly line: number | undefined;
  /** Present if an option would settle the matter. */
  readonly decision: Decision | undefined;

  constructor(
    readonly reason: string,
    { file, line, cause, decision }: { file?: string; line?: number; cause?: unknown; decision?: Decision } = {},
  ) {
    super(located(reason, file, line), cause === undefined ? {} : { cause });
    this.file = file;
    this.line = line;
    this.decision = decision;
  }
}

export function located(text: string, file?: string, line?: number): string {
  if (line === undefined) return file === undefined ? text : `${file}: ${text}`;
  return file === undefined ? `line ${line}: ${text}` : `${file}:${line}: ${text}`;
}

/** A piece of the input, safe to show on a terminal. */
export function quoted(text: string | number, most = 40): string {
  const whole = String(text);
  return JSON.stringify(whole.length > most ? `${whole.slice(0, most)}…` : whole);
}

/** The first few, quoted. */
export function listed(names: readonly string[]): string {
  return (
    names
      .slice(0, 16)
      .map((name) => quoted(name))
      .join(', ') + (names.length > 16 ? ', …' : '')
  );
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
