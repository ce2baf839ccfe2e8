/** Throws for a key of `options` that is not `known`, and names the nearest known one. */
export function refuseUnknownOptions(options: object, known: readonly string[], noun = 'The option'): void {
  const name = Object.keys(options).find((key) => !known.includes(key));
  if (name === undefined) return;
  const distances = known.map((other) => editDistance(name.toLowerCase(), other.toLowerCase()));
  const nearest = known[distances.indexOf(Math.min(...distances))];
  throw new RangeError(`${noun} "${name}" is unknown; the nearest is "${nearest}"`);
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) next.push(Math.min(row[j] + Number(a[i] !== b[j]), row[j + 1] + 1, next[j] + 1));
    row = next;
  }
  return row[b.length];
}
