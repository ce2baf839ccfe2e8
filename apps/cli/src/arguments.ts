import { InvalidArgumentError } from 'commander';

/** A commander parser for whole numbers from `min`; accepts `1e6`. */
export function wholeNumber(min: number): (text: string) => number {
  return (text) => {
    const value = toNumber(text);
    if (!Number.isSafeInteger(value) || value < min) {
      throw new InvalidArgumentError(`Expected a whole number, ${min} or more.`);
    }
    return value;
  };
}

/** A commander parser for finite numbers from 0. */
export function nonNegativeNumber(text: string): number {
  const value = toNumber(text);
  if (!Number.isFinite(value) || value < 0) throw new InvalidArgumentError('Expected a number, 0 or more.');
  return value;
}

/** A commander parser for any finite number, or `inf`. */
export function numberOrInfinity(text: string): number {
  if (/^\+?inf(inity)?$/i.test(text)) return Infinity;
  if (!Number.isFinite(toNumber(text))) throw new InvalidArgumentError('Expected a number, or inf.');
  return toNumber(text);
}

function toNumber(text: string): number {
  return text.trim() === '' ? NaN : Number(text);
}

/** A commander parser for a flag that may be repeated. */
export function collect(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

/** The same, where commas also part the values. */
export function names(text: string, earlier: string[] = []): string[] {
  return [
    ...earlier,
    ...text
      .split(',')
      .map((name) => name.trim())
      .filter(Boolean),
  ];
}
