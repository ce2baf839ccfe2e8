// Sets as indicators: one 0 or 1 a vertex.

/** 1 for any byte but 0. Arithmetic on it beats a branch that cannot be predicted. */
export const isMember = (byte: number): number => (byte + 255) >> 8;

export function toIndicator(n: number, vertices: Iterable<number>): Uint8Array {
  const set = new Uint8Array(n);
  for (const v of vertices) {
    if (v >>> 0 !== v || v >= n) throw new RangeError(`There is no vertex ${v}: the graph has ${n}, numbered from 0`);
    set[v] = 1;
  }
  return set;
}

/** The members of an indicator, ascending. */
export function toVertices(set: Uint8Array): number[] {
  const size = sizeOf(set);
  const vertices = new Array<number>(size);
  for (let v = 0, i = 0; i < size; v++) {
    vertices[i] = v;
    i += isMember(set[v]);
  }
  return vertices;
}

export function sizeOf(set: Uint8Array): number {
  let size = 0;
  for (let v = 0; v < set.length; v++) size += isMember(set[v]);
  return size;
}

export function distinctVertices(n: number, vertices: Iterable<number>): number[] {
  const list = [...vertices];
  return list.length > 0 ? toVertices(toIndicator(n, list)) : list;
}
