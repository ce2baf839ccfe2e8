// Graphs that a plain method solves, with their vertices shuffled so that a solver has to find the structure.
import { Random } from '@anticlique/graph';
import { checkWhole, type CommonOptions, type EdgeVisitor } from '../parameters.js';
import { hypergeometric } from '../sampling.js';

export interface BandModel extends CommonOptions {
  model: 'band';
  n: number;
  /** How many of the next vertices each may be joined to. Defaults to 19. */
  reach?: number;
  /** The chance of each such edge. Defaults to 0.3. */
  density?: number;
}

export interface BipartiteModel extends CommonOptions {
  model: 'bipartite';
  n: number;
  m: number;
}

export function bandEdges({ n, reach = 19, density = 0.3, seed = 1 }: BandModel, visit: EdgeVisitor): void {
  checkWhole('reach', reach, 1);
  checkWhole('The number of pairs', n * Math.min(reach, n), 0, 2 ** 30 - 1);
  if (!(density >= 0 && density <= 1)) throw new RangeError(`density must be from 0 to 1, not ${density}`);
  const random = new Random(seed);
  const names = shuffled(n, random);
  for (let v = 0; v < n; v++) {
    for (let u = v + 1; u < n && u <= v + reach; u++) if (random.float() < density) visit(names[v], names[u]);
  }
}

/** Each vertex of one half draws its share of the edges. */
export function bipartiteEdges({ n, m, seed = 1 }: BipartiteModel, visit: EdgeVisitor): void {
  const [left, right] = [Math.floor(n / 2), Math.ceil(n / 2)];
  checkWhole('m', m, 0, Math.min(left * right, 2 ** 30 - 1));
  const random = new Random(seed);
  const names = shuffled(n, random);
  for (let v = 0, undrawn = m; v < left; v++) {
    const degree = hypergeometric(random, right, undrawn, (left - v) * right - undrawn);
    for (let i = left; i < left + degree; i++) {
      const drawn = i + random.int(n - i);
      [names[i], names[drawn]] = [names[drawn], names[i]];
      visit(names[v], names[i]);
    }
    undrawn -= degree;
  }
}

function shuffled(n: number, random: Random): Int32Array {
  const names = new Int32Array(n).map((_, v) => v);
  random.shuffle(names);
  return names;
}
