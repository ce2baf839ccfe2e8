const SAMPLE_LINES = 200;
const SAMPLE_LENGTH = 10_000;

/** The character that separates the cells of most lines, or undefined if only blanks do. */
export function delimiterOf(lines: string[]): string | undefined {
  const declared = /^"?sep=(.)"?\s*$/i.exec(lines[0] ?? '');
  if (declared) return declared[1];
  const sample = lines
    .filter((line) => /^\s*[^\s%#]/.test(line))
    .slice(0, SAMPLE_LINES)
    .map((line) => line.slice(0, SAMPLE_LENGTH))
    .join('\n')
    .replace(/"[^"]*"|\{.*\}|\((?:[^()\n]|\([^()\n]*\))*\)/g, 'x')
    .split('\n');
  const share = (pattern: RegExp): number => sample.filter((line) => pattern.test(line)).length / sample.length;
  // A comma comes last, because it may be a decimal mark or part of a name.
  for (const [delimiter, pattern] of [
    [';', /;/],
    ['\t', /\S *\t/],
    ['|', /\|/],
  ] as const) {
    if (share(pattern) >= 0.5 && share(pattern) >= share(/,/) - 0.2) return delimiter;
  }
  const decimalCommas = share(
    /^\s*([^\s,]+\s+[^\s,]+\s+[+-]?\d+,\d+\s*$|[+-]?\d+,\d+(\s+\d|\s*$)(?<=\s\d)|\d+\s+[+-]?\d+,\d+\s*$)/,
  );
  return share(/,/) >= 0.5 && decimalCommas < share(/,/) / 2 ? ',' : undefined;
}
