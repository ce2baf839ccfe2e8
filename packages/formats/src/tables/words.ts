/** A row of a table, whether blanks or a delimiter split it. */
export interface Row {
  line: number;
  cells: string[];
  /** Whether it starts with a quote. */
  quoted?: boolean;
  /** Whether it starts as a comment does. It may still be data, since a name may start with # or %. */
  commented?: boolean;
}

/** The rows of lines that blanks split. */
export function wordRows(lines: string[], firstLine: number, isList = false): Row[] {
  const rows: Row[] = [];
  for (let i = 0; i < lines.length; i++) if (/\S/.test(lines[i])) rows.push(wordRow(lines[i], firstLine + i, isList));
  return rows;
}

/**
 * A word may be a phrase in double quotes, or a tuple or dictionary as Python prints it. After two words, # or % starts
 * a comment; in a list of names, only if it stands alone.
 */
export function wordRow(text: string, line: number, isList = false): Row {
  const words = /[({]/.test(text) ? wordsWithBrackets(text) : (text.match(/"[^"]*"|\S+/g) ?? []);
  const [first = ''] = words;
  const commented = first.startsWith('#') || first.startsWith('%');
  const comment = words.findIndex((word, i) => (isList ? i > 0 && /^[%#]+$/.test(word) : i >= 2 && /^[%#]/.test(word)));
  const cells = (comment < 0 ? words : words.slice(0, comment)).map((word) =>
    word.length > 1 && word.startsWith('"') && word.endsWith('"') ? word.slice(1, -1) : word,
  );
  return { line, cells, quoted: first.startsWith('"'), commented };
}

function wordsWithBrackets(text: string): string[] {
  const words: string[] = [];
  const pattern = /"[^"]*"|\S+/g;
  let isBalanced = true;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    if (isBalanced && /^(\{|[\w.]*\()/.test(match[0])) {
      const end = endOutsideBrackets(text, match.index, /\s/);
      if (end >= 0) pattern.lastIndex = end;
      else isBalanced = false;
    }
    words.push(text.slice(match.index, pattern.lastIndex));
  }
  return words;
}

/** The first `separator` from `start` on that is in no brackets or string, or the text's end; -1 if one stays open. */
export function endOutsideBrackets(text: string, start: number, separator: RegExp): number {
  let depth = 0;
  let quote = '';
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (quote !== '') {
      if (character === '\\') at++;
      else if (character === quote) quote = '';
    } else if (character === '"' || character === "'") quote = character;
    else if ('([{'.includes(character)) depth++;
    else if (')]}'.includes(character)) depth--;
    else if (depth === 0 && separator.test(character)) return at;
  }
  return depth === 0 && quote === '' ? text.length : -1;
}

/** NetworkX appends an edge's attributes as one. */
export function isDictionary(cell: string | undefined): cell is string {
  return cell !== undefined && cell.startsWith('{') && cell.endsWith('}');
}

/** The entries of a Python or JSON dictionary, as text. Undefined if it is none. */
export function entriesOf(dictionary: string): Record<string, string> | undefined {
  const text = dictionary.slice(1, -1).trim();
  const unquoted = (part: string): string => part.trim().replace(/^(['"])(.*)\1$/s, '$2');
  const entries: Record<string, string> = {};
  for (let start = 0; start < text.length;) {
    const colon = endOutsideBrackets(text, start, /:/);
    const end = colon < 0 || colon === text.length ? -1 : endOutsideBrackets(text, colon + 1, /,/);
    if (end < 0) return undefined;
    entries[unquoted(text.slice(start, colon))] = unquoted(text.slice(colon + 1, end));
    start = end + 1;
  }
  return entries;
}
