import type { EdgeOptions } from '@anticlique/formats';
import { find, onSubmit, reportingTo, setText } from '../page/dom.js';
import { formatNumber, formatSeconds, showChips, showWarnings } from '../page/figures.js';
import type { Cut } from './cut-jobs.js';
import type { Marking } from './drawing.js';
import { explainLimit, reveal, showOutcome, showProgress, showStatus } from './outcome.js';
import { ReaderForm } from './reader-form.js';
import type { Panel, Session } from './session.js';
import { onStoppableRun } from './stoppable.js';

/** None of these changes which vertices the file has, so the drawing stays valid. */
const EDGE_OPTIONS = [
  'directed',
  'edgeWeightAttribute',
  'defaultEdgeWeight',
  'oppositeEdges',
  'ignoreColumns',
  'decimal',
] as const;

export class CutPanel implements Panel {
  marking: Marking = {};
  private session?: Session;
  private suggested = false;
  /** The vertex that the last click made the source, while the sink is still to be picked. */
  private pickedSource?: number;
  private readonly source = find('#source', HTMLInputElement);
  private readonly sink = find('#sink', HTMLInputElement);
  private readonly edgeForm = new ReaderForm('#edge-options', EDGE_OPTIONS, () => {
    this.clear('No cut yet');
    showWarnings('#edge-warnings', []);
    void this.readEdges('max-flow');
  });

  constructor(private readonly remark: () => void) {
    onSubmit('#flow-form', () => this.findMinimumCut());
    onStoppableRun('maxcut', (seconds, signal) => this.findMaximumCut(seconds, signal));
  }

  reset(session: Session): void {
    this.session = session;
    this.suggested = false;
    this.source.value = this.sink.value = '';
    find('#vertex-names').replaceChildren(...(session.picture?.names ?? []).map((name) => new Option('', name)));
    for (const part of ['edges', 'flow', 'maxcut']) setText(`#${part}-error`, '');
    showWarnings('#edge-warnings', []);
    find('#edge-settings').hidden = !session.hasFile;
    this.edgeForm.clear();
    this.edgeForm.offer('directed');
    this.edgeForm.offer('edgeWeightAttribute');
    this.clear('No cut yet');
  }

  /** Terminals are suggested only now, because a file must be read again to find its own. */
  shown(): void {
    if (!this.session || this.suggested) return;
    this.suggested = true;
    void this.readEdges('max-flow');
  }

  /** Resolves to the options that the edges were read with, or to undefined once it has shown why they were not. */
  private async readEdges(purpose: 'max-flow' | 'max-cut'): Promise<EdgeOptions | undefined> {
    const { session, edgeForm } = this;
    const options = { ...edgeForm.options, purpose, ...(purpose === 'max-cut' && { directed: undefined }) };
    let isRead = false;
    await reportingTo('#edges-error', async () => {
      if (!session) return;
      const { source, sink, warnings } = await edgeForm.watch(session.worker.call('inspectEdges', options));
      showWarnings('#edge-warnings', warnings);
      this.source.value ||= source;
      if (this.pickedSource === undefined) this.sink.value ||= sink;
      isRead = true;
    });
    return isRead ? options : undefined;
  }

  vertexClicked(v: number): void {
    const name = this.session?.picture?.names[v] ?? '';
    if (this.pickedSource === undefined) {
      this.source.value = name;
      this.sink.value = '';
      this.clear('Now click the sink', {
        vertex: (u) => (u === v ? 'blue' : 'vertex'),
        roles: new Map([[v, 'source']]),
      });
      this.pickedSource = v;
    } else if (v !== this.pickedSource) {
      this.sink.value = name;
      void this.findMinimumCut();
    }
  }

  private clear(status: string, marking: Marking = {}): void {
    this.pickedSource = undefined;
    showStatus('cut', { title: status }, { Weight: '–', 'Edges cut': '–', Sides: '–', Time: '–' });
    showChips('#cut-edges', [], 0, 'Shown once there is a cut.');
    this.mark(marking);
  }

  private mark(marking: Marking): void {
    this.marking = marking;
    this.remark();
  }

  private readonly fail = (error: unknown): never => {
    this.clear('No cut yet');
    throw error;
  };

  private findMinimumCut(): Promise<void> {
    return reportingTo('#flow-error', async () => {
      if (!this.session) return;
      const terminals = { source: this.source.value, sink: this.sink.value };
      this.clear('Finding the maximum flow…');
      const options = await this.readEdges('max-flow');
      if (!options) return this.clear('No cut yet');
      reveal('cut');
      const cut = await this.session.worker.call('minimumCut', { ...terminals, options }).catch(this.fail);
      const { sides, directed } = cut;
      const title = `Minimum cut between ${terminals.source} and ${terminals.sink}`;
      const ways = directed ? 'Flow follows the directions of the edges.' : 'Edges carry flow both ways.';
      showStatus(
        'cut',
        { title, note: `The edges of the cut are the bottleneck: all are full. ${ways}` },
        {
          'Maximum flow': formatNumber(cut.weight),
          ...describeCut(cut),
          Time: formatSeconds(cut.seconds),
        },
      );
      const crosses = new Set(cut.drawnEdges?.flatMap(([u, v]) => [`${u} ${v}`, `${v} ${u}`]));
      this.mark({
        vertex: (v) => (sides[v] ? 'blue' : 'orange'),
        edge: (u, v) => (crosses.has(`${u} ${v}`) ? 'text' : undefined),
        roles: new Map([
          [cut.source, 'source'],
          [cut.sink, 'sink'],
        ]),
        legend: [
          { text: 'Source side', color: 'blue' },
          { text: 'Sink side', color: 'orange' },
          { text: 'Cut edge', color: 'text', line: true },
        ],
      });
    });
  }

  private async findMaximumCut(timeLimit: number, signal: AbortSignal): Promise<void> {
    if (!this.session) return;
    const status = { title: 'Searching for a maximum cut…', note: explainLimit('more') };
    this.clear(status.title);
    const options = await this.readEdges('max-cut');
    if (!options) return this.clear('No cut yet');
    reveal('cut');
    const cut = await this.session.worker
      .call(
        'maximumCut',
        { timeLimit, options },
        { signal, onProgress: (progress) => showProgress('cut', status, progress) },
      )
      .catch(this.fail);
    showOutcome('cut', cut, { stopped: signal.aborted, better: 'more' }, describeCut(cut));
    const { sides } = cut;
    this.mark({
      vertex: (v) => (sides[v] ? 'blue' : 'orange'),
      edge: (u, v) => (sides[u] === sides[v] ? undefined : 'vertex'),
      legend: [
        { text: 'One side', color: 'blue' },
        { text: 'The other', color: 'orange' },
        { text: 'Cut edge', color: 'vertex', line: true },
      ],
    });
  }
}

/** Lists the cut's edges, and returns its figures. */
function describeCut({ sides, sideSize, edgeCount, edgeNames }: Cut): Record<string, string> {
  showChips('#cut-edges', edgeNames, edgeCount, 'No edge joins the two sides.');
  return {
    'Edges cut': formatNumber(edgeCount),
    Sides: `${formatNumber(sideSize)} | ${formatNumber(sides.length - sideSize)}`,
  };
}
