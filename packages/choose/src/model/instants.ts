/**
 * Renumbers times so that each instant, which ends as it starts, gets a stretch of its own: after all that end at its
 * time, and before all that start then. To packing it would take nothing.
 */
export function spreadInstants(start: Float64Array | number[], end: Float64Array | number[]): void {
  let instants = 0;
  for (let i = 0; i < start.length; i++) if (start[i] === end[i]) instants++;
  if (instants === 0) return;
  const slots = new Map<number, number>();
  Float64Array.from([...start, ...end])
    .sort()
    .forEach((time, rank) => slots.set(time, rank * (instants + 1)));
  for (let i = 0, seen = 0; i < start.length; i++) {
    const [first, last] = [slots.get(start[i]), slots.get(end[i])] as number[];
    start[i] = first + (first === last ? seen++ : instants);
    end[i] = first === last ? start[i] + 1 : last;
  }
}
