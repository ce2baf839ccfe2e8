import { Profile, type Step } from './profile.js';
import { type Box, overlaps, stretch, UseIndex } from './use-index.js';

/** An item takes an amount of a resource within a box. For good, the box is infinite. */
export interface Use extends Box {
  item: number;
  resource: Resource;
  amount: number;
}

/** A capacity has up to this many units, which doubles add exactly. */
const MOST_UNITS = 1e15;

/**
 * One row, timeline or plane: who wants it, who holds it, and how full it is.
 *
 * Loads are counted in whole units of the capacity's fifteenth digit, so they never drift. Where an amount is finer
 * than that and the answer is close, the decimals are added exactly. An instant, which ends as it starts, takes its
 * amount only from those that last on both sides of it.
 */
export class Resource {
  readonly users: UseIndex<Use>;
  readonly holders: UseIndex<Use>;
  /** The most uses of it that one bundle has had. */
  mostMates = 1;
  /** The extremes of all amounts so far. */
  private least = Infinity;
  private most = 0;
  /** Units in an amount of 1; NaN if the capacity is no whole number of them. */
  private readonly scale: number;
  private readonly units: number;
  private isRounded = false;
  /** Units that are held for good, and for a time. */
  private base = 0;
  private profile?: Profile;
  /** How many instants are held, and whether any has been a user. */
  private instants = 0;
  private hasInstants = false;
  /** The step that refused the last use. It most often refuses the next too. */
  private lastFull?: Step;

  constructor(
    readonly number: number,
    readonly capacity: number,
    readonly isPlane: boolean,
  ) {
    this.users = new UseIndex(isPlane);
    this.holders = new UseIndex(isPlane);
    const digits = 14 - Math.floor(Math.log10(capacity));
    this.scale = digits >= 0 && digits <= 22 ? Number(`1e${digits}`) : NaN;
    this.units = Math.round(capacity * this.scale);
    if (this.units / this.scale === capacity) return;
    this.scale = NaN;
    this.units = MOST_UNITS;
  }

  /** Whether any two uses that overlap conflict. */
  get isExclusive(): boolean {
    return 2 * this.least > this.capacity;
  }

  add(use: Use): void {
    this.users.add(use);
    if (use.amount > this.capacity) return;
    this.hasInstants ||= isInstant(use);
    this.least = Math.min(this.least, use.amount);
    this.most = Math.max(this.most, use.amount);
    this.isRounded ||= this.unitsOf(use.amount) / this.scale !== use.amount;
  }

  /** Holds a use that fits, or with a sign of -1 gives it back. */
  hold(use: Use, sign: 1 | -1): void {
    if (sign > 0) this.holders.add(use);
    else this.holders.delete(use);
    if (this.isPlane) return;
    if (use.minX === -Infinity) this.base += sign * this.unitsOf(use.amount);
    else if (isInstant(use)) this.instants += sign;
    else (this.profile ??= new Profile()).change(use.minX, use.maxX, this.unitsOf(use.amount), sign);
  }

  /** For a use that is not held. */
  fits(use: Use): boolean {
    if (use.amount > this.capacity) return false;
    return this.isPlane ? this.holders.search(use, 1).length === 0 : !this.isShort(use);
  }

  /** The holders at the moments when a use does not fit: at all of them, or at the first. */
  blockersOf(use: Use, where: 'all' | 'first' = 'all'): readonly Use[] {
    if (use.amount > this.capacity) return [];
    if (this.isExclusive) return this.holders.search(use).slice(0, where === 'all' ? Infinity : 1);
    const moments: Box[] = [];
    if (!this.isShort(use, moments, where)) return [];
    return this.holdersAt(moments, where === 'all' || isInstant(moments[0]) ? use : moments[0]);
  }

  /** The greatest load within a box, in units. */
  private peakIn({ minX, maxX }: Box): number {
    let peak = 0;
    for (let step = this.profile?.at(minX); step && step.time < maxX; step = step.next)
      peak = Math.max(peak, step.load);
    return this.base + peak;
  }

  /** The same as an amount, without some holders that last throughout. */
  loadIn(box: Box, without: readonly Use[]): number {
    const units = without.reduce((left, { amount }) => left - this.unitsOf(amount), this.peakIn(box));
    return Math.min(units / this.scale || (units / this.units) * this.capacity, this.capacity);
  }

  /** Whether what is held within a box may leave no room for an amount, by default the most that a bundle takes. */
  isTightIn(box: Box, amount = this.most * this.mostMates): boolean {
    if (this.isExclusive || this.hasInstants) return true;
    return this.peakIn(box) + this.unitsOf(amount) + (this.isRounded ? 2 * this.users.size : 0) > this.units;
  }

  /** For a use that has just been given back, by one of so many bundles: whether they may have kept another out. */
  wasTightBefore(use: Use, bundles = 1): boolean {
    return this.isTightIn(use, use.amount + this.most * (this.mostMates * (bundles + 1) - 1));
  }

  /** Users that overlap a box, among them all that fit and are not held. */
  hopefulsIn(box: Box): readonly Use[] {
    const most = this.units + this.margin - this.base - this.unitsOf(this.least);
    if (most < 0) return [];
    if (!this.profile || this.hasInstants) return this.users.search(box);
    const gaps = this.profile.gapsIn(box.minX, box.maxX, most);
    return gaps ? this.users.search(box, Infinity, 0, stretch(...gaps)) : [];
  }

  /** Units by which a load may be off. */
  private get margin(): number {
    return this.isRounded ? this.holders.size + 2 : 0;
  }

  private unitsOf(amount: number): number {
    return Math.round(amount * this.scale || (amount / this.capacity) * this.units);
  }

  /** Whether a use does not fit at some moment. `moments` gets those. */
  private isShort(use: Use, moments?: Box[], where = 'first'): boolean {
    const { minX, maxX } = use;
    const { margin, lastFull } = this;
    const room = this.units - this.base - this.unitsOf(use.amount);
    if (!this.profile || isInstant(use)) {
      const isShort = this.profile || Math.abs(room) < margin ? this.overflows(use, use) : room < 0;
      if (isShort) moments?.push(use);
      if (isShort && (where === 'first' || this.instants === 0)) return true;
    } else {
      if (!moments && lastFull && lastFull.load > room + margin && minX <= lastFull.time && lastFull.time < maxX)
        return true;
      for (let step: Step | undefined = this.profile.at(minX); step && step.time < maxX; step = step.next) {
        if (step.load <= room - margin) continue;
        if (step.load <= room + margin && !this.overflows(use, within(step, use))) continue;
        this.lastFull = step;
        if (!moments) return true;
        const moment = within(step, use);
        const last = moments.at(-1);
        if (last?.maxX === moment.minX) last.maxX = last.maxY = moment.maxX;
        else moments.push(moment);
        if (where === 'first') return true;
      }
    }
    if (this.instants > 0) {
      for (const holder of this.holders.search(use)) {
        if (!isInstant(holder) || !this.overflows(use, holder)) continue;
        moments?.push(holder);
        if (where === 'first') return true;
      }
    }
    return !!moments?.length;
  }

  /** A moment is a box in which no holder starts or ends, or else an instant that is held. */
  private holdersAt(moments: Box[], around: Box): Use[] {
    const isAt = (holder: Use): boolean =>
      isInstant(holder) ? moments.includes(holder) : moments.some((moment) => overlaps(holder, moment));
    return this.holders.search(around).filter(isAt);
  }

  private overflows(use: Use, moment: Box): boolean {
    const amounts = this.holdersAt([moment], isInstant(moment) ? use : moment).map(({ amount }) => amount);
    return isPositive([...amounts, use.amount, -this.capacity]);
  }
}

function isInstant({ minX, maxX }: Box): boolean {
  return minX === maxX;
}

function within(step: Step, { minX, maxX }: Box): Box {
  return stretch(Math.max(step.time, minX), Math.min(step.next?.time ?? Infinity, maxX));
}

/** Whether numbers have a positive sum, each counted as the decimal that it prints as. */
function isPositive(numbers: number[]): boolean {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  const terms = Array.from(counts, ([number, count]) => {
    const [digits, exponent] = number.toExponential().split('e');
    const [whole, fraction = ''] = digits.split('.');
    return { digits: BigInt(whole + fraction) * BigInt(count), exponent: Number(exponent) - fraction.length };
  });
  const finest = terms.reduce((least, { exponent }) => Math.min(least, exponent), Infinity);
  return terms.reduce((sum, { digits, exponent }) => sum + digits * 10n ** BigInt(exponent - finest), 0n) > 0n;
}
