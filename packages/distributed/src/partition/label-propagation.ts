import { IntList } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import { hashId } from '../graph/id-table.js';
import type { View } from '../graph/view.js';

export const UNLABELLED = -1;

/** A vertex's load is what it costs its rank: itself and its edge ends. */
export function loadOf({ graph }: View, v: number): number {
  return 1 + graph.degree(v);
}

/** Moves vertices to the label that most of their neighbours have, while no label's load passes `limit`. */
export class LabelPropagation {
  /** Label → the current vertex's neighbours that have it. */
  private readonly votes: Int32Array;
  private readonly voted = new IntList();

  constructor(
    private readonly view: View,
    /** Vertex of the view → its label below `count`, or `UNLABELLED`. */
    private readonly labels: Int32Array,
    private readonly count: number,
    private readonly budget: Budget,
  ) {
    this.votes = new Int32Array(count);
  }

  /** Label → its load over all ranks. */
  loads(): Promise<Float64Array> {
    return this.view.comm.allReduce(this.loadsHere());
  }

  /** Gives each unlabelled vertex next to a label that label, layer by layer, until nothing is within reach. */
  async grow(layers: number): Promise<void> {
    const { view, labels, budget } = this;
    let open = new Int32Array(view.count).map((_, i) => view.ghosts + i).filter((v) => labels[v] < 0);
    for (let layer = 0; layer < layers; layer++) {
      await view.updateGhosts(labels);
      const chosen = open.map((v) => this.favorite(v, layer));
      open.forEach((v, i) => (labels[v] = chosen[i]));
      const before = open.length;
      open = open.filter((v) => labels[v] < 0);
      const [reached, stopped] = await view.comm.allReduce([before - open.length, budget.exhausted ? 1 : 0]);
      if (reached === 0 || stopped > 0) return;
    }
  }

  /** In each round only half of the interface may move, or neighbours on two ranks would swap labels for ever. */
  async refine(rounds: number, limit: number): Promise<void> {
    const { view, labels, budget } = this;
    const { comm, ghosts, graph } = view;
    for (let round = 0; round < rounds; round++) {
      await view.updateGhosts(labels);
      const room = await this.roomHere(limit);
      let moves = 0;
      for (let v = ghosts; v < graph.n && !budget.spend(0); v++) {
        const atInterface = graph.targets[graph.offsets[v]] < ghosts;
        if (atInterface && ((hashId(view.idOf(v), round >> 1) ^ round) & 1) === 0) continue;
        const label = this.favorite(v, round, room);
        if (label === labels[v]) continue;
        room[label] -= loadOf(view, v);
        room[labels[v]] += loadOf(view, v);
        labels[v] = label;
        moves++;
      }
      if ((await comm.allReduce([moves]))[0] === 0 && round % 2 === 1) break;
    }
    await view.updateGhosts(labels);
  }

  private loadsHere(): Float64Array {
    const { view, labels } = this;
    const loads = new Float64Array(this.count);
    for (let v = view.ghosts; v < view.graph.n; v++) loads[labels[v]] += loadOf(view, v);
    return loads;
  }

  /** Label → how much this rank may add to it. A label's room is divided as its load is, so the limit holds. */
  private async roomHere(limit: number): Promise<Float64Array> {
    const here = this.loadsHere();
    const { ranks } = this.view.comm;
    const loads = await this.view.comm.allReduce(here);
    return loads.map((load, label) => ((limit - load) * (here[label] + 1)) / (load + ranks));
  }

  /** The most common label around v that has room for it; its own wins only by a clear lead or a draw of lots. */
  private favorite(v: number, salt: number, room?: Float64Array): number {
    const { view, labels, votes, voted } = this;
    const { offsets, targets } = view.graph;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const label = labels[targets[arc]];
      if (label >= 0 && votes[label]++ === 0) voted.push(label);
    }
    const load = loadOf(view, v);
    let best = labels[v];
    let most = best < 0 ? 0 : votes[best];
    while (voted.length > 0) {
      const label = voted.pop();
      const count = votes[label];
      votes[label] = 0;
      if (count < most || label === best || (room && room[label] < load)) continue;
      if (count > most || hashId(v + label, salt) < 0) best = label;
      most = count;
    }
    this.budget.spend(2 * load);
    return best;
  }
}
