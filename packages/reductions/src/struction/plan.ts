// Problem: the vertices that a struction puts in place of a centre and its neighbours, the members.
// Method: each stands for an independent set of members, and conflicts with every outside vertex that one of them does:
// its reach. A set is left out when another is as heavy and reaches no further, so more structions shrink the graph
// than in the plain form of Gellner et al.
// Cost: the members' lists, and a number of sets that is capped in proportion to the vertices allowed.
// The engine runs this file as it is, and the sweep compiles it.
import type { Float, Int } from '@anticlique/assembly';

/** A set of members is one word. Larger neighbourhoods cost more than they remove. */
export const MAX_MEMBERS: Int = 31;
/** Sets that are listed for each vertex allowed, in the hope that most are dominated. */
const SETS_PER_VERTEX: Int = 4;
/** In `places`: this plus its index for a member, and plus `MAX_MEMBERS` for the centre. */
const MEMBER: Int = 1 << 15;

/** @inline */
export function lowestBit(bits: Int): Int {
  return 31 - Math.clz32(bits & Math.imul(bits, -1));
}

/** More sets than `limit` are held while some may yet be dominated. */
function mostHeld(limit: Int): Int {
  return limit + 2 + (limit >> 2);
}

/** Load it with `begin`, each `addMember`, `beginRows`, each `addRow` and `endRows`. */
export class StructionPlan {
  /** Since `begin`. */
  work: Int = 0;
  memberCount: Int = 0;
  /** Member → its vertex, its weight, and the set of its neighbours. By falling weight. */
  readonly members: Int32Array = new Int32Array(MAX_MEMBERS);
  readonly memberWeights: Float64Array = new Float64Array(MAX_MEMBERS);
  readonly rows: Int32Array = new Int32Array(MAX_MEMBERS);
  outsideCount: Int = 0;
  readonly outside: Int32Array;
  count: Int = 0;
  /** Planned vertex → its weight, its set of members, and its reach, as `words` words over `outside`. */
  readonly weights: Float64Array;
  readonly sets: Int32Array;
  readonly reach: Int32Array;
  words: Int = 0;

  /** Member → its reach, `stride` words apart. */
  private readonly memberReach: Int32Array;
  private stride: Int = 0;
  /** Depth of the search → the reach of the set so far. */
  private readonly pathReach: Int32Array;
  private isShortest: boolean = false;
  private mostCount: Int = 0;
  private setsLeft: Int = 0;
  private branchesLeft: Int = 0;

  /** For members whose lists have up to `maxEntries` entries together, and up to `maxCreated` new vertices. */
  constructor(maxEntries: Int, maxCreated: Int) {
    const words = (maxEntries + 31) >> 5;
    const held = mostHeld(maxCreated) + 1;
    this.outside = new Int32Array(maxEntries);
    this.weights = new Float64Array(held);
    this.sets = new Int32Array(held);
    this.reach = new Int32Array(held * words);
    this.memberReach = new Int32Array(MAX_MEMBERS * words);
    this.pathReach = new Int32Array((MAX_MEMBERS + 1) * words);
  }

  begin(): void {
    this.memberCount = this.outsideCount = this.count = this.work = 0;
  }

  /** @inline */
  addMember(vertex: Int, weight: Float): void {
    const { members, memberWeights } = this;
    let i = this.memberCount++;
    for (; i > 0 && memberWeights[i - 1] < weight; i--) {
      memberWeights[i] = memberWeights[i - 1];
      members[i] = members[i - 1];
    }
    memberWeights[i] = weight;
    members[i] = vertex;
  }

  /** `places` has a 0 for each vertex, and again after `endRows`. Meanwhile it holds places in `outside`, from 1. */
  beginRows(center: Int, entries: Int, places: Uint16Array): void {
    const { members, memberCount, memberReach } = this;
    places[center] = MEMBER + MAX_MEMBERS;
    for (let i = 0; i < memberCount; i++) places[members[i]] = MEMBER + i;
    this.stride = (entries + 31) >> 5;
    for (let word = 0, end = memberCount * this.stride; word < end; word++) memberReach[word] = 0;
    this.work += entries;
  }

  /** @inline */
  addRow(member: Int, list: Int32Array, from: Int, to: Int, places: Uint16Array): void {
    const { outside, memberReach } = this;
    const first = member * this.stride;
    let { outsideCount } = this;
    let row = 0;
    for (let arc = from; arc < to; arc++) {
      const u = list[arc];
      let place = places[u];
      if (place === 0) {
        outside[outsideCount] = u;
        place = ++outsideCount;
        places[u] = place;
      }
      if (place >= MEMBER) row |= 1 << (place - MEMBER);
      else memberReach[first + ((place - 1) >> 5)] |= 1 << (place - 1);
    }
    this.outsideCount = outsideCount;
    this.rows[member] = row & ~(1 << MAX_MEMBERS);
  }

  endRows(center: Int, places: Uint16Array): void {
    const { members, memberCount, outside, outsideCount } = this;
    this.words = (outsideCount + 31) >> 5;
    places[center] = 0;
    for (let i = 0; i < memberCount; i++) places[members[i]] = 0;
    for (let i = 0; i < outsideCount; i++) places[outside[i]] = 0;
  }

  /**
   * Plans the undominated independent sets that outweigh the centre, each at its surplus; or with `isShortest`, all
   * that need their last member for that. False if there are more than `limit`, or they are too hard to list.
   */
  addHeavySets(centerWeight: Float, limit: Int, isShortest: boolean): boolean {
    const { memberCount, pathReach, words } = this;
    this.isShortest = isShortest;
    this.mostCount = mostHeld(limit);
    this.setsLeft = isShortest ? limit : SETS_PER_VERTEX * limit;
    this.branchesLeft = 4 * this.setsLeft + 8 * memberCount;
    for (let word = 0; word < words; word++) pathReach[word] = 0;
    return this.extend(~(-1 << memberCount), 0, -centerWeight, 0) && this.count <= limit;
  }

  /** Plans a vertex for any set. */
  add(set: Int, weight: Float): void {
    const { reach, memberReach, words, stride } = this;
    const planned = this.count++;
    this.sets[planned] = set;
    this.weights[planned] = weight;
    for (let word = 0; word < words; word++) {
      let union = 0;
      for (let bits = set; bits !== 0; bits &= bits - 1) union |= memberReach[lowestBit(bits) * stride + word];
      reach[planned * words + word] = union;
    }
    this.work += 2 + words;
  }

  /** Whether sums stay exact once the planned vertices have joined a graph of this weight. */
  isExactBeside(total: Float): boolean {
    for (let planned = 0; planned < this.count; planned++) total += this.weights[planned];
    return total <= 9007199254740991.0;
  }

  /** Offers `keep` each independent extension of `chosen`, whose reach is at `at`, that outweighs the centre. */
  private extend(candidates: Int, chosen: Int, surplus: Float, at: Int): boolean {
    const { memberWeights, memberReach, pathReach, words, stride } = this;
    const next = at + words;
    let attainable = surplus;
    for (let bits = candidates; bits !== 0; bits &= bits - 1) attainable += memberWeights[lowestBit(bits)];
    while (candidates !== 0 && attainable > 0) {
      if (this.branchesLeft-- === 0) return false;
      const i = lowestBit(candidates);
      const set = chosen | (1 << i);
      const weight = surplus + memberWeights[i];
      candidates &= candidates - 1;
      attainable -= memberWeights[i];
      this.work += 3;
      for (let word = 0; word < words; word++)
        pathReach[next + word] = pathReach[at + word] | memberReach[i * stride + word];
      if (weight > 0 && !this.keep(set, weight, next)) return false;
      const rest = weight > 0 && this.isShortest ? 0 : candidates & ~this.rows[i];
      if (rest !== 0 && !this.extend(rest, set, weight, next)) return false;
    }
    return true;
  }

  /** The kept sets never dominate each other, so a dominated newcomer has displaced none. False if there are too many. */
  private keep(set: Int, weight: Float, at: Int): boolean {
    const { weights, reach, pathReach, words } = this;
    if (this.setsLeft-- === 0) return false;
    this.work += this.count;
    for (let k = this.isShortest ? -1 : this.count - 1; k >= 0; k--) {
      if (weights[k] >= weight && isWithin(reach, k * words, pathReach, at, words)) return true;
      if (weights[k] > weight || !isWithin(pathReach, at, reach, k * words, words)) continue;
      const last = --this.count;
      this.put(k, this.sets[last], weights[last], reach, last * words);
    }
    this.put(this.count++, set, weight, pathReach, at);
    return this.count <= this.mostCount;
  }

  /** @inline */
  private put(planned: Int, set: Int, weight: Float, source: Int32Array, at: Int): void {
    const { reach, words } = this;
    this.sets[planned] = set;
    this.weights[planned] = weight;
    for (let word = 0; word < words; word++) reach[planned * words + word] = source[at + word];
  }
}

/** @inline */
function isWithin(inner: Int32Array, innerAt: Int, outer: Int32Array, outerAt: Int, words: Int): boolean {
  for (let word = 0; word < words; word++) if ((inner[innerAt + word] & ~outer[outerAt + word]) !== 0) return false;
  return true;
}
