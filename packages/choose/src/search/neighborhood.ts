import { WORD } from '@anticlique/annealing';
import { IntList, Marks, type Random } from '@anticlique/graph';
import type { ConflictGraph } from '../state/conflict-graph.js';
import type { Resource, Use } from '../state/resource.js';
import type { Selection } from '../state/selection.js';
import { stretch } from '../state/use-index.js';
import {
  ALIKE_MARGIN,
  CROWD_DRAWS,
  CROWD_SAMPLE,
  HOPELESS_RATIO,
  HUB_FACTOR,
  QUEUE_FACTOR,
  RIM_FACTOR,
  SHARING_BLOCKERS,
  SHARING_SIZE,
} from '../tuning.js';

/**
 * Cuts out a part around one vertex that can be solved by itself.
 *
 * Method: breadth-first search that admits a vertex together with the chosen ones that block it, as in the optimal
 * neighbourhood exploration of Borowitz, Großmann and Schulz. Unless the whole component is small, it passes over
 * vertices that are far outweighed and capacities with room to spare, and sees only a sample of a crowded resource.
 * Invariant: no vertex of the part excludes a chosen vertex outside it, except by a capacity that they share.
 * Cost: the degrees of the part. Only the first vertex can bring in a hub or a walk through a whole row.
 */
export class Neighborhood {
  /** One of each bundle, in the order of their admission, so the inner ones come first. */
  readonly vertices = new IntList();
  readonly admitted = new Marks(0);
  /** All that the search has come across. */
  readonly queue = new IntList();
  work = 0;
  private readonly graph: ConflictGraph;
  private readonly blockers = new IntList();
  private readonly queued = new Marks(0);
  /** The resources whose users need no second look. */
  private readonly opened = new Set<Resource>();
  /** The size so far, and the size wanted. */
  private filled = 0;
  private size = 0;
  /** `HOPELESS_RATIO`, or Infinity in a search for the whole component. */
  private ratio = Infinity;
  /** Whether nothing has been passed over. */
  private isWhole = true;

  constructor(
    private readonly selection: Selection,
    private readonly random: Random,
  ) {
    this.graph = selection.graph;
  }

  /** Collects the component of an open vertex if that is small, and says so. Otherwise about `size` vertices around it. */
  grow(seed: number, size: number): boolean {
    this.queued.reserve(this.selection.chosen.length);
    this.admitted.reserve(this.selection.chosen.length);
    this.work = 0;
    if (this.search(seed, WORD + 1, Infinity) && this.vertices.length <= WORD) return true;
    if (size > 0) this.search(seed, size, HOPELESS_RATIO);
    return false;
  }

  /** Whether an open vertex can never be chosen, so that no search spreads from it. */
  isBarred(v: number): boolean {
    this.admitted.reserve(this.selection.chosen.length);
    this.admitted.clear();
    this.ratio = Infinity;
    return this.findBlockers(v, Infinity) < 0;
  }

  /** Says whether it took in everything that it could reach. */
  private search(seed: number, size: number, ratio: number): boolean {
    const { queue, vertices, admitted, blockers } = this;
    const mostDegree = HUB_FACTOR * size;
    this.queued.clear();
    admitted.clear();
    if (this.opened.size > 0) this.opened.clear();
    vertices.clear();
    queue.clear();
    this.filled = 0;
    this.size = size;
    this.ratio = ratio;
    this.isWhole = true;
    this.enqueue(seed);
    for (let head = 0; head < queue.length; head++) {
      const v = queue.items[head];
      if (admitted.has(v)) continue;
      const isFull = this.filled >= size;
      if (ratio === Infinity && (isFull || !this.isWhole || queue.length > 2 * size)) return false;
      if (head > RIM_FACTOR * size && isFull && this.graph.usesOf(v).length > 0) continue;
      // Once it is full, those that only its own vertices block still come in: without them its rim could not move.
      const degree = this.findBlockers(v, isFull ? 0 : Infinity);
      if (degree < 0) continue;
      if (degree > mostDegree && (v !== seed || ratio === Infinity)) {
        this.isWhole = false;
        continue;
      }
      this.admit(v, !isFull, v === seed);
      for (let i = 0; i < blockers.length; i++) {
        if (!admitted.has(blockers.items[i])) this.admit(blockers.items[i], true, false);
      }
    }
    return this.isWhole;
  }

  /**
   * Lists the blockers of v and its mates that are not yet admitted, and returns the sum of their degrees and its own.
   * Returns -1 if there are more than `most`, if one must stay, or if they far outweigh v.
   */
  private findBlockers(v: number, most: number): number {
    const { blockers, graph } = this;
    const { size } = graph.neighbors;
    const bundle = graph.mates.find(v);
    blockers.clear();
    const weight = graph.weightOf(v);
    if (bundle ? !bundle.every((u) => this.addBlockers(u, weight, most)) : !this.addBlockers(v, weight, most))
      return -1;
    let degree = size[v];
    for (let i = 0; i < blockers.length; i++) {
      if (!graph.isOpen(blockers.items[i])) return -1;
      degree += size[blockers.items[i]];
    }
    return degree;
  }

  private addBlockers(v: number, weight: number, most: number): boolean {
    const { blockers, admitted, graph, ratio } = this;
    const { chosen, committed, tightness } = this.selection;
    const { neighbors, weights } = graph;
    const isPicky = ratio < Infinity && this.vertices.length > 0;
    let slack = ratio === Infinity ? ratio : ratio * weight;
    const sparesLeaves = isPicky && !committed[v] && graph.mates.isEmpty;
    let arc = neighbors.start[v];
    for (let left = tightness[v]; left > 0 && slack >= 0 && blockers.length <= most; arc++) {
      const u = neighbors.items[arc];
      if (!chosen[u]) continue;
      left--;
      // Nothing is gained by evicting a heavier vertex whose only conflict is this one.
      if (sparesLeaves && neighbors.size[u] === 1 && weights[u] >= weight && graph.usesOf(u).length === 0) slack = -1;
      // One blocker is never too heavy, since its other neighbours may outweigh it together.
      if (tightness[v] > 1) slack -= weights[u];
      if (!admitted.has(u)) blockers.push(u);
    }
    this.work += arc - neighbors.start[v] + 1;
    if (slack < 0 || blockers.length > most) return false;
    const uses = graph.usesOf(v);
    return uses.length === 0 || chosen[v] === 1 || this.addHolders(uses, slack, most);
  }

  /** The same for the resources of one item. `slack` is what those that exclude it may still weigh. */
  private addHolders(uses: readonly Use[], slack: number, most: number): boolean {
    const { blockers, admitted } = this;
    let left = slack;
    for (const use of uses) {
      const { resource, amount } = use;
      if (amount > resource.capacity || (most === 0 && !resource.isExclusive)) return false;
      if (!resource.isPlane && resource.fits(use)) continue;
      if (!resource.isExclusive) {
        if (this.ratio < Infinity) this.addSharers(use);
        continue;
      }
      const holders = this.usesNear(use, 'holders');
      for (const { item } of holders) {
        if (holders.length > 1) left -= this.graph.weights[item];
        if (!admitted.has(item)) blockers.push(item);
      }
      if (left < 0 || blockers.length > most) return false;
    }
    return true;
  }

  /** Lists some light holders that could make room for a use. In a crowd, only the first vertex gets its own. */
  private addSharers(use: Use): void {
    const { graph, admitted } = this;
    if (this.opened.has(use.resource) && use.resource.holders.size > CROWD_SAMPLE) return;
    const holders = this.usesNear(use, 'holders');
    // What a holder frees of the time that is wanted, for its weight.
    const relief = ({ minX, maxX, amount, item }: Use): number =>
      (Math.min(amount, use.amount) * extent(Math.max(minX, use.minX), Math.min(maxX, use.maxX))) / graph.weights[item];
    for (const { item } of best(holders, SHARING_BLOCKERS, relief)) {
      if (graph.isOpen(item) && !admitted.has(item)) this.blockers.push(item);
    }
  }

  private admit(v: number, spreads: boolean, isSeed: boolean): void {
    const bundle = this.graph.mates.find(v);
    this.vertices.push(v);
    this.filled++;
    if (!bundle) this.admitItem(v, spreads, isSeed);
    else for (let i = 0; i < bundle.length; i++) this.admitItem(bundle[i], spreads, isSeed);
  }

  private admitItem(v: number, spreads: boolean, isSeed: boolean): void {
    const { start, size, items } = this.graph.neighbors;
    this.admitted.add(v);
    if (!spreads) return;
    for (let i = start[v], end = i + size[v]; i < end; i++) this.enqueue(items[i]);
    this.work += size[v];
    const uses = this.graph.usesOf(v);
    if (uses.length > 0) this.spread(uses, isSeed && this.selection.chosen[v] === 1);
  }

  private spread(uses: readonly Use[], withHeir: boolean): void {
    const isWhole = this.ratio === Infinity;
    const tight = isWhole ? uses : uses.filter((use) => use.resource.isTightIn(use));
    if (!isWhole) {
      const shares = tight.some(({ resource }) => !resource.isExclusive);
      this.filled += (shares ? SHARING_SIZE - 1 : 0) + Math.max(uses.length - 2, 0) / 2;
    }
    // What is waiting will fill it at the rate of those before.
    if (this.queue.length * this.filled > QUEUE_FACTOR * this.size * this.vertices.length) this.isWhole = false;
    else for (const use of tight) this.open(use, withHeir);
  }

  private open(use: Use, withHeir: boolean): void {
    const { resource } = use;
    if (this.opened.has(resource)) return;
    const rivals = this.usesNear(use, 'users');
    const isCrowd = rivals.length > CROWD_SAMPLE;
    if (resource.users.isRow || (isCrowd && !resource.isExclusive)) this.opened.add(resource);
    if (!isCrowd) for (const { item } of rivals) this.enqueue(item);
    else if (this.ratio === Infinity) this.isWhole = false;
    else {
      if (withHeir && resource.isExclusive) this.enqueue(this.heirOf(use.item, rivals));
      this.sample(rivals, resource);
    }
  }

  /** Queues promising users of a crowded resource; where it is shared, in turn with its poorest holders. */
  private sample(crowd: readonly Use[], { isExclusive, isPlane }: Resource): void {
    const { chosen } = this.selection;
    const { weights } = this.graph;
    const density = ({ item, amount, minX, minY, maxX, maxY }: Use): number =>
      weights[item] / amount / extent(minX, maxX) / (isPlane ? extent(minY, maxY) : 1);
    const length = CROWD_DRAWS * CROWD_SAMPLE;
    const draws =
      crowd.length > 2 * length ? Array.from({ length }, () => crowd[this.random.int(crowd.length)]) : crowd;
    const count = isExclusive ? CROWD_SAMPLE : Math.min(Math.ceil(this.size / SHARING_SIZE), CROWD_SAMPLE);
    const outside = best(
      draws.filter(({ item }) => !chosen[item]),
      count,
      density,
    );
    const inside = isExclusive
      ? []
      : best(
          draws.filter(({ item }) => chosen[item]),
          count,
          (use) => -density(use),
        );
    for (let i = 0; i < count; i++) {
      if (i < outside.length) this.enqueue(outside[i].item);
      if (i < inside.length) this.enqueue(inside[i].item);
    }
    this.work += 4 * draws.length;
  }

  /** The heaviest rival that nothing but the holder blocks, or else the holder. */
  private heirOf(holder: number, rivals: readonly Use[]): number {
    const { graph, selection } = this;
    let heir = holder;
    for (const { item: v } of rivals) {
      if (v === holder || (heir !== holder && graph.weights[v] <= graph.weights[heir]) || !graph.isOpen(v)) continue;
      if (selection.obstaclesOf(v).every(({ blockers }) => blockers.length === 1 && blockers[0] === holder)) heir = v;
    }
    this.work += rivals.length;
    return heir;
  }

  /** Of a crowd it lists only some, unless they are holders that exclude the use. */
  private usesNear(use: Use, which: 'users' | 'holders'): readonly Use[] {
    const index = use.resource[which];
    const { isExclusive } = use.resource;
    const enough = this.ratio === Infinity ? CROWD_SAMPLE + 1 : CROWD_DRAWS * CROWD_SAMPLE;
    let found = index.search(use, which === 'holders' && isExclusive ? Infinity : enough, this.random.int(2 ** 30));
    if (found.length >= enough && this.ratio < Infinity && !isExclusive) {
      // Those that can take its place, or give it theirs, are of about the same time.
      const margin = extent(use.minX, use.maxX) * ALIKE_MARGIN;
      const alike = index.search(use, enough, this.random.int(2 ** 30), stretch(use.minX - margin, use.maxX + margin));
      if (alike.length >= CROWD_SAMPLE / 2) found = alike;
    }
    this.work += index.isRow ? 1 + Math.min(found.length, CROWD_SAMPLE) : 100 + 4 * found.length;
    return found;
  }

  private enqueue(v: number): void {
    if (this.queued.has(v)) return;
    this.queued.add(v);
    if (this.graph.isOpen(v)) this.queue.push(v);
  }
}

/** A length for comparing uses; 1 where it is none or endless. */
function extent(low: number, high: number): number {
  return high > low && high - low < Infinity ? high - low : 1;
}

/** The `count` entries of the highest score, in order. */
export function best<Entry>(entries: readonly Entry[], count: number, scoreOf: (entry: Entry) => number): Entry[] {
  const kept: Entry[] = [];
  const scores: number[] = [];
  for (const entry of entries) {
    const score = scoreOf(entry);
    if (kept.length === count && !(score > scores[count - 1])) continue;
    let place = Math.min(kept.length, count - 1);
    for (; place > 0 && score > scores[place - 1]; place--) {
      kept[place] = kept[place - 1];
      scores[place] = scores[place - 1];
    }
    kept[place] = entry;
    scores[place] = score;
  }
  return kept;
}
