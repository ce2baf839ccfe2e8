import { serveJobs } from '@anticlique/runtime';
import { handleJob } from './jobs.js';

void serveJobs(handleJob);
