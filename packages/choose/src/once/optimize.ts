import { OverfullError } from '@anticlique/packing';
import { type Budget, runFor, sumChosen, type Task, until } from '@anticlique/runtime';
import type { NumberedModel } from '../model/read-model.js';
import { fillGreedily } from '../search/greedy.js';
import { NeighborhoodSearch } from '../search/neighborhood-search.js';
import { Selection } from '../state/selection.js';
import { DENSE_SHARE, MOST_PAIRS, PAIRS_PER_SECOND, PAIRS_PER_WORK, REPAIR_WORK, ROUNDED_SHARE } from '../tuning.js';
import { packed, type Relaxation } from './packed.js';
import { type Packed, Rows } from './rows.js';
import type { Answer, Listener, Run } from './run.js';

export interface Attempt {
  /** Besides the model's own. */
  required?: number[];
  forbidden?: number[];
  initial?: number[];
  listener?: Listener;
}

/**
 * Finds heaviest choices of a model with integer weights.
 *
 * Method: packing solves it. Where packing's model is only a relaxation, its bound still holds. Its choice is then
 * checked exactly and repaired, each fault becomes a cover inequality, and the next round starts.
 */
export class Optimizer {
  private readonly packed: Packed;
  private readonly relaxation: Relaxation;
  private readonly cuts = new Rows();

  constructor(
    readonly model: NumberedModel,
    run: Run,
  ) {
    // Under a work limit the clock must not decide anything.
    const pairs = run.workLeft < Infinity ? run.workLeft * PAIRS_PER_WORK : run.secondsLeft * PAIRS_PER_SECOND;
    ({ model: this.packed, relaxation: this.relaxation } = packed(model, Math.min(pairs, MOST_PAIRS)));
  }

  *optimize(run: Run, { required = [], forbidden = [], initial, listener }: Attempt = {}): Task<Answer> {
    const { model: whole } = this;
    const model = { ...whole, required: whole.required.concat(required), forbidden: whole.forbidden.concat(forbidden) };
    if (this.relaxation !== 'none') return yield* this.solveInRounds(model, run, initial, listener);
    try {
      return yield* this.solve(model, run, initial, listener);
    } catch (error) {
      // This throws the same in the caller's terms.
      if (error instanceof OverfullError) new Selection(model);
      throw error;
    }
  }

  private *solve(model: NumberedModel, run: Run, initial?: number[], listener?: Listener): Task<Answer> {
    const { mates } = model;
    const leaders = (vertices: number[]): number[] => vertices.map((v) => mates.leaderOf(v));
    const withMates = (vertices: number[]): number[] =>
      mates.isEmpty ? vertices : vertices.flatMap((v) => mates.of(v)).sort((u, v) => u - v);
    const forbidden = leaders(model.forbidden).concat(Array.from(this.packed.forbidden ?? []));
    const answer = yield* run.solve(
      { ...this.cuts.addedTo(this.packed), required: leaders(model.required), forbidden },
      initial && leaders(initial),
      listener && ((weight, bound, vertices) => listener(weight, bound, () => withMates(vertices()))),
    );
    return { ...answer, vertices: withMates(answer.vertices) };
  }

  private *solveInRounds(model: NumberedModel, run: Run, initial: number[] = [], listener?: Listener): Task<Answer> {
    const isDense = this.relaxation === 'dense';
    const selection = new Selection(model);
    const search = new NeighborhoodSearch(selection, run.settings.seed);
    const best: Answer = { vertices: [], weight: -Infinity, bound: Infinity };
    const note = (): void => {
      const weight = sumChosen(model.weights, selection.chosen);
      if (weight <= best.weight) return;
      Object.assign(best, { vertices: selection.vertices(), weight });
      if (best.bound < Infinity) listener?.(weight, best.bound, () => best.vertices);
    };
    const sweep = (slice: Budget): void => {
      search.sweep(slice);
      note();
    };
    selection.commit();
    selection.addInTurn(initial);
    fillGreedily(selection);
    note();
    do {
      yield model.demands.count;
      const { vertices, bound } = yield* this.solve(
        model,
        run.share(isDense ? DENSE_SHARE : ROUNDED_SHARE),
        best.vertices,
      );
      best.bound = Math.min(best.bound, bound);
      selection.rollback();
      const cuts = this.cuts.count;
      for (const v of vertices.sort((u, v) => model.weights[v] - model.weights[u])) this.chooseOrCut(selection, v);
      if (cuts < this.cuts.count) fillGreedily(selection);
      note();
      if (cuts === this.cuts.count && !isDense) break;
      if (!isDense) continue;
      selection.rollback();
      selection.addInTurn(best.vertices);
      const work = run.budget.limited ? Infinity : REPAIR_WORK * model.weights.length;
      yield* until(() => run.isOver || best.weight >= best.bound, runFor(sweep, work, run.budget));
    } while (best.weight < best.bound && !run.isOver);
    return best;
  }

  /** Those that fill a resource with v, and any that take at least as much where they all meet, cannot all be had. */
  private chooseOrCut(selection: Selection, v: number): void {
    if (selection.chosen[v]) return;
    if (selection.isFree(v)) return selection.flip(v);
    const { cuts } = this;
    selection.tryBundle(v, (u) => {
      const [{ use }] = selection.obstaclesOf(u, 'first');
      if (!use) throw new Error('Internal error: a conflict. Please report this model.');
      const cover = new Set([use, ...use.resource.blockersOf(use, 'first')]);
      const row = cuts.open(cover.size - 1);
      const meeting = { ...use };
      for (const { minX, minY, maxX, maxY, amount } of cover) {
        meeting.minX = Math.max(meeting.minX, minX);
        meeting.minY = Math.max(meeting.minY, minY);
        meeting.maxX = Math.min(meeting.maxX, maxX);
        meeting.maxY = Math.min(meeting.maxY, maxY);
        meeting.amount = Math.max(meeting.amount, amount);
      }
      for (const other of use.resource.users.search(meeting)) {
        const spans =
          other.minX <= meeting.minX &&
          meeting.maxX <= other.maxX &&
          other.minY <= meeting.minY &&
          meeting.maxY <= other.maxY;
        if (spans && other.amount >= meeting.amount) cover.add(other);
      }
      for (const { item } of cover) cuts.take(row, selection.graph.mates.leaderOf(item));
    });
  }
}
