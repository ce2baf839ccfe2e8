export { launch, type LaunchOptions, serveRank } from './node/launch.js';
export { launchedRanks } from './node/launcher.js';
export { joinMpi } from './node/mpi-rank.js';
export type { RankContext, RankProgram } from './node/program.js';
export { type FileShare, readShare } from './node/read-share.js';
export { saveInRankOrder } from './node/save.js';
