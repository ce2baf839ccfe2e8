import { roughlyDescending } from '@anticlique/graph';
import type { Use } from '../state/resource.js';
import type { Selection } from '../state/selection.js';

/** Makes a selection maximal, in the order of weight over what an item displaces (GWMIN of Sakai et al.). */
export function fillGreedily(selection: Selection): void {
  const { graph } = selection;
  const crowds = graph.resources.map(() => new Crowd());
  for (let v = 0; v < graph.n; v++) for (const use of graph.usesOf(v)) crowds[use.resource.number].add(use);
  const scores = new Float64Array(graph.n);
  for (let v = 0; v < graph.n; v++) {
    let displaced = graph.neighbors.size[v] + 1;
    for (const use of graph.usesOf(v)) displaced += crowds[use.resource.number].displacedBy(use);
    scores[v] = Math.max(graph.weights[v], 0) / displaced;
  }
  for (const bundle of graph.mates.all()) {
    const mean = bundle.reduce((sum, v) => sum + scores[v] / bundle.length, 0);
    for (const v of bundle) scores[v] = v === bundle[0] ? mean : 0;
  }
  selection.addInTurn(roughlyDescending(scores));
}

/** The users of a resource, as if they were spread evenly. */
class Crowd {
  private left = Infinity;
  private right = -Infinity;
  private top = Infinity;
  private bottom = -Infinity;
  private widths = 0;
  private heights = 0;

  add({ minX, minY, maxX, maxY }: Use): void {
    if (maxX === Infinity) return;
    this.left = Math.min(this.left, minX);
    this.right = Math.max(this.right, maxX);
    this.top = Math.min(this.top, minY);
    this.bottom = Math.max(this.bottom, maxY);
    this.widths += maxX - minX;
    this.heights += maxY - minY;
  }

  displacedBy({ minX, minY, maxX, maxY, amount, resource }: Use): number {
    const { size } = resource.users;
    // The less of the capacity a use takes, the less room is wasted around it.
    const part = share(amount, resource.capacity);
    const across = share(maxX - minX + (Math.sqrt(part) * this.widths) / size, this.right - this.left);
    const down = resource.isPlane ? share(maxY - minY + this.heights / size, this.bottom - this.top) : 1;
    return (size - 1) * across * down * part;
  }
}

const share = (part: number, whole: number): number => (part < whole ? part / whole : 1);
