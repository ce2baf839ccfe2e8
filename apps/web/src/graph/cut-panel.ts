import type { EdgeOptions } from '@anticlique/formats';
import { clearError, find, isCancellation, onSubmit, reportingTo } from '../page/dom.js';
import { formatNumber, formatSeconds, type LegendEntry, showChips, showWarnings } from '../page/figures.js';
import { Question } from '../page/question.js';
import type { Cut } from './cut-jobs.js';
import type { Marking } from './drawing.js';
import { explainLimit, reveal, showOutcome, showProgress, showQuestion, showStatus } from '../page/outcome.js';
import { ReaderForm } from '../page/reader-form.js';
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

const EDGE_LEGEND: LegendEntry[] = [
  { text: 'Cut edge', color: 'purple', line: true },
  { text: 'Uncut edge', color: 'edge', line: true },
];

export class CutPanel implements Panel {
  marking: Marking = {};
  private session?: Session;
  private suggested = false;
  /** The vertex that the last click made the source, while the sink is still to be picked. */
  private pickedSource?: number;
  private readonly source = find('#source', HTMLInputElement);
  private readonly sink = find('#sink', HTMLInputElement);
  private readonly question = new Question(() => this.clear('No cut yet'), '#source', '#sink', '#edge-options');
  private readonly edgeForm = new ReaderForm('#edge-options', EDGE_OPTIONS, () => {
    void this.readEdges('max-flow', this.question.renew());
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
    clearError('#edges-error');
    showWarnings('#edge-warnings', []);
    find('#edge-settings').hidden = !session.hasFile;
    this.edgeForm.clear();
    this.edgeForm.offer('directed');
    this.edgeForm.offer('edgeWeightAttribute');
    this.question.renew();
  }

  /** Terminals are suggested only now, because a file must be read again to find its own. */
  shown(): void {
    if (!this.session || this.suggested) return;
    this.suggested = true;
    void this.readEdges('max-flow');
  }

  /** Resolves to the options that the edges were read with, or to undefined once it has shown why they were not. */
  private async readEdges(purpose: 'max-flow' | 'max-cut', discard?: AbortSignal): Promise<EdgeOptions | undefined> {
    const { session, edgeForm } = this;
    const options = { ...edgeForm.options, purpose, ...(purpose === 'max-cut' && { directed: undefined }) };
    let isRead = false;
    await reportingTo('#edges-error', async () => {
      if (!session) return;
      const { source, sink, warnings } = await edgeForm.watch(
        session.worker.call('inspectEdges', options, { discard }),
      );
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
      this.question.renew();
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
    for (const part of ['flow', 'maxcut']) clearError(`#${part}-error`);
    showQuestion('cut', `Cuts of ${this.session?.title ?? 'the graph'}`);
    showStatus('cut', { title: status }, { Weight: '–', 'Edges cut': '–', Sides: '–', Time: '–' });
    showChips('#cut-edges', [], 0, 'Shown once there is a cut.');
    this.mark(marking);
  }

  private mark(marking: Marking): void {
    this.marking = marking;
    this.remark();
  }

  private readonly fail = (error: unknown): never => {
    if (!isCancellation(error)) this.clear('No cut yet');
    throw error;
  };

  /** Takes the place of the last cut, found or not. Resolves to undefined if the edges cannot be read. */
  private async ask(purpose: 'max-flow' | 'max-cut', heading: string, status: string) {
    const discard = this.question.renew();
    this.clear(status);
    showQuestion('cut', heading);
    const options = await this.readEdges(purpose, discard);
    discard.throwIfAborted();
    if (options) reveal('cut');
    else this.clear('No cut yet');
    return options && { options, discard };
  }

  private findMinimumCut(): Promise<void> {
    return reportingTo('#flow-error', async () => {
      if (!this.session) return;
      const terminals = { source: this.source.value, sink: this.sink.value };
      const asked = await this.ask('max-flow', `Minimum cut of ${this.session.title}`, 'Finding the maximum flow…');
      if (!asked) return;
      const { options, discard } = asked;
      const cut = await this.session.worker.call('minimumCut', { ...terminals, options }, { discard }).catch(this.fail);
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
        edge: (u, v) => (crosses.has(`${u} ${v}`) ? 'purple' : undefined),
        roles: new Map([
          [cut.source, 'source'],
          [cut.sink, 'sink'],
        ]),
        legend: [{ text: 'Source side', color: 'blue' }, { text: 'Sink side', color: 'orange' }, ...EDGE_LEGEND],
      });
    });
  }

  private async findMaximumCut(timeLimit: number, signal: AbortSignal): Promise<void> {
    if (!this.session) return;
    const status = { title: 'Searching for a maximum cut…', note: explainLimit('more') };
    const asked = await this.ask('max-cut', `Maximum cut of ${this.session.title}`, status.title);
    if (!asked) return;
    const { options, discard } = asked;
    const cut = await this.session.worker
      .call(
        'maximumCut',
        { timeLimit, options },
        { signal, discard, onProgress: (progress) => showProgress('cut', status, progress) },
      )
      .catch(this.fail);
    showOutcome('cut', cut, { stopped: signal.aborted, better: 'more' }, describeCut(cut));
    const { sides } = cut;
    this.mark({
      vertex: (v) => (sides[v] ? 'blue' : 'orange'),
      edge: (u, v) => (sides[u] === sides[v] ? undefined : 'purple'),
      legend: [{ text: 'One side', color: 'blue' }, { text: 'The other', color: 'orange' }, ...EDGE_LEGEND],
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
