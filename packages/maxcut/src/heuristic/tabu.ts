// Problem: leave a local optimum of single flips.
// Method: tabu search (Glover), with random tenures and the gains in a heap.
// Invariant: a vertex is either in the heap or on the list of the move that frees it.
// Cost: O(degree × log n) a move.
import { IndexedHeap, type Random } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { inSteps } from '@anticlique/runtime/internal';
import { TUNING } from '../tuning.js';
import type { FlipState } from './flip-state.js';

/** Makes the best move `moves` times, barring each moved vertex for a while. Leaves the state at the best cut seen. */
export function* tabuSearch(state: FlipState, moves: number, random: Random): Task {
  const { n, offsets, targets } = state.graph;
  const longest = Math.max(Math.min(n >> 1, 20), Math.floor(n / 10));
  const free = new IndexedHeap(n);
  // Gains are whole, so the fraction only breaks ties.
  const release = (v: number): void => free.set(v, state.gain(v) + random.float() / 2);
  /** Barred vertices, listed by the move that frees them. */
  const due = new Int32Array(longest + 1).fill(-1);
  const nextDue = new Int32Array(n);
  const bestSpins = state.spins.slice();
  let best = state.weight;
  let unsaved = false;
  let work = 0;
  yield* inSteps(n, 8, (first, end) => {
    for (let v = first; v < end; v++) release(v);
  });
  for (let move = 0; move < moves; move++) {
    for (let v = due[move % due.length]; v >= 0; v = nextDue[v]) release(v);
    due[move % due.length] = -1;
    const v = free.pop();
    if (unsaved && state.gain(v) < 0) {
      bestSpins.set(state.spins);
      work += n >> 6;
      unsaved = false;
    }
    work += 30 + 6 * state.flip(v);
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (free.has(targets[arc])) release(targets[arc]);
    const slot = (move + 1 + random.int(longest)) % due.length;
    nextDue[v] = due[slot];
    due[slot] = v;
    if (state.weight > best) {
      best = state.weight;
      unsaved = true;
    }
    if (work < TUNING.stepWork) continue;
    yield work;
    work = 0;
  }
  if (!unsaved) yield* state.assign((v) => bestSpins[v]);
}
