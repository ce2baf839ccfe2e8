// Problem: maximum weight independent set, heuristically.
// Method: EvoMIS of Lamm, Sanders and Schulz: children take whole blocks of a partition from their parents.
// Invariants: every member is independent, and the incumbent is at least as heavy as each.
// Cost: a generation takes some passes over the graph; a byte a vertex for each member.
import { Merger } from '@anticlique/adaptive';
import { type Graph, makeMaximal, type Random, weightOf } from '@anticlique/graph';
import { greedy, type LocalSearchOptions, Polisher, type PolishOptions, startGreedily } from '@anticlique/local-search';
import { type Budget, Incumbent, runFor, type Task } from '@anticlique/runtime';
import { bestDonors, repairGreedily, repairOptimally, splice } from './combine.js';
import { type Combine, COMBINES, PartitionPool, type Split } from './partition-pool.js';
import { type Individual, Population } from './population.js';
import { EVOLVER } from './tuning.js';

export interface EvoMisOptions extends LocalSearchOptions {
  /** How many sets evolve. Default: 12. */
  population?: number;
  /** The combines to draw from. Default: all four. */
  combines?: readonly Combine[];
}

export type Settings = Required<Omit<EvoMisOptions, 'seed'>>;

export function readSettings({ population = 12, combines = COMBINES }: EvoMisOptions): Settings {
  if (!Number.isInteger(population) || population < 2) {
    throw new RangeError(`population must be a whole number of at least 2, not ${population}`);
  }
  if (combines.length === 0 || combines.some((combine) => !COMBINES.includes(combine))) {
    throw new RangeError(`combines must list one or more of ${COMBINES.join(', ')}, not "${combines.join(', ')}"`);
  }
  return { population, combines: [...combines] };
}

/** The memetic algorithm on one graph, which `evomis` runs for good and `redumis` runs on one kernel after another. */
export class Evolver {
  readonly incumbent: Incumbent;
  /** Finite only for a graph without edges, which is solved from the start. */
  readonly bound: number;
  private readonly population: Population;
  private readonly pool: PartitionPool;
  private readonly polisher: Polisher;
  private readonly merger: Merger;
  /** A set from outside that waits to join the population. */
  private immigrant?: Uint8Array;
  /** Generations since the last record. */
  private idle = 0;
  private polishing = false;
  private spent = 0;

  constructor(
    private readonly graph: Graph,
    private readonly settings: Settings,
    private readonly random: Random,
    /** That of the `run` under way. */
    private readonly budget: () => Budget,
  ) {
    this.incumbent = new Incumbent(graph.n);
    this.population = new Population(random);
    this.pool = new PartitionPool(graph, random);
    this.polisher = new Polisher(graph, { seed: random.bits() });
    this.merger = new Merger(graph);
    if (graph.m === 0) this.record(new Uint8Array(graph.n).fill(1));
    this.bound = graph.m === 0 ? this.incumbent.weight : Infinity;
  }

  offer(set: Uint8Array): void {
    if (this.incumbent.offer(set, weightOf(this.graph, set))) this.immigrant = set.slice();
  }

  /** Brings the incumbent up to date with the local search under way. */
  sync(): void {
    if (this.polishing && this.polisher.weight > this.incumbent.weight) this.record(this.polisher.best());
  }

  /** Evolves until `patience` generations in a row have set no record. */
  *evolve(patience: number): Task {
    for (const work of this.generations(patience)) {
      this.spent += work;
      yield work;
    }
  }

  private *generations(patience: number): Task {
    if (this.population.members.length === 0) yield* this.found();
    for (this.idle = 0; this.idle < patience;) {
      if (++this.idle % EVOLVER.poolPatience === 0) this.pool.refresh();
      const child = this.immigrant ? yield* this.polish(this.takeImmigrant(), 0) : yield* this.breed();
      // Where children fail, as on graphs without small cuts, the parents still improve.
      const survivor = this.population.admit(child) ? child : this.population.select();
      Object.assign(survivor, yield* this.polish(survivor.set, EVOLVER.survivorSweeps));
    }
  }

  private *found(): Task {
    const { graph, random } = this;
    const { members } = this.population;
    this.record(greedy(graph));
    yield 3 * graph.m + graph.n;
    const late = this.budget().progress + EVOLVER.foundingShare;
    while (members.length < 2 || (members.length < this.settings.population && this.budget().progress < late)) {
      const set = this.immigrant ? this.takeImmigrant() : new Uint8Array(graph.n);
      if (members.length > 0 && random.bits() < 0) {
        const order = new Int32Array(graph.n).map((_, v) => v);
        random.shuffle(order);
        makeMaximal(graph, set, order);
        yield 4 * graph.n + graph.m;
      } else if (!set.includes(1)) set.set(yield* startGreedily(graph));
      members.push(yield* this.polish(set, EVOLVER.founderSweeps));
    }
  }

  private *breed(): Task<Individual> {
    const { graph, population, random } = this;
    const { combines } = this.settings;
    const combine = combines[random.int(combines.length)];
    const drawing = this.budget().fork(Infinity);
    const split = this.pool.draw(combine, drawing, this.spent);
    yield drawing.spent;
    const first = population.select();
    if (combine === 'multiway-vertex' || combine === 'multiway-edge') {
      const parents = [first.set];
      while (parents.length < EVOLVER.multiwayParents) parents.push(population.select(first).set);
      const child = splice(split, bestDonors(graph, split, parents));
      if (combine === 'multiway-edge') repairGreedily(graph, split, child);
      return yield* this.raise(child, first, split);
    }
    const parents = [first.set, population.select(first).set];
    const children: Individual[] = [];
    for (const donors of [parents, [parents[1], parents[0]]]) {
      const child = splice(split, donors);
      if (combine === 'edge-separator') repairOptimally(graph, split, child, this.budget().whole);
      children.push(yield* this.raise(child, first, split));
    }
    return children[children[0].weight >= children[1].weight ? 0 : 1];
  }

  /** Makes a child maximal, sometimes mutates it, searches along its seam, and reverts it where it lost. */
  private *raise(child: Uint8Array, parent: Individual, { seam }: Split): Task<Individual> {
    const { random } = this;
    yield 4 * child.length;
    const mutations = random.float() < EVOLVER.mutationChance ? 1 + random.int(EVOLVER.mostMutations) : 0;
    const polished = yield* this.polish(child, EVOLVER.seamSweeps, { around: seam, mutations });
    // A child nearly always loses somewhere along its seam, and that would hide what it gains elsewhere.
    const set = parent.set.slice();
    this.merger.merge(set, polished.set);
    this.record(set);
    yield this.merger.work;
    return { set, weight: weightOf(this.graph, set) };
  }

  private *polish(set: Uint8Array, sweeps: number, options: PolishOptions = {}): Task<Individual> {
    const { graph, polisher } = this;
    const vertices = options.around?.length ?? graph.n;
    polisher.start(set, options);
    this.polishing = true;
    yield* runFor((slice) => {
      while (!polisher.settled && !slice.exhausted) polisher.run(slice.slice(1));
    });
    yield* runFor((slice) => polisher.run(slice), sweeps * vertices * (1 + (2 * graph.m) / graph.n));
    this.polishing = false;
    const polished = { set: polisher.best(), weight: polisher.weight };
    if (polished.weight > this.incumbent.weight) this.record(polished.set);
    yield 2 * graph.n;
    return polished;
  }

  private record(set: Uint8Array): void {
    if (this.incumbent.offer(set, weightOf(this.graph, set))) this.idle = 0;
  }

  private takeImmigrant(): Uint8Array {
    const set = (this.immigrant ?? this.incumbent.view).slice();
    this.immigrant = undefined;
    return set;
  }
}
