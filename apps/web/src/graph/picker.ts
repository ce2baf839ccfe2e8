import { INPUT_FORMATS } from '@anticlique/formats';
import { element, find, onSubmit, reportingTo, setText } from '../page/dom.js';
import { onFile } from '../page/files.js';
import type { OptionName } from '../page/reader-options.js';
import { type GeneratorRequest, GENERATORS, type SampleName, SAMPLES } from './catalog.js';
import type { GraphRequest } from './graph.worker.js';
import { ReaderForm } from './reader-form.js';
import type { FileRequest } from './subject.js';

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

/** Shows a graph. Resolves to the warnings of the last file read. */
type Load = (graph: GraphRequest, weights?: FileRequest) => Promise<{ warnings: string[] }>;

/** Every way of choosing a graph and its weights. It starts with the first sample. */
export class Picker {
  private readonly source = find('#graph-source', HTMLSelectElement);
  private readonly generator = find('#generator', HTMLFormElement);
  private readonly graphForm = new ReaderForm('#graph-options', GRAPH_OPTIONS, () => void this.readGraph());
  private readonly weightsForm = new ReaderForm('#weights-options', WEIGHTS_OPTIONS, () => void this.readWeights());
  /** The files that the forms are about, read or refused. */
  private graphFile?: File;
  private weightsFile?: File;
  private onScreen?: GraphRequest;
  private loading?: Promise<void>;

  constructor(private readonly load: Load) {
    const { source } = this;
    const group = (label: string, titles: Record<string, string>) =>
      element('optgroup', { label }, ...Object.entries(titles).map(([name, title]) => new Option(title, name)));
    source.append(group('Samples', SAMPLES), group('Generators', GENERATORS));
    source.append(element('option', { value: '', hidden: true, disabled: true }, 'Choose…'));
    source.addEventListener('change', () => this.chooseSource());

    onFile('#graph-drop', (file) => this.chooseFile(file));
    onSubmit('#paste-form', () =>
      this.chooseFile(new File([find('#paste-text', HTMLTextAreaElement).value], 'pasted')),
    );
    onSubmit('#generator', () => {
      const [n, degree, maxWeight, seed] = ['n', 'degree', 'weight', 'seed'].map(
        (name) => find(`#generator-${name}`, HTMLInputElement).valueAsNumber,
      );
      return this.show({ model: source.value as GeneratorRequest['model'], n, degree, maxWeight, seed });
    });
    const chooseWeights = (file?: File) => {
      this.setWeightsFile(file);
      void this.readWeights();
    };
    onFile('#weights-drop', chooseWeights, '#weights-drop');
    find('#remove-weights').addEventListener('click', () => chooseWeights());
    this.chooseSource();
  }

  private chooseSource(): void {
    const { source, generator } = this;
    this.setGraphFile(undefined);
    generator.hidden = source.value in SAMPLES;
    find('#generator-degree', HTMLInputElement).disabled = source.value === 'grid';
    if (generator.hidden) void this.show({ sample: source.value as SampleName });
    else generator.requestSubmit();
  }

  private chooseFile(file: File): void {
    this.source.value = '';
    this.generator.hidden = true;
    this.setGraphFile(file);
    void this.readGraph();
  }

  private setGraphFile(file: File | undefined): void {
    this.graphFile = file;
    this.graphForm.clear();
    if (file) this.graphForm.offer('format', INPUT_FORMATS);
    setText('#graph-options-title', file ? `How to read ${file.name}` : '');
  }

  private setWeightsFile(file: File | undefined): void {
    this.weightsFile = file;
    this.weightsForm.clear();
    find('#remove-weights').hidden = !file;
    setText('#remove-weights', file ? `Remove ${file.name}` : '');
  }

  private async readGraph(): Promise<void> {
    if (this.graphFile) await this.show({ file: this.graphFile, options: this.graphForm.options });
  }

  private show(request: GraphRequest): Promise<void> {
    const earlierWeights = this.weightsFile;
    return (this.loading = reportingTo('#graph-error', async () => {
      await this.graphForm.watch(this.load(request));
      const { onScreen } = this;
      this.onScreen = request;
      // Weights stay with a file that is only read another way. Those chosen meanwhile are on their way.
      const isSameFile = onScreen && 'file' in onScreen && 'file' in request && onScreen.file === request.file;
      if (this.weightsFile !== earlierWeights) return;
      if (isSameFile && earlierWeights) void this.readWeights();
      else this.setWeightsFile(undefined);
    }));
  }

  private readWeights(): Promise<void> {
    return reportingTo('#weights-error', async () => {
      await this.loading;
      const { onScreen, weightsFile: file, weightsForm } = this;
      if (!onScreen) throw new Error('Open a graph first.');
      await weightsForm.watch(this.load(onScreen, file && { file, options: weightsForm.options }));
    });
  }
}
