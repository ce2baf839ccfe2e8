import type { Role } from '@anticlique/formats/items';
import { ColumnForm } from '../page/column-form.js';
import { clearError, element, find, onSubmit, reportingTo, setText } from '../page/dom.js';
import { formatCount, formatNumber, showChips, showWarnings } from '../page/figures.js';
import { download, onFile, onlyFile } from '../page/files.js';
import { explainLimit, showOutcome, showProgress } from '../page/outcome.js';
import { Question } from '../page/question.js';
import { ReaderForm } from '../page/reader-form.js';
import { Remote } from '../remote.js';
import { CapacityForm } from './capacity-form.js';
import type { PlanJobs, TableOptions } from './plan.worker.js';
import { RequestCards } from './request-cards.js';
import type { Board, Request, Table } from './requests.js';
import { SAMPLES } from './samples.js';
import { Timelines } from './timelines.js';

const ROLE_TITLES: Record<Role, string> = {
  id: 'Name or id',
  weight: 'Weight or price',
  resource: 'Resource',
  members: 'Goods',
  units: 'Units taken',
  start: 'Start',
  end: 'End',
  date: 'Date',
  duration: 'Duration',
  group: 'One of a group',
};
const DAY = 86_400_000;
const OPTIONS = [
  'member',
  'sheet',
  'encoding',
  'header',
  'decimal',
  'dateOrder',
  'listSeparator',
  'wholeDays',
] as const;

/** Settles a table of bookings or bids, anew after each change. */
class PlanView {
  private readonly reread = () => void this.read();
  private readonly question = new Question(() => this.clear(), '#capacity', '#capacities', '#table-options');
  private readonly columns = new ColumnForm<Role>(
    '#table-columns',
    ROLE_TITLES,
    ['resource', 'members', 'start', 'end'],
    this.reread,
  );
  private readonly form = new ReaderForm<TableOptions>('#table-options', OPTIONS, (option) =>
    this.columns.readerChanged(option),
  );
  private readonly capacities = new CapacityForm(this.reread);
  private readonly timelines = new Timelines((request) => this.select(request));
  private readonly cards = new RequestCards((request) => {
    this.timelines.seek(request);
    this.select(request);
  });
  private readonly sample = find('#table-sample', HTMLSelectElement);
  private source?: File;
  /** It holds the table as the controls have it, and ends when they change. */
  private worker?: Remote<PlanJobs>;
  private board?: Board;
  /** They outlast a change of columns or capacities. */
  private pins: Request[] = [];

  constructor() {
    const { sample } = this;
    const openSample = () => void this.choose(new File([SAMPLES[sample.value]], sample.value));
    sample.addEventListener('change', openSample);
    const openFile = (file: File) => {
      sample.value = '';
      return this.choose(file);
    };
    onFile('#table-drop', (files) => reportingTo('#table-error', () => openFile(onlyFile(files))));
    onSubmit('#plan-form', () => {
      // On a phone the plan lies below the controls.
      find('#table-name').scrollIntoView({ block: 'start' });
      this.reread();
    });
    find('#pin-request').addEventListener('click', () => this.board?.selected && this.togglePin(this.board.selected));
    find('#save-plan').addEventListener('click', () => this.board && download(this.board.plan.file));
    openSample();
  }

  private choose(source: File): Promise<void> {
    this.source = source;
    for (const form of [this.form, this.columns, this.capacities]) form.clear();
    this.setPins([]);
    setText('#table-name', source.name);
    return this.read();
  }

  private clear(): void {
    this.worker?.close();
    this.board = undefined;
    this.setBusy(false);
    find('#plan-panels').hidden = true;
    clearError('#plan-error');
    setText('#table-size', '');
    showWarnings('#table-warnings', []);
    showProgress('plan', { title: 'No plan yet' });
  }

  private read(): Promise<void> {
    const { source, form, columns, capacities } = this;
    this.question.renew();
    return reportingTo('#table-error', async () => {
      if (!source || !find('#plan-form', HTMLFormElement).reportValidity()) return;
      const script = new Worker(new URL('./plan.worker.ts', import.meta.url), { type: 'module' });
      const worker = (this.worker = new Remote<PlanJobs>(script));
      const options = { ...form.options, ...capacities.options, roles: columns.roles };
      setText('#table-size', 'Reading…');
      const reading = worker.call(
        'open',
        { source, options },
        {
          onProgress: (found) => ('columns' in found ? columns.show(found.columns) : capacities.show(found.resources)),
        },
      );
      const table = await form.watch(reading).finally(() => worker === this.worker && setText('#table-size', ''));
      setText('#table-size', formatCount(table.requests.length, 'request'));
      showWarnings('#table-warnings', table.warnings);
      if (table.times === 'date' && table.requests.every(({ end }) => end % DAY === 0)) form.offer('wholeDays');
      // Another sheet or header has other rows.
      const isSameRow = ({ row, cells }: Request) => table.requests.at(row)?.cells.join() === cells.join();
      this.setPins(this.pins.filter(isSameRow).map(({ row }) => table.requests[row]));
      await this.plan(worker, table, this.pins);
    });
  }

  /** If the pins cannot all be chosen, the last plan and its pins stay. */
  private plan(worker: Remote<PlanJobs>, table: Table, pins: Request[]): Promise<void> {
    const before = this.board;
    const stopper = new AbortController();
    const status = { title: 'Planning…', note: explainLimit('more') };
    const pinned = pins.map(({ row }) => row);
    const previous = before?.plan.refusals.flatMap((refusal, row) => (refusal ? [] : row)) ?? [];
    const timeLimit = find('#plan-seconds', HTMLInputElement).valueAsNumber;
    find('#plan-stop').onclick = () => stopper.abort();
    this.setBusy(true);
    showProgress('plan', status);
    return reportingTo('#plan-error', async () => {
      try {
        const plan = await worker.call(
          'plan',
          { pinned, previous, timeLimit },
          { signal: stopper.signal, onProgress: (progress) => showProgress('plan', status, progress) },
        );
        const board = (this.board = { table, plan, pinned: new Set(pinned), selected: before?.selected });
        this.setPins(pins);
        find('#plan-panels').hidden = false;
        this.timelines.show(board);
        this.cards.show(board, before?.plan);
      } finally {
        if (worker === this.worker) this.showOutcome(stopper.signal.aborted);
      }
    });
  }

  private showOutcome(stopped: boolean): void {
    this.setBusy(false);
    if (!this.board) return showProgress('plan', { title: 'No plan yet' });
    const { plan, pinned } = this.board;
    const refused = plan.refusals.filter(Boolean).length;
    const proof = pinned.size > 0 ? 'Only answers that keep the pins count.' : '';
    showOutcome(
      'plan',
      plan,
      { stopped, better: 'more', proof },
      { Chosen: formatNumber(plan.refusals.length - refused), Refused: formatNumber(refused) },
    );
  }

  private setBusy(busy: boolean): void {
    find('#plan-panels').ariaBusy = find('#pin-request').ariaDisabled = String(busy);
    find('#plan-stop', HTMLButtonElement).disabled = !busy;
    find('#save-plan', HTMLButtonElement).disabled = busy || !this.board;
  }

  private select(request: Request): void {
    if (!this.board) return;
    this.board.selected = request;
    this.timelines.draw();
    this.cards.showSelected();
    find('#pin-request').focus({ preventScroll: true });
    find('#selected').scrollIntoView({ block: 'nearest' });
  }

  private togglePin(request: Request): void {
    const { worker, board } = this;
    if (find('#plan-panels').ariaBusy === 'true') return;
    const pins = this.pins.includes(request) ? this.pins.filter((pin) => pin !== request) : [...this.pins, request];
    if (worker && board) return void this.plan(worker, board.table, pins);
    this.setPins(pins);
    this.reread();
  }

  private setPins(pins: Request[]): void {
    this.pins = pins;
    const buttons = pins.map((pin) =>
      element(
        'button',
        { type: 'button', ariaLabel: `Unpin ${pin.name}`, onclick: () => this.togglePin(pin) },
        `● ${pin.name} ×`,
      ),
    );
    showChips('#plan-pins', buttons, pins.length, '');
  }
}

let view: PlanView | undefined;

export function showPlan(): void {
  view ??= new PlanView();
}
