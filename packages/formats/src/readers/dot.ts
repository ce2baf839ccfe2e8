import type { ClusterStatementASTNode, DotASTNode, EdgeASTNode, NodeASTNode } from '@ts-graphviz/ast';
import type { Scanner } from '../bytes/scanner.js';
import { wholeText } from '../bytes/text.js';
import type { ListedContent } from '../content.js';
import { messageOf } from '../input-error.js';
import type { Reading } from '../reading.js';
import { NamedGraph } from './named-graph.js';

type Attributes = Record<string, string>;
/** What `node [...]` and `edge [...]` have set, for the rest of a graph or subgraph. */
type Defaults = Record<'Graph' | 'Node' | 'Edge', Attributes>;

/** What the syntax tree takes on the heap, for each byte of the text. */
const HEAP_PER_BYTE = 200;
const REWRITE = '; dot -Tcanon rewrites a valid file in a form that is read';

/** Graphviz's language: chains, groups as ends, ports, and defaults that subgraphs inherit. */
export async function readDot({ stream, reading }: Scanner): Promise<ListedContent> {
  const root = (await parseDot(await wholeText(stream, reading, HEAP_PER_BYTE), reading)).children.find(
    (child) => child.type === 'Graph',
  );
  if (!root) return reading.fail('the file holds no graph');
  // A later statement may add to a node, or to an edge of a strict graph, so both are passed on last.
  const nodes = new Map<string, Attributes>();
  const edges = new Map<string | number, { ends: string[]; attributes: Attributes; line?: number }>();

  const addEdges = (statement: EdgeASTNode, defaults: Defaults): void => {
    // The parser takes the keyword for a name, and the rest of the subgraph for further statements.
    if (statement.targets.some((end) => end.type === 'NodeRef' && !end.id.quoted && /^subgraph$/i.test(end.id.value)))
      reading.fail(`a subgraph as an end must be a plain {a b}${REWRITE}`, statement.location?.start.line);
    const chain = statement.targets.map((end) =>
      (end.type === 'NodeRef' ? [end] : end.children).map(({ id }) => id.value),
    );
    for (const id of chain.flat()) if (!nodes.has(id)) nodes.set(id, defaults.Node);
    const pairs = chain.slice(1).flatMap((heads, i) => chain[i].flatMap((tail) => heads.map((head) => [tail, head])));
    for (const ends of pairs) {
      const key = root.strict ? JSON.stringify(root.directed ? ends : ends.toSorted()) : edges.size;
      const attributes = { ...(edges.get(key)?.attributes ?? defaults.Edge), ...attributesOf(statement) };
      reading.limitNames(edges.set(key, { ends, attributes, line: statement.location?.start.line }).size);
    }
  };
  const visit = (statements: ClusterStatementASTNode[], defaults: Defaults): void => {
    for (const statement of statements) {
      if (statement.type === 'Subgraph') visit(statement.children, { ...defaults });
      else if (statement.type === 'Edge') addEdges(statement, defaults);
      else if (statement.type === 'AttributeList')
        defaults[statement.kind] = { ...defaults[statement.kind], ...attributesOf(statement) };
      else if (statement.type === 'Node')
        nodes.set(statement.id.value, {
          ...(nodes.get(statement.id.value) ?? defaults.Node),
          ...attributesOf(statement),
        });
    }
  };
  visit(root.children, { Graph: {}, Node: {}, Edge: {} });

  const graph = new NamedGraph(reading);
  for (const [id, attributes] of nodes) graph.addNode(id, attributes);
  for (const { ends, attributes, line } of edges.values()) {
    const { dir, ...rest } = attributes;
    const [source, target] = dir === 'back' ? ends.toReversed() : ends;
    graph.addEdge(source, target, rest, line, dir ? dir === 'back' || dir === 'forward' : undefined);
  }
  return graph.finish(root.directed, { isMultigraph: !root.directed, omitsUnitWeights: true });
}

async function parseDot(text: string, reading: Reading): Promise<DotASTNode> {
  const { parse } = await import('@ts-graphviz/ast');
  try {
    return parse(text, { maxInputSize: 0, maxASTNodes: 0, maxNestingDepth: reading.limits.nesting });
  } catch (error) {
    const start = ((error as Error).cause as DotASTNode | undefined)?.location?.start;
    const reason =
      start?.offset === text.length
        ? 'the file is cut short'
        : messageOf(error).replace(/^Expected .* but |\.$/g, '') + REWRITE;
    return reading.fail(`bad DOT: ${reason}`, start?.line, error);
  }
}

function attributesOf({ children }: Pick<NodeASTNode, 'children'>): Attributes {
  return Object.fromEntries(
    children.flatMap((child) => (child.type === 'Attribute' ? [[child.key.value, child.value.value]] : [])),
  );
}
