import { inflow, takeBack } from './algorithms/return-excess.js';
import type { Engine } from './engine.js';
import { hugeBeside, Residual } from './residual.js';
import type { Run } from './run.js';

/** Not a tuple, whose unpacking is slow until it is optimised: a small change is over before then. */
interface BothWays {
  forward: number;
  backward: number;
}

/** Arc → its new capacities. */
export type Changes = Map<number, BothWays>;

/** Visiting a node costs about this many slots on top of its own. */
const SEARCH_COST = 32;
/** Taking flow back may scan the network this often. Beyond that, starting afresh is as quick. */
const CANCEL_PASSES = 4;

export function capacitiesOf({ slotOf, twin, initial, backwardHalves }: Residual, arc: number): BothWays {
  const slot = slotOf[arc];
  const half = backwardHalves?.[arc] ?? -1;
  if (slot < 0) return { forward: 0, backward: 0 };
  return { forward: initial[slot], backward: initial[half < 0 ? twin[slot] : half] };
}

/** The same network with these changes, and without its flow. */
export function rebuilt(graph: Residual, changes: Changes): Residual {
  const { n, slotOf, head, twin } = graph;
  const both = (arc: number) => changes.get(arc) ?? capacitiesOf(graph, arc);
  return new Residual({
    nodeCount: n,
    from: slotOf.map((slot) => (slot < 0 ? 0 : head[twin[slot]])),
    to: slotOf.map((slot) => (slot < 0 ? 0 : head[slot])),
    capacity: Float64Array.from(slotOf, (_, arc) => both(arc).forward),
    reverseCapacity: Float64Array.from(slotOf, (_, arc) => both(arc).backward),
  });
}

/**
 * Makes the changes under the flow of `run`, and deletes them. Returns false, with the flow spoilt, if taking flow
 * back costs too much, or if one of them bears on which arcs are split and so needs `rebuilt`.
 */
export function applyChanges(engine: Engine, run: Run, changes: Changes): boolean {
  const { graph } = run;
  const { slotOf, huge, integral, backwardHalves } = graph;
  const isNewFraction = (amount: number) => amount % 1 > 0 && (integral || hugeBeside(amount) < huge);
  const changed: number[] = [];
  run.outruns(CANCEL_PASSES * graph.head.length, () => {
    changes.forEach(({ forward, backward }, arc) => {
      if (slotOf[arc] >= 0) {
        const isSplit = Math.min(forward, backward) > huge || (backwardHalves?.[arc] ?? -1) >= 0;
        if (run.stopped || isSplit || isNewFraction(forward) || isNewFraction(backward)) return;
        const old = capacitiesOf(graph, arc);
        graph.lopsidedArcs += +(forward !== backward) - +(old.forward !== old.backward);
        graph.hasInfinite ||= forward + backward === Infinity;
        graph.widen(forward, backward);
        resize(run, slotOf[arc], forward, backward, changed);
      }
      if (!run.stopped) changes.delete(arc);
    });
  });
  engine.notice(changed);
  return changes.size === 0;
}

/**
 * Gives a slot and its twin new capacities, and keeps the flow feasible. What no longer fits is taken back along the
 * paths that brought it and took it away. Every slot whose residual changes, or its twin, is added to `changed`.
 */
function resize(run: Run, slot: number, forward: number, backward: number, changed: number[]): void {
  const { graph } = run;
  const { head, twin, initial, residual } = graph;
  const back = twin[slot];
  const before = graph.flow(slot);
  noteReading(run, slot);
  const flow = Math.min(Math.max(before, -backward), forward);
  residual[slot] = (initial[slot] = forward) - flow;
  residual[back] = (initial[back] = backward) + flow;
  changed.push(slot);
  const tail = head[before > 0 ? back : slot];
  const tip = head[before > 0 ? slot : back];
  const lost = cancel(run, tail, tip, Math.abs(before - flow), changed);
  cancel(run, tip, -1, lost, changed);
  run.value -= lost;
}

function noteReading(run: Run, slot: number): void {
  const { initial, twin } = run.graph;
  run.rounded += Math.min(initial[slot], initial[twin[slot]]);
}

/**
 * Takes back `amount` on shortest paths of flow: from the sources or `tip` to `start`, or with a `tip` of -1 from
 * `start` to the sinks. Returns the part that did not go round a cycle through `tip`.
 */
function cancel(run: Run, start: number, tip: number, amount: number, changed: number[]): number {
  const { graph } = run;
  const { first, head, twin, role } = graph;
  const against = (slot: number): number => (tip < 0 ? twin[slot] : slot);
  let lost = amount;
  while (amount > 0 && role[start] === 0 && !run.stopped) {
    /** Node → the slot that reached it. Its order is the queue. */
    const via = new Map<number, number>().set(start, -1);
    let end = -1;
    for (const u of via.keys()) {
      if (role[u] !== 0 || u === tip) {
        end = u;
        break;
      }
      for (let slot = first[u]; slot < first[u + 1]; slot++) {
        if (inflow(graph, against(slot)) > 0 && !via.has(head[slot])) via.set(head[slot], slot);
      }
      run.spend(SEARCH_COST + first[u + 1] - first[u]);
    }
    // Only a rounding error can have no path.
    if (end < 0) {
      run.rounded += amount * 2 ** 52;
      break;
    }
    const path: number[] = [];
    let part = amount;
    for (let slot = via.get(end) as number; slot >= 0; slot = via.get(head[twin[slot]]) as number) {
      path.push(against(slot));
      part = Math.min(part, inflow(graph, against(slot)));
    }
    for (const slot of path) {
      noteReading(run, slot);
      takeBack(graph, slot, part);
      changed.push(slot);
    }
    amount -= part;
    if (end === tip && role[end] === 0) lost -= part;
  }
  return lost;
}
