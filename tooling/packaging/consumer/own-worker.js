// An app's own worker, which keeps the solver off the page's thread.
import { graphFromEdges } from '@anticlique/graph';
import { loadHighs } from '@anticlique/lp';
import { solve } from '@anticlique/solver';
import { sparseEdges } from './graphs.mjs';

const solving = solve(graphFromEdges(3000, sparseEdges()), { threads: 2, timeLimit: 0, workLimit: 3e8 });
Promise.all([solving, loadHighs()]).then(([{ stats }, highs]) =>
  postMessage({ threads: stats.threads, loaded: !!highs }),
);
