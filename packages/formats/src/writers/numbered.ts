import { type ByteWriter, type Chunks, section } from './byte-writer.js';
import { cellOf, type Column, edgeCount, edgeSection, type Writable } from './writable.js';

/** METIS holds a size of each vertex, and further weights after the first. */
export function isMetisColumn({ name, cells }: Column, { graph, hasVertexWeights }: Writable): boolean {
  const isKnown = name === 'vertex_size' || (hasVertexWeights && /^weight_\d+$/.test(name));
  return isKnown && cells.length === graph.n && Array.from(cells).every(Number.isFinite);
}

export function writeMetis({ graph, hasVertexWeights, edgeWeights, vertexColumns }: Writable): Chunks {
  const { n, m, offsets, targets } = graph;
  const sizes = vertexColumns.filter(({ name }) => name === 'vertex_size');
  const weights = vertexColumns.filter(({ name }) => name !== 'vertex_size');
  const leading = [...sizes, ...weights].map(({ cells }) => cells as ArrayLike<number>);
  const fmt = 100 * sizes.length + (hasVertexWeights ? 10 : 0) + (edgeWeights ? 1 : 0);
  return section(
    `${n} ${m}${fmt > 0 ? ` ${fmt}` : ''}${weights.length > 1 ? ` ${weights.length}` : ''}\n`,
    n,
    (out, v) => {
      for (let i = 0; i < leading.length; i++) (i > 0 ? out.text(' ') : out).number(leading[i][v]);
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        if (leading.length > 0 || arc > offsets[v]) out.text(' ');
        out.number(targets[arc] + 1);
        if (edgeWeights) out.text(' ').number(edgeWeights[arc]);
      }
      out.text('\n');
    },
  );
}

/** Of columns that a table has, those that DIMACS holds for arcs. As in NetworkX, a weight beside a capacity is a cost. */
export function networkColumns(edges: Column[], vertices: Column[]): Record<string, Column | undefined> {
  const isNumeric = ({ cells }: Column): boolean => Array.from(cells).every((cell) => typeof (cell ?? 0) === 'number');
  const find = (kind: string, columns = edges): Column | undefined =>
    columns.find((column) => column.kind === kind && isNumeric(column));
  const [capacity, lower, supply, demand] = [
    find('capacity'),
    find('lower'),
    find('supply', vertices),
    find('demand', vertices),
  ];
  const cost = find('cost') ?? ((capacity ?? supply ?? demand) && find('weight'));
  if (cost) return { capacity, cost, lower, supply, demand };
  return {
    capacity: [capacity, find('weight')].find((column) => column && Array.from(column.cells).every(Number.isFinite)),
  };
}

export function writeDimacs(content: Writable): Chunks {
  return content.listed?.directed ? writeNetwork(content, content.listed) : writeUndirected(content);
}

function* writeUndirected(content: Writable): Chunks {
  const { graph, edgeWeights } = content;
  const head = `p edge ${graph.n} ${edgeCount(content)}\n`;
  yield* section(head, content.hasVertexWeights ? graph.n : 0, (out, v) =>
    out.text(`n ${v + 1} ${graph.weights[v]}\n`),
  );
  yield* edgeSection('', content, (out, u, v, row) => edgeLine(out.text('e '), u, v, edgeWeights?.[row]));
}

function* writeNetwork(content: Writable, { source, sink }: { source?: number; sink?: number }): Chunks {
  const { capacity, cost, lower, supply, demand } = networkColumns(content.edgeColumns, content.vertexColumns);
  const at = (column: Column | undefined, row: number, fallback = 0): number =>
    (cellOf(column, row) as number | undefined) ?? fallback;
  const kind = cost ? 'min' : capacity?.kind === 'capacity' ? 'max' : 'sp';
  yield* section(`p ${kind} ${content.graph.n} ${edgeCount(content)}\n`, content.graph.n, (out, v) => {
    const role = cost ? at(supply, v) - at(demand, v) : v === source ? 's' : v === sink && 't';
    if (role) out.text(`n ${v + 1} ${role}\n`);
  });
  yield* edgeSection('', content, (out, u, v, row) => {
    // LEMON takes a capacity below the lower bound for none.
    const limit = at(capacity, row, Infinity) === Infinity ? Math.min(at(lower, row), 0) - 1 : at(capacity, row);
    out.text(`a ${u + 1} ${v + 1} ${cost ? `${at(lower, row)} ${limit} ${at(cost, row)}` : at(capacity, row, 1)}\n`);
  });
}

export function writePace(content: Writable): Chunks {
  return edgeSection(`p td ${content.graph.n} ${edgeCount(content)}\n`, content, (out, u, v) => edgeLine(out, u, v));
}

export function writeRudy(content: Writable): Chunks {
  const head = `${content.graph.n} ${edgeCount(content)}\n`;
  return edgeSection(head, content, (out, u, v, row) => edgeLine(out, u, v, content.edgeWeights?.[row] ?? 1));
}

export function writeMatrixMarket(content: Writable): Chunks {
  const { graph, edgeWeights, listed } = content;
  const banner = `%%MatrixMarket matrix coordinate ${edgeWeights ? 'real' : 'pattern'} ${listed ? 'general' : 'symmetric'}`;
  // A symmetric matrix stores its lower triangle.
  return edgeSection(`${banner}\n${graph.n} ${graph.n} ${edgeCount(content)}\n`, content, (out, u, v, row) =>
    edgeLine(out, listed ? u : v, listed ? v : u, edgeWeights?.[row]),
  );
}

/** Arc i leads from `from[i]` to `to[i]` with capacity `weights[i]`. Vertices count from 0. */
export interface FlowProblem {
  n: number;
  from: ArrayLike<number>;
  to: ArrayLike<number>;
  weights: ArrayLike<number>;
  source: number;
  sink: number;
}

/** A DIMACS max-flow file, which `readEdges` reads back. */
export function writeFlowProblem({ n, from, to, weights, source, sink }: FlowProblem): Chunks {
  const head = `p max ${n} ${from.length}\nn ${source + 1} s\nn ${sink + 1} t\n`;
  return section(head, from.length, (out, i) => edgeLine(out.text('a '), from[i], to[i], weights[i]));
}

export function edgeLine(out: ByteWriter, u: number, v: number, weight?: number): void {
  out.number(u + 1).text(' ');
  out.number(v + 1);
  if (weight !== undefined) out.text(' ').number(weight);
  out.text('\n');
}
