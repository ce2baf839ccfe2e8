import { driveSync, type Task } from '@anticlique/runtime';
import { eachInSteps } from '@anticlique/runtime/internal';
import type { Graph } from './graph.js';

export interface Components {
  count: number;
  /** Vertex → its component. */
  componentOf: Int32Array;
  /** All vertices, component by component, each in breadth-first order. */
  vertices: Int32Array;
  /** Component → where it starts in `vertices`; it ends where the next one starts. */
  offsets: Int32Array;
}

export function connectedComponents(graph: Graph): Components {
  return driveSync(findComponents(graph));
}

/** The same as a task, for any graph in compressed rows. */
export function* findComponents({ n, offsets, targets }: Pick<Graph, 'n' | 'offsets' | 'targets'>): Task<Components> {
  const componentOf = new Int32Array(n).fill(-1);
  const vertices = new Int32Array(n);
  const starts = new Int32Array(n + 1);
  let count = 0;
  let root = 0;
  yield* eachInSteps(n, (head) => {
    let tail = starts[count];
    if (head === tail) {
      while (componentOf[root] >= 0) root++;
      componentOf[(vertices[tail++] = root)] = count++;
    }
    const v = vertices[head];
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      if (componentOf[targets[arc]] < 0) componentOf[(vertices[tail++] = targets[arc])] = count - 1;
    }
    starts[count] = tail;
    return 8 + offsets[v + 1] - offsets[v];
  });
  return { count, componentOf, vertices, offsets: starts.slice(0, count + 1) };
}
