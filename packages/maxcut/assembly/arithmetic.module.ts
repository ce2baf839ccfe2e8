// Dense arithmetic in single precision, four floats at a time, on arrays that are given by their first index in
// `floats`. Matrices are `width` square, and `vectors` has `rank` rows and a column for each vertex. Widths are multiples
// of 8 up to 1024, ranks of 4, and lengths of 16. No bound trusts any of it. src/sdp/arithmetic.ts has its twin.
import { reserve } from '../../../tooling/assembly/layout';
import { Span } from '../../../tooling/assembly/span';

export let floats = changetype<Span<f32>>(0);

export function layOut(length: i32): void {
  floats = reserve<f32>(length);
}

function at(index: i32): usize {
  return floats.address(index, 0);
}

function bytes(words: i32): usize {
  return (words as usize) << 2;
}

function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

/** Four rows by eight columns of a product, which fill the registers. Steps are in bytes. */
function multiplyBlock(
  out: usize,
  a: usize,
  rowStep: usize,
  innerStep: usize,
  b: usize,
  inner: i32,
  width: usize,
): void {
  let s0 = f32x4.splat(0),
    s1 = s0,
    s2 = s0,
    s3 = s0,
    t0 = s0,
    t1 = s0,
    t2 = s0,
    t3 = s0;
  const rowStep2 = 2 * rowStep;
  const rowStep3 = 3 * rowStep;
  const end = b + (inner as usize) * width;
  do {
    const left = v128.load(b);
    const right = v128.load(b, 16);
    let factor = v128.load32_splat(a);
    s0 = addProduct(s0, factor, left);
    t0 = addProduct(t0, factor, right);
    factor = v128.load32_splat(a + rowStep);
    s1 = addProduct(s1, factor, left);
    t1 = addProduct(t1, factor, right);
    factor = v128.load32_splat(a + rowStep2);
    s2 = addProduct(s2, factor, left);
    t2 = addProduct(t2, factor, right);
    factor = v128.load32_splat(a + rowStep3);
    s3 = addProduct(s3, factor, left);
    t3 = addProduct(t3, factor, right);
    a += innerStep;
    b += width;
  } while (b < end);
  v128.store(out, s0);
  v128.store(out, t0, 16);
  v128.store(out + width, s1);
  v128.store(out + width, t1, 16);
  v128.store(out + 2 * width, s2);
  v128.store(out + 2 * width, t2, 16);
  v128.store(out + 3 * width, s3);
  v128.store(out + 3 * width, t3, 16);
}

/** The products of the vectors, on and above the diagonal at least. */
export function gram(out: i32, vectors: i32, rank: i32, width: i32): void {
  for (let i = 0; i < width; i += 4) {
    for (let j = i & ~7; j < width; j += 8) {
      multiplyBlock(at(out + i * width + j), at(vectors + i), 4, bytes(width), at(vectors + j), rank, bytes(width));
    }
  }
}

export function multiply(out: i32, vectors: i32, matrix: i32, rank: i32, width: i32): void {
  for (let j = 0; j < width; j += 8) {
    for (let r = 0; r < rank; r += 4) {
      multiplyBlock(
        at(out + r * width + j),
        at(vectors + r * width),
        bytes(width),
        4,
        at(matrix + j),
        width,
        bytes(width),
      );
    }
  }
}

/** Copies the upper triangle to the lower. */
export function mirror(matrix: i32, width: i32): void {
  const step = bytes(width);
  for (let i = 0; i < width; i += 4) {
    for (let p = i; p < i + 4; p++) {
      for (let q = p + 1; q < i + 4; q++) store<f32>(at(matrix + q * width + p), load<f32>(at(matrix + p * width + q)));
    }
    for (let j = i + 4; j < width; j += 4) {
      const from = at(matrix + i * width + j);
      const to = at(matrix + j * width + i);
      const a = v128.load(from),
        b = v128.load(from + step),
        c = v128.load(from + 2 * step),
        d = v128.load(from + 3 * step);
      const abLow = v128.shuffle<f32>(a, b, 0, 4, 1, 5);
      const cdLow = v128.shuffle<f32>(c, d, 0, 4, 1, 5);
      const abHigh = v128.shuffle<f32>(a, b, 2, 6, 3, 7);
      const cdHigh = v128.shuffle<f32>(c, d, 2, 6, 3, 7);
      v128.store(to, v128.shuffle<f64>(abLow, cdLow, 0, 2));
      v128.store(to + step, v128.shuffle<f64>(abLow, cdLow, 1, 3));
      v128.store(to + 2 * step, v128.shuffle<f64>(abHigh, cdHigh, 0, 2));
      v128.store(to + 3 * step, v128.shuffle<f64>(abHigh, cdHigh, 1, 3));
    }
  }
}

function columnDots(a: i32, b: i32, rank: i32, width: i32): v128 {
  let sum = f32x4.splat(0);
  for (let i = 0; i < rank * width; i += width) sum = addProduct(sum, v128.load(at(a + i)), v128.load(at(b + i)));
  return sum;
}

export function normalize(vectors: i32, rank: i32, width: i32): void {
  for (let v = vectors; v < vectors + width; v += 4) {
    const factor = f32x4.div(f32x4.splat(1), f32x4.sqrt(columnDots(v, v, rank, width)));
    for (let i = v; i < v + rank * width; i += width) v128.store(at(i), f32x4.mul(v128.load(at(i)), factor));
  }
}

/** Adds to each column of `gradient` the multiple of its unit vector that makes them orthogonal, noted in `added`. */
export function project(gradient: i32, vectors: i32, added: i32, rank: i32, width: i32): void {
  for (let v = 0; v < width; v += 4) {
    const along = f32x4.neg(columnDots(gradient + v, vectors + v, rank, width));
    v128.store(at(added + v), along);
    for (let i = v; i < rank * width; i += width) {
      v128.store(at(gradient + i), addProduct(v128.load(at(gradient + i)), along, v128.load(at(vectors + i))));
    }
  }
}

export function scaleColumns(out: i32, vectors: i32, factors: i32, rank: i32, width: i32): void {
  for (let row = 0; row < rank * width; row += width) {
    for (let v = 0; v < width; v += 4) {
      v128.store(at(out + row + v), f32x4.mul(v128.load(at(vectors + row + v)), v128.load(at(factors + v))));
    }
  }
}

export function dot(a: i32, b: i32, length: i32): f32 {
  let s0 = f32x4.splat(0),
    s1 = s0,
    s2 = s0,
    s3 = s0;
  for (let p = at(a), q = at(b), end = at(a + length); p < end; p += 64, q += 64) {
    s0 = addProduct(s0, v128.load(p), v128.load(q));
    s1 = addProduct(s1, v128.load(p, 16), v128.load(q, 16));
    s2 = addProduct(s2, v128.load(p, 32), v128.load(q, 32));
    s3 = addProduct(s3, v128.load(p, 48), v128.load(q, 48));
  }
  const sum = f32x4.add(f32x4.add(s0, s1), f32x4.add(s2, s3));
  return (
    f32x4.extract_lane(sum, 0) + f32x4.extract_lane(sum, 1) + f32x4.extract_lane(sum, 2) + f32x4.extract_lane(sum, 3)
  );
}

/** out = a + factor × b. */
export function addScaled(out: i32, a: i32, factor: f32, b: i32, length: i32): void {
  const factors = f32x4.splat(factor);
  for (let o = at(out), p = at(a), q = at(b), end = at(a + length); p < end; o += 64, p += 64, q += 64) {
    v128.store(o, addProduct(v128.load(p), factors, v128.load(q)));
    v128.store(o, addProduct(v128.load(p, 16), factors, v128.load(q, 16)), 16);
    v128.store(o, addProduct(v128.load(p, 32), factors, v128.load(q, 32)), 32);
    v128.store(o, addProduct(v128.load(p, 48), factors, v128.load(q, 48)), 48);
  }
}

/** The shift in `bytes` drops an entry's sign bit. */
function signedEntry(matrix: usize, entry: i32): f32 {
  return reinterpret<f32>(load<i32>(matrix + bytes(entry)) ^ (entry & i32.MIN_VALUE));
}

function subtractSigned(matrix: usize, entry: i32, bits: i32): void {
  const address = matrix + bytes(entry);
  store<f32>(address, load<f32>(address) - reinterpret<f32>(bits ^ (entry & i32.MIN_VALUE)));
}

/**
 * For `count` inequalities on `size` vertices each: lowers the multiplier by `penalty` times the slack, not below 0,
 * into `updated`, and subtracts that multiple of the inequality from `matrix`. Each pair of its vertices has an entry:
 * its index in a matrix, with the sign bit set if its coefficient is -1.
 */
export function penalize(
  matrix: i32,
  products: i32,
  entries: i32,
  multipliers: i32,
  updated: i32,
  count: i32,
  size: i32,
  penalty: f32,
): void {
  const length = bytes((size * (size - 1)) >> 1);
  const from = at(products);
  const to = at(matrix);
  const constant = (size >> 1) as f32;
  for (let c = 0, first = at(entries); c < count; c++, first += length) {
    let slack = constant;
    let p = first;
    for (; p + 8 < first + length; p += 12) {
      slack +=
        signedEntry(from, load<i32>(p)) + signedEntry(from, load<i32>(p, 4)) + signedEntry(from, load<i32>(p, 8));
    }
    if (p < first + length) slack += signedEntry(from, load<i32>(p));
    const bits = reinterpret<i32>(load<f32>(at(multipliers + c)) - penalty * slack);
    store<i32>(at(updated + c), max(bits, 0));
    if (bits <= 0) continue;
    for (p = first; p + 8 < first + length; p += 12) {
      subtractSigned(to, load<i32>(p), bits);
      subtractSigned(to, load<i32>(p, 4), bits);
      subtractSigned(to, load<i32>(p, 8), bits);
    }
    if (p < first + length) subtractSigned(to, load<i32>(p), bits);
  }
}

/** The index from `first` to `end`, both multiples of 4, where a + factor × b has about the largest magnitude. */
export function farthest(a: i32, factor: f32, b: i32, first: i32, end: i32): i32 {
  const factors = f32x4.splat(factor);
  // The low bits of a magnitude give way to its index, and positive floats compare as integers do.
  const highBits = i32x4.splat(0x7ffffc00);
  let indices = i32x4.add(i32x4.splat(first), i32x4(0, 1, 2, 3));
  let best = i32x4.splat(0);
  for (let v = first; v < end; v += 4) {
    const sum = addProduct(v128.load(at(a + v)), factors, v128.load(at(b + v)));
    best = i32x4.max_s(best, v128.or(v128.and(sum, highBits), indices));
    indices = i32x4.add(indices, i32x4.splat(4));
  }
  best = i32x4.max_s(best, v128.shuffle<i32>(best, best, 2, 3, 0, 1));
  return max(i32x4.extract_lane(best, 0), i32x4.extract_lane(best, 1)) & 0x3ff;
}
