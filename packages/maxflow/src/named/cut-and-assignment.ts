import { isList } from '../columns.js';
import { FlowError } from '../errors.js';
import { globalMinCut } from '../global-cut.js';
import { type Assignment, assignment, type AssignmentOptions } from '../min-cost.js';
import { Names } from './names.js';
import { type Id, type NamedNetwork, NumberedNetwork } from './network.js';

/** Every edge counts as undirected. `side` is the side with fewer nodes, and `cutEdges` are positions among the edges. */
export function namedGlobalMinCut<Node extends Id = string>({
  edges,
  ...rest
}: { edges?: NamedNetwork<Node>['arcs'] } & Pick<NamedNetwork<Node>, 'nodes' | 'graph' | 'attributes'>): {
  value: number;
  side: Node[];
  cutEdges: number[];
} {
  const { names, arcs } = new NumberedNetwork({ ...rest, arcs: edges }, false);
  const { value, side } = globalMinCut({ nodeCount: names.ids.length, edges: arcs });
  const cutEdges = arcs.from.flatMap((u, edge) => (side[u] === side[arcs.to[edge]] ? [] : edge));
  return { value, side: names.marked(side), cutEdges };
}

/** `entries` are the allowed pairs, as `[row, column, cost]`. Rows and columns have separate ids. */
export function namedAssignment<Row extends Id, Column extends Id>(
  entries: Iterable<readonly [Row, Column, number]>,
  options?: AssignmentOptions,
): Pick<Assignment, 'status' | 'cost'> & {
  columnOf: Map<Row, Column>;
  infeasibleSet?: { rows: Row[]; columns: Column[] };
} {
  if (!isList(entries)) throw new FlowError('invalid-size', 'The entries must be a list of [row, column, cost]');
  const [rows, columns] = [new Names<Row>(), new Names<Column>()];
  const numbered = Array.from(entries, ([row, column, cost]) => [rows.add(row), columns.add(column), cost]);
  const costs = { rowCount: rows.ids.length, columnCount: columns.ids.length, entries: numbered };
  const { status, cost, columnOf, infeasibleSet: set } = assignment(costs, options);
  return {
    status,
    cost,
    columnOf: rows.mapTo(columns, columnOf),
    infeasibleSet: set && {
      rows: Array.from(set.rows, (i) => rows.ids[i]),
      columns: Array.from(set.columns, (j) => columns.ids[j]),
    },
  };
}
