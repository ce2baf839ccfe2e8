// The basic and the extended single-edge rule. Both only drop neighbours, so there is nothing to lift.
import { Span } from '../../../tooling/assembly/span';
import { MAX_DEGREE, remove } from './graph';
import { isMarked, measure, tidy, toggleMarks, vertex } from './vertices';

/** Adjacency entries that the last call visited. */
export let visited = 0;
/** For the basic rule and then the extended one: how often it applied, and how many vertices that removed. */
export const singleEdgeTally = changetype<Span<i32>>(memory.data(16, 4));
const doomed = changetype<Span<i32>>(memory.data(4 * (MAX_DEGREE + 1), 4));

/** For a vertex of at most `MAX_DEGREE`. Says whether any of its neighbours went. */
export function applySingleEdge(v: i32, withExtended: bool): bool {
  const list = measure(v);
  const record = vertex(v);
  const deficit = record.around - record.weight;
  let isListMarked = false;
  let count = 0;
  visited = record.degree;
  for (let i = 0; i < record.degree && count == 0; i++) {
    const u = list[i];
    const other = vertex(u);
    const isRival = withExtended && other.weight >= deficit;
    if (!(isRival || (other.weight <= record.weight && other.around >= record.around))) continue;
    if (other.degree > MAX_DEGREE) continue;
    if (!isListMarked) toggleMarks(list, record.degree);
    isListMarked = true;
    visited += other.degree;
    const theirs = tidy(u);
    let shared: f64 = 0;
    for (let j = 0; j < other.degree; j++) {
      if (!isMarked(theirs[j])) continue;
      shared += vertex(theirs[j]).weight;
      if (isRival) doomed[count++] = theirs[j];
    }
    // Never both rules at once: the extended one counts on u staying.
    const tally = singleEdgeTally.from(count == 0 ? 0 : 2);
    if (count == 0 && shared >= deficit) doomed[count++] = u;
    tally[0] += min(count, 1);
    tally[1] += count;
  }
  if (isListMarked) toggleMarks(list, record.degree);
  for (let i = 0; i < count; i++) remove(doomed[i]);
  return count > 0;
}
