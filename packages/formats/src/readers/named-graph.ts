import { grown } from '@anticlique/graph';
import type { ListedContent } from '../content.js';
import { EdgeBuffer } from '../edge-buffer.js';
import { keyOf, type VertexId } from '../ids.js';
import { counted, quoted } from '../input-error.js';
import type { Reading } from '../reading.js';
import { type Attributes, textOf } from '../roles/columns.js';
import { EdgeColumns } from '../roles/edge-columns.js';
import { VertexColumns } from '../roles/vertex-columns.js';
import { type Condition, conditionsOf } from '../roles/where.js';

/** Whole numbers below this are looked up in an array. */
const SMALL_IDS = 1 << 25;

/** Collects a table of vertices and one of edges from records with attributes, as in GraphML, GML and JSON. */
export class NamedGraph {
  /** In the order of first mention. */
  private readonly list: VertexId[] = [];
  private readonly edges: EdgeBuffer;
  private readonly edgeColumns: EdgeColumns;
  private readonly vertexColumns: VertexColumns;
  private readonly conditions: Condition[];
  private readonly byName = new Map<string, number>();
  /** Id → its vertex plus 1. */
  private byNumber = new Int32Array(64);
  private declared = new Uint8Array(64);
  private readonly labels: (string | undefined)[] = [];
  private redeclared = 0;

  constructor(
    private readonly reading: Reading,
    private readonly format: {
      /** Whether the ids are mere keys, so that labels name the vertices if each has its own. */
      prefersLabels?: boolean;
      /** The attributes that hold an edge's ends. A node's `id` is then among its attributes too. */
      endFields?: string[];
    } = {},
  ) {
    this.edges = new EdgeBuffer(reading);
    this.edgeColumns = new EdgeColumns(reading, this.edges);
    this.vertexColumns = new VertexColumns(reading);
    this.conditions = conditionsOf(reading);
  }

  has(id: VertexId): boolean {
    const number = smallNumberIn(id);
    return number >= 0 ? this.byNumber[number] > 0 : this.byName.has(keyOf(id));
  }

  /** `idField` held the id. */
  addNode(id: VertexId, attributes: Attributes = {}, line?: number, idField = 'id'): void {
    const { reading, vertexColumns } = this;
    const v = this.vertexOf(id);
    const numbers = (): string => vertexColumns.all.flatMap(({ values }) => values?.[v] || []).join();
    const earlier = this.declared[v] ? numbers() : undefined;
    this.declared[v] = 1;
    reading.limitNames(v + 1);
    vertexColumns.setAll(v, attributes, line, this.format.endFields && [idField]);
    if (this.format.prefersLabels || reading.wantsCapacities) {
      const label = (this.format.prefersLabels ? undefined : field(attributes, 'name')) ?? field(attributes, 'label');
      if (typeof label === 'string') this.labels[v] = label;
    }
    if (earlier === undefined) return;
    if (earlier !== numbers()) reading.fail(`node ${quoted(id)} is declared twice, with different weights`, line);
    if (this.redeclared++ === 0) reading.repair(`node ${quoted(id)} is repeated`, 'merged', line);
    reading.limit('repeats', this.redeclared - this.list.length, line);
  }

  /** `directed` is what the format itself says of this edge. */
  addEdge(source: VertexId, target: VertexId, attributes: Attributes = {}, line?: number, directed?: boolean): void {
    const { edges } = this;
    const u = this.vertexOf(source);
    const v = this.vertexOf(target);
    for (const condition of this.conditions) {
      const cell = field(attributes, condition.column.toLowerCase()) ?? undefined;
      condition.hasColumn ||= cell !== undefined;
      if (!condition.holds(textOf(cell ?? ''), line)) return;
    }
    edges.add(u, v, undefined, line);
    if (directed !== undefined) edges.describe('directed', Number(directed));
    this.edgeColumns.setAll(edges.length - 1, attributes, line, this.format.endFields);
  }

  /** `isMultigraph`: whether opposite edges are certainly two. `omitsUnitWeights` is of `weight` alone. */
  finish(directed: boolean | undefined, { isMultigraph = false, omitsUnitWeights = false } = {}): ListedContent {
    const { reading, list, edges } = this;
    const n = list.length;
    const unmet = this.conditions.find(({ hasColumn }) => !hasColumn);
    if (unmet) reading.fail(`no edge has the attribute ${quoted(unmet.column)}`);
    const pairs = edges.length;
    this.edgeColumns.finish();
    this.edgeColumns.checkSelection(n, pairs);
    this.reportUndeclared();
    const labels = usableLabels(this.labels, n);
    const names = this.format.prefersLabels ? labels : undefined;
    return {
      n,
      ids: { kind: 'listed', list: names ?? list },
      labels: names ? list.map(String) : labels,
      edges,
      ...this.vertexColumns.finish(n, names && 'label'),
      directed,
      listing: isMultigraph ? 'multigraph' : undefined,
      omitsUnitWeights: omitsUnitWeights && /^weight$/i.test(reading.account.edgeWeights ?? ''),
    };
  }

  private reportUndeclared(): void {
    const { list, edges } = this;
    const declared = this.declared.subarray(0, list.length);
    const first = declared.indexOf(0);
    if (first < 0 || !declared.includes(1)) return;
    const count = counted(declared.filter((flag) => !flag).length, 'undeclared node');
    const line = edges.lineOf(edges.from.findIndex((u, i) => u === first || edges.to[i] === first));
    this.reading.repair(`edges name ${count}, such as ${quoted(list[first])}`, 'added', line);
  }

  private vertexOf(id: VertexId): number {
    const number = smallNumberIn(id);
    if (number >= 0) {
      if (number >= this.byNumber.length) this.byNumber = grown(this.byNumber, Math.min(2 * number, SMALL_IDS));
      return (this.byNumber[number] ||= this.addVertex(id) + 1) - 1;
    }
    const key = keyOf(id);
    let v = this.byName.get(key);
    if (v === undefined) this.byName.set(key, (v = this.addVertex(id)));
    return v;
  }

  private addVertex(id: VertexId): number {
    const v = this.list.push(id) - 1;
    this.reading.limit('vertices', v + 1);
    this.reading.limitNames(typeof id === 'string' ? v + 1 : this.byName.size);
    if (v === this.declared.length) this.declared = grown(this.declared, 2 * v);
    return v;
  }
}

/** -1 for any other id. */
function smallNumberIn(id: VertexId): number {
  const number = typeof id === 'number' ? id : id.length < 9 && /^(0|[1-9]\d*)$/.test(id) ? Number(id) : -1;
  return number >= 0 && number < SMALL_IDS && Number.isInteger(number) ? number : -1;
}

/** Labels make better ids than numbers do, if every vertex has one of its own. */
export function usableLabels(labels: (string | undefined)[], n: number): string[] | undefined {
  const given = labels.filter((label): label is string => Boolean(label));
  return n > 0 && given.length === n && new Set(given.map(keyOf)).size === n ? given : undefined;
}

/** An own property by its name in lower case. */
export function field(value: unknown, name: string): unknown {
  if (!isRecord(value)) return undefined;
  if (Object.hasOwn(value, name)) return value[name];
  for (const key in value) if (key.length >= name.length && key.trim().toLowerCase() === name) return value[key];
  return undefined;
}

export function isRecord(value: unknown): value is Attributes {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
