import { Improver } from '@anticlique/annealing';
import { grown, Marks, type Random, toVertices } from '@anticlique/graph';
import { improve } from '@anticlique/packing';
import type { Budget } from '@anticlique/runtime';
import { ExactSum } from '../model/exact-sum.js';
import { spreadInstants } from '../model/instants.js';
import type { ConflictGraph } from '../state/conflict-graph.js';
import type { Resource, Use } from '../state/resource.js';
import type { Selection } from '../state/selection.js';
import { type Box, FOR_GOOD, overlaps, stretch } from '../state/use-index.js';
import { CROWD_SAMPLE, PROOF_WORK, SETUP_WORK, SHARING_WORK } from '../tuning.js';
import type { Neighborhood } from './neighborhood.js';

/**
 * Finds a better choice within a neighbourhood. Each bundle becomes one vertex, and conflicts and exclusive resources
 * become edges. If that is all, the annealer takes it. Otherwise packing does, with what is left of each capacity.
 */
export class PartSolver {
  private readonly graph: ConflictGraph;
  private readonly improver: Improver;
  /** Vertex → its place in the neighbourhood, if it is admitted. */
  private places = new Int32Array(0);
  private readonly seen = new Marks(0);
  /** The uses of the admitted vertices. */
  private readonly uses = new Map<Resource, Use[]>();

  constructor(
    private readonly selection: Selection,
    private readonly neighborhood: Neighborhood,
    private readonly random: Random,
  ) {
    this.graph = selection.graph;
    this.improver = new Improver(random);
  }

  /** Place in the neighbourhood → 1 if the last `solve` would choose it. */
  get chosen(): Uint8Array {
    return this.improver.problem.chosen;
  }

  /** Vertices of the last commit weigh `bonus` more. Says whether the result is a heaviest. */
  solve(bonus: number, sweeps: number, isComponent: boolean, budget: Budget): boolean {
    this.writeVertices(bonus);
    budget.spend(this.writeEdges());
    const shared =
      this.uses.size === 0 ? [] : [...this.uses].filter(([resource, uses]) => this.mayOverflow(resource, uses));
    if (shared.length === 0) return this.improver.improve(sweeps, budget);
    return this.pack(shared, isComponent ? PROOF_WORK : SHARING_WORK * sweeps * this.improver.problem.n, budget);
  }

  private writeVertices(bonus: number): void {
    const { graph, uses } = this;
    const { problem } = this.improver;
    const { chosen, committed } = this.selection;
    const { items: vertices, length } = this.neighborhood.vertices;
    if (this.places.length < chosen.length) this.places = grown(this.places, chosen.length);
    if (uses.size > 0) uses.clear();
    problem.clear();
    for (let i = 0; i < length; i++) {
      const v = vertices[i];
      const bundle = graph.mates.find(v);
      let kept = 0;
      for (let k = 0; k < (bundle?.length ?? 1); k++) {
        const u = bundle ? bundle[k] : v;
        this.places[u] = i;
        kept += committed[u];
        const own = graph.usesOf(u);
        for (let j = 0; j < own.length; j++) {
          const list = uses.get(own[j].resource);
          if (list) list.push(own[j]);
          else uses.set(own[j].resource, [own[j]]);
        }
      }
      problem.addVertex(v, graph.weightOf(v), bonus * kept, chosen[v]);
    }
  }

  /** Returns its work. */
  private writeEdges(): number {
    const { places, seen, graph } = this;
    const { neighbors } = graph;
    const { admitted } = this.neighborhood;
    const { problem } = this.improver;
    const isPlain = this.uses.size === 0 && graph.mates.isEmpty;
    seen.reserve(problem.origins.length);
    let work = 0;
    for (let i = 0; i < problem.n; i++) {
      const v = problem.origins[i];
      const targets = problem.openRow();
      let end = problem.arcs;
      work += neighbors.size[v] + 1;
      if (isPlain) {
        for (let arc = neighbors.start[v], last = arc + neighbors.size[v]; arc < last; arc++) {
          if (admitted.has(neighbors.items[arc])) targets[end++] = places[neighbors.items[arc]];
        }
      } else {
        seen.clear();
        const join = (u: number): void => {
          // A bundle that conflicts with itself is worth nothing.
          if (places[u] === i) problem.weights[i] = 0;
          else if (!seen.has(places[u])) seen.add((targets[end++] = places[u]));
        };
        for (const mate of graph.mates.of(v)) work += this.forEachExcluded(mate, join);
      }
      problem.closeRow(i, end);
    }
    return work;
  }

  /** Visits the admitted vertices that cannot be chosen beside v, and returns its work. */
  private forEachExcluded(v: number, visit: (u: number) => void): number {
    const { start, size, items } = this.graph.neighbors;
    for (let arc = start[v]; arc < start[v] + size[v]; arc++)
      if (this.neighborhood.admitted.has(items[arc])) visit(items[arc]);
    let work = 0;
    for (const use of this.graph.usesOf(v)) {
      if (!use.resource.isExclusive) continue;
      const others = this.uses.get(use.resource) as Use[];
      for (const other of others) if (other !== use && overlaps(use, other)) visit(other.item);
      work += others.length;
    }
    return work;
  }

  private mayOverflow(resource: Resource, uses: Use[]): boolean {
    if (resource.isExclusive) return false;
    const wanting = uses.filter(({ item }) => !this.selection.chosen[item]);
    const wanted = wanting.reduce((sum, { amount }) => sum + amount, 0);
    return wanting.some((use) => resource.isTightIn(use, wanted));
  }

  private pack(shared: [Resource, Use[]][], workLimit: number, budget: Budget): boolean {
    const { n, offsets, targets, weights, chosen } = this.improver.problem;
    const pairs: number[] = [];
    for (let v = 0; v < n; v++) {
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (targets[arc] < v) pairs.push(targets[arc], v);
    }
    const [item, resource, amount, start, end]: number[][] = [[], [], [], [], []];
    shared.forEach(([each, own], r) => {
      const take = (place: number, { minX, maxX }: Box, units: number): void => {
        item.push(place);
        resource.push(r);
        amount.push(units);
        start.push(minX);
        end.push(maxX);
      };
      for (const use of own) take(this.places[use.item], use, use.amount);
      // One more item, which is required, stands for all that are chosen outside.
      this.forEachOutsideLoad(each, own, (box, load) => take(n, box, load));
    });
    spreadInstants(start, end);
    const initial = toVertices(chosen.subarray(0, n));
    const model = {
      // What weighs nothing may be a bundle that cannot be chosen, and is filled in later if it can.
      weights: [...weights.subarray(0, n).map((weight) => weight || -1), 0],
      pairs,
      capacities: shared.map(([{ capacity }]) => capacity),
      uses: { item, resource, amount, start, end },
      required: [n],
    };
    const result = improve(model, {
      initial,
      workLimit: Math.min(workLimit, Math.max(budget.remaining.work, 0)),
      seed: this.random.int(2 ** 30),
    });
    budget.spend(result.stats.work + SETUP_WORK * item.length);
    const entering = result.chosen.filter((v) => v < n && !chosen[v]);
    const leaving = initial.filter((v) => !result.chosen.includes(v));
    const gain = new ExactSum();
    for (const v of entering) gain.add(weights[v]);
    for (const v of leaving) gain.add(-weights[v]);
    if (gain.value > 0) for (const v of [...entering, ...leaving]) chosen[v] ^= 1;
    return result.optimal;
  }

  /** A few holders are listed as they are. Many are summed, between the times at which the part's own uses change. */
  private forEachOutsideLoad(resource: Resource, own: Use[], visit: (box: Box, load: number) => void): void {
    const { holders } = resource;
    if (holders.size <= CROWD_SAMPLE) {
      for (const use of holders.search(FOR_GOOD)) if (!this.neighborhood.admitted.has(use.item)) visit(use, use.amount);
      return;
    }
    const times = [...new Set(own.flatMap(({ minX, maxX }) => [minX, maxX]))].sort((a, b) => a - b);
    for (let i = 1; i < times.length; i++) {
      const box = stretch(times[i - 1], times[i]);
      const there = own.filter((use) => overlaps(use, box));
      const load =
        there.length > 0
          ? resource.loadIn(
              box,
              there.filter(({ item }) => this.selection.chosen[item]),
            )
          : 0;
      if (load > 0) visit(box, load);
    }
  }
}
