import { type Graph, GraphBuilder } from '@anticlique/graph';
import { EdgeBuffer } from '../edge-buffer.js';
import { countBelow } from '../ids.js';
import { counted } from '../input-error.js';
import type { Reading } from '../reading.js';

/** Adjacency lists as a file gives them: in range, but perhaps unsorted, repeated, looped or one-way. */
export interface AdjacencyRows {
  n: number;
  offsets: Int32Array;
  targets: Int32Array;
  arcWeights?: Float64Array | undefined;
  /** The line that lists a vertex's neighbours, where a message should name it. */
  lineOf?(v: number): number | undefined;
}

const LONGEST_INSERTION_SORT = 24;

export function sortRows({ n, offsets, targets }: AdjacencyRows): void {
  for (let v = 0; v < n; v++) {
    const start = offsets[v];
    const end = offsets[v + 1];
    if (end - start > LONGEST_INSERTION_SORT) {
      targets.subarray(start, end).sort();
      continue;
    }
    for (let i = start + 1; i < end; i++) {
      const u = targets[i];
      let j = i;
      for (; j > start && targets[j - 1] > u; j--) targets[j] = targets[j - 1];
      targets[j] = u;
    }
  }
}

/** Whether the rows keep every rule of `Graph`. One pass: each arc to a higher vertex must be next in that one's row. */
export function isSimpleAndSymmetric({ n, offsets, targets }: AdjacencyRows): boolean {
  const unmatched = offsets.slice(0, n);
  for (let v = 0; v < n; v++) {
    let previous = v;
    for (let arc = unmatched[v], end = offsets[v + 1]; arc < end; arc++) {
      const u = targets[arc];
      if (u <= previous || u >= n) return false;
      const mirror = unmatched[u]++;
      if (mirror >= offsets[u + 1] || targets[mirror] !== v) return false;
      previous = u;
    }
  }
  return true;
}

/** The simple graph behind sorted rows, with a count of each kind of fault. */
export function repairRows(rows: AdjacencyRows, weights: Float64Array, reading: Reading): Graph {
  const { n, offsets, targets } = rows;
  const builder = new GraphBuilder(n);
  let repeats = 0;
  let firstRepeat = 0;
  let arcs = 0;
  for (let v = 0; v < n; v++) {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const u = targets[arc];
      if (arc > offsets[v] && u === targets[arc - 1]) {
        if (u !== v && repeats++ === 0) firstRepeat = v;
        continue;
      }
      if (u !== v) arcs++;
      builder.addEdge(v, u);
    }
  }
  const graph = builder.build();
  graph.weights.set(weights);
  const oneWay = 2 * graph.m - arcs;
  if (repeats > 0) reading.repair(counted(repeats, 'repeated neighbour'), 'merged', rows.lineOf?.(firstRepeat));
  if (oneWay > 0) {
    const line = reading.options.strict ? rows.lineOf?.(firstOneWayRow(rows)) : undefined;
    reading.repair(`${counted(oneWay, 'one-way edge')}, listed from one end only`, 'made two-way', line);
  }
  return graph;
}

function firstOneWayRow({ n, offsets, targets }: AdjacencyRows): number {
  for (let v = 0; v < n; v++) {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const row = targets.subarray(offsets[targets[arc]], offsets[targets[arc] + 1]);
      if (row[countBelow(row, v)] !== v) return v;
    }
  }
  return 0;
}

/** Each edge once, as its lower end lists it, or else as its higher end does. Repeats stay, as parallel edges. */
export function edgesOfRows(rows: AdjacencyRows, reading: Reading): EdgeBuffer {
  const { n, offsets, targets, arcWeights } = rows;
  const edges = new EdgeBuffer(reading);
  // Each vertex has a chain of the edges that lower vertices listed to it.
  const latestTo = new Int32Array(n).fill(-1);
  const earlier = new Int32Array(offsets[n]);
  const listedTo = new Int32Array(n).fill(-1);
  const balance = new Float64Array(n);
  let disagreements = 0;
  let firstDisagreement = 0;
  for (let v = 0; v < n; v++) {
    for (let e = latestTo[v]; e >= 0; e = earlier[e]) {
      const u = edges.from[e];
      balance[u] = (listedTo[u] === v ? balance[u] : 0) + (edges.weights?.[e] ?? 1);
      listedTo[u] = v;
    }
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const u = targets[arc];
      if (u < v && listedTo[u] === v) {
        balance[u] -= arcWeights?.[arc] ?? 1;
        continue;
      }
      if (u > v) {
        earlier[edges.length] = latestTo[u];
        latestTo[u] = edges.length;
      }
      edges.add(v, u, arcWeights?.[arc]);
    }
    for (let arc = offsets[v]; arcWeights && arc < offsets[v + 1]; arc++) {
      const u = targets[arc];
      if (listedTo[u] !== v) continue;
      if (Math.abs(balance[u]) > 1e-12 * Math.abs(arcWeights[arc]) && disagreements++ === 0) firstDisagreement = v;
      listedTo[u] = -1;
    }
  }
  if (disagreements > 0) {
    reading.repair(
      `the two ends give different weights for ${counted(disagreements, 'edge')}`,
      "using the lower end's",
      rows.lineOf?.(firstDisagreement),
    );
  }
  return edges;
}
