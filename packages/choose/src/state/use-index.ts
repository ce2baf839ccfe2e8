import RBush from 'rbush';

/** A rectangle, or a stretch of time along both axes. */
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

/** RBush's documented format. The children of a leaf are uses. */
interface Node extends Box {
  children: Node[];
  leaf: boolean;
}

/** Holds each stretch as the point (start, end), so that a search can bound either from both sides. */
class StretchTree<Use extends Box> extends RBush<Use> {
  override toBBox({ minX, maxX }: Use): Box {
    return { minX, minY: maxX, maxX: minX, maxY: maxX };
  }

  override compareMinY(a: Use, b: Use): number {
    return a.maxX === b.maxX ? 0 : a.maxX - b.maxX;
  }
}

/** A changing set of uses of one resource, searched by box. */
export class UseIndex<Use extends Box> {
  size = 0;
  private readonly forGood: Use[] = [];
  /** Those that enter the tree once it is needed, since many at once load faster. */
  private pending?: Use[];
  private tree?: RBush<Use>;
  /** The options of one request ask the same in turn. */
  private lastBox?: Box;
  private lastFound: Use[] = this.forGood;

  constructor(private readonly isPlane: boolean) {}

  /** Whether every search finds them all. */
  get isRow(): boolean {
    return this.forGood.length === this.size;
  }

  add(use: Use): void {
    this.size++;
    this.lastBox = undefined;
    (use.minX === -Infinity ? this.forGood : (this.pending ??= [])).push(use);
  }

  delete(use: Use): void {
    this.size--;
    this.lastBox = undefined;
    if (use.minX === -Infinity) {
      const { forGood } = this;
      forGood[forGood.lastIndexOf(use)] = forGood[forGood.length - 1];
      forGood.pop();
    } else if (this.pending?.at(-1) === use) this.pending.pop();
    else this.load()?.remove(use);
  }

  /**
   * Those that overlap a box; the list holds only until the next change. In the tree it stops once it has `enough`,
   * `turn` says where it begins, and it may pass over stretches that do not lie `within`. RBush's own search cannot.
   */
  search(box: Box, enough = Infinity, turn = 0, within = FOR_GOOD): readonly Use[] {
    if (this.isRow) return this.forGood;
    const { minX, minY, maxX, maxY } = box;
    const { lastBox: last } = this;
    if (last?.minX === minX && last.maxX === maxX && last.minY === minY && last.maxY === maxY) return this.lastFound;
    const found = this.forGood.slice(0, enough);
    const stack = [this.load()?.toJSON() as Node];
    for (let node = stack.pop(); node && found.length < enough; node = stack.pop()) {
      const { children, leaf } = node;
      const { length } = children;
      // Two loops, so that each sees one kind of object.
      if (leaf) {
        for (let i = 0; i < length; i++) {
          const use = children[i] as Box as Use;
          if (use.minX < maxX && minX < use.maxX && use.minY < maxY && minY < use.maxY) found.push(use);
        }
        continue;
      }
      for (let i = 0, k = turn % length; i < length; i++, k = k + 1 < length ? k + 1 : 0) {
        const child = children[k];
        if (child.minX >= maxX || child.maxY <= minY) continue;
        if (
          this.isPlane ? minX < child.maxX && child.minY < maxY : within.minX <= child.maxX && child.minY <= within.maxX
        ) {
          stack.push(child);
        }
      }
      turn = (turn / length) | 0;
    }
    this.lastBox = found.length < enough && within === FOR_GOOD ? box : undefined;
    return (this.lastFound = found);
  }

  load(): RBush<Use> | undefined {
    const { pending } = this;
    if (!pending?.length) return this.tree;
    const tree = (this.tree ??= this.isPlane ? new RBush<Use>() : new StretchTree<Use>());
    // A bulk load into a tree that is in use would be one branch that overlaps all others.
    if (pending.length > this.size / 2) tree.load(pending);
    else for (const use of pending) tree.insert(use);
    this.pending = undefined;
    return tree;
  }
}
