import { isList } from '../columns.js';
import { FlowError } from '../errors.js';
import {
  type Closure,
  type FlowOptions,
  type Interruptible,
  type Matching,
  maximumClosure,
  maximumMatching,
} from '../index.js';
import { type ByNode, type Id, Names } from './names.js';

/** `pairs` are those that are allowed, as `[left, right]`. The two sides have separate ids. */
export function namedMatching<Left extends Id, Right extends Id>(
  pairs: Iterable<readonly [Left, Right]>,
  options?: Interruptible,
): Pick<Matching, 'status' | 'size'> & { rightOf: Map<Left, Right>; cover: { left: Left[]; right: Right[] } } {
  if (!isList(pairs)) throw new FlowError('invalid-size', 'The pairs must be a list of [left, right]');
  const [left, right] = [new Names<Left>(), new Names<Right>()];
  const edges = Array.from(pairs, ([u, v]) => [left.add(u), right.add(v)]);
  const graph = { leftCount: left.ids.length, rightCount: right.ids.length, edges };
  const { status, size, leftMate, leftCover, rightCover } = maximumMatching(graph, options);
  const cover = { left: left.marked(leftCover), right: right.marked(rightCover) };
  return { status, size, rightOf: left.mapTo(right, leftMate), cover };
}

/** `weights` names every item, and in `requires` the pair `[a, b]` means that taking `a` requires `b`. */
export function namedClosure<Item extends Id = string>(
  { weights, requires }: { weights: ByNode<Item>; requires: Iterable<readonly [NoInfer<Item>, NoInfer<Item>]> },
  options?: FlowOptions,
): Omit<Closure, 'smallest' | 'largest'> & { smallest: Item[]; largest: Item[] } {
  if (!weights || !isList(requires))
    throw new FlowError('invalid-size', 'Give weights by id, and a list of what requires what');
  const names = new Names<Item>();
  const numbered: number[] = [];
  for (const [id, weight] of isList(weights) ? weights : Object.entries(weights)) {
    if (!Number.isFinite(weight) || names.add(id as Item) < numbered.length) {
      throw new FlowError('invalid-weight', `Item ${id} has weight ${weight}; expected one finite number`);
    }
    numbered.push(weight);
  }
  const closure = maximumClosure(
    { weights: numbered, requires: Array.from(requires, (pair) => names.findAll(pair)) },
    options,
  );
  return { ...closure, smallest: names.marked(closure.smallest), largest: names.marked(closure.largest) };
}
