import RBush from 'rbush';

/** A stretch of time is a square on the diagonal, so that the tree splits it as well along one axis as the other. */
export interface Box {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

export const stretch = (start: number, end: number): Box => ({ minX: start, minY: start, maxX: end, maxY: end });
export const FOR_GOOD = /* @__PURE__ */ stretch(-Infinity, Infinity);

/** Boxes that only touch do not overlap. */
export function overlaps(a: Box, b: Box): boolean {
  return a.minX < b.maxX && b.minX < a.maxX && a.minY < b.maxY && b.minY < a.maxY;
}

/** A changing set of uses of one resource, searched by box. */
export class UseIndex<Use extends Box> {
  size = 0;
  private readonly forGood: Use[] = [];
  /** Those that enter the tree once it is needed, since many at once load faster. */
  private pending?: Use[];
  private tree?: RBush<Use>;

  /** Whether every search finds them all. */
  get isRow(): boolean {
    return this.forGood.length === this.size;
  }

  add(use: Use): void {
    this.size++;
    (use.minX === -Infinity ? this.forGood : (this.pending ??= [])).push(use);
  }

  delete(use: Use): void {
    this.size--;
    if (use.minX === -Infinity) {
      const { forGood } = this;
      forGood[forGood.lastIndexOf(use)] = forGood[forGood.length - 1];
      forGood.pop();
    } else if (this.pending?.at(-1) === use) this.pending.pop();
    else this.load()?.remove(use);
  }

  /** Those that overlap a box. The list holds only until the next change. */
  search(box: Box): readonly Use[] {
    if (this.isRow) return this.forGood;
    const found = this.load()?.search(box) ?? [];
    let kept = 0;
    for (let i = 0; i < found.length; i++) if (overlaps(found[i], box)) found[kept++] = found[i];
    found.length = kept;
    for (const use of this.forGood) found.push(use);
    return found;
  }

  load(): RBush<Use> | undefined {
    const { pending } = this;
    if (!pending?.length) return this.tree;
    const tree = (this.tree ??= new RBush<Use>());
    // A bulk load into a tree that is in use would be one branch that overlaps all others.
    if (pending.length > this.size / 2) tree.load(pending);
    else for (const use of pending) tree.insert(use);
    this.pending = undefined;
    return tree;
  }
}
