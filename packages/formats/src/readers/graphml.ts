import type { ListedContent } from '../content.js';
import type { Reading } from '../reading.js';
import { directionIn } from '../roles/names.js';
import { GraphChoice } from './graph-choice.js';
import { NamedGraph } from './named-graph.js';
import type { XmlAttributes, XmlHandler } from './xml.js';

/** A node or edge whose data is still being read. */
export interface XmlItem {
  kind: 'node' | 'edge';
  attributes: XmlAttributes;
  data: XmlAttributes;
  line: number;
}

export function addXmlItem(
  { kind, attributes, data, line }: XmlItem,
  defaults: XmlAttributes,
  graph: NamedGraph,
  reading: Reading,
): void {
  const { id, source, target, directed, type, ...rest } = attributes;
  const required = (value: string | undefined, name: string): string =>
    value ?? reading.fail(`the <${kind}> has no ${name}`, line);
  const all = { ...defaults, ...rest, ...data };
  if (kind === 'node') return graph.addNode(required(id, 'id'), all, line);
  graph.addEdge(
    required(source, 'source'),
    required(target, 'target'),
    all,
    line,
    directionIn('directed', directed ?? type ?? ''),
  );
}

export class GraphmlHandler implements XmlHandler {
  private readonly graph: NamedGraph;
  private readonly choice: GraphChoice;
  /** A key's id → the name of its attribute. */
  private readonly names = new Map<string | undefined, string>();
  private readonly defaults: Record<XmlItem['kind'], XmlAttributes> = { node: {}, edge: {} };
  private readonly items: XmlItem[] = [];
  private latestKey = { name: '', domain: '' };
  /** The text of the open `data` or `default` element. */
  private value: { key: string | undefined; depth: number; text: string } | undefined;
  private chosen = false;
  /** The default of each open graph, since a nested one has its own. */
  private readonly directions: (boolean | undefined)[] = [];
  private directed: boolean | undefined;

  constructor(private readonly reading: Reading) {
    this.graph = new NamedGraph(reading);
    this.choice = new GraphChoice(reading);
  }

  open(name: string, attributes: XmlAttributes, path: readonly string[], line: number): void {
    const { reading, directions } = this;
    const parent = path.at(-1);
    if (this.value) return;
    if (name === 'data' || name === 'default') this.value = { key: attributes.key, depth: path.length + 1, text: '' };
    else if (name === 'key') {
      const title = attributes['attr.name'] ?? attributes.id ?? '';
      this.latestKey = { name: title, domain: attributes.for ?? 'all' };
      this.names.set(attributes.id, title);
    } else if (name === 'graph') {
      directions.push(attributes.edgedefault === undefined ? directions.at(-1) : attributes.edgedefault === 'directed');
      if (parent === 'graphml' && (this.chosen = this.choice.next())) this.directed = directions.at(-1);
    } else if (name === 'node' || name === 'edge') {
      if (parent !== 'graph') reading.fail(`a <${name}> must be inside a <graph>`, line);
      if (name === 'edge' && directions.at(-1) !== this.directed) attributes.directed ??= String(directions.at(-1));
      this.items.push({ kind: name, attributes, data: {}, line });
    } else if (name === 'hyperedge' && this.chosen) reading.fail('hyperedges are not supported', line);
  }

  addText(text: string, path: readonly string[]): void {
    if (this.value?.depth === path.length) this.value.text += text;
  }

  close(name: string, path: readonly string[]): void {
    const { value, latestKey } = this;
    if (value && value.depth <= path.length) return;
    const parent = path.at(-1);
    const item = this.items.at(-1);
    this.value = undefined;
    if (value && parent === 'key') {
      for (const kind of ['node', 'edge'] as const)
        if ([kind, 'all'].includes(latestKey.domain)) this.defaults[kind][latestKey.name] = value.text;
    } else if (value && item && (parent === 'node' || parent === 'edge')) {
      item.data[this.names.get(value.key) ?? String(value.key)] = value.text;
    } else if (name === 'graph') this.directions.pop();
    else if (item && (name === 'node' || name === 'edge')) {
      this.items.pop();
      if (this.chosen) addXmlItem(item, this.defaults[item.kind], this.graph, this.reading);
    }
  }

  finish(): ListedContent {
    this.choice.finish();
    return this.graph.finish(this.directed, { isMultigraph: !this.directed });
  }
}
