import { csvRow, type EdgeFile, idOf, vertexFinder, type VertexIds } from '@anticlique/formats';
import type { ArcArrays } from '@anticlique/maxflow';
import { type Command, Option } from 'commander';
import { collect } from './arguments.js';
import { UsageError } from './errors.js';
import { delimiterOfPath, saveFile } from './output.js';
import { noteReading } from './summary.js';

/** What `addNetworkOptions` adds. */
export interface NetworkFlags {
  source?: string[];
  sink?: string[];
  directed?: boolean;
  undirected?: boolean;
}

export function addNetworkOptions(command: Command): Command {
  const about = 'edges carry flow one way (default: as the file says)';
  return command
    .option('--source <id>', "a source, by the file's own ids; repeat for several (default: the file's)", collect)
    .option('--sink <id>', 'a sink, likewise', collect)
    .addOption(new Option('--directed', about).conflicts('undirected'))
    .option('--undirected', 'edges carry flow either way');
}

/** Undefined leaves it to the file. */
export function directionOf({ directed, undirected }: NetworkFlags): boolean | undefined {
  return undirected ? false : directed;
}

/** Edge → whether it carries flow either way. Undefined if neither the flags nor the file say. */
export function twoWayEdges(file: EdgeFile, flags: NetworkFlags): Uint8Array | boolean | undefined {
  const directed = directionOf(flags) ?? file.directed;
  if (directed === undefined) return undefined;
  if (directionOf(flags) === undefined) return file.twoWay ?? !directed;
  noteReading({ directions: directed ? 'directed' : 'undirected' });
  return !directed;
}

/** For a file that states no directions: stops unless the answers for arcs and for edges are the same. */
export function checkReadingsAgree(path: string, asArcs: number[], asEdges: number[], what: string): void {
  const differ = (a: number, b: number): boolean =>
    !Object.is(a, b) && !(Math.abs(a - b) <= 1e-12 * Math.min(Math.abs(a), Math.abs(b)));
  if (asArcs.some((value, i) => differ(value, asEdges[i])))
    throw new Error(
      `${path}: the file states no directions, and the ${what} depends on them; pass --directed or --undirected`,
    );
}

/** Closes the arcs by which flow would pass through a TNTP zone. `supplyOf` is positive for a source and negative for a sink. */
export function closeZones({ from, to, weights, zones = 0 }: EdgeFile, supplyOf: (v: number) => number): void {
  for (let i = 0; zones > 0 && i < from.length; i++)
    if ((from[i] < zones && supplyOf(from[i]) <= 0) || (to[i] < zones && supplyOf(to[i]) >= 0)) weights[i] = 0;
}

export function arcsOf(file: EdgeFile, path: string, twoWay: Uint8Array | boolean): ArcArrays {
  const { n, from, to, weights } = file;
  const bad = weights.findIndex((capacity) => capacity < 0);
  if (bad >= 0)
    throw new Error(
      `${path}: the capacity ${describeArc(file, bad)} is ${weights[bad]}; capacities cannot be negative`,
    );
  const reverseCapacity =
    typeof twoWay === 'object'
      ? weights.map((capacity, i) => (twoWay[i] ? capacity : 0))
      : twoWay
        ? weights
        : undefined;
  return { nodeCount: n, from, to, capacity: weights, reverseCapacity };
}

export function describeArc({ ids, from, to }: EdgeFile, arc: number): string {
  return `from ${word(ids, from[arc])} to ${word(ids, to[arc])}`;
}

export function terminalsOf(file: EdgeFile, path: string, flags: NetworkFlags): { sources: number[]; sinks: number[] } {
  const [sources, sinks] = (['source', 'sink'] as const).map((role) => {
    const given = flags[role];
    const own = file[role];
    if (given === undefined && own === undefined) throw new UsageError(`${path} names no ${role}; pass --${role}`);
    if (given === undefined) return [own as number];
    const find = vertexFinder(file.ids, file.n);
    return given.map((id) => {
      const v = find(id) >= 0 ? find(id) : (file.labels?.indexOf(id) ?? -1);
      if (v < 0) throw new Error(`${path}: there is no vertex ${JSON.stringify(id)} for --${role}`);
      return v;
    });
  });
  const shared = sources.find((v) => sinks.includes(v));
  if (shared !== undefined) throw new Error(`${path}: vertex ${word(file.ids, shared)} is both a source and a sink`);
  return { sources, sinks };
}

/** As DIMACS does: `s VALUE`, then `f FROM TO FLOW` for each arc. A negative flow runs against its edge. */
export function saveFlows(
  path: string,
  { ids, from, to }: EdgeFile,
  value: number,
  flows: ArrayLike<number>,
): Promise<void> {
  const style = { head: `s ${value}\n`, tag: 'f ', column: 'flow' };
  return saveEdges(path, ids, style, from.length, (i) =>
    flows[i] < 0 ? [to[i], from[i], -flows[i]] : [from[i], to[i], flows[i]],
  );
}

/** Lines of two ids and a number; or a table, if the path is one for a spreadsheet. */
export function saveEdges(
  path: string,
  ids: VertexIds,
  { head = '', tag = '', column }: { head?: string; tag?: string; column: string },
  count: number,
  edgeAt: (index: number) => [u: number, v: number, value: number] | undefined,
): Promise<void> {
  const delimiter = delimiterOfPath(path);
  // In chunks, so that no string has to hold a whole file.
  function* chunks(): Iterable<string> {
    let chunk = delimiter ? csvRow(['source', 'target', column], delimiter) : head;
    for (let i = 0; i < count; i++) {
      const edge = edgeAt(i);
      if (!edge) continue;
      const [u, v, value] = edge;
      chunk += delimiter
        ? csvRow([idOf(ids, u), idOf(ids, v), value], delimiter)
        : `${tag}${word(ids, u)} ${word(ids, v)} ${value}\n`;
      if (chunk.length < 1 << 16) continue;
      yield chunk;
      chunk = '';
    }
    yield chunk;
  }
  return saveFile(path, chunks());
}

/** A vertex's id as one word of a line: quoted if it has spaces. */
export function word(ids: VertexIds, v: number): string {
  const id = String(idOf(ids, v));
  return /^[^\s"]+$/.test(id) ? id : JSON.stringify(id);
}
