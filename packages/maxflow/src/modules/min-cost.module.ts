// Minimum-cost flow. The network simplex method settles every problem, in exact arithmetic. On large sparse networks
// most of its pivots move no flow, so there a few phases of cost scaling first bring it close to the optimum.
import { type Float, type Int, toFloat } from '@anticlique/assembly';
import { Meter } from '../meter.js';
import { FIRST_UNIT, LAST_UNIT, SCALING_DENSITY, SCALING_FACTOR, SCALING_NODES, SIMPLEX_PATIENCE } from '../tuning.js';
import { CostScaling } from './cost-scaling.js';
import { INFEASIBLE, INTERRUPTED, Network, OPTIMAL, UNFINISHED } from './network.js';
import { NetworkSimplex } from './network-simplex.js';
import { Sample, SAMPLE_SIZE, samplePosition } from './sample.js';
import { WarmStart } from './warm-start.js';

export const AUTO = 0;
export const SIMPLEX = 1;
export const SCALING = 2;

/** Labels and excesses below this are exact, with room to add a few. */
const SAFE: Float = 1e15;

export class MinCost {
  readonly flow: Float64Array;
  readonly potential: Float64Array;
  private readonly network: Network;
  private readonly meter: Meter;

  constructor(
    n: Int,
    m: Int,
    from: Int32Array,
    to: Int32Array,
    capacity: Float64Array,
    cost: Float64Array,
    supply: Float64Array,
    shouldStop: (work: Float) => boolean,
  ) {
    this.flow = new Float64Array(m);
    this.potential = new Float64Array(n);
    this.network = new Network(n, m, from, to, capacity, cost, supply);
    this.meter = new Meter(shouldStop);
  }

  /** Returns how it ended, and if OPTIMAL fills `flow` and `potential`. `pathBound` exceeds any path's absolute cost. */
  solve(pathBound: Float, method: Int): Int {
    const { network, meter } = this;
    const { n, m } = network;
    const simplex = new NetworkSimplex(network, pathBound, meter);
    const nodes = toFloat(n);
    const isLargeAndSparse = n >= SCALING_NODES && toFloat(m) <= SCALING_DENSITY * nodes * Math.sqrt(nodes);
    const scales = method === AUTO ? isLargeAndSparse : method === SCALING;
    let outcome: Int;
    if (scales && m > 0 && negativeCapacity(network) < SAFE) {
      outcome = scaleThenPivot(network, simplex, pathBound, meter);
    } else {
      simplex.startCold();
      outcome = simplex.run(Infinity);
    }
    if (outcome === OPTIMAL) outcome = simplex.readOptimum(this.flow, this.potential);
    meter.report();
    return outcome;
  }
}

function scaleThenPivot(network: Network, simplex: NetworkSimplex, pathBound: Float, meter: Meter): Int {
  const typical = medianCost(network);
  const finest = pathBound / SAFE;
  const last = Math.max(typical * Math.min(FIRST_UNIT, LAST_UNIT / Math.sqrt(toFloat(network.n))), finest);
  const scaling = new CostScaling(network, meter);
  const start = new WarmStart(scaling, simplex, pathBound);
  // Whole factors keep the labels whole.
  const ratio = Math.max((typical * FIRST_UNIT) / last, 1);
  let phasesLeft = Math.floor(Math.log(ratio) / Math.log(SCALING_FACTOR) + 0.75);
  let factor = phasesLeft > 0 ? Math.round(Math.pow(ratio, 1 / phasesLeft)) : 1;
  let unit = last * Math.pow(factor, phasesLeft);
  let outcome = UNFINISHED;
  for (; outcome === UNFINISHED; unit /= factor) {
    if (!scaling.phase(unit, factor)) return meter.stopped ? INTERRUPTED : INFEASIBLE;
    if (--phasesLeft >= 0) continue;
    factor = SCALING_FACTOR;
    const canRefine = unit / factor >= finest && unit * toFloat(network.n) > 1;
    start.load();
    outcome = simplex.run(canRefine ? SIMPLEX_PATIENCE * scaling.work : Infinity);
  }
  return outcome;
}

/** Cost scaling starts by filling the arcs of negative cost. */
function negativeCapacity(network: Network): Float {
  const { m, cost, capacity } = network;
  let sum: Float = 0;
  for (let arc = 0; arc < m; arc++) if (cost[arc] < 0) sum += capacity[arc];
  return sum;
}

/** Of the absolute costs that are not 0; or 1 if a sample has none. */
function medianCost(network: Network): Float {
  const sample = new Sample();
  for (let i = 0; i < SAMPLE_SIZE; i++) {
    const cost = network.cost[samplePosition(i, network.m)];
    if (cost !== 0) sample.add(Math.abs(cost));
  }
  return sample.size > 0 ? sample.quantile(0.5) : 1;
}
