import type { Head } from './bytes/text.js';
import { isClearlyMetis } from './detect-numeric.js';
import type { InputFormat } from './options.js';
import type { Reading } from './reading.js';
import { MATRIX_MARKET_BANNER, refuseKnownFormat } from './signatures.js';

/** How many lines of content may precede the one that tells the format. */
const LOOKAHEAD = 8;

/** The format of a text, from its first lines. */
export async function detectFormat(head: Head, reading: Reading): Promise<Exclude<InputFormat, 'binary'>> {
  const { lines } = head;
  const content: number[] = [];
  const dimacs: string[] = [];
  for (let i = 0; i < lines.length && dimacs.length < LOOKAHEAD; i++) {
    if (MATRIX_MARKET_BANNER.test(lines[i])) return 'mtx';
    if (!/^\s*[^\s%#]/.test(lines[i])) continue;
    if (content.length < LOOKAHEAD) content.push(i);
    if (!/^\s*c/i.test(lines[i])) dimacs.push(lines[i].trim());
  }
  if (content.length === 0) {
    if (lines.some((line) => /^#\s*Nodes:/i.test(line))) return 'edgelist';
    if (!head.complete) reading.fail('no data follows the first megabytes of comments and blanks; pass --format');
    reading.fail(lines.some((line) => line.trim() !== '') ? 'the file holds only comments' : 'the file is empty');
  }
  const top = content.map((i) => lines[i].trim().slice(0, 10_000));
  const text = top.join('\n');

  refuseKnownFormat(head, reading);
  if (/^<NUMBER OF (ZONES|NODES|LINKS)>/im.test(text)) return 'tntp';
  if (text.startsWith('```')) reading.fail('remove the Markdown fence around the data', content[0] + 1);
  if (/^<(\?xml|!--|!doctype|(\w+:)?(graphml|gexf|html)\b)/i.test(text)) return 'graphml';
  if (/^(\/\/.*\n)*(\{\s*("|\}|$)|\[\s*([[{\]]|$))/.test(text)) return 'json';
  if (/^[[{]/.test(text) && (reading.extension === 'json' || lines[content[0]].length > 10_000)) return 'json';
  if (/^\*(vertices\s+\d|network\b)/im.test(text)) return 'pajek';
  if (/^graph\s*\[/im.test(text)) return 'gml';
  if (isDot(lines, content[0])) return 'dot';
  if (/^(node|edge)def>/i.test(text)) return 'gdf';
  const problem = dimacs
    .slice(0, 2)
    .map((line) => /^p\s+([a-z]+)\s+\S+\s+\S/i.exec(line)?.[1])
    .find(Boolean);
  if (problem) return /^(td|tw|vc|ds|cep)$/i.test(problem) ? 'pace' : 'dimacs';
  if (dimacs.length > 0 && dimacs.every((line) => /^[en]\s+\d+\s+\S/.test(line))) return 'dimacs';
  if (/^>>(graph|sparse)6<</.test(text) || top.every(isGraph6)) return 'graph6';

  if (isClearlyMetis(head, content[0], reading)) return 'metis';
  return (await import('./on-demand.js')).detectTable(head, content, reading);
}

/** Whether the text starts as a Graphviz file does, after any comments. */
function isDot(lines: string[], start: number): boolean {
  if (!/^\s*(\/[/*]|strict|digraph|graph)/i.test(lines[start])) return false;
  const code = lines
    .slice(start)
    .join('\n')
    .replace(/\/\*[^]*?(\*\/|$)|(\/\/|\n#).*/g, ' ');
  return /^\s*(strict\s+)?(di)?graph\b\s*("[^"]*"\s*|[^\s{"]+\s*)?\{/i.test(code);
}

function isGraph6(line: string): boolean {
  if (!/^:?[?-~]+$/.test(line)) return false;
  const n = line.charCodeAt(0) - 63;
  return line.startsWith(':') || n === 63 || line.length === 1 + Math.ceil((n * (n - 1)) / 12);
}
