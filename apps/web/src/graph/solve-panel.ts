import type { Problem } from '@anticlique/graph';
import { type Algorithm, ALGORITHMS } from '@anticlique/solver';
import { clearError, element, find, isCancellation, reportingTo, setText } from '../page/dom.js';
import { formatCount, formatNumber, showChips } from '../page/figures.js';
import { download } from '../page/files.js';
import { Question } from '../page/question.js';
import type { Marking } from './drawing.js';
import { explainLimit, reveal, showOutcome, showProgress, showQuestion } from '../page/outcome.js';
import { ProgressPlot } from './progress-plot.js';
import type { Panel, Session } from './session.js';
import type { Chosen } from './solve-jobs.js';
import { onStoppableRun } from './stoppable.js';
import { METHODS, PROBLEMS, proofInWords } from './wording.js';

export class SolvePanel implements Panel {
  marking: Marking = {};
  private session?: Session;
  private solution?: File;
  private readonly plot = new ProgressPlot(find('#plot'));
  private readonly problem = find('#problem', HTMLSelectElement);
  private readonly question = new Question(() => this.clear(), '#problem', '#algorithm');
  private readonly saveSolution = find('#save-solution', HTMLButtonElement);
  private readonly saveKernel = find('#save-kernel', HTMLButtonElement);

  constructor(private readonly remark: () => void) {
    listMethods();
    const explain = () => setText('#problem-note', PROBLEMS[this.problem.value as Problem].task);
    this.problem.addEventListener('change', explain);
    explain();
    onStoppableRun('solve', async (seconds, signal) => {
      // Reducing takes the worker's whole attention, and Stop would have to wait for it.
      this.saveKernel.disabled = true;
      await this.solve(seconds, signal).finally(() => (this.saveKernel.disabled = !this.session));
    });
    this.saveSolution.addEventListener('click', () => this.solution && download(this.solution));
    this.saveKernel.addEventListener('click', () => void reportingTo('#solve-error', () => this.downloadKernel()));
  }

  reset(session: Session): void {
    this.session = session;
    this.saveKernel.disabled = false;
    setText('#kernel-note', '');
    this.question.renew();
  }

  private clear(): void {
    clearError('#solve-error');
    showQuestion('solve', `${this.problem.selectedOptions[0].text} of ${this.session?.inputs ?? 'the graph'}`);
    this.solution = undefined;
    this.saveSolution.disabled = true;
    this.marking = {};
    this.remark();
    this.plot.clear();
    showProgress('solve', { title: 'Not solved yet' });
    showRules([], 'Shown after solving.');
    showChips('#chosen', [], 0, 'Shown after solving.');
  }

  private async solve(timeLimit: number, signal: AbortSignal): Promise<void> {
    if (!this.session) return;
    const problem = this.problem.value as Problem;
    const { better } = PROBLEMS[problem];
    const status = { title: 'Solving…', note: explainLimit(better) };
    const algorithm = find('#algorithm', HTMLSelectElement).value as Algorithm;
    const discard = this.question.renew();
    showProgress('solve', status);
    reveal('solve');
    const call = this.session.worker.call(
      'solve',
      { problem, algorithm, timeLimit },
      {
        signal,
        discard,
        onProgress: ({ chosen, ...progress }) => {
          if (chosen) this.showChosen(problem, chosen);
          showProgress('solve', status, progress);
          this.plot.add(progress);
        },
      },
    );
    const result = await call.catch((error: unknown) => {
      if (!isCancellation(error)) this.clear();
      throw error;
    });

    showOutcome(
      'solve',
      result,
      { stopped: signal.aborted, better, proof: proofInWords(result.provedBy) },
      {
        Chosen: formatNumber(result.chosen.size),
        'Cores used': formatNumber(result.threads),
      },
    );
    this.plot.add(result);
    showRules(result.rules, 'No rule settled a vertex.');
    this.showChosen(problem, result.chosen);
    this.solution = result.file;
    this.saveSolution.disabled = false;
  }

  private showChosen(problem: Problem, { set, size, names }: Chosen): void {
    showChips('#chosen', names, size, 'None.');
    this.marking = {
      vertex: (v) => (set[v] ? 'blue' : undefined),
      edge: (u, v) => (problem === 'clique' && set[u] && set[v] ? 'blue' : undefined),
      legend: [
        { text: PROBLEMS[problem].members, color: 'blue' },
        { text: 'Left out', color: 'vertex' },
      ],
    };
    this.remark();
  }

  private async downloadKernel(): Promise<void> {
    if (!this.session) return;
    this.saveKernel.disabled = true;
    setText('#kernel-note', 'Simplifying…');
    try {
      const { file, n, m, offset, scale } = await this.session.worker.call('kernel', undefined);
      const size = `${formatCount(n, 'vertex', 'vertices')} and ${formatCount(m, 'edge')}`;
      const sum = `${formatNumber(offset)} plus that of the simplified one`;
      const formula = scale === 1 ? sum : `${sum}, divided by ${formatNumber(scale)}`;
      setText(
        '#kernel-note',
        `The simplified graph has ${size}. Your graph's heaviest independent set weighs ${formula}.`,
      );
      download(file);
    } catch (error) {
      setText('#kernel-note', '');
      throw error;
    } finally {
      this.saveKernel.disabled = false;
    }
  }
}

function listMethods(): void {
  const groups = new Map<string, HTMLElement>();
  for (const name of ALGORITHMS) {
    const [label, title] = METHODS[name];
    if (!groups.has(label)) groups.set(label, element('optgroup', { label }));
    groups.get(label)?.append(new Option(name === 'auto' ? title : `${title} (${name})`, name));
  }
  find('#algorithm').append(...groups.values());
}

/** A bar for each rule; the first is the longest. The struction can add more vertices than it removes. */
function showRules(rules: { name: string; removed: number }[], whenEmpty: string): void {
  const rows = rules.map(({ name, removed }) => {
    const bar = element('div');
    bar.style.width = `${(100 * Math.max(0, removed)) / rules[0].removed}%`;
    const cells = [
      element('th', { scope: 'row' }, name),
      element('td', {}, bar),
      element('td', {}, formatNumber(removed)),
    ];
    return element('tr', {}, ...cells);
  });
  find('#rules').replaceChildren(
    rows.length ? element('table', { className: 'bars' }, ...rows) : element('p', { className: 'hint' }, whenEmpty),
  );
}
