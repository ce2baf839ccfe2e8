import { Improver, WORD } from '@anticlique/annealing';
import { IntList, type Random } from '@anticlique/graph';
import { Budget } from '@anticlique/runtime';
import {
  CHANGE_SHARE,
  HOPELESS_LABEL_RATIO,
  LEAST_CHANGES,
  PIN_WINDOW,
  SETTLED_VISITS,
  STEADY_CHANGE_COST,
  UNSTEADY_CHANGE_COST,
  WINDOW_CANDIDATES,
  WINDOW_LABELS,
  WINDOW_SWEEPS,
} from './tuning.js';
import { overlap } from './box-grid.js';
import type { Scene } from './scene.js';

/** Rings of equal area in which the distances from a window's centre are counted. */
const RINGS = 256;

/**
 * Improves the labels of a scene, one window at a time.
 *
 * Method: large neighbourhood search. Take the points nearest to the one that has been searched least, build the
 * conflict graph of those of their positions that the other labels leave free, and improve the set in it. No graph of
 * the whole map exists, so it does not matter whether the map was panned, zoomed or turned.
 * Cost: for each window, one pass over the points and the square of its own size.
 */
export class WindowSearch {
  private readonly improver: Improver;
  /** The points of the window. */
  private readonly members = new IntList();
  /** Member → the candidate that it showed before this window, or -1. */
  private readonly before = new IntList();
  /** The members that showed one. */
  private readonly holders = new IntList();
  /** Member → its first vertex in the subproblem. */
  private readonly firsts = new IntList();
  /** The vertices that may conflict with those of one member. */
  private readonly near = new IntList();
  /** Point → the square of its distance from the centre, in label sizes. */
  private distances = new Float64Array(0);
  /** Member → the box around its vertices. */
  private reaches = new Float64Array(0);
  private readonly rings = new Int32Array(RINGS);

  constructor(
    private readonly scene: Scene,
    private readonly random: Random,
  ) {
    this.improver = new Improver(random);
  }

  /** Whether every point has been searched enough. */
  get isSettled(): boolean {
    return this.leastVisited(0) < 0;
  }

  /**
   * Without a `changeCost`, changes cost little where their gain
   * lasts and more where it does not, and a frame has an allowance of them.
   */
  run(changeCost: number | undefined, budget: Budget): void {
    const { scene, members, improver } = this;
    const { visits, placed, previous, count } = scene;
    const shown: number[] = [];
    let staying = 0;
    let changed = 0;
    for (let p = 0; p < count; p++) {
      if (placed[p] >= 0 && scene.weights[p] > 0) shown.push(scene.weights[p]);
      if (previous[p] >= 0 && scene.usable[previous[p]]) staying++;
      changed += this.hasChanged(p, placed[p]);
    }
    const typical = Float64Array.from(shown).sort()[shown.length >> 1] ?? 0;
    const size = Math.min((WINDOW_LABELS * count) / (shown.length + 1), WINDOW_CANDIDATES / scene.positions.length);
    // Even where zooming or pinning has used it up, a few changes are allowed.
    const allowance = changeCost === undefined ? Math.max(CHANGE_SHARE * staying - changed, LEAST_CHANGES) : Infinity;

    for (let window = 0, used = 0; ; window++) {
      const centre = this.leastVisited(window % 2);
      if (centre < 0 || allowance - used < 1 || budget.exhausted) return;
      const round = visits[centre];
      const radius = this.gather(centre, Math.max(size, 1));
      const shares = [STEADY_CHANGE_COST / (1 + round) ** 2, UNSTEADY_CHANGE_COST];
      const changeCosts = shares.map((share) => changeCost ?? share * typical);
      this.buildGraph(scene.weights, changeCosts, HOPELESS_LABEL_RATIO * (1 + this.random.float()));
      budget.spend(3 * count + 4 * improver.problem.arcs + 50 * members.length);
      const sweeps = WINDOW_SWEEPS * (scene.unsteady[centre] ? 1 : 1 + round);
      const solved = improver.improve(sweeps, budget) && radius === Infinity;
      used += this.apply(used, allowance, typical);
      // The rim of a window is held by the labels outside, so it does not count as searched.
      for (let i = 0; i < members.length; i++) {
        const p = members.items[i];
        if (solved) visits[p] = SETTLED_VISITS;
        else if (this.distances[p] <= radius / 2 && visits[p] <= round) visits[p]++;
      }
    }
  }

  /** Moves pinned labels, which are all that is shown, so that more of them fit. */
  makeRoom(pins: number[]): void {
    const { scene, members } = this;
    const { x, y, placed, width, height } = scene;
    const untried = new Set(pins.filter((p) => placed[p] < 0));
    if (untried.size === 0) return;
    const worths = new Float64Array(scene.count);
    for (const pin of untried) {
      const distanceOf = (p: number): number =>
        p === pin ? -1 : Math.hypot((x[p] - x[pin]) / (width || 1), (y[p] - y[pin]) / (height || 1));
      const nearest = pins.toSorted((p, q) => distanceOf(p) - distanceOf(q));
      // First as many as are solved exactly.
      for (const size of [Math.ceil(WORD / scene.positions.length), PIN_WINDOW]) {
        members.clear();
        for (const p of nearest.slice(0, size)) {
          members.push(p);
          // One that is shown does not give way to one or two that are not, but all would move for one.
          worths[p] = placed[p] >= 0 ? 2.5 : 1;
        }
        this.buildGraph(worths, [0.5 / size, 0.5 / size], Infinity);
        this.improver.improve(WINDOW_SWEEPS, new Budget());
        this.apply(0, Infinity, 0);
        if (placed[pin] >= 0 || size >= pins.length) break;
      }
      for (const p of members.view()) if (placed[p] >= 0 || pins.length > PIN_WINDOW) untried.delete(p);
    }
  }

  /** 1 if showing this candidate, or none for -1, moves or hides a label that could have stayed. */
  private hasChanged(point: number, candidate: number): number {
    const before = this.scene.previous[point];
    return before >= 0 && before !== candidate ? this.scene.usable[before] : 0;
  }

  /** A random one among equals, or -1 if all are settled. Steady and unsteady points take turns to come first. */
  private leastVisited(turn: number): number {
    const { visits, fixed, unsteady, count } = this.scene;
    let least = Infinity;
    let found = -1;
    for (let i = 0, p = this.random.int(count); i < count; i++, p = p + 1 < count ? p + 1 : 0) {
      const rank = visits[p] + SETTLED_VISITS * (unsteady[p] ^ turn);
      if (rank >= least || visits[p] >= SETTLED_VISITS || fixed[p]) continue;
      least = rank;
      found = p;
    }
    return found;
  }

  /** Lists about `size` points nearest to the centre. Returns their squared radius, or Infinity if they are all. */
  private gather(centre: number, size: number): number {
    const { members, rings } = this;
    const { x, y, fixed, count, width, height } = this.scene;
    if (this.distances.length < count) this.distances = new Float64Array(x.length);
    const { distances } = this;
    const perWidth = 1 / (width || 1);
    const perHeight = 1 / (height || 1);
    rings.fill(0);
    for (let p = 0; p < count; p++) {
      const dx = (x[p] - x[centre]) * perWidth;
      const dy = (y[p] - y[centre]) * perHeight;
      const distance = (distances[p] = dx * dx + dy * dy);
      if (distance < RINGS / 4) rings[(4 * distance) | 0]++;
    }
    let ring = 0;
    let within = 0;
    while (ring < RINGS && within < size) within += rings[ring++];
    const radius = count <= 2 * size ? Infinity : ring / 4;

    members.clear();
    for (let p = 0; p < count; p++) if (distances[p] <= radius && !fixed[p] && p !== centre) members.push(p);
    if (members.length > 2 * size) this.thinOut(Math.ceil(size));
    members.push(centre);
    return radius;
  }

  /** Of a heap of points on one spot, keeps those that are shown and the heaviest of those searched least. */
  private thinOut(size: number): void {
    const { placed, visits, weights } = this.scene;
    this.members
      .view()
      .sort((p, q) => +(placed[q] >= 0) - +(placed[p] >= 0) || visits[p] - visits[q] || weights[q] - weights[p]);
    this.members.length = size;
  }

  /** Hides the members' labels, and makes a vertex of each position that is then free, and not hopeless by `ratio`. */
  private buildGraph(weights: Float64Array, changeCosts: number[], ratio: number): void {
    const { scene, firsts, before, holders } = this;
    const { problem } = this.improver;
    const { placed, previous, boxes, unsteady } = scene;
    const { length } = scene.positions;
    const { items: members, length: count } = this.members;
    if (this.reaches.length < 4 * count) this.reaches = new Float64Array(8 * count);
    const { reaches } = this;
    before.clear();
    holders.clear();
    for (let i = 0; i < count; i++) {
      before.push(placed[members[i]]);
      if (placed[members[i]] >= 0) holders.push(i);
      scene.hide(members[i]);
    }
    problem.clear();
    firsts.clear();
    for (let i = 0; i < count; i++) {
      const p = members[i];
      firsts.push(problem.n);
      reaches[4 * i] = reaches[4 * i + 1] = Infinity;
      reaches[4 * i + 2] = reaches[4 * i + 3] = -Infinity;
      for (let c = p * length; c < (p + 1) * length; c++) {
        if (!scene.fits(c) || (count * length > WORD && this.burdenOf(c, i) > ratio * weights[p])) continue;
        problem.addVertex(c, weights[p], c === previous[p] ? changeCosts[unsteady[p]] : 0, +(c === before.items[i]));
        for (let side = 0; side < 2; side++) {
          reaches[4 * i + side] = Math.min(reaches[4 * i + side], boxes[4 * c + side]);
          reaches[4 * i + side + 2] = Math.max(reaches[4 * i + side + 2], boxes[4 * c + side + 2]);
        }
      }
    }
    firsts.push(problem.n);
    for (let i = 0; i < count; i++) this.listConflicts(i);
  }

  /** The weight of the other members' labels that a candidate would displace. */
  private burdenOf(candidate: number, member: number): number {
    const { boxes, weights } = this.scene;
    const { items: holders, length } = this.holders;
    const members = this.members.items;
    const before = this.before.items;
    let burden = 0;
    for (let k = 0; k < length; k++) {
      const i = holders[k];
      if (i !== member) burden += weights[members[i]] * overlap(boxes, candidate, before[i]);
    }
    return burden;
  }

  private listConflicts(member: number): void {
    const { near, reaches } = this;
    const { problem } = this.improver;
    const { origins } = problem;
    const { boxes } = this.scene;
    const firsts = this.firsts.items;
    if (firsts[member] === firsts[member + 1]) return;
    near.clear();
    for (let other = 0; other < this.members.length; other++) {
      if (!overlap(reaches, member, other) || other === member) continue;
      for (let u = firsts[other]; u < firsts[other + 1]; u++) near.push(u);
    }
    const { items, length } = near;
    for (let v = firsts[member]; v < firsts[member + 1]; v++) {
      const box = 4 * origins[v];
      const minX = boxes[box];
      const minY = boxes[box + 1];
      const maxX = boxes[box + 2];
      const maxY = boxes[box + 3];
      const targets = problem.openRow();
      let end = problem.arcs;
      for (let u = firsts[member]; u < firsts[member + 1]; u++) if (u !== v) targets[end++] = u;
      for (let i = 0; i < length; i++) {
        const other = 4 * origins[(targets[end] = items[i])];
        end +=
          +(minX < boxes[other + 2]) & +(boxes[other] < maxX) & +(minY < boxes[other + 3]) & +(boxes[other + 1] < maxY);
      }
      problem.closeRow(v, end);
    }
  }

  /**
   * Shows the improved labels and returns how many more have changed. If that is over the allowance it shows the old
   * ones, unless no frame could afford it and each change gains a typical weight: an important label must get in.
   */
  private apply(used: number, allowance: number, typical: number): number {
    const { scene, firsts, before, members } = this;
    const { chosen, origins } = this.improver.problem;
    const candidateOf = (member: number): number => {
      for (let v = firsts.items[member]; v < firsts.items[member + 1]; v++) if (chosen[v]) return origins[v];
      return -1;
    };
    let changes = 0;
    let gain = 0;
    for (let i = 0; i < members.length; i++) {
      const p = members.items[i];
      const after = candidateOf(i);
      changes += this.hasChanged(p, after) - this.hasChanged(p, before.items[i]);
      gain += scene.weights[p] * (+(after >= 0) - +(before.items[i] >= 0));
    }
    const isAllowed = used + changes <= allowance || (changes > allowance && gain >= changes * typical);
    for (let i = 0; i < members.length; i++) {
      const candidate = isAllowed ? candidateOf(i) : before.items[i];
      if (candidate >= 0) scene.show(members.items[i], candidate);
    }
    return isAllowed ? changes : 0;
  }
}
