import { IntList } from '@anticlique/graph';
import { Budget } from '@anticlique/runtime';
import { Reducer, resolveRules, type Rule } from '@anticlique/reductions';
import type { Words } from '../comm/communicator.js';
import { Outbox } from '../comm/outbox.js';
import type { Participant } from '../comm/settle.js';
import type { View } from '../graph/view.js';

/**
 * An update is a vertex's id and one number: its new weight if positive, one of these two, or minus its weight if it
 * moves, and then the id of its neighbour follows.
 */
const EXCLUDED = 0;
const PROPOSED = Infinity;

/** What became of an interface vertex that left the graph, apart from being excluded. */
const NO_FATE = 0;
export const ACCEPTED = 1;
const MOVED = 2;

/** A vertex that leaves the interface only wakes neighbours up to this degree: no rule of the interior takes more. */
const WOKEN_DEGREE = 64;
const [degreeOne] = resolveRules(['degree-one']);

/**
 * The sequential engine on one rank's view, within the model of Borowitz et al. A rank may exclude or lighten an
 * interface vertex, propose to include it, or move it; it never adds a cut edge or raises an interface weight. So a
 * ghost's weight is an upper bound, and a vertex's list holds at least its true neighbours, however late updates are.
 */
export class BorderReducer extends Reducer implements Participant {
  readonly ghosts: number;
  readonly outbox: Outbox;
  /** Vertex of the view → what became of it. */
  readonly fates: Uint8Array;
  /** For each move, in order: the length of the lifting steps, then the own vertex that left or the ghost that came. */
  readonly crossings = new IntList();
  /** Own vertex → its live ghost neighbours; ghost → -1. Vertices that rules add have none. */
  private readonly ghostDegree: Int32Array;
  /** Ghost → the own vertex whose proposal removed it, or 0. */
  private readonly removedBy: Int32Array;
  /** Interface vertices whose new weight is still to be sent. Only the last of several changes travels. */
  private readonly lightened = new IntList();
  private readonly isLightened: Uint8Array;
  /** Rank → the number of the last announcement that it got. */
  private readonly told: Float64Array;
  private announcements = 0;
  private liveGhosts = 0;

  constructor(
    readonly view: View,
    rules: readonly Rule[],
    private readonly allowance = new Budget(),
  ) {
    super(view.graph, rules);
    const { ghosts, comm } = view;
    const { graph } = this;
    this.ghosts = ghosts;
    this.outbox = new Outbox(comm.ranks);
    this.fates = new Uint8Array(graph.size);
    this.isLightened = new Uint8Array(graph.size);
    this.ghostDegree = new Int32Array(graph.size).fill(-1, 0, ghosts);
    this.removedBy = new Int32Array(ghosts);
    this.told = new Float64Array(comm.ranks);
    for (let ghost = 0; ghost < ghosts; ghost++) {
      if (!graph.alive[ghost]) continue;
      this.liveGhosts++;
      for (let arc = graph.start[ghost], end = arc + graph.degree[ghost]; arc < end; arc++) {
        this.ghostDegree[graph.targets[arc]]++;
      }
    }
  }

  /** The own vertices that are left. */
  get remaining(): number {
    return this.graph.n - this.liveGhosts;
  }

  /** Whether v is an own vertex without ghost neighbours. */
  isInterior(v: number): boolean {
    return v >= this.ghostDegree.length || this.ghostDegree[v] === 0;
  }

  /** Once the budget has run out no rule is tried, but updates are still answered, so the ranks end in agreement. */
  step(work: number): boolean {
    const idle = this.allowance.spend(0) || this.run(this.allowance.slice(work));
    this.sendWeights();
    return idle;
  }

  /**
   * At the interface this is a proposal. The rule made sure that v outweighs any independent set of its neighbours, so
   * it can only clash with a ghost of the same weight that is proposed too, and then either of the two will do.
   */
  override include(v: number): void {
    const { graph } = this;
    this.offset += graph.weights[v];
    if (this.isInterior(v)) this.lifting.addIfNone(v);
    else {
      this.fates[v] = ACCEPTED;
      this.announce(v, PROPOSED);
    }
    graph.removeVertex(v);
    const first = graph.start[v];
    const end = first + graph.degree[v];
    // Ghosts go first: their owners learn of it from the proposal, and need no word on the other neighbours.
    for (let arc = first; arc < end; arc++) {
      const u = graph.targets[arc];
      if (u >= this.ghosts) continue;
      this.removedBy[u] = v;
      this.removeGhost(u);
    }
    for (let arc = first; arc < end; arc++) this.exclude(graph.targets[arc]);
  }

  /** Only its owner may exclude a ghost, so a rule's wish to do so is passed over. */
  override exclude(v: number): void {
    if (v < this.ghosts) return;
    if (!this.isInterior(v)) this.announce(v, EXCLUDED);
    this.graph.removeVertex(v);
  }

  override lower(v: number, amount: number): boolean {
    const weight = this.graph.weights[v] - amount;
    if (weight <= 0) {
      this.exclude(v);
      return false;
    }
    this.graph.setWeight(v, weight);
    if (!this.isInterior(v) && !this.isLightened[v]) {
      this.isLightened[v] = 1;
      this.lightened.push(v);
    }
    return true;
  }

  /** Hands a vertex whose only neighbour is a ghost to that ghost's rank, which can reduce it. */
  move(v: number, ghost: number): void {
    const { view } = this;
    const rank = view.owners[ghost];
    this.outbox.push(rank, view.idOf(v)).push(rank, -this.graph.weights[v]).push(rank, view.idOf(ghost));
    this.fates[v] = MOVED;
    this.recordCrossing(v);
    this.graph.removeVertex(v);
  }

  receive(from: number, words: Words): void {
    const { view, graph } = this;
    this.work += 16 * words.length;
    for (let at = 0; at < words.length;) {
      const ghost = view.ghostOf(words[at++]);
      const value = words[at++];
      if (value < 0) this.adopt(ghost, -value, view.ownVertex(words[at++]), from);
      else if (value === PROPOSED) this.hearProposal(ghost, from);
      else if (!graph.alive[ghost]) continue;
      else if (value === EXCLUDED) this.removeGhost(ghost);
      else graph.setWeight(ghost, value);
    }
  }

  /** Drops the ghosts that nothing is adjacent to. Until all is settled one of them could still move here. */
  dropLoneGhosts(): void {
    const { graph } = this;
    for (let ghost = 0; ghost < this.ghosts; ghost++) {
      if (graph.alive[ghost] && graph.degree[ghost] === 0) this.removeGhost(ghost);
    }
  }

  private sendWeights(): void {
    while (this.lightened.length > 0) {
      const v = this.lightened.pop();
      this.isLightened[v] = 0;
      if (this.graph.alive[v]) this.announce(v, this.graph.weights[v]);
    }
  }

  private hearProposal(ghost: number, from: number): void {
    const { graph } = this;
    if (graph.alive[ghost]) {
      this.removeGhost(ghost);
      for (let arc = graph.start[ghost], end = arc + graph.degree[ghost]; arc < end; arc++) {
        this.exclude(graph.targets[arc]);
      }
    } else if (from < this.view.comm.rank) {
      // The lower rank wins every tie between two ranks. Ties broken one by one could pick adjacent winners.
      const rival = this.removedBy[ghost];
      this.fates[rival] = NO_FATE;
      this.offset -= graph.weights[rival];
    }
  }

  /** Takes over a ghost whose only neighbour was the own vertex `neighbor`. Lifting sends back whether it is chosen. */
  private adopt(ghost: number, weight: number, neighbor: number, from: number): void {
    const { graph } = this;
    this.recordCrossing(ghost);
    if (!graph.alive[ghost]) return;
    if (graph.alive[neighbor]) {
      graph.setWeight(ghost, weight);
      this.forgetGhost(ghost);
      degreeOne.apply(this, ghost);
      return;
    }
    this.removeGhost(ghost);
    // If the two moved past each other, both ranks pick the heavier.
    const lead = this.fates[neighbor] === MOVED ? graph.weights[neighbor] - weight : -1;
    if (lead > 0 || (lead === 0 && this.view.comm.rank < from)) return;
    this.offset += weight;
    this.lifting.addIfNone(ghost);
  }

  private recordCrossing(v: number): void {
    this.crossings.push(this.lifting.steps.length);
    this.crossings.push(v);
  }

  private removeGhost(ghost: number): void {
    this.forgetGhost(ghost);
    this.graph.removeVertex(ghost);
  }

  private forgetGhost(ghost: number): void {
    const { graph, ghostDegree } = this;
    const { start, degree, targets } = graph;
    this.liveGhosts--;
    for (let arc = start[ghost], end = arc + degree[ghost]; arc < end; arc++) {
      const v = targets[arc];
      if (--ghostDegree[v] > 0) continue;
      for (let next = start[v], last = next + degree[v]; next < last; next++) {
        if (degree[targets[next]] <= WOKEN_DEGREE) graph.touch(targets[next]);
      }
    }
  }

  /** Tells each rank that owns a live neighbour of v, once. */
  private announce(v: number, value: number): void {
    const { view, told, ghosts } = this;
    const { start, degree, targets } = this.graph;
    const announcement = ++this.announcements;
    for (let arc = start[v], end = arc + degree[v]; arc < end; arc++) {
      if (targets[arc] >= ghosts) continue;
      const rank = view.owners[targets[arc]];
      if (told[rank] === announcement) continue;
      told[rank] = announcement;
      this.outbox.push(rank, view.idOf(v)).push(rank, value);
    }
    this.work += degree[v];
  }
}
