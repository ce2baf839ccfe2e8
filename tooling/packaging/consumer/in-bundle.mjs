import { readGraph } from '@anticlique/formats';
import { checkSolution, graphFromEdges, toIndicator } from '@anticlique/graph';
import { solve } from '@anticlique/solver';
import { exercise } from './exercise.mjs';

exercise({ readGraph, solve, checkSolution, graphFromEdges, toIndicator }).then((result) =>
  console.log(JSON.stringify(result)),
);
