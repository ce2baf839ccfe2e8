// Problem: the heaviest independent set of a connected graph of small width.
// Method: dynamic programming along a tree decomposition, whose tables hold only the independent subsets of a scope.
// Invariants: the tables on the stack, with the vertices that are left, weigh each independent set of those at its best.
// Cost: linear in the entries of all tables. Memory follows the tables in use, and the vertices.
import type { Graph } from '@anticlique/graph';
import type { Elimination } from '@anticlique/graph/internal';
import type { Task } from '@anticlique/runtime';
import { eachInSteps } from '@anticlique/runtime/internal';
import { TUNING } from '../tuning.js';
import { Tables } from './tables.js';

/** A scope and its vertex must fit into one word. */
export const WIDEST = 31;

/** `goesOn` gets the vertices that are done, and their work. Returns nothing if it says no, or if the tables outgrow the memory. */
export function* solveByElimination(
  graph: Graph,
  plan: Elimination,
  goesOn: (done: number, work: number) => boolean,
): Task<Uint8Array | undefined> {
  const { steps, childCounts, bits } = yield* layOut(plan);
  const tables = new Tables();
  /** Of each table on the stack. */
  const starts: number[] = [];
  const scopes: number[] = [];
  /** Bit → the vertex that has it in the table at hand. */
  const holders = new Int32Array(32);
  for (let done = 0, work = 0; done < graph.n; done++) {
    const step = steps[done];
    const v = plan.order.items[step];
    const scope = plan.scope(step);
    if (childCounts[step] === 0) {
      tables.open();
      starts.push(tables.top);
      scopes.push(0);
    }
    const first = starts.length - Math.max(childCounts[step], 1);
    let present = scopes[scopes.length - 1];
    holders[31 - Math.clz32(bits[v])] = v;
    for (let i = 0; i < scope.length; i++) holders[31 - Math.clz32(bits[scope[i]])] = scope[i];
    for (let i = 0; i <= scope.length; i++) {
      const u = i < scope.length ? scope[i] : v;
      if ((present & bits[u]) !== 0) continue;
      let conflicts = 0;
      for (let rest = present; rest !== 0; rest &= rest - 1) {
        if (graph.hasEdge(u, holders[31 - Math.clz32(rest & -rest)])) conflicts |= rest & -rest;
      }
      tables.introduce(bits[u], conflicts);
      present |= bits[u];
      if (tables.end > TUNING.mostEntries) return undefined;
    }
    const entries = tables.end - tables.top;
    for (let child = first; child < starts.length - 1; child++) {
      tables.join(starts[child], starts[child + 1], scopes[child]);
      yield 2 * entries;
    }
    tables.eliminate(v, bits[v], graph.weights[v], starts[first]);
    starts.length = scopes.length = first + 1;
    scopes[first] = present ^ bits[v];
    yield 100 + entries;
    work += 100 + entries * Math.max(2 * childCounts[step] - 1, 1);
    if (!goesOn(done + 1, work)) return undefined;
  }
  const set = new Uint8Array(graph.n);
  tables.chosen(0, set);
  return set;
}

/** The steps in an order in which each follows its children's tables, the widest last; and a bit for each vertex. */
function* layOut(plan: Elimination): Task<{ steps: Int32Array; childCounts: Int32Array; bits: Int32Array }> {
  const { items: order, length: n } = plan.order;
  const [stepOf, bits, childCounts, steps] = [0, 1, 2, 3].map(() => new Int32Array(n));
  const [firstChild, nextSibling] = [0, 1].map(() => new Int32Array(n).fill(-1));
  yield* eachInSteps(n, (back) => {
    const step = n - 1 - back;
    const scope = plan.scope(step);
    let [taken, parent] = [0, n];
    for (let i = 0; i < scope.length; i++) {
      taken |= bits[scope[i]];
      parent = Math.min(parent, stepOf[scope[i]]);
    }
    bits[order[step]] = ~taken & (taken + 1);
    stepOf[order[step]] = step;
    if (parent === n) return 1;
    const widest = firstChild[parent];
    const links = childCounts[parent]++ > 0 && plan.scope(widest).length > scope.length;
    nextSibling[step] = links ? nextSibling[widest] : widest;
    if (links) nextSibling[widest] = step;
    else firstChild[parent] = step;
    return 20 + scope.length;
  });
  // Depth first from the root, written from the end.
  const open = [n - 1];
  yield* eachInSteps(n, (back) => {
    const step = (steps[n - 1 - back] = open.pop() as number);
    if (nextSibling[step] >= 0) open.push(nextSibling[step]);
    if (firstChild[step] >= 0) open.push(firstChild[step]);
    return 4;
  });
  return { steps, childCounts, bits };
}
