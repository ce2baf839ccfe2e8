/**
 * What the old report offers and the new one does not: a name, or one of the quoted words that a name allowed.
 * A type that is not exported (`~`) may be renamed, so its members count only while the type stays.
 */
export function removals(before: string[], after: string[]): string[] {
  const kept = new Set(after.flatMap(offersOf));
  const counts = (offer: string) => !offer.startsWith('~') || kept.has(offer.split(/[. ]/)[0]);
  return [...new Set(before.flatMap(offersOf))].filter((offer) => !kept.has(offer) && counts(offer));
}

function offersOf(line: string): string[] {
  const name = line.slice(0, line.indexOf(': '));
  const words = /: (?:type = |optional |readonly )*('[^']*'(?: \| '[^']*')*)$/.exec(line)?.[1].split(' | ') ?? [];
  return [name, ...words.map((word) => `${name} ${word}`)];
}
