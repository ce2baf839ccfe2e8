import type { Scanner } from '../bytes/scanner.js';
import { completeWeights, type ListedContent } from '../content.js';
import { EdgeBuffer } from '../edge-buffer.js';
import { FROM_ONE, type VertexIds } from '../ids.js';
import { quoted } from '../input-error.js';
import { GraphChoice } from './graph-choice.js';
import { usableLabels } from './named-graph.js';
import { bytesToJustify, checkPromise } from './promise.js';

const ASTERISK = 42;
type Section = 'skipped' | 'vertices' | 'edges' | 'lists' | 'matrix';

export async function readPajek(scanner: Scanner): Promise<ListedContent> {
  const parser = new PajekParser(scanner);
  while (await scanner.nextBlock()) {
    const n = parser.readBlock();
    if (n !== undefined) await checkPromise(scanner, n, 0, bytesToJustify(n));
  }
  return parser.finish();
}

class PajekParser {
  private readonly edges: EdgeBuffer;
  private readonly choice: GraphChoice;
  private readonly described = new Map<number, { label: string | undefined; weight: number | undefined }>();
  private section: Section = 'skipped';
  private chosen = false;
  /** A partition or a vector has a *Vertices line of its own. */
  private inTable = false;
  private n = 0;
  /** In a two-mode network, the vertices that are a matrix's rows. */
  private firstMode = 0;
  private cells = 0;
  private hasEdgeSection = false;
  /** Whether the first edge is an arc. */
  private directed: boolean | undefined;
  private sectionIsDirected = false;
  private hasMatrix = false;

  constructor(private readonly scanner: Scanner) {
    this.edges = new EdgeBuffer(scanner.reading);
    this.choice = new GraphChoice(scanner.reading);
  }

  /** Stops after the chosen network's *Vertices line, and returns its count. */
  readBlock(): number | undefined {
    const { scanner } = this;
    for (; scanner.hasLine(); scanner.nextLine()) {
      if (!scanner.hasContent()) continue;
      if (scanner.peek() === ASTERISK) {
        if (this.startSection() !== 'vertices') continue;
        scanner.nextLine();
        return this.n;
      }
      if (this.section === 'vertices') this.readVertex();
      else if (this.section === 'matrix') this.readCells();
      else if (this.section === 'edges') this.add(this.vertex(), this.vertex(), this.edgeWeight());
      else if (this.section === 'lists')
        for (const u = this.vertex(); scanner.hasContent();) this.add(u, this.vertex());
    }
    return undefined;
  }

  finish(): ListedContent {
    const { n, edges, described, directed = false } = this;
    const { reading } = this.scanner;
    this.endSection();
    this.choice.finish();
    if (!this.hasEdgeSection && n > 1) reading.fail('there is no *Edges, *Arcs or *Matrix line: the file is cut short');
    const vertices = Array.from({ length: described.size > 0 ? n : 0 }, (_, v) => described.get(v));
    const labels = vertices.map((vertex) => vertex?.label);
    const list = labels.every((label, v) => label === String(v + 1)) ? undefined : usableLabels(labels, n);
    const vertexWeights = completeWeights(
      Float64Array.from(vertices, (vertex) => vertex?.weight ?? NaN),
      reading,
    );
    if (vertexWeights) reading.account.vertexWeights = reading.options.weightAttribute ?? 'weight';
    const ids: VertexIds = list ? { kind: 'listed', list } : FROM_ONE;
    const listing = this.hasMatrix ? 'matrix' : directed && !edges.details.directed ? undefined : 'multigraph';
    return { n, ids, edges, vertexWeights, directed, listing, omitsUnitWeights: true };
  }

  private add(u: number, v: number, weight?: number): void {
    const { edges, sectionIsDirected } = this;
    edges.add(u, v, weight, this.scanner.line);
    if (sectionIsDirected !== (this.directed ??= sectionIsDirected))
      edges.describe('directed', Number(sectionIsDirected));
  }

  private startSection(): Section {
    const { scanner } = this;
    this.endSection();
    const name = scanner.word().toLowerCase().replace(/:.*/, '');
    this.section = 'skipped';
    if (/^\*(network|partition|vector|permutation|cluster|hierarchy)$/.test(name)) this.inTable = name !== '*network';
    else if (name === '*vertices') {
      this.chosen = !this.inTable && this.choice.next();
      if (!this.chosen) return this.section;
      this.n = scanner.integer('the vertex count');
      this.firstMode = Math.max(scanner.tryInteger(), 0);
      if (this.firstMode > this.n) scanner.fail('the first mode has more vertices than the network');
      this.section = 'vertices';
    } else if (!/^\*((arcs|edges)(list)?|matrix)$/.test(name)) scanner.fail(`unknown section ${quoted(name)}`);
    else if (this.chosen) {
      this.section = name === '*matrix' ? 'matrix' : name.endsWith('list') ? 'lists' : 'edges';
      this.hasEdgeSection = true;
      this.sectionIsDirected = name.startsWith('*arcs') || (name === '*matrix' && this.firstMode === 0);
      this.hasMatrix ||= name === '*matrix';
    }
    return this.section;
  }

  private endSection(): void {
    const expected = (this.firstMode || this.n) * (this.n - this.firstMode);
    if (this.section === 'matrix' && this.cells !== expected) {
      this.scanner.reading.fail(
        `the matrix has ${this.cells} of ${expected} entries: is the file cut short?`,
        this.scanner.line - 1,
      );
    }
    this.cells = 0;
  }

  private vertex(): number {
    const id = this.scanner.integer('a vertex');
    if (id < 1 || id > this.n) this.scanner.fail(`vertex ${id} is not between 1 and ${this.n}`);
    return id - 1;
  }

  /** Drawing parameters may stand where the weight would. */
  private edgeWeight(): number | undefined {
    const { scanner } = this;
    if (!scanner.reading.wantsEdgeWeights || !scanner.hasContent()) return undefined;
    const isNumber =
      /[\d.+-]/.test(String.fromCharCode(scanner.peek())) || /^(inf|na|np\.)/i.test(scanner.restOfLine());
    return isNumber ? scanner.edgeWeight() : undefined;
  }

  /** A number, a label, coordinates and a shape, then pairs of a name and a value. */
  private readVertex(): void {
    const { scanner } = this;
    const v = this.vertex();
    const label = scanner.hasContent() ? scanner.word() : undefined;
    const attribute = (scanner.reading.options.weightAttribute ?? 'weight').toLowerCase();
    let weight: number | undefined;
    while (scanner.hasContent())
      if (scanner.word().toLowerCase() === attribute) weight = scanner.number('a vertex weight');
    if (this.described.has(v)) scanner.fail(`vertex ${v + 1} is described twice; is an *Edges line missing?`);
    scanner.reading.limitNames(this.described.set(v, { label, weight }).size);
  }

  private readCells(): void {
    const { scanner, n, firstMode } = this;
    const width = n - firstMode;
    for (; scanner.hasContent(); this.cells++) {
      if (this.cells === (firstMode || n) * width) scanner.fail('the matrix has too many entries');
      const value = scanner.number('a matrix entry');
      if (value === 0) continue;
      this.add(
        Math.floor(this.cells / width),
        firstMode + (this.cells % width),
        scanner.reading.wantsEdgeWeights ? value : undefined,
      );
    }
  }
}
