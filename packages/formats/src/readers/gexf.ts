import type { ListedContent } from '../content.js';
import type { Reading } from '../reading.js';
import { addXmlItem, type XmlItem } from './graphml.js';
import { NamedGraph } from './named-graph.js';
import type { XmlAttributes, XmlHandler } from './xml.js';

/** Gephi's format. Nested nodes are flattened, and times are ignored. */
export class GexfHandler implements XmlHandler {
  private readonly graph: NamedGraph;
  /** An attribute's id → its title. */
  private readonly titles = {
    node: new Map<string | undefined, string>(),
    edge: new Map<string | undefined, string>(),
  };
  private readonly defaults: Record<XmlItem['kind'], XmlAttributes> = { node: {}, edge: {} };
  private readonly items: XmlItem[] = [];
  private domain: XmlItem['kind'] = 'node';
  private latestTitle = '';
  private directed: boolean | undefined;

  constructor(private readonly reading: Reading) {
    this.graph = new NamedGraph(reading, true);
  }

  open(name: string, attributes: XmlAttributes, _: readonly string[], line: number): void {
    const item = this.items.at(-1);
    if (name === 'graph') this.directed = attributes.defaultedgetype === 'directed';
    else if (name === 'attributes') this.domain = attributes.class === 'edge' ? 'edge' : 'node';
    else if (name === 'attribute') {
      this.latestTitle = attributes.title ?? attributes.id ?? '';
      this.titles[this.domain].set(attributes.id, this.latestTitle);
    } else if (name === 'node' || name === 'edge') this.items.push({ kind: name, attributes, data: {}, line });
    else if (name === 'attvalue' && item) {
      const key = attributes.for ?? attributes.id;
      const title = this.titles[item.kind].get(key) ?? String(key);
      const earlier = Object.hasOwn(item.data, title) ? item.data[title] : attributes.value;
      // A value that changes over time is no number, and stops the reader if it is wanted.
      item.data[title] = earlier === attributes.value ? earlier : 'several values over time';
    }
  }

  addText(text: string, path: readonly string[]): void {
    if (path.at(-1) === 'default' && path.at(-2) === 'attribute') this.defaults[this.domain][this.latestTitle] = text;
  }

  close(name: string): void {
    const item = name === 'node' || name === 'edge' ? this.items.pop() : undefined;
    if (item) addXmlItem(item, this.defaults[item.kind], this.graph, this.reading);
  }

  finish(): ListedContent {
    const { graph, directed } = this;
    if (directed === undefined) this.reading.fail('the file holds no graph');
    return graph.finish(directed, { isMultigraph: !directed, omitsUnitWeights: true });
  }
}
