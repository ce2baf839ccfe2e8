// Problem: the heaviest set without conflicts on a bit matrix, if it outweighs a floor.
// Method: branch-and-bound by colouring and unit propagation, after Li, Jiang and Manyà's MoMC, in assembly/. This is
// its host, which hands out the parts and swaps searches in and out of one instance.
// Invariants: no set in a finished part outweighs the floor or the best set found.
// Cost: exponential; n²/8 bytes for the matrix, and a few copies of it.
import type { Budget } from '@anticlique/runtime';
import { bitsetModule, type Exports } from '../compiled/bitset.js';
import { PartQueue } from '../lanes/part-queue.js';
import { TUNING } from '../tuning.js';

/** The most vertices that the module takes; assembly/problem.ts sizes its arrays by the same number. */
export const MAX_MATRIX_VERTICES = 4096;

/** One instance serves the whole thread, since each instance reserves gigabytes of address space. */
let instance: Exports | null | undefined;
/** The unfinished search whose state is in the instance's memory. */
let resident: MatrixSearch | undefined;

/** Whether the module can search this many vertices. Without WebAssembly, or its address space, it can search none. */
export function fitsMatrix(n: number): boolean {
  if (n > MAX_MATRIX_VERTICES) return false;
  if (instance === undefined) instance = bitsetModule.instantiate([]) ?? null;
  return instance !== null;
}

/** Writes a problem: vertex → its weight, and a zeroed row of `stride` words a vertex for those it conflicts with. */
export type ProblemWriter = (weights: Float64Array, matrix: Int32Array, stride: number) => void;

/** A paused or running search of the module for a conflict-free set that is heavier than a floor. */
export class MatrixSearch {
  /** Whether no part is left to take. Other lanes may still be on theirs. */
  finished = false;
  spent = 0;
  /** A rough guess at the work of the whole search. */
  forecast = 1;
  /** The open part, and the work at which it began; the mean work of the last parts, and the most of any. */
  private part = 0;
  private partStart = 0;
  private recentPart = 0;
  private largestPart = 0;
  private saved: Uint8Array | undefined;

  constructor(
    private readonly n: number,
    private readonly write: ProblemWriter,
    private readonly queue = new PartQueue(n),
  ) {}

  /** Whether all lanes have finished. */
  get isComplete(): boolean {
    return this.queue.progress().open === 0;
  }

  /** Goes on looking above `floor`, which may only rise from call to call. Returns the heaviest new set, if any. */
  run(floor: number, budget: Budget): Int32Array | undefined {
    const spentBefore = budget.spent;
    const wasm = this.enter();
    const before = wasm.raise(floor);
    do {
      if (wasm.depth() > 0) wasm.search(TUNING.stepWork);
      else {
        const best = wasm.raise(floor);
        let part = this.queue.next(best);
        // The module numbers its parts so that one bound may settle all that remain.
        if (part >= 0 && wasm.limits(part + 1, best)) while (part >= 0) part = this.queue.next(best);
        this.endPart(this.spent + budget.spent - spentBefore, part);
        if (part >= 0) wasm.begin(part);
        else this.finished = true;
      }
    } while (!budget.spend(wasm.takeWork() + 50) && !this.finished);
    this.spent += budget.spent - spentBefore;
    this.forecast = this.spent + (this.finished ? 0 : this.workLeft(wasm.shallowest(), wasm.depth()));
    if (this.finished) resident = undefined;
    return wasm.raise(floor) > before ? wasm.bestSet.slice(0, wasm.bestSize()) : undefined;
  }

  /** A true limit on every set, from `low` to the known limit `high`: by the parts that are done, and bisection. */
  tighten(low: number, high: number, budget: Budget): number {
    const { open, weight } = this.queue.progress();
    low = Math.max(low, weight);
    if (open === 0) return Math.min(low, high);
    if (this.finished) return high;
    const wasm = this.enter();
    // Ten halvings settle the leading digits, which is all that a gap shows.
    for (let step = 0; step < 10 && low < high; step++) {
      const middle = low + Math.floor((high - low) / 2);
      if (wasm.limits(open, middle)) high = middle;
      else low = middle + 1;
      budget.spend(wasm.takeWork());
    }
    return high;
  }

  private endPart(spent: number, next: number): void {
    const work = spent - this.partStart;
    this.recentPart += (work - this.recentPart) / TUNING.rememberedParts;
    this.largestPart = Math.max(this.largestPart, work);
    this.partStart = spent;
    this.part = next;
  }

  /** A part is taken to be like the last ones, until it outgrows them and the shape of its tree has to tell. */
  private workLeft(shallowest: number, depth: number): number {
    const inPart = this.spent - this.partStart;
    const isLarge = inPart > Math.max(TUNING.bitsetTrialWork, TUNING.bitsetGrowth * this.largestPart);
    const part = isLarge ? inPart * TUNING.bitsetGrowth ** shallowest : Math.max(inPart, this.recentPart);
    // A part's work grows with its vertices to the power of the depth.
    return part * (1 + this.part / (TUNING.leastPartDepth + depth));
  }

  private enter(): Exports {
    const wasm = instance ?? (fitsMatrix(this.n) && instance);
    if (!wasm) throw new Error('Internal error: the bitset search has no module');
    if (resident === this) return wasm;
    const { n } = this;
    if (resident) resident.saved = wasm.block.slice(0, wasm.usedBytes());
    wasm.arrange(n);
    if (this.saved) wasm.block.set(this.saved);
    else {
      const { buffer, byteOffset } = wasm.given;
      const stride = 2 * Math.max(Math.ceil(n / 64), 2);
      const matrix = new Int32Array(buffer, byteOffset + 8 * n, n * stride).fill(0);
      this.write(new Float64Array(buffer, byteOffset, n), matrix, stride);
      wasm.takeProblem(n);
    }
    this.saved = undefined;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    resident = this;
    return wasm;
  }
}
