import { csvCell, csvRow } from '../cells.js';
import { idOf, type VertexId } from '../ids.js';
import { quoted } from '../input-error.js';
import { type Chunks, section } from './byte-writer.js';
import { edgeLine } from './numbered.js';
import { cellOf, type Column, edgeCount, edgeSection, type Writable } from './writable.js';

/** The counts go in a comment, as SNAP writes them, so that a cut shows and no edge is taken for a size line. */
export function writeEdgeList(content: Writable): Chunks {
  const { graph, ids, edgeWeights, listed } = content;
  const word = (v: number): string => {
    const id = idOf(ids, v);
    return typeof id === 'number' || /^[^\s"%#{(,;|*<[][^\s"(,;|]*$/.test(id)
      ? String(id)
      : inQuotes(id, 'an edge list');
  };
  const kind =
    listed && listed.directed === undefined ? '' : `# ${listed?.directed ? 'Directed' : 'Undirected'} graph\n`;
  const head = `${kind}# Nodes: ${graph.n} Edges: ${edgeCount(content)}\n`;
  return edgeSection(head, content, (out, u, v, row) =>
    out.text(`${word(u)} ${word(v)}${edgeWeights ? ` ${edgeWeights[row]}` : ''}\n`),
  );
}

/** A vertex without an edge gets a row with an empty target. */
export function* writeTable(content: Writable, delimiter: string): Chunks {
  const { graph, ids, hasVertexWeights, edgeColumns } = content;
  const name = (v: number): string => {
    if (idOf(ids, v) === '') throw new RangeError('An empty name cannot be written to a table; use JSON or GraphML');
    return csvCell(idOf(ids, v));
  };
  const cell = (value: unknown): string => (value === undefined ? '' : csvCell(scalar(value)));
  const line = (u: number, v: number, row: number): string => {
    const cells = [name(u), v < 0 ? '' : name(v), ...edgeColumns.map((column) => cell(cellOf(column, row)))];
    if (hasVertexWeights) cells.push(cell(graph.weights[u]), cell(graph.weights[v]));
    return `${cells.join(delimiter)}\n`;
  };
  const titles = [
    ...edgeColumns.map((column) => column.name),
    ...(hasVertexWeights ? ['source_weight', 'target_weight'] : []),
  ];
  yield* edgeSection(csvRow(['source', 'target', ...titles], delimiter), content, (out, u, v, row) =>
    out.text(line(u, v, row)),
  );
  yield* section('', graph.n, (out, v) => graph.degree(v) === 0 && out.text(line(v, -1, -1)));
}

export function* writeJson(content: Writable): Chunks {
  const { graph, ids, listed, edgeColumns, vertexColumns } = content;
  // JSON has no word for infinity, but every parser rounds this number to it.
  const field = (name: string, value: unknown): string =>
    `,${JSON.stringify(name)}:${value === Infinity ? '1e999' : JSON.stringify(value)}`;
  const id = (v: number): string => JSON.stringify(idOf(ids, v));
  const head = JSON.stringify({
    directed: listed ? listed.directed : false,
    multigraph: listed?.isMultigraph ?? false,
    graph: {},
  });
  yield* section(`${head.slice(0, -1)},"nodes":[`, graph.n, (out, v) =>
    out.text(`${v > 0 ? ',' : ''}\n{"id":${id(v)}${fieldsOf(vertexColumns, v, field)}}`),
  );
  // NetworkX reads "edges" since 3.6, and "links" before that, as d3 does.
  for (const key of ['edges', 'links']) {
    let written = 0;
    yield* edgeSection(`\n],"${key}":[`, content, (out, u, v, row) =>
      out.text(
        `${written++ > 0 ? ',' : ''}\n{"source":${id(u)},"target":${id(v)}${fieldsOf(edgeColumns, row, field)}}`,
      ),
    );
  }
  yield new TextEncoder().encode('\n]}\n');
}

export function* writeGraphml(content: Writable): Chunks {
  const { graph, ids, listed, edgeColumns, vertexColumns } = content;
  const keyOf = (domain: string, name: string): string => `${domain}-${xmlText(name)}`;
  const keys = (domain: string, columns: Column[]): string[] =>
    columns.map(({ name, cells }) => {
      const areAll = (type: string): boolean =>
        !Array.isArray(cells) || cells.every((cell) => cell === undefined || typeof cell === type);
      const type = areAll('number') ? 'double' : areAll('boolean') ? 'boolean' : 'string';
      return `  <key id="${keyOf(domain, name)}" for="${domain}" attr.name="${xmlText(name)}" attr.type="${type}"/>\n`;
    });
  const ending = (domain: string, columns: Column[], row: number): string => {
    const data = fieldsOf(
      columns,
      row,
      (name, value) => `<data key="${keyOf(domain, name)}">${xmlText(String(scalar(value)))}</data>`,
    );
    return data ? `>${data}</${domain}>\n` : '/>\n';
  };
  const name = (v: number): string => xmlText(String(idOf(ids, v)));
  const head = [
    '<?xml version="1.0" encoding="UTF-8"?>\n<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n',
    ...keys('node', vertexColumns),
    ...keys('edge', edgeColumns),
    `  <graph edgedefault="${listed?.directed ? '' : 'un'}directed">\n`,
  ];
  yield* section(head.join(''), graph.n, (out, v) =>
    out.text(`    <node id="${name(v)}"${ending('node', vertexColumns, v)}`),
  );
  yield* edgeSection('', content, (out, u, v, row) =>
    out.text(`    <edge source="${name(u)}" target="${name(v)}"${ending('edge', edgeColumns, row)}`),
  );
  yield new TextEncoder().encode('  </graph>\n</graphml>\n');
}

export function* writeGml(content: Writable): Chunks {
  const { graph, ids, listed, edgeColumns, vertexColumns } = content;
  // GML is ASCII, and its exponents need a decimal point.
  const field = (name: string, value: unknown): string =>
    typeof value === 'number'
      ? ` ${name} ${value === Infinity ? '+INF' : String(value).replace(/^(-?\d+)e/, '$1.0e')}`
      : ` ${name} "${String(scalar(value)).replace(/[^ -~]|["&]/gu, characterReference)}"`;
  const head = `graph [\n${listed?.directed ? '  directed 1\n' : ''}${listed?.isMultigraph ? '  multigraph 1\n' : ''}`;
  yield* section(head, graph.n, (out, v) =>
    out.text(`  node [ id ${v}${field('label', String(idOf(ids, v)))}${fieldsOf(vertexColumns, v, field)} ]\n`),
  );
  yield* edgeSection('', content, (out, u, v, row) =>
    out.text(`  edge [ source ${u} target ${v}${fieldsOf(edgeColumns, row, field)} ]\n`),
  );
  yield new TextEncoder().encode(']\n');
}

export function* writePajek(content: Writable): Chunks {
  const { graph, ids, hasVertexWeights, edgeWeights, listed } = content;
  yield* section(`*Vertices ${graph.n}\n`, graph.n, (out, v) => {
    const weight = hasVertexWeights ? ` 0.0 0.0 ellipse weight ${graph.weights[v]}` : '';
    out.text(`${v + 1} ${inQuotes(String(idOf(ids, v)), 'Pajek')}${weight}\n`);
  });
  yield* edgeSection(listed?.directed ? '*Arcs\n' : '*Edges\n', content, (out, u, v, row) =>
    edgeLine(out, u, v, edgeWeights?.[row]),
  );
}

function fieldsOf(columns: Column[], row: number, field: (name: string, value: unknown) => string): string {
  let text = '';
  for (const column of columns) if (cellOf(column, row) !== undefined) text += field(column.name, column.cells[row]);
  return text;
}

function scalar(value: unknown): VertexId {
  return typeof value === 'number' || typeof value === 'string' ? value : JSON.stringify(value);
}

function inQuotes(name: string, format: string): string {
  if (/["\r\n\0]|^$/.test(name))
    throw new RangeError(`The name ${quoted(name)} cannot be written to ${format}; use JSON`);
  return `"${name}"`;
}

function xmlText(text: string): string {
  if (/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(text)) {
    throw new RangeError(`The name ${quoted(text)} cannot be written to XML; use JSON`);
  }
  return text.replace(/[<>&"\t\n\r]/g, characterReference);
}

function characterReference(character: string): string {
  return `&#${character.codePointAt(0)};`;
}
