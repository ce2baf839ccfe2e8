import { Graph, grown } from '@anticlique/graph';
import { LINE_FEED, type Scanner, SPACE, ZERO } from '../bytes/scanner.js';
import type { BuiltContent } from '../content.js';
import { countBelow } from '../ids.js';
import { counted } from '../input-error.js';
import type { KeptColumn } from '../writers/writable.js';
import { type AdjacencyRows, edgesOfRows, isSimpleAndSymmetric, repairRows, sortRows } from './adjacency-rows.js';
import { type MetisHeader, readMetisHeader } from './metis-header.js';
import { checkPromise } from './promise.js';

const TAB = 9;
const RETURN = 13;
/** Editors drop the blank last lines that stand for isolated vertices. */
export const MOST_DROPPED_LINES = 1000;

export function neighborOutOfRange(id: number, firstId: number, n: number): string {
  const hint = id === 0 ? '; if the file counts from 0, pass --first-id 0' : '';
  return `neighbour ${id} is not between ${firstId} and ${firstId + n - 1}${hint}`;
}

export async function readMetis(scanner: Scanner): Promise<BuiltContent> {
  const { reading } = scanner;
  const header = await readMetisHeader(scanner);
  const headerLine = scanner.line - 1;
  const { n, m } = header;
  await checkPromise(scanner, n, m, n * Math.max(1, 2 * header.leading) + 4 * m);

  let graph = Graph.allocate(n, m);
  const rows = new MetisRows(scanner, header, graph);
  while (await scanner.nextBlock()) rows.readBlock();
  rows.checkComplete();
  if (header.weightAt < 0) graph.weights.fill(1);

  const { others } = rows;
  const vertexColumns = others?.filter((_, i) => i !== header.weightAt);
  const edges = reading.wantsEdgeWeights || others ? edgesOfRows(rows, reading) : undefined;
  const listed = rows.offsets[n];
  if (!rows.ascending) sortRows(rows);
  if (listed !== 2 * m || !isSimpleAndSymmetric(rows)) {
    graph = repairRows(rows, graph.weights, reading);
    // Writers differ on whether loops and repeats count.
    if (![listed, listed + graph.loops.length, 2 * graph.m].includes(2 * m) && !reading.options.ignoreEdgeCount) {
      reading.repair(
        `the header promises ${counted(m, 'edge')} but the file lists ${graph.m}`,
        'using those listed',
        headerLine,
      );
    }
  }
  const ids = { kind: 'numbered', first: rows.firstId } as const;
  return { graph, edges, ids, hasVertexWeights: header.weightAt >= 0, ...(vertexColumns && { vertexColumns }) };
}

/** Parses vertex lines straight into a graph's arrays. */
class MetisRows implements AdjacencyRows {
  readonly n: number;
  readonly firstId: number;
  readonly offsets: Int32Array;
  /** The graph's own array, until the file lists more than its header promised. */
  targets: Int32Array;
  arcWeights: Float64Array | undefined;
  ascending = true;
  /** For a conversion: each number before the neighbours, if there is more than a weight. */
  readonly others: KeptColumn[] | undefined;
  private readonly weights: Float64Array;
  private count = 0;
  private blankIsVertex: boolean;
  private firstSurplusLine = 0;
  private readonly firstLine: number;
  /** Under `strict`: for each line that is no vertex, how many vertices precede it. */
  private readonly skipped: number[] | undefined;

  constructor(
    private readonly scanner: Scanner,
    private readonly header: MetisHeader,
    graph: Graph,
  ) {
    this.n = graph.n;
    this.firstId = scanner.reading.options.firstId ?? 1;
    this.offsets = graph.offsets;
    this.targets = graph.targets;
    this.weights = graph.weights;
    this.blankIsVertex = header.leading === 0;
    this.firstLine = scanner.line;
    this.skipped = scanner.reading.options.strict ? [] : undefined;
    if (scanner.reading.options.tables && header.leading > Number(header.weightAt >= 0))
      this.others = Array.from({ length: header.leading }, (_, i) => ({
        name: i < header.sizes ? 'vertex_size' : `weight_${i + 1 - header.sizes}`,
        kind: 'unknown',
        cells: [],
      }));
    if (header.hasEdgeWeights && scanner.reading.wantsEdgeWeights) this.arcWeights = new Float64Array(2 * graph.m);
  }

  readBlock(): void {
    const { scanner, header } = this;
    const mayBePlain = !header.hasEdgeWeights && header.leading === header.weightAt + 1 && header.leading <= 1;
    for (; scanner.hasLine(); scanner.nextLine()) {
      if (mayBePlain) this.readPlainRows();
      if (!scanner.hasLine()) return;
      this.readAnyRow();
    }
  }

  lineOf(v: number): number | undefined {
    return this.skipped && this.firstLine + v + countBelow(this.skipped, v + 1);
  }

  checkComplete(): void {
    const { scanner, offsets, n, count } = this;
    const { reading } = scanner;
    const listed = offsets[count];
    const lastLine = scanner.line - 1;
    if (count < n) {
      if (this.firstSurplusLine > 0) this.failSurplus(this.firstSurplusLine);
      const fault = `the file ends after ${count} of ${counted(n, 'vertex', 'vertices')}`;
      const onlyIsolatedLeft =
        this.blankIsVertex &&
        n - count <= MOST_DROPPED_LINES &&
        listed === 2 * this.header.m &&
        this.targets.subarray(0, listed).every((u) => u < count);
      if (!onlyIsolatedLeft) reading.fail(`${fault}: it is cut short`, lastLine);
      reading.repair(fault, 'every edge is there, so the rest are isolated', lastLine);
      offsets.fill(listed, count);
    } else if (scanner.unterminated && n > 0 && listed <= 2 * this.header.m && this.lastRowLacksArcs()) {
      reading.fail('the last line lacks neighbours and its line break: the file is cut short', lastLine);
    }
  }

  /**
   * The hot loop of the package: rows of small whole numbers, with at most a weight before the neighbours.
   * It stops at the start of any other line.
   */
  private readPlainRows(): void {
    const { scanner, offsets, targets, weights, n, firstId, blankIsVertex } = this;
    const { bytes } = scanner;
    const leading = this.header.leading;
    // Nothing follows the loop: V8 would compile it before that code had run, and bail out at the end of every block.
    for (let v = this.count, at = scanner.position; at < bytes.length && v < n;) {
      // Turns negative once a neighbour is not above the one before.
      let order = 0;
      let arc = offsets[v];
      let previous = -1;
      let words = 0;
      for (let byte = bytes[at++]; byte !== LINE_FEED;) {
        if (byte === SPACE || byte === RETURN || byte === TAB) {
          byte = bytes[at++];
          continue;
        }
        const start = at;
        let value = 0;
        for (; (byte - ZERO) >>> 0 < 10; byte = bytes[at++]) value = (10 * value + byte - ZERO) | 0;
        if (at === start || at - start > 9) return;
        if (words++ < leading) {
          weights[v] = value;
          continue;
        }
        const u = value - firstId;
        if (u >>> 0 >= n || arc === targets.length) return;
        order |= u - previous - 1;
        targets[arc++] = previous = u;
      }
      if (words === 0 && !blankIsVertex) return;
      if (order < 0) this.ascending = false;
      offsets[++v] = arc;
      this.count = v;
      scanner.position = at;
      scanner.line++;
    }
  }

  private readAnyRow(): void {
    const { scanner, offsets, n } = this;
    const { leading, weightAt, hasEdgeWeights } = this.header;
    if (!scanner.hasContent()) {
      if (scanner.peek() !== LINE_FEED || !this.blankIsVertex || this.count === n)
        return void this.skipped?.push(this.count);
    } else if (this.count === n) this.dropBlankRows();
    const v = this.count++;
    for (let i = 0; i < leading; i++) {
      const value = scanner.number('a vertex weight');
      if (i === weightAt) this.weights[v] = value;
      else this.others?.[i].cells.push(value);
    }
    let arc = offsets[v];
    for (; scanner.hasContent(); arc++) {
      if (arc === this.targets.length) this.growTargets();
      const u = (this.targets[arc] = this.checkedNeighbor());
      if (arc > offsets[v] && u <= this.targets[arc - 1]) this.ascending = false;
      const weight = hasEdgeWeights ? scanner.number('an edge weight') : 1;
      if (this.arcWeights) this.arcWeights[arc] = weight;
    }
    offsets[v + 1] = arc;
  }

  private checkedNeighbor(): number {
    const { scanner, firstId, n } = this;
    const id = scanner.integer('a neighbour');
    if (id >= firstId && id < firstId + n) return id - firstId;
    const reason = neighborOutOfRange(id, firstId, n);
    return id === 0 ? scanner.reading.ask(reason, 'firstId', [0], scanner.line) : scanner.fail(reason);
  }

  private growTargets(): void {
    const { length } = this.targets;
    this.scanner.reading.limit('edges', length / 2, this.scanner.line);
    this.scanner.reading.limit('repeats', length - this.offsets[this.count - 1] - this.n, this.scanner.line);
    const capacity = Math.min(2 * length + 64, 2 ** 31 - 1);
    this.arcWeights &&= grown(this.arcWeights, capacity);
    this.targets = grown(this.targets, capacity);
  }

  /** With more lines than vertices, the blank ones may be mere spacing. That holds if exactly n others turn up. */
  private dropBlankRows(): void {
    const { offsets, n } = this;
    this.firstSurplusLine ||= this.scanner.line;
    const firstBlank = this.lineOf(offsets.findIndex((start, v) => start === offsets[v + 1]));
    let kept = 0;
    for (let v = 0; v < n; v++) if (offsets[v + 1] > offsets[kept]) offsets[++kept] = offsets[v + 1];
    if (!this.blankIsVertex || kept === n) this.failSurplus(this.firstSurplusLine);
    this.scanner.reading.repair('blank lines lie between the vertices', 'skipped', firstBlank);
    this.blankIsVertex = false;
    this.count = kept;
  }

  private failSurplus(line: number): never {
    const hint = this.header.leading === 0 ? ' (a blank line is a vertex without neighbours)' : '';
    return this.scanner.reading.fail(`there are more lines than the header's ${this.n} vertices${hint}`, line);
  }

  private lastRowLacksArcs(): boolean {
    const { offsets, targets, n } = this;
    const unanswered = new Set<number>();
    for (let v = 0; v < n - 1; v++) {
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (targets[arc] === n - 1) unanswered.add(v);
    }
    for (let arc = offsets[n - 1]; arc < offsets[n]; arc++) unanswered.delete(targets[arc]);
    return unanswered.size > 0;
  }
}
