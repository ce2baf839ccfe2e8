// Problem: the heaviest set without conflicts on a bit matrix, if it outweighs a floor.
// Method: branch-and-bound by colouring and unit propagation, after Li, Jiang and Manyà's MoMC, in assembly/. This is
// its host, which hands out the parts and swaps searches in and out of one instance.
// Invariants: no set in a finished part outweighs the floor or the best set found.
// Cost: exponential; n²/8 bytes for the matrix, and a few copies of it.
import type { Budget } from '@anticlique/runtime';
import { instantiate } from './kernel-bytes.js';
import { PartQueue } from '../lanes/part-queue.js';
import { TUNING } from '../tuning.js';

/** The most vertices that the kernel takes; assembly/problem.ts sizes its arrays by the same number. */
export const MAX_KERNEL_VERTICES = 4096;
/** Enough for that many. Pages cost nothing until they are touched. */
const PAGES = 256;
/** The header of assembly/index.ts: a double, these integers, and more. */
const HEADER_BYTES = 48;
const DEPTH = 0;
const BEST_SIZE = 1;
const SHALLOWEST = 2;

/** See assembly/index.ts. */
interface KernelExports {
  memory: WebAssembly.Memory;
  blockStart(): number;
  blockEnd(): number;
  layOut(n: number): number;
  takeProblem(n: number): void;
  limits(count: number, weight: number): number;
  begin(part: number): void;
  search(limit: number): void;
  takeWork(): number;
}

/** One instance serves the whole thread, since each instance reserves gigabytes of address space. */
let instance: KernelExports | null | undefined;
/** The unfinished search whose state is in the instance's memory. */
let resident: KernelSearch | undefined;

/** Whether the kernel can search this many vertices. Without WebAssembly, or its address space, it can search none. */
export function fitsKernel(n: number): boolean {
  if (n > MAX_KERNEL_VERTICES) return false;
  try {
    if (instance === undefined) instance = instantiate(PAGES) as KernelExports;
  } catch {
    instance = null;
  }
  return instance !== null;
}

/** Writes a problem: vertex → its weight, and a zeroed row of `stride` words a vertex for those it conflicts with. */
export type ProblemWriter = (weights: Float64Array, matrix: Int32Array, stride: number) => void;

/** A paused or running search of the WebAssembly kernel for a conflict-free set that is heavier than a floor. */
export class KernelSearch {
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
    const kernel = this.enter();
    const { buffer } = kernel.memory;
    const start = kernel.blockStart();
    const best = new Float64Array(buffer, start, 1);
    const header = new Int32Array(buffer, start + 8, 3);
    const before = (best[0] = Math.max(best[0], floor));
    do {
      if (header[DEPTH] > 0) kernel.search(TUNING.stepWork);
      else {
        let part = this.queue.next(best[0]);
        // The kernel numbers its parts so that one bound may settle all that remain.
        if (part >= 0 && kernel.limits(part + 1, best[0])) while (part >= 0) part = this.queue.next(best[0]);
        this.endPart(this.spent + budget.spent - spentBefore, part);
        header[SHALLOWEST] = this.n;
        if (part >= 0) kernel.begin(part);
        else this.finished = true;
      }
    } while (!budget.spend(kernel.takeWork() + 50) && !this.finished);
    this.spent += budget.spent - spentBefore;
    this.forecast = this.spent + (this.finished ? 0 : this.workLeft(header[SHALLOWEST], header[DEPTH]));
    if (this.finished) resident = undefined;
    return best[0] > before ? new Int32Array(buffer, start + HEADER_BYTES, header[BEST_SIZE]).slice() : undefined;
  }

  /** A true limit on every set, from `low` to the known limit `high`: by the parts that are done, and bisection. */
  tighten(low: number, high: number, budget: Budget): number {
    const { open, weight } = this.queue.progress();
    low = Math.max(low, weight);
    if (open === 0) return Math.min(low, high);
    if (this.finished) return high;
    const kernel = this.enter();
    // Ten halvings settle the leading digits, which is all that a gap shows.
    for (let step = 0; step < 10 && low < high; step++) {
      const middle = low + Math.floor((high - low) / 2);
      if (kernel.limits(open, middle)) high = middle;
      else low = middle + 1;
      budget.spend(kernel.takeWork());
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

  private enter(): KernelExports {
    const kernel = instance ?? (fitsKernel(this.n) && instance);
    if (!kernel) throw new Error('Internal error: the bitset search has no kernel');
    if (resident === this) return kernel;
    const { n } = this;
    const start = kernel.blockStart();
    if (resident) resident.saved = new Uint8Array(kernel.memory.buffer).slice(start, kernel.blockEnd());
    const input = kernel.layOut(n);
    const { buffer } = kernel.memory;
    if (this.saved) new Uint8Array(buffer).set(this.saved, start);
    else {
      const stride = 2 * Math.max(Math.ceil(n / 64), 2);
      this.write(new Float64Array(buffer, input, n), new Int32Array(buffer, input + 8 * n, n * stride).fill(0), stride);
      kernel.takeProblem(n);
    }
    this.saved = undefined;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    resident = this;
    return kernel;
  }
}
