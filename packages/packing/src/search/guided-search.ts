// Problem: a heavy choice, given nearly optimal prices.
// Method: a choice loses its items' deficits, and the prices of the rows and groups that it leaves unused. The search
// puts penalties in place of those prices. They start low, which levels the barriers between good choices, and grow
// while their row stands empty, as in guided local search (Voudouris and Tsang). A sweep schedules each exclusive
// timeline anew by the recurrence, taking requests from the others, and inserts all other items with eviction.
// Invariant: the choice always fits, and the heaviest by its true weight is kept.
// Cost: a sweep is linear in the uses of the candidates, plus the rows of those that it tries.
import { IntList, type Random } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { TUNING } from '../tuning.js';
import type { Grouped } from './grouped.js';
import type { Certificate } from './prices.js';
import { type Closure, NONE, Selection } from './selection.js';
import { Timelines } from './timelines.js';

const NOISE_LENGTH = 1024;
let noiseTable: Float64Array | undefined;

/** Each quantile once, in a scrambled order. */
function exponentialVariates(): Float64Array {
  return new Float64Array(NOISE_LENGTH).map(
    (_, i) => -Math.log((((389 * i * (2 * i + 1)) % NOISE_LENGTH) + 0.5) / NOISE_LENGTH),
  );
}

export class GuidedSearch {
  private readonly selection: Selection;
  /** Row, or the number of rows + group → what has been added to its penalty, as a share of its price. */
  private readonly raises: Float64Array;
  /** Row → the sum of the penalties before it. */
  private readonly sums: Float64Array;
  /** Group → its penalty, and those of its shared uses. */
  private readonly bonuses: Float64Array;
  /** For the recurrence: row → the most worth before it, and that schedule's last entry and its end. */
  private readonly totals: Float64Array;
  private readonly lasts: Int32Array;
  private readonly ends: Int32Array;
  /** Exponential variates, which are read from a random start. */
  private readonly noise: Float64Array;
  private timelines!: Timelines;
  /** The groups that have candidates. */
  private readonly groups = new IntList();
  private heat = 0;
  /** Item → the scale of the noise on its worth. */
  private readonly scales: Float64Array;
  /** The work until the next merge, and how many times its own work a merge waits. */
  private untilMerge = 0;
  private mergePatience = 1;

  constructor(
    private readonly grouped: Grouped,
    private readonly certificate: Certificate,
    private readonly random: Random,
    private readonly closure?: Closure,
  ) {
    const { groupCount, capacities } = grouped;
    this.selection = new Selection(grouped, random);
    this.raises = new Float64Array(capacities.length + groupCount);
    this.sums = new Float64Array(capacities.length + 1);
    this.bonuses = new Float64Array(groupCount);
    this.totals = new Float64Array(capacities.length + 1);
    this.lasts = new Int32Array(capacities.length + 1);
    this.ends = new Int32Array(capacities.length + 1);
    this.scales = new Float64Array(grouped.n);
    this.noise = noiseTable ??= exponentialVariates();
  }

  get bestWeight(): number {
    return this.selection.bestWeight;
  }

  /** Item of the problem → 1 if it is in the heaviest choice yet. */
  best(): Uint8Array {
    const chosen = new Uint8Array(this.grouped.n);
    for (const item of this.selection.best) if (item !== NONE) chosen[this.grouped.origins[item]] = 1;
    return chosen;
  }

  /** Goes on from this choice of the problem's items. */
  moveTo(chosen: Uint8Array): void {
    const { selection } = this;
    const { n, groupCount, groupOf, origins } = this.grouped;
    for (let group = 0; group < groupCount; group++) {
      if (selection.holders[group] !== NONE && !chosen[origins[selection.holders[group]]]) selection.drop(group);
    }
    for (let item = 0; item < n; item++) {
      if (chosen[origins[item]] && selection.holders[groupOf[item]] === NONE) this.force(item);
    }
    if (selection.bestWeight > 0) this.merge();
    selection.note();
  }

  /** Sweeps while cooling, until `progress` reaches 1. A firm round keeps a good part of the prices. */
  *round(progress: () => number, isFirm: boolean): Task {
    const gap = 1 - this.bestWeight / this.certificate.bound;
    const base = isFirm ? Math.min(TUNING.basePerGap * gap, TUNING.mostBase) : TUNING.base;
    const heat =
      Math.min(TUNING.leastHeat + TUNING.heatPerGap * gap, TUNING.mostHeat) * (1 + TUNING.heatPerBase * base);
    const { n, weights } = this.grouped;
    const mean = weights.reduce((sum, weight) => sum + weight, 0) / n;
    for (let item = 0; item < n; item++)
      this.scales[item] = Math.min(Math.sqrt(mean * weights[item]), 2 * weights[item]);
    yield this.pickCandidates(Math.min(TUNING.leastReach + TUNING.reachPerGap * gap, TUNING.mostReach));
    yield* this.cool(heat, heat * TUNING.cooling, progress, (at) => {
      const growth = TUNING.growth * TUNING.slowing ** at;
      return this.penalise(base, growth, 1 - growth * (isFirm ? TUNING.firmDecay : TUNING.decay));
    });
  }

  /** If the best choice has many items so light that the prices drown them, anneals by the true weights, at their scale. */
  *refine(progress: () => number): Task {
    const { weights } = this.grouped;
    const chosen = Float64Array.from(
      this.selection.best.filter((item) => item !== NONE),
      (item) => weights[item],
    ).sort();
    const light = chosen[chosen.length >> 2];
    if (!(TUNING.lightRatio * light < chosen[chosen.length - 1])) return;
    this.scales.fill(light);
    yield this.pickCandidates(Infinity) + this.penalise(1, 0, 1, 0);
    yield* this.cool(TUNING.firstLightHeat, TUNING.lastLightHeat, progress, () => 1);
  }

  /** It ends with a few sweeps by the true weights. */
  private *cool(first: number, last: number, progress: () => number, beforeSweep: (at: number) => number): Task {
    for (let at = progress(); at < 1; at = progress()) {
      this.heat = first * (last / first) ** at;
      yield beforeSweep(at);
      yield* this.sweep();
      if (this.untilMerge <= 0) yield this.merge();
    }
    this.heat = 0;
    yield this.penalise(1, 0, 1, 0);
    for (let i = 0; i < TUNING.polishSweeps; i++) yield* this.sweep();
    yield this.merge();
  }

  private merge(): number {
    const { selection, closure } = this;
    const hasGained = closure && selection.merge(closure);
    const work = this.spent();
    this.mergePatience = hasGained ? 1 : Math.min(1.5 * this.mergePatience, TUNING.mostPatience);
    this.untilMerge = this.mergePatience * work;
    return work;
  }

  private pickCandidates(reach: number): number {
    const { groups } = this;
    const { n, weights, groupOf } = this.grouped;
    const { deficits, bound } = this.certificate;
    const { holders, bestWeight } = this.selection;
    const candidates = new IntList(n);
    groups.clear();
    for (let item = 0, last = NONE; item < n; item++) {
      const group = groupOf[item];
      if (deficits[item] > Math.min(reach * weights[item], bound - bestWeight) && holders[group] !== item) continue;
      candidates.push(item);
      if (group !== last) groups.push((last = group));
    }
    this.timelines = new Timelines(this.grouped, candidates.view());
    this.random.shuffle(this.timelines.others);
    return 2 * n + 8 * candidates.length;
  }

  /** Raises the penalties of what is unused by `rate`, keeps a share of earlier raises, and lets a share count. */
  private penalise(base: number, rate: number, kept: number, counted = 1): number {
    const { raises, sums, bonuses, grouped, groups } = this;
    const { n, capacities, problem } = grouped;
    const { rowPrices, groupPrices } = this.certificate;
    const { owners, left, holders, worths } = this.selection;
    const rows = capacities.length;
    for (let row = 0; row < rows; row++) {
      const unused = problem.isExclusive[problem.resourceOf[row]]
        ? Number(owners[row] === NONE)
        : left[row] / capacities[row];
      raises[row] = kept * raises[row] + rate * unused;
      sums[row + 1] = sums[row] + rowPrices[row] * (base + counted * raises[row]);
    }
    for (let i = 0; i < groups.length; i++) {
      const group = groups.items[i];
      const raise = (raises[rows + group] = kept * raises[rows + group] + (holders[group] === NONE ? rate : 0));
      bonuses[group] = groupPrices[group] * (base + counted * raise) + grouped.costOf(n + group, sums);
      if (holders[group] !== NONE) worths[group] = this.worthOf(holders[group]);
    }
    return rows + 3 * groups.length;
  }

  private worthOf(item: number): number {
    return (
      this.bonuses[this.grouped.groupOf[item]] - this.certificate.deficits[item] + this.grouped.costOf(item, this.sums)
    );
  }

  private force(item: number): void {
    this.selection.evictionCost(item, Infinity);
    this.selection.insert(item, this.worthOf(item));
  }

  private *sweep(): Task {
    const { resources, others } = this.timelines;
    this.random.shuffle(resources);
    for (let i = 0; i < resources.length;) {
      while (i < resources.length && this.selection.work < TUNING.stepWork) this.reschedule(resources[i++]);
      yield this.spent();
    }
    for (let i = 0; i < others.length; yield this.spent()) i = this.insertFrom(i);
  }

  private spent(): number {
    const { work } = this.selection;
    this.selection.work = 0;
    this.untilMerge -= work;
    return work;
  }

  /** Tries the items without a timeline, for a step's work. Returns where to go on. */
  private insertFrom(first: number): number {
    const { selection, noise, heat } = this;
    const { others } = this.timelines;
    const { groupOf, firstUse } = this.grouped;
    const offset = this.random.int(NOISE_LENGTH);
    let i = first;
    for (; i < others.length && selection.work < TUNING.stepWork; i++) {
      const item = others[i];
      if (selection.holders[groupOf[item]] === item) continue;
      const worth = this.worthOf(item);
      const limit = worth + heat * this.scales[item] * noise[(offset + i) & (NOISE_LENGTH - 1)];
      selection.work += 4 + firstUse[item + 1] - firstUse[item];
      if (limit < 0 || selection.evictionCost(item, limit) > limit) continue;
      selection.insert(item, worth);
      selection.note();
    }
    return i;
  }

  /** Empties a timeline, and fills it with the schedule that gains most, if each item pays for what it evicts elsewhere. */
  private reschedule(resource: number): void {
    const { selection, lasts } = this;
    const { owners, holders } = selection;
    const { items, starts, timelineOf } = this.timelines;
    const { firstRow } = this.grouped.problem;
    const end = firstRow[resource + 1];
    for (let row = firstRow[resource]; row < end; row++) {
      if (owners[row] !== NONE && timelineOf[holders[owners[row]]] === resource) selection.drop(owners[row]);
    }
    this.schedule(firstRow[resource], end);
    for (let entry = lasts[end]; entry !== NONE; entry = lasts[starts[entry]]) this.force(items[entry]);
    selection.note();
  }

  private schedule(first: number, end: number): void {
    const { selection, totals, lasts, ends, sums, bonuses, noise, heat } = this;
    const { holders, worths } = selection;
    const { firstEntry, items, groups, starts, earliest, isPlain } = this.timelines;
    const { deficits } = this.certificate;
    const { n, firstUse } = this.grouped;
    const offset = this.random.int(NOISE_LENGTH);
    let best = (totals[first] = 0);
    let last = (lasts[first] = NONE);
    for (let row = first, lastEnd = (ends[first] = first); row < end; row++) {
      for (let entry = firstEntry[row]; entry < firstEntry[row + 1]; entry++) {
        const item = items[entry];
        const group = groups[entry];
        const start = starts[entry];
        const worth = isPlain[entry]
          ? bonuses[group] - deficits[item] + sums[row + 1] - sums[start]
          : this.worthOf(item);
        const reach =
          totals[start] + worth + heat * this.scales[item] * (noise[(offset + entry) & (NOISE_LENGTH - 1)] - 1);
        let total = reach - worths[group];
        if (total <= best || (ends[start] > earliest[entry] && this.repeats(entry))) continue;
        const mayBeBlocked =
          !isPlain[entry] || (holders[group] === NONE && firstUse[n + group] < firstUse[n + group + 1]);
        if (mayBeBlocked) total = reach - selection.evictionCost(item, reach - best);
        if (total <= best) continue;
        best = total;
        last = entry;
        lastEnd = row + 1;
      }
      totals[row + 1] = best;
      lasts[row + 1] = last;
      ends[row + 1] = lastEnd;
    }
    selection.work += 2 * (firstEntry[end] - firstEntry[first]) + end - first;
  }

  /** Whether the schedule before an entry has its group among its last few. */
  private repeats(entry: number): boolean {
    const { lasts, ends } = this;
    const { groups, starts, earliest } = this.timelines;
    for (
      let i = 0, row = starts[entry];
      i < TUNING.repeatReach && ends[row] > earliest[entry];
      i++, row = starts[lasts[row]]
    ) {
      if (groups[lasts[row]] === groups[entry]) return true;
    }
    return false;
  }
}
