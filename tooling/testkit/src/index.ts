export { graphs, type GraphShape, plantedInCliques, randomGraph } from './arbitraries.js';
export { bruteForce, edgesOf, independentSets, isIndependent, isMaximal } from './brute-force.js';
export { cliPath, instancePath, lacks, lacksInstances, lacksMpi } from './environment.js';
export { highsOptimum } from './highs-oracle.js';
export { type CliRun, runCli, scratchFolder } from './run-cli.js';
