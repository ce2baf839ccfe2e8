import { Uint8ArrayWriter, TextReader, ZipWriter } from '@zip.js/zip.js';
import { edgesOf } from '@anticlique/testkit';
import { type Chunks, type GraphFile, idOf, InputError, readGraph } from '../src/index.js';

export const bytesOf = (chunks: Chunks) => Buffer.concat([...chunks]);
export const textOf = (chunks: Chunks) => bytesOf(chunks).toString();

/** A graph in its file's own ids, whatever order the vertices came in. */
export function shapeOf({ graph, ids }: Pick<GraphFile, 'graph' | 'ids'>) {
  const name = (v: number) => String(idOf(ids, v));
  return {
    weights: Object.fromEntries([...graph.weights].map((weight, v) => [name(v), weight])),
    edges: edgesOf(graph)
      .map(([u, v]) => [name(u), name(v)].sort().join('~'))
      .sort(),
  };
}

export async function edgesIn(...args: Parameters<typeof readGraph>) {
  return shapeOf(await readGraph(...args)).edges.join(' ');
}

/** The message of the typed error that a read must end in. */
export async function refusal(read: Promise<unknown>) {
  const outcome = await read.catch((error: unknown) => error);
  if (outcome instanceof InputError) return outcome.message;
  throw outcome instanceof Error ? outcome : new Error('The input was accepted');
}

export async function* inPieces(content: string | Uint8Array, size: number) {
  const bytes = Buffer.from(content);
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

export async function zipOf(files: Record<string, string>, level = 0) {
  const zip = new ZipWriter(new Uint8ArrayWriter(), { level, useWebWorkers: false });
  for (const [name, text] of Object.entries(files)) await zip.add(name, new TextReader(text));
  return Buffer.from(await zip.close());
}
