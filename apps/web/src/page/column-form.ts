import { element, find } from './dom.js';
import type { OptionName } from './reader-options.js';

export interface Column<Role> {
  title: string;
  /** A cell to know it by. */
  example: string;
  /** Undefined if the user must say. */
  role: Role | 'ignore' | undefined;
}

/** Without a header, columns go by their number. */
export function columnsOf<Role>(
  roles: Column<Role>['role'][],
  header: string[] = [],
  rows: { cells: string[] }[],
): Column<Role>[] {
  return roles.map((role, i) => ({ role, title: header[i] || `Column ${i + 1}`, example: rows[0]?.cells[i] ?? '' }));
}

/** Says what each column of a table is used for, and lets the user change it. */
export class ColumnForm<Role extends string> {
  /** Undefined until the user changes one, which leaves them to the reader. */
  roles?: Column<Role>['role'][];
  private shown = '';

  /** `repeatable` are the roles that several columns may have. */
  constructor(
    private readonly selector: string,
    private readonly titles: Record<Role, string>,
    private readonly repeatable: NoInfer<Role>[],
    private readonly changed: () => void,
  ) {}

  clear(): void {
    this.roles = undefined;
    this.show([]);
  }

  /** Roles do not outlast an option that gives other columns. */
  readerChanged(option: OptionName): void {
    if (['member', 'sheet', 'header'].includes(option)) this.clear();
    this.changed();
  }

  show(columns: Column<Role>[]): void {
    const key = JSON.stringify(columns.map(({ title, example }) => [title, example]));
    // The same controls keep the focus.
    if (key === this.shown) return;
    this.shown = key;
    const selects = columns.map(({ title, role = '' }) => {
      const answers = Object.entries<string>({ ignore: 'Not used', ...this.titles });
      const select = element(
        'select',
        { ariaLabel: title, required: true },
        element('option', { value: '', hidden: true }, 'Choose…'),
      );
      select.append(...answers.map(([value, text]) => new Option(text, value)));
      select.value = role;
      select.addEventListener('change', () => {
        const isTaken = (other: HTMLSelectElement) => other !== select && other.value === select.value;
        if (!this.repeatable.includes(select.value as Role))
          for (const other of selects.filter(isTaken)) other.value = 'ignore';
        this.roles = selects.map(({ value }) => (value || undefined) as Column<Role>['role']);
        this.changed();
      });
      return select;
    });
    const rows = columns.map(({ title, example }, i) =>
      element(
        'label',
        {},
        element('span', {}, element('strong', {}, title), element('small', {}, example)),
        selects[i],
      ),
    );
    find(this.selector).replaceChildren(...rows);
  }
}
