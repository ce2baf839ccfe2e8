import type { Scanner } from '../bytes/scanner.js';
import { textPieces } from '../bytes/text.js';
import type { ListedContent } from '../content.js';
import type { VertexId } from '../ids.js';
import { quoted } from '../input-error.js';
import type { Reading } from '../reading.js';
import { GraphChoice } from './graph-choice.js';
import { NamedGraph } from './named-graph.js';

const ENTITIES = new Map(Object.entries({ amp: '&', quot: '"', lt: '<', gt: '>', apos: "'" }));

export async function readGml({ stream, reading }: Scanner): Promise<ListedContent> {
  const parser = new GmlParser(reading);
  let rest = '';
  for await (const piece of textPieces(stream, reading)) rest = parser.feed(rest + piece);
  if (parser.feed(`${rest}\n`).startsWith('"')) parser.fail('a quote is never closed: is the file cut short?');
  return parser.finish();
}

class GmlParser {
  private readonly graph: NamedGraph;
  private readonly choice: GraphChoice;
  /** The keys of the open lists. */
  private readonly path: string[] = [];
  /** The values of the open node or edge. */
  private fields: Record<string, string | undefined> = {};
  private key: string | undefined;
  private line = 1;
  private itemLine = 1;
  private chosen = false;
  private directed = false;
  private isMultigraph = false;

  constructor(private readonly reading: Reading) {
    this.graph = new NamedGraph(reading, { prefersLabels: true, endFields: ['source', 'target'] });
    this.choice = new GraphChoice(reading);
  }

  /** Returns the last token, which the next piece may continue. */
  feed(text: string): string {
    const tokens = /\s+|#[^\n]*|"[^"]*"?|[[\]]|[^\s[\]"]+/y;
    for (let match = tokens.exec(text); match; match = tokens.exec(text)) {
      const [token] = match;
      if (tokens.lastIndex === text.length) {
        this.reading.limit('lineBytes', token.length, this.line);
        return token;
      }
      if (!/^[\s#]/.test(token)) this.accept(token);
      for (let at = token.indexOf('\n'); at >= 0; at = token.indexOf('\n', at + 1)) this.line++;
    }
    return '';
  }

  finish(): ListedContent {
    if (this.path.length > 0)
      this.fail(`the list ${quoted(this.path[this.path.length - 1])} is never closed: the file is cut short`);
    if (this.key !== undefined) this.fail(`${quoted(this.key)} has no value: the file is cut short`);
    this.choice.finish();
    return this.graph.finish(this.directed, { isMultigraph: this.isMultigraph });
  }

  fail(reason: string): never {
    return this.reading.fail(reason, this.line);
  }

  private accept(token: string): void {
    const { key, path } = this;
    this.key = undefined;
    if (key === undefined) {
      if (token === ']') this.close();
      else if (/^[\p{L}_]/u.test(token)) this.key = token.toLowerCase();
      else this.fail(`expected a GML key, but found ${quoted(token)}`);
    } else if (token === ']') this.fail(`${quoted(key)} has no value`);
    else if (token === '[') this.open(key);
    else if (path.length === 2) this.fields[key] = valueOf(token);
    else if (path.length === 1 && key === 'directed' && this.chosen) this.directed = token === '1';
    else if (path.length === 1 && key === 'multigraph' && this.chosen) this.isMultigraph = token === '1';
  }

  private open(key: string): void {
    const depth = this.path.push(key);
    this.reading.limit('nesting', depth, this.line);
    if (depth === 1) this.chosen = key === 'graph' && this.choice.next();
    if (depth === 2) {
      this.fields = {};
      this.itemLine = this.line;
    }
  }

  private close(): void {
    const { fields, graph, itemLine } = this;
    const kind = this.path.pop() ?? this.fail('a ] closes nothing');
    if (this.path.length !== 1 || !this.chosen) return;
    const idIn = (key: string): VertexId => {
      const text = fields[key] ?? this.reading.fail(`the ${kind} has no ${key}`, itemLine);
      return /^(0|[1-9]\d{0,14})$/.test(text) ? Number(text) : text;
    };
    if (kind === 'node') graph.addNode(idIn('id'), fields, itemLine);
    else if (kind === 'edge') graph.addEdge(idIn('source'), idIn('target'), fields, itemLine);
  }
}

function valueOf(token: string): string {
  if (!token.startsWith('"')) return token;
  return token.slice(1, -1).replace(/&(#\d{1,7}|#x[\da-f]{1,6}|\w+);/gi, (whole, name: string) => {
    const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : Infinity;
    return code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? whole);
  });
}
