import { INPUT_FORMATS } from '@anticlique/formats';
import { clearError, element, find, onSubmit, reportingTo, setText } from '../page/dom.js';
import { onFile, onlyFile } from '../page/files.js';
import type { OptionName } from '../page/reader-options.js';
import { Remote } from '../remote.js';
import { type GeneratorRequest, GENERATORS, type SampleName, SAMPLES } from './catalog.js';
import type { GraphJobs, GraphRequest } from './graph.worker.js';
import { ReaderForm } from '../page/reader-form.js';
import type { Session } from './session.js';

const WEIGHTS_OPTIONS: OptionName[] = ['member', 'encoding', 'decimal', 'weightAttribute'];
const GRAPH_OPTIONS: OptionName[] = [
  ...WEIGHTS_OPTIONS,
  ...([
    'format',
    'graphIndex',
    'header',
    'columns',
    'where',
    'ignoreColumns',
    'firstId',
    'ignoreEdgeCount',
    'storedZeros',
  ] as const),
];

/** Every way of choosing a graph and its weights. It starts with the first sample. */
export class Picker {
  private readonly source = find('#graph-source', HTMLSelectElement);
  private readonly generator = find('#generator', HTMLFormElement);
  private readonly graphForm = new ReaderForm('#graph-options', GRAPH_OPTIONS, () => void this.read());
  private readonly weightsForm = new ReaderForm('#weights-options', WEIGHTS_OPTIONS, () => void this.read());
  /** What the forms are about, read or refused. */
  private graph?: GraphRequest;
  private weightsFile?: File;
  /** What is on screen. It stays until another graph has been read. */
  private inUse?: { session: Session; weightsFile?: File };
  private reading?: Remote<GraphJobs>;

  constructor(private readonly opened: (session: Session) => void) {
    const { source } = this;
    const group = (label: string, titles: Record<string, string>) =>
      element('optgroup', { label }, ...Object.entries(titles).map(([name, title]) => new Option(title, name)));
    source.append(group('Samples', SAMPLES), group('Generators', GENERATORS));
    source.append(element('option', { value: '', hidden: true, disabled: true }, 'Choose…'));
    source.addEventListener('change', () => this.chooseSource());

    onFile('#graph-drop', (files) => reportingTo('#graph-error', () => this.chooseFiles(files)));
    onSubmit('#paste-form', () =>
      this.chooseFiles([new File([find('#paste-text', HTMLTextAreaElement).value], 'pasted')]),
    );
    onSubmit('#generator', () => {
      const [n, degree, maxWeight, seed] = ['n', 'degree', 'weight', 'seed'].map(
        (name) => find(`#generator-${name}`, HTMLInputElement).valueAsNumber,
      );
      return this.choose({ model: source.value as GeneratorRequest['model'], n, degree, maxWeight, seed });
    });
    const chooseWeights = (file?: File) => {
      this.setWeightsFile(file);
      return this.read();
    };
    onFile(
      '#weights-drop',
      (files) => reportingTo('#weights-error', () => chooseWeights(onlyFile(files))),
      '#weights-drop',
    );
    find('#remove-weights').addEventListener('click', () => void chooseWeights());
    this.chooseSource();
  }

  private chooseSource(): void {
    const { source, generator } = this;
    generator.hidden = source.value in SAMPLES;
    find('#generator-degree', HTMLInputElement).disabled = source.value === 'grid';
    if (generator.hidden) void this.choose({ sample: source.value as SampleName });
    else generator.requestSubmit();
  }

  /** A graph, or a graph and its weights in either order. */
  private async chooseFiles(files: File[]): Promise<void> {
    if (files.length > 2) throw new Error('Drop one graph, and at most one file of weights with it.');
    this.source.value = '';
    this.generator.hidden = true;
    const namesWeights = ({ name }: File) => Number(/weights?(?![a-z])/i.test(name));
    const [first, second] = files.toSorted((a, b) => namesWeights(a) - namesWeights(b) || b.size - a.size);
    const isRefused = async (file: File, weights?: File) => (await this.choose({ file }, weights)) === 'refused';
    if (!(await isRefused(first, second)) || !second || namesWeights(first) !== namesWeights(second)) return;
    // If the other order fails too, the questions are about the likelier one.
    if (await isRefused(second, first)) await this.choose({ file: first }, second);
  }

  private choose(graph: GraphRequest, weightsFile?: File) {
    const file = 'file' in graph ? graph.file : undefined;
    // Weights stay with a graph that is edited or read again, and those not yet in use wait for theirs.
    const belongToAnother = this.weightsFile === this.inUse?.weightsFile && file?.name !== this.inUse?.session.title;
    if (weightsFile || !file || belongToAnother) this.setWeightsFile(weightsFile);
    this.graph = graph;
    this.graphForm.clear();
    if (file) this.graphForm.offer('format', INPUT_FORMATS);
    setText('#graph-options-title', file ? `How to read ${file.name}` : '');
    return this.read();
  }

  private setWeightsFile(file: File | undefined): void {
    this.weightsFile = file;
    this.weightsForm.clear();
    find('#remove-weights').hidden = !file;
    setText('#remove-weights', file ? `Remove ${file.name}` : '');
  }

  /** Reads the graph and its weights as the controls now have them, in place of any reading under way. */
  private async read(): Promise<'read' | 'refused' | 'replaced'> {
    const { graph, weightsFile: file, graphForm, weightsForm } = this;
    if (!graph) return 'refused';
    this.reading?.close();
    const script = new Worker(new URL('./graph.worker.ts', import.meta.url), { type: 'module' });
    const worker = (this.reading = new Remote<GraphJobs>(script));
    setText('#graph-reading', 'Reading…');
    clearError('#weights-error');
    let session: Session | undefined;
    let weightsFile: File | undefined;
    const nameInUse = () => `In use: ${(session ?? this.inUse?.session)?.inputs ?? 'no graph'}.`;

    const readGraph = async () => {
      const request = 'file' in graph ? { ...graph, options: graphForm.options } : graph;
      const { summary } = await graphForm.watch(worker.call('load', request));
      session = { ...summary, worker, inputs: summary.title };
    };
    const readWeights = async () => {
      if (!file || this.reading !== worker) return;
      if (!session) throw new Error('These weights wait until the graph can be read.');
      const { summary } = await weightsForm.watch(worker.call('weigh', { file, options: weightsForm.options }));
      session = { ...summary, worker, inputs: `${summary.title}, with weights from ${file.name}` };
      weightsFile = file;
    };
    await reportingTo('#graph-error', readGraph, nameInUse);
    await reportingTo('#weights-error', readWeights, () => `${file?.name} is not used. ${nameInUse()}`);
    if (this.reading !== worker) return 'replaced';

    this.reading = undefined;
    setText('#graph-reading', '');
    if (session) {
      this.inUse?.session.worker.close();
      this.inUse = { session, weightsFile };
      this.opened(session);
    } else worker.close();
    return session && weightsFile === file ? 'read' : 'refused';
  }
}
