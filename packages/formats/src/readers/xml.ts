import type { Scanner } from '../bytes/scanner.js';
import { textPieces } from '../bytes/text.js';
import { exportsOf } from '../common-js.js';
import type { ListedContent } from '../content.js';
import { quoted } from '../input-error.js';
import type { Reading } from '../reading.js';
import { directionIn } from '../roles/names.js';
import { GraphChoice } from './graph-choice.js';
import { NamedGraph } from './named-graph.js';

type Attributes = Record<string, string | undefined>;

/** GraphML or GEXF, as the root says. The XML parser knows only the five built-in entities, and never opens a DTD. */
export async function readXml({ stream, reading }: Scanner): Promise<ListedContent> {
  const { SaxesParser } = exportsOf(await import('saxes'));
  const parser = new SaxesParser<{ xmlns: false }>({ xmlns: false });
  let graph: XmlGraph | undefined;
  let ending = '';
  /** The parser holds everything since the latest tag in one string. */
  let latestTag = 0;
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    latestTag = parser.position;
    (graph ??= new XmlGraph(name, parser.line, reading)).open(name, tag.attributes, parser.line);
  });
  parser.on('closetag', () => graph?.close());
  parser.on('text', (text) => graph?.addText(text));
  parser.on('cdata', (text) => graph?.addText(text));
  parser.on('error', ({ message }) => {
    const reason = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 200);
    const note = ending || (reason.includes('entity') ? '; custom entities are never expanded' : '');
    reading.fail(`bad XML: ${reason}${note}`, parser.line);
  });
  let written = 0;
  for await (const piece of textPieces(stream, reading)) {
    // XML allows nothing before its declaration, but people leave blank lines there.
    parser.write(written > 0 ? piece : piece.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1'));
    written += piece.length;
    reading.limit('recordBytes', written - latestTag, parser.line);
  }
  ending = '; the file is cut short';
  parser.close();
  return graph?.finish() ?? reading.fail('the file holds no graph');
}

/** Both formats declare columns, and then give each node's and edge's cells by key. Nested graphs are flattened. */
class XmlGraph {
  private readonly graph: NamedGraph;
  private readonly choice: GraphChoice;
  /** The names of the open elements. */
  private readonly path: string[] = [];
  /** `node` or `edge`, then a column's key → its name. */
  private readonly names: Record<string, Map<string | undefined, string>> = { node: new Map(), edge: new Map() };
  private readonly defaults: Record<string, Attributes> = { node: {}, edge: {} };
  /** The column that was declared last, and whose it is. */
  private declared = { name: '', kinds: ['node'] };
  private readonly items: { kind: string; attributes: Attributes; cells: Attributes; line: number }[] = [];
  /** The open `data` or `default` element. */
  private value: { key: string | undefined; depth: number; text: string } | undefined;
  /** The default of each open graph, since a nested one has its own. */
  private readonly directions: (boolean | undefined)[] = [];
  private directed: boolean | undefined;
  private isChosen = false;

  constructor(
    private readonly root: string,
    line: number,
    private readonly reading: Reading,
  ) {
    if (root !== 'graphml' && root !== 'gexf')
      reading.fail(`the XML root is ${quoted(root)}; of XML formats, only GraphML and GEXF are supported`, line);
    reading.options.format = root;
    this.graph = new NamedGraph(reading, { prefersLabels: root === 'gexf' });
    this.choice = new GraphChoice(reading);
  }

  open(name: string, attributes: Attributes, line: number): void {
    const { reading, directions, path } = this;
    reading.limit('nesting', path.push(name), line);
    if (this.value) return;
    if (name === 'node' || name === 'edge') {
      if (directions.length === 0) reading.fail(`a <${name}> must be inside a <graph>`, line);
      if (name === 'edge' && directions.at(-1) !== this.directed) attributes.directed ??= String(directions.at(-1));
      this.items.push({ kind: name, attributes, cells: {}, line });
    } else if (name === 'data' || name === 'default')
      this.value = { key: attributes.key, depth: path.length, text: '' };
    else if (name === 'attvalue') this.setCell(attributes.for ?? attributes.id, attributes.value);
    else if (name === 'attributes') this.declared.kinds = [attributes.class === 'edge' ? 'edge' : 'node'];
    else if (name === 'key' || name === 'attribute') this.declare(name, attributes);
    else if (name === 'graph') {
      const usual = attributes.edgedefault ?? attributes.defaultedgetype ?? (this.root === 'gexf' ? '' : undefined);
      directions.push(usual === undefined ? directions.at(-1) : usual === 'directed');
      if (directions.length === 1 && (this.isChosen = this.choice.next())) [this.directed] = directions;
    } else if (name === 'hyperedge' && this.isChosen) reading.fail('hyperedges are not supported', line);
  }

  addText(text: string): void {
    if (this.value?.depth === this.path.length) this.value.text += text;
  }

  close(): void {
    const { value, declared, path } = this;
    const name = path.pop();
    if (value && value.depth <= path.length) return;
    this.value = undefined;
    if (value && name === 'default') for (const kind of declared.kinds) this.defaults[kind][declared.name] = value.text;
    else if (value && path.at(-1) === this.items.at(-1)?.kind) this.setCell(value.key, value.text);
    else if (name === 'graph') this.directions.pop();
    else if (name === 'node' || name === 'edge') this.addItem();
  }

  finish(): ListedContent {
    const { directed, root } = this;
    this.choice.finish();
    return this.graph.finish(directed, { isMultigraph: !directed, omitsUnitWeights: root === 'gexf' });
  }

  private declare(
    element: string,
    { id, for: domain = 'all', title, 'attr.name': name = title ?? id ?? '' }: Attributes,
  ): void {
    const kinds =
      element === 'key' ? ['node', 'edge'].filter((kind) => [kind, 'all'].includes(domain)) : this.declared.kinds;
    this.declared = { name, kinds };
    for (const kind of element === 'key' ? ['node', 'edge'] : kinds) this.names[kind].set(id, name);
  }

  private setCell(key: string | undefined, text: string | undefined): void {
    const item = this.items.at(-1);
    if (!item) return;
    const name = this.names[item.kind].get(key) ?? String(key);
    // A value that changes over time is no number, and stops the reader if it is wanted.
    const changes = this.root === 'gexf' && Object.hasOwn(item.cells, name) && item.cells[name] !== text;
    item.cells[name] = changes ? 'several values over time' : text;
  }

  private addItem(): void {
    const [{ kind, attributes, cells, line }] = this.items.splice(-1);
    if (!this.isChosen) return;
    const { id, source, target, directed, type, ...rest } = attributes;
    const lacks = (name: string): never => this.reading.fail(`the <${kind}> has no ${name}`, line);
    const all = Object.assign({}, this.defaults[kind], rest, cells);
    if (kind === 'node') return this.graph.addNode(id ?? lacks('id'), all, line);
    const stated = directed ?? type;
    this.graph.addEdge(
      source ?? lacks('source'),
      target ?? lacks('target'),
      all,
      line,
      stated === undefined ? stated : directionIn('directed', stated),
    );
  }
}
