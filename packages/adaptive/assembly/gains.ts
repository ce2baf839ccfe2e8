// Problem: a heavy independent set.
// Method: tabu search with one move, which adds a vertex and evicts its neighbours (PUSH, by Zhou, Hao and Goëffon; it
// covers the additions and swaps of MN/TS). A step takes the greatest gain after adding Gumbel noise, which draws the
// move from the Boltzmann distribution without ever rejecting one. Gains are in scores, which stand in for the weights.
// Invariants: the set is independent, and `weight` is its true weight, whatever the scores. A vertex's gain is its
// score less those of its neighbours in the set, less its penalties, and less `BARRED` unless it is allowed.
// Cost: O(n / 4) for each step and each eviction.
import { reserve } from '../../../tooling/assembly/layout';
import { Span } from '../../../tooling/assembly/span';
import { Bits, copy, everybody, flip, found, has, listCommon, listed, nobody, reserveBits } from './matrix';
import { degrees, row, size } from './matrix';
import { randomBelow } from './random';
import { TabuList } from './tabu-list';

const BARRED = 1 << 30;
/** A step reads the noise from one of this many offsets. */
const NOISE_OFFSETS = 1024;

/** The caller writes these two. Scores are up to about 2^20. */
export let weights!: Span<f64>;
export let baseScores!: Span<i32>;
/** How many times the last call went over all gains. */
export let passes = 0;
/** The vertices, rounded up to whole groups of 16. */
let lanes = 0;
let scores!: Span<i32>;
let gains!: Span<i32>;
let gumbel!: Span<f32>;
let noise!: Span<i32>;
/** Byte → eight lanes, each all ones where its bit is set. */
let masks!: Span<i32>;
let members!: Bits;
let allowed!: Bits;
let tabu!: TabuList;
let weight: f64 = 0;
let penalty = 0;

export function reserveGains(): void {
  lanes = (size + 15) & ~15;
  weights = reserve<f64>(size);
  baseScores = reserve<i32>(size);
  scores = reserve<i32>(lanes);
  gains = reserve<i32>(lanes);
  gumbel = reserve<f32>(lanes + NOISE_OFFSETS);
  noise = reserve<i32>(lanes + NOISE_OFFSETS);
  masks = reserve<i32>(8 * 256);
  members = reserveBits();
  allowed = reserveBits();
  tabu = TabuList.reserve();
}

/** Returns the mean score. */
export function startGains(): f64 {
  for (let i = 0; i < 8 * 256; i++) masks[i] = -((i >> (3 + (i & 7))) & 1);
  for (let i = 0; i < lanes + NOISE_OFFSETS; i++) {
    gumbel[i] = -Mathf.log(-Mathf.log(((randomBelow(1 << 20) as f32) + 0.5) / ((1 << 20) as f32)));
  }
  copy(allowed, everybody);
  let total: f64 = 0;
  for (let v = 0; v < size; v++) total += baseScores[v];
  return total / size;
}

/**
 * Takes `price` off the scores for each mean degree above the mean, and clears the penalties. From now on a vertex is
 * penalised each time it joins.
 */
export function rescore(price: f64, meanDegree: f64, penaltyPerEntry: i32): void {
  penalty = penaltyPerEntry;
  for (let v = 0; v < size; v++) scores[v] = baseScores[v] - ((price * (degrees[v] / meanDegree - 1)) as i32);
  for (let v = 0; v < lanes; v++) gains[v] = scores[v] - (has(allowed, v) ? 0 : BARRED);
  passes = listCommon(members, everybody);
  for (let i = 0; i < passes; i++) shiftGains(row(listed[i]), -scores[listed[i]], nobody, 0);
}

/** The temperature is in scores. */
export function setTemperature(temperature: f32): void {
  const factor = f32x4.splat(temperature);
  for (let i = 0; i < lanes + NOISE_OFFSETS; i += 4) {
    noise.setVector(i, i32x4.trunc_sat_f32x4_s(f32x4.mul(gumbel.vector(i), factor)));
  }
}

/** Returns the greater of `record` and the weight of the best set on the way, which is then in `found`. */
export function searchGains(maxPasses: i32, record: f64, minTenure: i32, maxTenure: i32, kickSpacing: i32): f64 {
  for (passes = 0; passes < maxPasses; passes++) {
    for (let u = tabu.advance(); u >= 0; u = tabu.after(u)) {
      flip(allowed, u);
      gains[u] = gains[u] + BARRED;
    }
    const v = randomBelow(kickSpacing) > 0 ? drawMove() : randomBelow(size);
    if (!has(allowed, v)) continue;
    const evicted = listCommon(row(v), members);
    for (let i = 0; i < evicted; i++) {
      const u = listed[i];
      flip(members, u);
      weight -= weights[u];
      tabu.add(u, minTenure + randomBelow(maxTenure - minTenure + 1));
    }
    flip(members, v);
    flip(allowed, v);
    weight += weights[v];
    gains[v] = gains[v] - BARRED - penalty;
    // Two rows a pass.
    listed[evicted] = v;
    for (let i = evicted; i >= 0; i -= 2, passes++) {
      const u = listed[i];
      const other = listed[max(i - 1, 0)];
      shiftGains(row(u), u == v ? -scores[u] : scores[u], row(other), i > 0 ? scores[other] : 0);
    }
    if (weight > record) {
      record = weight;
      copy(found, members);
    }
  }
  return record;
}

/** Adds an amount to the gains of each of two sets. */
function shiftGains(first: Bits, firstAmount: i32, second: Bits, secondAmount: i32): void {
  const firstShift = i32x4.splat(firstAmount);
  const secondShift = i32x4.splat(secondAmount);
  const table = changetype<usize>(masks);
  for (let i = 0, end = lanes >> 3, at = changetype<usize>(gains); i < end; i++, at += 32) {
    const firstMask = table + ((changetype<Span<u8>>(first)[i] as usize) << 5);
    const secondMask = table + ((changetype<Span<u8>>(second)[i] as usize) << 5);
    const low = i32x4.add(v128.and(v128.load(firstMask), firstShift), v128.and(v128.load(secondMask), secondShift));
    const high = i32x4.add(
      v128.and(v128.load(firstMask, 16), firstShift),
      v128.and(v128.load(secondMask, 16), secondShift),
    );
    v128.store(at, i32x4.add(v128.load(at), low));
    v128.store(at, i32x4.add(v128.load(at, 16), high), 16);
  }
}

/** The vertex with the greatest gain and noise. */
function drawMove(): i32 {
  const values = gains;
  const jitter = noise.from(randomBelow(NOISE_OFFSETS));
  const end = lanes;
  let max0 = i32x4.splat(i32.MIN_VALUE);
  let max1 = max0;
  let max2 = max0;
  let max3 = max0;
  for (let i = 0; i < end; i += 16) {
    const value = changetype<usize>(values.from(i));
    const extra = changetype<usize>(jitter.from(i));
    max0 = i32x4.max_s(max0, i32x4.add(v128.load(value), v128.load(extra)));
    max1 = i32x4.max_s(max1, i32x4.add(v128.load(value, 16), v128.load(extra, 16)));
    max2 = i32x4.max_s(max2, i32x4.add(v128.load(value, 32), v128.load(extra, 32)));
    max3 = i32x4.max_s(max3, i32x4.add(v128.load(value, 48), v128.load(extra, 48)));
  }
  let top = i32x4.max_s(i32x4.max_s(max0, max1), i32x4.max_s(max2, max3));
  top = i32x4.max_s(top, i32x4.shuffle(top, top, 2, 3, 0, 1));
  top = i32x4.max_s(top, i32x4.shuffle(top, top, 1, 0, 3, 2));
  // The lane that holds the maximum leaves every sixteenth vertex to look at.
  const low = i16x8.narrow_i32x4_s(i32x4.eq(max0, top), i32x4.eq(max1, top));
  const high = i16x8.narrow_i32x4_s(i32x4.eq(max2, top), i32x4.eq(max3, top));
  const greatest = i32x4.extract_lane(top, 0);
  let v = ctz(i8x16.bitmask(i8x16.narrow_i16x8_s(low, high)));
  while (values[v] + jitter[v] != greatest) v += 16;
  return v;
}
