import { arithmeticModule, type Exports } from '../compiled/arithmetic.js';

/** assembly/arithmetic.module.ts describes it. */
export type Arithmetic = Omit<Exports, 'floats'>;

export interface Memory {
  arithmetic: Arithmetic;
  floats: Float32Array;
  words: Int32Array;
}

/** A memory of this many words, with the module if that can start. */
export function allocate(length: number): Memory {
  const arithmetic = arithmeticModule.instantiate([length]);
  if (!arithmetic) return allocatePlain(length);
  const { floats } = arithmetic;
  return { arithmetic, floats, words: new Int32Array(floats.buffer, floats.byteOffset, length) };
}

/** The same in JavaScript, which is several times slower. */
export function allocatePlain(length: number): Memory {
  const floats = new Float32Array(length);
  const words = new Int32Array(floats.buffer);
  const dot = (a: number, b: number, count: number, step = 1): number => {
    let sum = 0;
    for (let i = 0; i < count * step; i += step) sum += floats[a + i] * floats[b + i];
    return sum;
  };
  const arithmetic: Arithmetic = {
    dot,
    gram(out, vectors, rank, width) {
      for (let i = 0; i < width; i++) {
        for (let j = i; j < width; j++) floats[out + i * width + j] = dot(vectors + i, vectors + j, rank, width);
      }
    },
    multiply(out, vectors, symmetric, rank, width) {
      for (let row = 0; row < rank * width; row += width) {
        for (let v = 0; v < width; v++) floats[out + row + v] = dot(vectors + row, symmetric + v * width, width);
      }
    },
    mirror(matrix, width) {
      for (let i = 0; i < width; i++) {
        for (let j = 0; j < i; j++) floats[matrix + i * width + j] = floats[matrix + j * width + i];
      }
    },
    normalize(vectors, rank, width) {
      for (let v = vectors; v < vectors + width; v++) {
        const factor = 1 / Math.sqrt(dot(v, v, rank, width));
        for (let i = 0; i < rank * width; i += width) floats[v + i] *= factor;
      }
    },
    project(gradient, vectors, added, rank, width) {
      for (let v = 0; v < width; v++) {
        const factor = (floats[added + v] = -dot(gradient + v, vectors + v, rank, width));
        for (let i = v; i < rank * width; i += width) floats[gradient + i] += factor * floats[vectors + i];
      }
    },
    scaleColumns(out, vectors, factors, rank, width) {
      for (let i = 0; i < rank * width; i++) floats[out + i] = floats[vectors + i] * floats[factors + (i % width)];
    },
    addScaled(out, a, factor, b, count) {
      for (let i = 0; i < count; i++) floats[out + i] = floats[a + i] + factor * floats[b + i];
    },
    penalize(matrix, products, entries, multipliers, updated, count, size, penalty) {
      const pairs = (size * (size - 1)) >> 1;
      for (let c = 0, first = entries; c < count; c++, first += pairs) {
        let slack = size >> 1;
        for (let p = first; p < first + pairs; p++)
          slack += ((words[p] >> 31) | 1) * floats[products + (words[p] & 0x7fffffff)];
        const multiplier = (floats[updated + c] = Math.max(floats[multipliers + c] - penalty * slack, 0));
        for (let p = first; p < first + pairs; p++)
          floats[matrix + (words[p] & 0x7fffffff)] -= ((words[p] >> 31) | 1) * multiplier;
      }
    },
    farthest(a, factor, b, first, end) {
      let best = first;
      for (let v = first, most = 0; v < end; v++) {
        const magnitude = Math.abs(floats[a + v] + factor * floats[b + v]);
        if (magnitude <= most) continue;
        most = magnitude;
        best = v;
      }
      return best;
    },
  };
  return { arithmetic, floats, words };
}
