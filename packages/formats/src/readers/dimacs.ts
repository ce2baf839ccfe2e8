import { LINE_FEED, type Scanner, SPACE, ZERO } from '../bytes/scanner.js';
import { completeWeights, type ListedContent } from '../content.js';
import { looksLikeWeight } from '../decimals.js';
import { EdgeBuffer } from '../edge-buffer.js';
import { quoted } from '../input-error.js';
import type { Column } from '../roles/columns.js';
import type { EdgeColumns } from '../roles/edge-columns.js';
import { Numbering } from './numbering.js';
import { bytesToJustify, checkPromise } from './promise.js';

const LOWER_CASE = 0x20;
const KINDS = /^(edges?|col|clq|graph|td|tw|vc|ds|cep|max|min|sp)$/;

/** DIMACS graphs and flow problems, and PACE, whose edge lines have no tag. */
export async function readDimacs(scanner: Scanner): Promise<ListedContent> {
  const parser = new DimacsParser(scanner);
  while (await scanner.nextBlock()) {
    const header = parser.readBlock();
    if (header?.kind === 'min')
      parser.readCostsInto(new (await import('../on-demand.js')).EdgeColumns(scanner.reading, parser.edges));
    if (header) await checkPromise(scanner, header.n, header.m, bytesToJustify(header.n));
  }
  return parser.finish();
}

export class DimacsParser {
  header: { kind: string; n: number; m: number; line: number } | undefined;
  readonly edges: EdgeBuffer;
  private readonly numbering: Numbering;
  private isFlow = false;
  /** Id, weight and line of each vertex weight in turn. */
  private readonly weighted: number[] = [];
  private readonly terminals: { s?: number; t?: number } = {};
  /** Whether the first edge is an arc. */
  private directed: boolean | undefined;
  private readonly supplies = new Map<number, number>();
  private hasTitle = false;
  private costed: { table: EdgeColumns; columns: Column[] } | undefined;

  constructor(private readonly scanner: Scanner) {
    this.edges = new EdgeBuffer(scanner.reading);
    this.numbering = new Numbering(scanner.reading, undefined);
  }

  readCostsInto(table: EdgeColumns): void {
    this.costed = { table, columns: ['lower', 'capacity', 'cost'].map((name) => table.add(name)) };
  }

  /** Stops after the problem line, and returns it. */
  readBlock(): DimacsParser['header'] {
    const { scanner } = this;
    for (; scanner.hasLine(); scanner.nextLine()) {
      if (!scanner.hasContent()) continue;
      const byte = scanner.peek();
      if (this.header && byte >= ZERO && byte <= ZERO + 9) {
        this.readEdge(false);
        continue;
      }
      const letter = String.fromCharCode(byte | LOWER_CASE);
      if (letter === 'c') continue;
      const tag = scanner.bytes[scanner.position + 1] <= SPACE ? letter : '';
      if (tag === '' || !'eanvpdx'.includes(tag) || (!this.header && !this.fitsTag(tag))) {
        this.skipTitle();
        continue;
      }
      scanner.position++;
      if (tag === 'e' || tag === 'a') this.readEdge(tag === 'a');
      else if (tag === 'n' || tag === 'v') this.readVertex(tag);
      else if (tag === 'p') return this.readProblem();
    }
    return undefined;
  }

  finish(): ListedContent {
    const { header, edges, terminals } = this;
    const { reading } = this.scanner;
    // Many published files count each edge from both ends. One that never reaches its last vertex was more likely cut.
    const mayCountTwice = !this.isFlow && !this.scanner.unterminated && this.numbering.highest === header?.n;
    if (header) reading.checkEdgeCount(header.m, edges.length, header.line, { mayCountTwice });
    else if (edges.length === 0) reading.fail('the file has no "p" line and no edges');
    const { n, first } = this.numbering.finish();
    if (!header) {
      if (bytesToJustify(n) > 16 * this.scanner.offset) reading.fail(`vertex ${n} is far past what the file holds`);
      reading.repair('there is no "p" line', `taking the highest id for the last of ${n} vertices`, edges.lineOf(0));
    }
    if (first === 1) edges.renumber((id) => id - 1);
    this.costed?.table.finish();
    const supplies = this.costed && Float64Array.from({ length: n }, (_, v) => this.supplies.get(v + first) ?? 0);
    return {
      n,
      ids: { kind: 'numbered', first },
      edges,
      vertexWeights: this.vertexWeights(n, first),
      directed: this.directed ?? this.isFlow,
      supplies,
      vertexColumns:
        supplies && reading.options.tables ? [{ name: 'supply', kind: 'supply', cells: [...supplies] }] : [],
      source: terminals.s === undefined ? undefined : terminals.s - first,
      sink: terminals.t === undefined ? undefined : terminals.t - first,
    };
  }

  /** Above the header, a title may start with a one-letter word. */
  private fitsTag(tag: string): boolean {
    return tag === 'p' || /^.\s+\d/.test(this.scanner.restOfLine());
  }

  private skipTitle(): void {
    const { scanner } = this;
    if (this.header || this.hasTitle || this.edges.length > 0) scanner.unexpected('a DIMACS line (c, p, n, e or a)');
    this.hasTitle = true;
    scanner.reading.repair(`${quoted(scanner.restOfLine())} is not DIMACS`, 'skipped as a title', scanner.line);
  }

  private readProblem(): DimacsParser['header'] {
    const { scanner } = this;
    if (this.header) scanner.fail('there is a second "p" line');
    if (this.edges.length > 0 || this.weighted.length > 0) scanner.fail('the "p" line must precede vertices and edges');
    const kind = scanner.word().toLowerCase();
    if (!KINDS.test(kind))
      scanner.fail(`problem type ${quoted(kind)} is not a graph; expected edge, col, td, tw, max or min`);
    this.isFlow = kind === 'max' || kind === 'min';
    const n = (this.numbering.n = scanner.integer('the vertex count'));
    this.header = { kind, n, m: scanner.integer('the edge count'), line: scanner.line };
    scanner.nextLine();
    return this.header;
  }

  private readEdge(isArc: boolean): void {
    const { scanner, numbering, edges } = this;
    const u = numbering.read(scanner);
    const v = numbering.read(scanner);
    if (scanner.peek() === LINE_FEED && !this.isFlow) edges.add(u, v, undefined, scanner.line);
    else if (this.costed) this.readCostedArc(u, v, this.costed);
    else {
      edges.add(u, v, scanner.hasContent() || this.isFlow ? this.readWeight() : undefined, scanner.line);
      scanner.endOfLine();
    }
    const directed = isArc || this.isFlow;
    if (directed !== (this.directed ??= directed)) edges.describe('directed', Number(directed));
  }

  private readWeight(): number | undefined {
    const { scanner } = this;
    if (scanner.reading.wantsEdgeWeights) return scanner.edgeWeight();
    if (scanner.tryInteger() >= 0) return undefined;
    const start = scanner.position;
    if (looksLikeWeight(scanner.word())) return undefined;
    scanner.position = start;
    return scanner.unexpected('an edge weight, a number');
  }

  private readCostedArc(u: number, v: number, { table, columns }: NonNullable<DimacsParser['costed']>): void {
    const { scanner, edges } = this;
    const lower = scanner.number('a lower bound');
    const capacity = /[iI]/.test(String.fromCharCode(scanner.peek())) ? scanner.word() : scanner.number('a capacity');
    // LEMON writes a negative capacity for none.
    const cells = [
      lower || undefined,
      Number(capacity) < Math.min(lower, 0) ? 'inf' : capacity,
      scanner.number('a cost'),
    ];
    edges.add(u, v, undefined, scanner.line);
    for (let i = 0; i < cells.length; i++) table.set(columns[i], edges.length - 1, cells[i], scanner.line);
    scanner.endOfLine();
  }

  private readVertex(tag: string): void {
    const { scanner } = this;
    const id = this.numbering.read(scanner);
    if (this.header?.kind === 'min') {
      if (this.supplies.has(id)) scanner.fail(`vertex ${id} has a second supply`);
      this.supplies.set(id, scanner.number('a supply'));
    } else if (this.isFlow) {
      const role = scanner.word().toLowerCase();
      if (role !== 's' && role !== 't') return scanner.fail(`expected s or t, but found ${quoted(role)}`);
      if (this.terminals[role] !== undefined) scanner.fail(`there is a second ${role === 's' ? 'source' : 'sink'}`);
      this.terminals[role] = id;
    } else {
      const weight = scanner.number('a vertex weight');
      // In the original specification, a "v" line holds a vertex's coordinates.
      if (tag === 'v' && scanner.hasContent()) return;
      this.weighted.push(id, weight, scanner.line);
    }
    scanner.endOfLine();
  }

  private vertexWeights(n: number, first: number): Float64Array | undefined {
    const { weighted } = this;
    const { reading } = this.scanner;
    if (weighted.length === 0) return undefined;
    const weights = new Float64Array(n).fill(NaN);
    for (let i = 0; i < weighted.length; i += 3) {
      const v = weighted[i] - first;
      if (!Number.isNaN(weights[v]) && weights[v] !== weighted[i + 1])
        reading.fail(`vertex ${weighted[i]} has two weights`, weighted[i + 2]);
      weights[v] = weighted[i + 1];
    }
    return completeWeights(weights, reading);
  }
}
