import { OverfullError } from '@anticlique/packing';
import { sumChosen, type Task } from '@anticlique/runtime';
import { WORK_PER_SECOND } from '@anticlique/runtime/internal';
import type { NumberedModel } from '../model/read-model.js';
import { fillGreedily } from '../search/greedy.js';
import { Selection } from '../state/selection.js';
import { CORE_QUOTA, CORE_SHARES, LINE_WORK, MOST_PAIRS, RELAXED_SHARE, WORK_PER_PAIR } from '../tuning.js';
import { packed, type Relaxed } from './packed.js';
import { Rows } from './rows.js';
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
 * checked exactly and repaired, each fault becomes a cover inequality, and the next round starts. Dense planes
 * get their choices from cores of growing size, whose overlaps can be listed.
 */
export class Optimizer {
  private readonly relaxed: Relaxed;
  private readonly cuts = new Rows();
  private hasLines = false;

  constructor(
    readonly model: NumberedModel,
    run: Run,
  ) {
    this.relaxed = packed(model, Math.min(workOf(run) / WORK_PER_PAIR, MOST_PAIRS));
  }

  *optimize(run: Run, { required = [], forbidden = [], initial, listener }: Attempt = {}): Task<Answer> {
    const { model: whole } = this;
    const model = { ...whole, required: whole.required.concat(required), forbidden: whole.forbidden.concat(forbidden) };
    const { isRounded, dense } = this.relaxed;
    if (isRounded || dense.length > 0) return yield* this.solveInRounds(model, run, initial, listener);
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
    const forbidden = leaders(model.forbidden).concat(Array.from(this.relaxed.model.forbidden ?? []));
    const answer = yield* run.solve(
      { ...this.cuts.addedTo(this.relaxed.model), required: leaders(model.required), forbidden },
      initial && leaders(initial),
      listener && ((weight, bound, vertices) => listener(weight, bound, () => withMates(vertices()))),
    );
    return { ...answer, vertices: withMates(answer.vertices) };
  }

  private *solveInRounds(model: NumberedModel, run: Run, initial: number[] = [], listener?: Listener): Task<Answer> {
    const { dense } = this.relaxed;
    const selection = new Selection(model);
    const total = model.weights.reduce((sum, weight) => sum + Math.max(weight, 0), 0);
    const excess = dense.reduce((most, plane) => Math.max(most, plane.excess()), 0);
    const best: Answer = { vertices: [], weight: -Infinity, bound: total - excess };
    /** Repairs a set, and says whether it was valid. */
    const offer = (vertices: number[], take: (v: number) => unknown, isMaximal: boolean): boolean => {
      selection.rollback();
      for (const v of vertices.toSorted((u, v) => model.weights[v] - model.weights[u])) take(v);
      const isValid = vertices.every((v) => selection.chosen[v]);
      if (!isValid || !isMaximal) fillGreedily(selection);
      const weight = sumChosen(model.weights, selection.chosen);
      if (weight > best.weight) Object.assign(best, { vertices: selection.vertices(), weight });
      listener?.(best.weight, best.bound, () => best.vertices);
      return isValid;
    };
    const add = (v: number): void => selection.addInTurn([v]);
    const isDone = (): boolean => best.weight >= best.bound || run.isOver;
    selection.commit();
    if (dense.length > 0 || initial.length > 0) offer(initial, add, false);
    yield model.demands.count;

    const lineWork = dense.reduce((sum, { items }) => sum + LINE_WORK * items.length, 0);
    for (let round = 0; dense.length > 0 && !isDone(); round++) {
      if (round >= CORE_SHARES.length && workOf(run) >= lineWork) break;
      const kept = new Set(best.vertices);
      const outside = dense.flatMap((plane) => plane.outsideCore(CORE_QUOTA * 2 ** round)).filter((v) => !kept.has(v));
      const share = run.share(CORE_SHARES[round] ?? RELAXED_SHARE);
      const core = new Optimizer({ ...model, forbidden: model.forbidden.concat(outside) }, share);
      if (core.relaxed.dense.length > 0) break;
      const { vertices, weight, bound } = yield* core.optimize(share, { initial: best.vertices });
      if (outside.length === 0) best.bound = Math.min(best.bound, bound);
      if (weight > best.weight) offer(vertices, add, false);
    }
    const checked: Listener | undefined =
      listener &&
      ((weight, bound, vertices) => {
        best.bound = Math.min(best.bound, bound);
        if (dense.length === 0 && weight > best.weight) offer(vertices(), add, true);
        else listener(best.weight, best.bound, () => best.vertices);
      });
    while (best.weight === -Infinity || (!isDone() && workOf(run) >= lineWork)) {
      if (!this.hasLines) for (const plane of dense) plane.drawLines(this.cuts, (v) => model.mates.leaderOf(v));
      this.hasLines = true;
      const { vertices, bound } = yield* this.solve(model, run.share(RELAXED_SHARE), best.vertices, checked);
      best.bound = Math.min(best.bound, bound);
      if (offer(vertices, (v) => this.chooseOrCut(selection, v), true)) break;
    }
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

/** What is left of a run. Under a work limit the clock must not decide anything. */
function workOf(run: Run): number {
  return run.workLeft < Infinity ? run.workLeft : run.secondsLeft * WORK_PER_SECOND;
}
