import { element, find, setText } from '../page/dom.js';
import { formatCount, formatNumber, showChips, showFigures } from '../page/figures.js';
import type { Board, Plan, Request } from './requests.js';

const LISTED = 100;

/** The requests in words: the list to search, the one that is selected, and what a pin changed. */
export class RequestCards {
  private readonly search = find('#request-search', HTMLInputElement);
  private board?: Board;

  constructor(private readonly clicked: (request: Request) => void) {
    this.search.addEventListener('input', () => this.showLists());
  }

  /** `before` is the plan that a change of pins replaced. */
  show(board: Board, before?: Plan): void {
    this.board = board;
    this.showLists();
    this.showSelected();
    find('#changes').hidden = !before;
    if (!before) return;
    const { table, plan } = board;
    const changed = table.requests.filter(({ row }) => !plan.refusals[row] !== !before.refusals[row]);
    this.listBoth('changes', changed);
    const gain = plan.weight - before.weight;
    const change = gain === 0 ? 'stays at' : `${gain > 0 ? 'rises' : 'falls'} by ${formatNumber(Math.abs(gain))}, to`;
    setText('#changes-note', `The weight ${change} ${formatNumber(plan.weight)}.`);
  }

  showSelected(): void {
    const selected = this.board?.selected;
    find('#selected').hidden = !selected;
    if (!this.board || !selected) return;
    const { table, plan, pinned } = this.board;
    const refusal = plan.refusals[selected.row];
    const isPinned = pinned.has(selected.row);
    setText('#selected-name', selected.name);
    setText('#selected-reason', refusal ? `Refused (${refusal.reason})` : isPinned ? 'Chosen, and pinned' : 'Chosen');
    setText('#pin-request', isPinned ? 'Unpin' : 'Pin into the plan');
    const { blockers = [], blockerCount = 0 } = refusal ?? {};
    setText('#blockers-title', blockerCount ? `${formatCount(blockerCount, 'chosen request')} in its way` : '');
    this.list(
      '#blockers',
      blockers.map((row) => table.requests[row]),
      '',
      blockerCount,
    );
    showFigures(
      '#selected-cells',
      Object.fromEntries(table.header.map((title, i) => [title, selected.cells[i] || '–'])),
    );
  }

  private showLists(): void {
    const sought = this.search.value.trim().toLowerCase();
    const matches = ({ name, cells }: Request) => [name, ...cells].some((text) => text.toLowerCase().includes(sought));
    this.listBoth('requests', this.board?.table.requests.filter(matches) ?? []);
  }

  private listBoth(card: string, requests: Request[]): void {
    const heaviestFirst = requests.toSorted((a, b) => b.weight - a.weight);
    const isRefused = ({ row }: Request) => this.board?.plan.refusals[row];
    this.list(`#${card}-refused`, heaviestFirst.filter(isRefused), 'None.');
    this.list(
      `#${card}-chosen`,
      heaviestFirst.filter((request) => !isRefused(request)),
      'None.',
    );
  }

  private list(selector: string, requests: Request[], whenEmpty: string, total = requests.length): void {
    const buttons = requests
      .slice(0, LISTED)
      .map((request) =>
        element(
          'button',
          { type: 'button', onclick: () => this.clicked(request) },
          request.name,
          ' ',
          element('small', { title: 'Weight' }, `(${formatNumber(request.weight)})`),
        ),
      );
    showChips(selector, buttons, total, whenEmpty);
  }
}
