import type { Task } from '@anticlique/runtime';
import { Room } from '../model/room.js';
import type { Part } from '../parts.js';

/** Depth-first search that takes each item before it leaves it out. */
export function* branch(part: Part): Task {
  const { n, weights } = part.problem;
  const room = new Room(part.problem);
  const taken: number[] = [];
  for (let next = 0; ; yield n) {
    let reach = room.weight;
    for (let item = next; item < n; item++) if (room.fits(item)) reach += weights[item];
    if (room.weight > part.weight) part.offer(room.chosen);
    if (reach > part.weight) {
      while (!room.fits(next)) next++;
      room.add(next);
      taken.push(next++);
    } else if (taken.length > 0) {
      next = taken.pop() as number;
      room.remove(next++);
    } else return part.tighten(part.weight);
  }
}
