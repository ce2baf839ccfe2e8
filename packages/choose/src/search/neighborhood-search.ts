import { IntList, Marks, Random } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import type { ConflictGraph } from '../state/conflict-graph.js';
import type { Use } from '../state/resource.js';
import type { Selection } from '../state/selection.js';
import {
  CROWD_DRAWS,
  CROWD_SAMPLE,
  EDIT_SIZE,
  EDIT_SWEEPS,
  EFFORT_PERIOD,
  EFFORT_STEP,
  HOPEFUL_WORK,
  MOST_EFFORT,
  RIVAL_EFFORT,
  RIVALS_WORK,
} from '../tuning.js';
import { best, Neighborhood } from './neighborhood.js';
import { PartSolver } from './part-solver.js';

/**
 * Keeps a selection maximal and heavy while its graph changes.
 *
 * Method: whoever changes the graph drops the vertices that must go and wakes those that may have a new move. `repair`
 * fills the gaps greedily and improves a neighbourhood of each woken vertex; `sweep` does so for all vertices in turn.
 * Invariants: every free open vertex is in `vacant` or overlaps one of `vacated`. In a component that was solved
 * exactly, each exchange that gains has a vertex that is awake, or a rival of one in `dropped`.
 * Cost: `repair` takes a neighbourhood for each woken vertex, whatever the size of the graph.
 */
export class NeighborhoodSearch {
  /** What the vertices of the last commit weigh more in the search. */
  changeCost = 0;
  private readonly graph: ConflictGraph;
  private readonly neighborhood: Neighborhood;
  private readonly solver: PartSolver;
  private readonly vacant = new IntList();
  private readonly vacated: Use[] = [];
  private readonly dropped: number[] = [];
  /** The woken vertices; as `~v` those that share one edit with others, and so get a smaller neighbourhood. */
  private readonly seeds = new IntList();
  private readonly awake = new Marks(0);
  /** Those of them that have an edit of their own. */
  private readonly edited = new Marks(0);
  /** The vertices that this lap of the sweep has searched around. */
  private readonly swept = new Marks(0);
  private cursor = 0;
  private laps = 0;
  private repairs = 0;
  /** The work that is left for the rivals of vertices that have gone, where resources make them many. */
  private allowance = 0;
  private capacity = 0;

  constructor(
    private readonly selection: Selection,
    seed = 1,
  ) {
    const random = new Random(seed);
    this.graph = selection.graph;
    this.neighborhood = new Neighborhood(selection, random);
    this.solver = new PartSolver(selection, this.neighborhood, random);
    this.reserve();
  }

  /** Follows the graph after it has gained vertices. */
  reserve(): void {
    this.selection.reserve();
    if (this.capacity === this.selection.chosen.length) return;
    this.capacity = this.selection.chosen.length;
    this.awake.reserve(this.capacity);
    this.edited.reserve(this.capacity);
    this.swept.reserve(this.capacity);
  }

  /** Notes that v may be free, or have a gain nearby. */
  wake(v: number, isOneOfMany = false): void {
    this.vacant.push(v);
    if (this.awake.has(v)) return;
    for (const u of this.graph.mates.of(v)) this.awake.add(u);
    if (isOneOfMany) this.edited.delete(v);
    else this.edited.add(v);
    this.seeds.push(isOneOfMany ? ~v : v);
  }

  /** Drops a chosen vertex. */
  drop(v: number): void {
    this.selection.flip(v);
    this.noteDropped(v);
  }

  /** For a vertex that has just left the selection, as one of so many bundles. */
  noteDropped(v: number, bundles = 1): void {
    this.noteVacancy(v, bundles);
    if (!this.graph.isOpen(v)) return this.wakeRivals(v);
    this.dropped.push(v);
    this.wake(v);
  }

  /** Chooses a vertex, and drops what is in its way. Throws if that is required. */
  force(v: number): void {
    const evicted = this.selection.force(v);
    for (const u of evicted) {
      this.noteVacancy(u, evicted.length);
      this.wakeRivals(u);
    }
  }

  /** For a vertex that no search may choose from now on: drops it, and hands its waking on to its rivals. */
  retire(v: number): void {
    if (this.selection.chosen[v]) this.vacate(v);
    else if (!this.awake.has(v)) return;
    this.wakeRivals(v);
  }

  /** Whatever the budget, the selection ends maximal. Vertices that it had no time for stay awake. */
  repair(budget: Budget): void {
    const { seeds, awake, graph } = this;
    // A search from a dropped vertex reaches its rivals, unless something that is required now keeps it out.
    for (const v of this.dropped.splice(0)) if (graph.isOpen(v) && this.neighborhood.isBarred(v)) this.wakeRivals(v);
    const woken = seeds.length;
    this.fill(true);
    // The edits themselves come first: their neighbourhoods cover most of what has filled the gaps.
    if (seeds.length > woken) seeds.view().reverse();
    while (seeds.length > 0 && !budget.spend(1)) {
      const seed = seeds.pop();
      const v = seed < 0 ? ~seed : seed;
      if (awake.has(v) && graph.isOpen(v)) {
        const { spent } = budget;
        const isCharged = seed < 0 && graph.usesOf(v).length > 0;
        const effort = seed >= 0 ? this.nextEffort() : isCharged && this.allowance <= 0 ? 0 : RIVAL_EFFORT;
        this.improveAround(v, effort, budget, (u) => awake.delete(u));
        if (isCharged) this.allowance -= budget.spent - spent;
      }
      awake.delete(v);
    }
    if (seeds.length === 0) this.allowance = 0;
  }

  /** Goes on where the last sweep stopped, for at most `laps`. It ends sooner if there is nothing left to gain. */
  sweep(budget: Budget, laps = Infinity): void {
    const { swept, graph } = this;
    const lastLap = this.laps + laps;
    // A proof takes one whole lap in this call, in which every neighbourhood is a component that is solved exactly.
    let isProof = this.cursor === 0;
    while (!budget.spend(1)) {
      if (this.cursor === graph.n) {
        this.cursor = 0;
        swept.clear();
        if (isProof || ++this.laps >= lastLap) return;
        isProof = true;
      }
      const v = this.cursor++;
      if (swept.has(v) || !graph.isOpen(v)) continue;
      const effort = 1 + (this.laps % MOST_EFFORT);
      if (!this.improveAround(v, effort, budget, (u) => swept.add(u))) isProof = false;
    }
  }

  /** Most neighbourhoods are small. Each greater effort comes so seldom that all efforts cost about the same in total. */
  private nextEffort(): number {
    let effort = 1;
    for (let rest = ++this.repairs; rest % EFFORT_PERIOD === 0 && effort < MOST_EFFORT; rest /= EFFORT_PERIOD) {
      effort *= EFFORT_STEP;
    }
    return effort;
  }

  /**
   * Says whether it solved a whole component, which is all that it tries at an effort of 0. `cover` gets the vertices
   * that need no search of their own.
   */
  private improveAround(seed: number, effort: number, budget: Budget, cover: (v: number) => void): boolean {
    const { neighborhood, solver } = this;
    const isComponent = neighborhood.grow(seed, EDIT_SIZE * effort);
    budget.spend(neighborhood.work);
    if (!isComponent && effort === 0) {
      for (const v of neighborhood.queue.view()) if (!this.edited.has(v)) cover(v);
      return false;
    }
    const isSolved = solver.solve(this.changeCost, EDIT_SWEEPS * effort, isComponent, budget);
    const { items: vertices, length } = neighborhood.vertices;
    this.exchange(vertices, length, solver.chosen);
    this.fill(false);
    for (let i = 0; i < (isComponent ? length : length / 2); i++) {
      const bundle = this.graph.mates.find(vertices[i]);
      if (bundle) for (const u of bundle) cover(u);
      else cover(vertices[i]);
    }
    return isComponent && isSolved;
  }

  /** Makes the selection as wanted on some vertices. Packing rounds the finest amounts, so that may not quite fit. */
  private exchange(vertices: Int32Array, length: number, wanted: Uint8Array): void {
    const { selection } = this;
    const flipped: number[] = [];
    for (let i = 0; i < length; i++) if (selection.chosen[vertices[i]] > wanted[i]) flipped.push(vertices[i]);
    for (const v of flipped) this.vacate(v);
    for (let i = 0; i < length; i++) {
      if (selection.chosen[vertices[i]] >= wanted[i]) continue;
      if (!selection.isFree(vertices[i])) return flipped.reverse().forEach((v) => selection.flip(v));
      selection.flip(vertices[i]);
      flipped.push(vertices[i]);
    }
  }

  private vacate(v: number): void {
    this.selection.flip(v);
    this.noteVacancy(v);
  }

  private noteVacancy(v: number, bundles = 1): void {
    const { neighbors } = this.graph;
    const { tightness } = this.selection;
    this.vacant.push(v);
    for (const u of this.graph.mates.of(v)) {
      for (let i = neighbors.start[u], end = i + neighbors.size[u]; i < end; i++) {
        if (tightness[neighbors.items[i]] === 0) this.vacant.push(neighbors.items[i]);
      }
      for (const use of this.graph.usesOf(u)) if (use.resource.wasTightBefore(use, bundles)) this.vacated.push(use);
    }
  }

  /** Of a crowd it wakes only the heaviest that is left out, whose neighbourhood samples the others. */
  private wakeRivals(v: number): void {
    const { graph } = this;
    const { chosen } = this.selection;
    this.allowance += RIVALS_WORK;
    const promise = ({ item }: Use): number => (chosen[item] || !graph.isOpen(item) ? -1 : graph.weights[item]);
    for (const mate of graph.mates.of(v)) {
      for (const u of graph.neighbors.view(mate)) this.wake(u, true);
      for (const use of graph.usesOf(mate)) {
        if (!use.resource.wasTightBefore(use) && use.resource.users.size > CROWD_SAMPLE) continue;
        const rivals = use.resource.users.search(use, CROWD_DRAWS * CROWD_SAMPLE);
        for (const { item } of rivals.length > CROWD_SAMPLE ? best(rivals, 1, promise) : rivals) this.wake(item, true);
      }
    }
  }

  /** Chooses free vertices, the heaviest first, and may wake them. */
  private fill(wakes: boolean): void {
    const { vacant, vacated, selection, graph, changeCost } = this;
    const { chosen, committed } = selection;
    const free: number[] = [];
    const collect = (v: number): unknown => selection.isFree(v) && graph.isOpen(v) && free.push(v);
    while (vacant.length > 0) collect(vacant.pop());
    for (let use = vacated.pop(); use; use = vacated.pop()) {
      const { resource } = use;
      const hopefuls = resource.hopefulsIn(use);
      for (const rival of hopefuls) if (!chosen[rival.item] && resource.fits(rival)) collect(rival.item);
      if (wakes && !resource.users.isRow) this.allowance -= HOPEFUL_WORK * hopefuls.length;
    }
    if (free.length === 0) return;
    const valueOf = (v: number): number => graph.weightOf(v) + changeCost * committed[v];
    selection.addInTurn(free.sort((u, v) => valueOf(v) - valueOf(u)));
    if (wakes) for (const v of free) if (chosen[v]) this.wake(v, true);
  }
}
