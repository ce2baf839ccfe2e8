import type { EdgeOptions } from '@anticlique/formats';
import { checkUnchanged } from '../page/unchanged.js';
import { type JobContext, serve } from '../remote.js';
import type { GeneratorRequest, SampleName } from './catalog.js';
import { type FlowRequest, inspectEdges, maximumCut, type MaxCutRequest, minimumCut } from './cut-jobs.js';
import { generateSubject } from './generators.js';
import type { Progress } from '../page/outcome.js';
import { loadSample } from './samples.js';
import { kernelOf, type SolveProgress, solveSubject, type SolveRequest } from './solve-jobs.js';
import { type FileRequest, readSubject, type Subject, weighSubject } from './subject.js';
import { summarize } from './summary.js';

export type GraphRequest = FileRequest | { sample: SampleName } | GeneratorRequest;

/** Each worker loads one graph, and perhaps its weights, before any other job. */
let subject: Subject;
const files: File[] = [];

/** The subject, as long as it is what its files say. */
async function current(...added: File[]): Promise<Subject> {
  await Promise.all([...files, ...added].map(checkUnchanged));
  files.push(...added);
  return subject;
}

const jobs = {
  async load(request: GraphRequest) {
    if ('file' in request) subject = await current(request.file).then(() => readSubject(request));
    else if ('sample' in request) subject = await loadSample(request.sample);
    else subject = generateSubject(request);
    return { summary: summarize(subject), warnings: subject.warnings };
  },
  async weigh(request: FileRequest) {
    const { weighted, warnings } = await weighSubject(await current(request.file), request);
    return { summary: summarize((subject = weighted)), warnings };
  },
  solve: async (request: SolveRequest, context: JobContext<SolveProgress>) =>
    solveSubject(await current(), request, context),
  kernel: async () => kernelOf(await current()),
  inspectEdges: async (options: EdgeOptions) => inspectEdges(await current(), options),
  minimumCut: async (request: FlowRequest) => minimumCut(await current(), request),
  maximumCut: async (request: MaxCutRequest, context: JobContext<Progress>) =>
    maximumCut(await current(), request, context),
};

export type GraphJobs = typeof jobs;
serve(jobs);
