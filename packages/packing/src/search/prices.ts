// Problem: prices of the rows that bound the optimum nearly as well as the linear program does.
// Method: the primal-dual hybrid gradient method (Chambolle and Pock). Each item has a share, those of a group add up to
// at most 1, and a row's price follows its overload. Steps are diagonal, and scaled by the shares themselves, so a
// crowd of hopeless items does not slow a row down. Their balance follows the distances moved (Applegate et al., PDLP).
// Invariants: prices are never negative, so they prove a bound at any time; `certify` allows for all its rounding.
// Cost: a step is two passes over the uses, whatever their lengths, since prices and loads are kept as prefix sums.
import { TUNING } from '../tuning.js';
import type { Grouped } from './grouped.js';

/** Each choice weighs the bound, less its items' deficits and the prices of all that it leaves unused. */
export class Certificate {
  bound = Infinity;
  readonly rowPrices: Float64Array;
  readonly groupPrices: Float64Array;
  readonly deficits: Float64Array;

  constructor({ n, groupCount, capacities }: Grouped) {
    this.rowPrices = new Float64Array(capacities.length);
    this.groupPrices = new Float64Array(groupCount);
    this.deficits = new Float64Array(n);
  }
}

export class Prices {
  private steps = 0;
  /** Item → its share, and n + group → the share of choosing none. */
  readonly shares: Float64Array;
  /** What a search changes to price a part of the problem. An item is left out by a weight of -Infinity. */
  readonly weights: Float64Array;
  readonly capacities: Float64Array;
  /** Row → its price, the mean of its recent prices, and the length of its step. */
  readonly prices: Float64Array;
  private readonly means: Float64Array;
  private readonly rates: Float64Array;
  /** Row → the sum of the prices before it, and by how much its load exceeds that of the row before. */
  private readonly sums: Float64Array;
  private readonly changes: Float64Array;
  private readonly scratch: Float64Array;
  /** Group → its own price, its heaviest weight, and what is added to its shares to scale their steps. */
  private readonly levels: Float64Array;
  private readonly heaviest: Float64Array;
  private readonly floors: Float64Array;
  private readonly trials: Float64Array;
  /** The shares and the prices when the steps were last set. */
  private readonly oldShares: Float64Array;
  private readonly oldPrices: Float64Array;
  private balance: number;
  private mostUses = 0;

  /** A search whose problem keeps changing fixes the balance between the shares' steps and the prices'. */
  constructor(
    private readonly grouped: Grouped,
    private readonly fixedBalance?: number,
  ) {
    this.balance = fixedBalance ?? TUNING.firstBalance;
    const { n, groupCount, capacities } = grouped;
    const rows = (): Float64Array => new Float64Array(capacities.length + 1);
    const groups = (): Float64Array => new Float64Array(groupCount);
    this.weights = grouped.weights.slice();
    this.capacities = capacities.slice();
    [this.prices, this.means, this.rates] = [rows(), rows(), rows()];
    [this.sums, this.changes, this.scratch, this.oldPrices] = [rows(), rows(), rows(), rows()];
    [this.levels, this.heaviest, this.floors] = [groups(), groups(), groups()];
    this.shares = new Float64Array(n + groupCount);
    this.trials = new Float64Array(n);
    this.shareOut();
    this.oldShares = this.shares.slice();
  }

  /** Returns what the new prices bound, but for rounding. */
  step(): number {
    const { steps } = this;
    if (steps < 4 || steps % TUNING.stepsPerScaling === 0) this.scaleSteps();
    this.steps++;
    return this.movePrices() + this.moveShares();
  }

  /** Fills in what the mean prices prove, or else the latest. */
  certify(certificate: Certificate, prices = this.means): void {
    const { grouped, weights, capacities, scratch: sums } = this;
    const { n, groupCount, firstItem } = grouped;
    const { rowPrices, groupPrices, deficits } = certificate;
    let total = 0;
    for (let row = 0; row < capacities.length; row++) total += prices[row];
    // On this grid the prefix sums and their differences are exact.
    const grid = 2 ** (Math.ceil(Math.log2(total + 1)) - 51);
    let bound = (sums[0] = 0);
    for (let row = 0; row < capacities.length; row++) {
      sums[row + 1] = sums[row] + (rowPrices[row] = Math.floor(prices[row] / grid) * grid);
      bound += rowPrices[row] * capacities[row];
    }
    let scale = 0;
    for (let group = 0; group < groupCount; group++) {
      const shared = grouped.costOf(n + group, sums);
      let best = 0;
      for (let item = firstItem[group]; item < firstItem[group + 1]; item++) {
        const gain = (deficits[item] = weights[item] - shared - grouped.costOf(item, sums));
        if (gain > best) best = gain;
      }
      for (let item = firstItem[group]; item < firstItem[group + 1]; item++) deficits[item] = best - deficits[item];
      bound += groupPrices[group] = best;
      scale += this.heaviest[group];
    }
    // Each operation errs by half an epsilon of its result. The margin covers a deficit's error too.
    certificate.bound =
      bound + 2 * Number.EPSILON * ((this.mostUses + 2) * (scale + bound) + (groupCount + capacities.length) * bound);
  }

  /** Each item starts with the share that its most crowded row could give to all. */
  private shareOut(): void {
    const { shares, changes: crowds, capacities, weights } = this;
    const { n, groupCount, firstItem, firstUse, from, to } = this.grouped;
    for (let item = 0; item < n; item++) this.load(item, 1);
    for (let group = 0; group < groupCount; group++) this.load(n + group, 1);
    for (let row = 0, load = 0; row < capacities.length; row++) crowds[row] = (load += crowds[row]) / capacities[row];
    for (let group = 0; group < groupCount; group++) {
      const size = firstItem[group + 1] - firstItem[group];
      const shared = firstUse[n + group + 1] - firstUse[n + group];
      let total = 0;
      for (let item = firstItem[group]; item < firstItem[group + 1]; item++) {
        let crowd = size;
        for (let use = firstUse[item]; use < firstUse[item + 1]; use++) {
          crowd = Math.max(crowd, crowds[(from[use] + to[use] - 1) >> 1]);
        }
        total += shares[item] = 1 / crowd;
        this.heaviest[group] = Math.max(this.heaviest[group], weights[item]);
        this.mostUses = Math.max(this.mostUses, shared + firstUse[item + 1] - firstUse[item]);
      }
      shares[n + group] = Math.max(1 - total, 0);
      this.floors[group] = (TUNING.shareFloor * total) / size;
    }
    crowds.fill(0);
  }

  private load(owner: number, share: number): void {
    const { changes } = this;
    const { firstUse, from, to, amounts } = this.grouped;
    for (let use = firstUse[owner], end = firstUse[owner + 1]; use < end; use++) {
      changes[from[use]] += share * amounts[use];
      changes[to[use]] -= share * amounts[use];
    }
  }

  /** A projected step in each group, whose own price takes one step of Newton's method. Returns the groups' best gains. */
  private moveShares(): number {
    const { grouped, shares, trials, weights, sums, levels, heaviest, floors, balance } = this;
    const { n, groupCount, firstItem } = grouped;
    this.changes.fill(0);
    let gains = 0;
    for (let group = 0; group < groupCount; group++) {
      const first = firstItem[group];
      const end = firstItem[group + 1];
      const rate = balance / heaviest[group];
      const floor = floors[group];
      const level = levels[group];
      const shared = grouped.costOf(n + group, sums);
      const idleScale = shares[n + group] + floor * (end - first);
      const idle = shares[n + group] - rate * idleScale * level;
      let total = idle > 0 ? idle : 0;
      let scale = idle > 0 ? idleScale : 0;
      let best = 0;
      for (let item = first; item < end; item++) {
        const gain = weights[item] - shared - grouped.costOf(item, sums);
        const trial = (trials[item] = shares[item] + rate * (shares[item] + floor) * (gain - level));
        if (gain > best) best = gain;
        if (trial <= 0) continue;
        total += trial;
        scale += shares[item] + floor;
      }
      gains += best;
      const wanted = scale > 0 ? level + (total - 1) / (rate * scale) : best;
      // The exact projection is no lower than where choosing none, or the best item, would have the whole share.
      levels[group] = Math.max(wanted, -1 / (rate * idleScale), best - 1 / (rate * floor));
      const shift = rate * (levels[group] - level);
      let ahead = 0;
      for (let item = first; item < end; item++) {
        const old = shares[item];
        const trial = trials[item] - (old + floor) * shift;
        if (trial <= 0 && old === 0) continue;
        const share = (shares[item] = clamp(trial, 0, 1));
        this.load(item, 2 * share - old);
        ahead += 2 * share - old;
      }
      shares[n + group] = clamp(idle - idleScale * shift, 0, 1);
      this.load(n + group, ahead);
    }
    return gains;
  }

  /** Returns what the capacities then cost. */
  private movePrices(): number {
    const { prices, means, rates, sums, changes, capacities } = this;
    const recency = TUNING.recency / (this.steps - 1 + TUNING.recency);
    let cost = 0;
    for (let row = 0, load = 0; row < capacities.length; row++) {
      load += changes[row];
      const moved = prices[row] + rates[row] * (load - capacities[row]);
      const price = (prices[row] = moved > 0 ? moved : 0);
      sums[row + 1] = sums[row] + price;
      cost += price * capacities[row];
      means[row] += recency * (price - means[row]);
    }
    return cost;
  }

  /** Sets each row's step to the longest that is stable: it spreads each item's step over the item's uses and rows. */
  private scaleSteps(): void {
    const { shares, scratch: changes, rates, heaviest, floors, capacities } = this;
    const { n, groupCount, firstItem, firstUse, from, to, amounts } = this.grouped;
    if (!this.fixedBalance && this.steps >= TUNING.stepsPerScaling) this.rebalance();
    const stiffen = (owner: number, step: number): void => {
      for (let use = firstUse[owner], end = firstUse[owner + 1]; use < end; use++) {
        const stiffness = step * amounts[use] * amounts[use] * (to[use] - from[use]);
        changes[from[use]] += stiffness;
        changes[to[use]] -= stiffness;
      }
    };
    changes.fill(0);
    let largest = 0;
    for (let group = 0; group < groupCount; group++) {
      const rate = this.balance / heaviest[group];
      const shared = firstUse[n + group + 1] - firstUse[n + group];
      let total = 0;
      for (let item = firstItem[group]; item < firstItem[group + 1]; item++) {
        const scale = shares[item] + floors[group];
        total += scale;
        stiffen(item, rate * scale * (firstUse[item + 1] - firstUse[item]));
      }
      const idle = shares[n + group] + TUNING.idleFloor + floors[group] * (firstItem[group + 1] - firstItem[group]);
      stiffen(n + group, (rate * total * idle * (shared + 1)) / (total + idle));
      largest = Math.max(largest, rate);
    }
    for (let row = 0, stiffness = 0; row < capacities.length; row++) {
      stiffness += changes[row];
      // The sum may have lost all its digits.
      rates[row] = TUNING.priceStep / Math.max(stiffness, 1e-12 * largest);
    }
  }

  /** Lengthens the shares' steps if they have moved further than the prices, each measured in its steps. */
  private rebalance(): void {
    const { shares, oldShares, prices, oldPrices, rates, floors, heaviest } = this;
    const { n, groupOf } = this.grouped;
    let primal = 0;
    let dual = 0;
    for (let item = 0; item < n; item++) {
      const scale = (shares[item] + oldShares[item]) / 2 + floors[groupOf[item]];
      primal += ((shares[item] - oldShares[item]) ** 2 * heaviest[groupOf[item]]) / scale;
    }
    for (let row = 0; row < prices.length - 1; row++) dual += (prices[row] - oldPrices[row]) ** 2 / rates[row];
    const factor = ((TUNING.balanceBias * primal) / this.balance / dual) ** TUNING.balancePower || 1;
    this.balance = clamp(this.balance * clamp(factor, 0.5, 2), 1 / TUNING.mostBalance, TUNING.mostBalance);
    oldShares.set(shares);
    oldPrices.set(prices);
  }
}

const clamp = (value: number, least: number, most: number): number =>
  value < least ? least : value > most ? most : value;
