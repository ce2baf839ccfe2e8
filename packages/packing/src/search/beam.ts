// Problem: the optimum of a long and narrow part, such as one pool with sizes, which branching solves over and over.
// Method: dynamic programming over the groups in order of time. A state is what is left of the rows that both earlier and
// later groups use. Its loss is what it has given up of the prices' bound; only the states that lose least go on.
// Invariant: a choice that beats the best one has a state, or has lost at least as much as some state that was cut.
// Cost: the groups times the width of the beam times the rows of a state.
import { IntList } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { inSteps } from '@anticlique/runtime/internal';
import type { Part } from '../parts.js';
import { TUNING } from '../tuning.js';
import type { Grouped } from './grouped.js';
import type { Certificate } from './prices.js';
import { planStages, type Stage } from './stages.js';

/** More than a sum of losses can be off by, as a share of it. */
const ROUNDING = 2 ** -24;

/** Ever wider beams, up to what memory allows. It ends at once if the part is not narrow. */
export function* searchBeams(part: Part, grouped: Grouped, certificate: Certificate): Task {
  for (let wanted: number = TUNING.firstBeam, width = 0; grouped.n <= TUNING.beamItems; wanted *= 4) {
    // The prices move on while the plan pauses, and losses are true only under one certificate.
    const frozen = {
      bound: certificate.bound,
      rowPrices: certificate.rowPrices.slice(),
      groupPrices: certificate.groupPrices.slice(),
      deficits: certificate.deficits.slice(),
    };
    const { bound } = frozen;
    const plan = yield* planStages(grouped, frozen, bound - part.weight);
    yield 10 * grouped.size;
    if (!plan) return;
    const { stages, slots } = plan;
    const children = stages.reduce((count, { options }) => Math.max(count, options.length), 1);
    const widest = Math.floor(TUNING.beamMemory / children / (slots + 4));
    if (widest <= 1.5 * width) return;
    width = Math.min(wanted, widest);
    const most = width * children;
    // The items taken, as a tree: each node is an item and the node before.
    const trail = new IntList();
    let [states, next] = [new States(slots, most, trail), new States(slots, most, trail)];
    let leastCut = Infinity;
    states.count = 1;
    for (const stage of stages) {
      const cutoff = states.cutoff(width);
      const slack = (bound - part.weight - part.unit) * (1 + ROUNDING);
      leastCut = Math.min(leastCut, cutoff);
      next.clear();
      yield* inSteps(states.count, 4 + (stage.options.length * slots) / 8, (first, end) => {
        for (let state = first; state < end; state++)
          if (states.losses[state] < cutoff) next.expand(states, state, stage, slack);
      });
      [states, next] = [next, states];
      if (trail.length > TUNING.beamTrail) return;
    }
    const chosen = new Uint8Array(grouped.n);
    for (let node = states.count > 0 ? states.nodes[0] : 0; node > 0; node = trail.items[node - 1]) {
      chosen[grouped.origins[trail.items[node - 2]]] = 1;
    }
    part.offer(chosen);
    part.tighten(Math.max(bound - leastCut * (1 - ROUNDING), 0));
  }
}

/** Distinct states, each with the heaviest choice that leads to it. */
class States {
  count = 0;
  readonly nodes: Int32Array;
  readonly losses: Float64Array;
  private readonly weights: Float64Array;
  private readonly left: Float64Array;
  /** Hash → a state plus 1. Linear probing. */
  private readonly table: Int32Array;

  constructor(
    private readonly slots: number,
    most: number,
    private readonly trail: IntList,
  ) {
    this.left = new Float64Array(most * slots);
    this.weights = new Float64Array(most);
    this.losses = new Float64Array(most);
    this.nodes = new Int32Array(most);
    this.table = new Int32Array(2 ** Math.ceil(Math.log2(2 * most)));
  }

  clear(): void {
    this.count = 0;
    this.table.fill(0);
  }

  /** No more than `width` states lose less. */
  cutoff(width: number): number {
    return this.count > width ? this.losses.slice(0, this.count).sort()[width] : Infinity;
  }

  /** Adds the children of a state that fit, and lose no more than `slack`. */
  expand(parents: States, parent: number, { options, rows }: Stage, slack: number): void {
    const { left, slots, trail } = this;
    for (const option of options) {
      let loss = parents.losses[parent] + option.deficit;
      if (loss > slack) continue;
      const at = this.count * slots;
      for (let slot = 0; slot < slots; slot++) left[at + slot] = parents.left[parent * slots + slot];
      for (const { slot, amount } of option.takes) left[at + slot] -= amount;
      for (const { slot, price, opening, later } of rows) {
        const spare = left[at + slot] + opening;
        // What no later group can take is lost, and no longer tells states apart.
        left[at + slot] = Math.min(spare, later);
        loss += spare < 0 ? Infinity : price * (spare - left[at + slot]);
      }
      if (loss > slack) continue;
      const weight = parents.weights[parent] + option.weight;
      const state = this.find();
      if (state === this.count) this.count++;
      else if (this.weights[state] >= weight) continue;
      this.weights[state] = weight;
      this.losses[state] = loss;
      this.nodes[state] = parents.nodes[parent];
      if (option.item < 0) continue;
      trail.push(option.item);
      trail.push(parents.nodes[parent]);
      this.nodes[state] = trail.length;
    }
  }

  /** The state that equals the one after the last, or else that one. */
  private find(): number {
    const { left, slots, table, count } = this;
    let hash = 0;
    for (let at = count * slots, end = at + slots; at < end; at++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ (left[at] * 2 ** 29), 0x9e3779b1);
    for (let at = hash >>> 8; ; at++) {
      const state = (table[(at &= table.length - 1)] ||= count + 1) - 1;
      let slot = 0;
      while (slot < slots && left[state * slots + slot] === left[count * slots + slot]) slot++;
      if (slot === slots) return state;
    }
  }
}
