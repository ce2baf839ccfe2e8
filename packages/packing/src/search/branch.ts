// Problem: prove the optimum of a small part, with no linear program.
// Method: depth-first branch-and-bound. A node moves its parent's prices a few steps, leaves out the items whose
// deficit is too large, and takes the item that the shares favour most before it leaves that out.
// Invariant: a node is dropped, and an item left out, only by a certified bound.
// Cost: exponential, with a few passes over the part a node.
import { IntList } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { Room } from '../model/room.js';
import type { Part } from '../parts.js';
import { TUNING } from '../tuning.js';
import type { Grouped } from './grouped.js';
import { Certificate, Prices } from './prices.js';

export function* branchAndBound(part: Part, grouped: Grouped): Task {
  const tree = new Tree(part, grouped);
  while (tree.advance()) yield tree.work;
  part.tighten(part.weight);
}

class Tree {
  /** That of the last node. */
  work = 0;
  private readonly room: Room;
  private readonly prices: Prices;
  private readonly certificate: Certificate;
  /** The decisions that lead to the node: an item that is taken, or ~ one that is left out. */
  private readonly trail = new IntList();
  private readonly isOut: Uint8Array;

  constructor(
    private readonly part: Part,
    private readonly grouped: Grouped,
  ) {
    this.room = new Room(grouped.problem);
    this.prices = new Prices(grouped, TUNING.nodeBalance);
    this.certificate = new Certificate(grouped);
    this.isOut = new Uint8Array(grouped.n);
  }

  /** Goes to the next node. False if there is none. */
  advance(): boolean {
    const { room, trail, part } = this;
    const { origins, size } = this.grouped;
    this.work = 4 * size;
    if (room.weight > part.weight) part.offer(room.chosen);
    let item = this.restrict() >= this.needed() && this.price() ? this.choose() : -1;
    if (item >= 0) {
      room.add(origins[item]);
      trail.push(item);
      return true;
    }
    for (; trail.length > 0; this.isOut[~item] = 0) {
      if ((item = trail.pop()) < 0) continue;
      room.remove(origins[item]);
      this.leaveOut(item);
      return true;
    }
    return false;
  }

  /** What the open items have to add. */
  private needed(): number {
    return this.part.weight + this.part.unit - this.room.weight;
  }

  private leaveOut(item: number): void {
    this.isOut[item] = 1;
    this.trail.push(~item);
  }

  /** Has the prices see only what is still open, and returns the weight of that. */
  private restrict(): number {
    const { room, prices } = this;
    const { n, origins, weights, capacities, problem } = this.grouped;
    let total = 0;
    for (let item = 0; item < n; item++) {
      const isOpen = !this.isOut[item] && room.fits(origins[item]);
      prices.weights[item] = isOpen ? weights[item] : -Infinity;
      if (isOpen) total += weights[item];
    }
    for (let row = 0; row < capacities.length; row++) {
      prices.capacities[row] = room.leftOf(row) * (capacities[row] / problem.capacities[row]);
    }
    return total;
  }

  /** Says whether the node may hold a heavier choice. */
  private price(): boolean {
    const { prices, certificate } = this;
    const needed = this.needed();
    for (let step = 0, bound = Infinity; step < TUNING.stepsPerNode && bound >= needed; step++) {
      bound = prices.step();
      this.work += this.grouped.size;
    }
    prices.certify(certificate, prices.prices);
    return !(certificate.bound < needed);
  }

  /** The item to take next, or -1. */
  private choose(): number {
    const { weights, shares } = this.prices;
    const { bound, deficits } = this.certificate;
    const slack = bound - this.needed();
    let best = -1;
    let bestScore = -Infinity;
    for (let item = 0; item < weights.length; item++) {
      if (weights[item] < 0) continue;
      // It peaks at a share of 0.6: undecided, but likely to lead to a good choice.
      const score = weights[item] * (shares[item] + 0.3) * (1.5 - shares[item]);
      if (deficits[item] > slack) this.leaveOut(item);
      else if (!(score <= bestScore)) [best, bestScore] = [item, score];
    }
    return best;
  }
}
