import { element, find, setText } from '../page/dom.js';
import { formatNumber } from '../page/figures.js';

const MOST_FIELDS = 12;

/** A capacity for all resources, and one for each. Of many, those that match a search have a field. */
export class CapacityForm {
  private readonly all = find('#capacity', HTMLInputElement);
  private readonly search = find('#capacity-search', HTMLInputElement);
  private readonly own = new Map<string, number>();
  private resources: string[] = [];

  constructor(private readonly changed: () => void) {
    this.all.addEventListener('change', changed);
    this.search.addEventListener('input', () => this.list());
  }

  get options(): { capacity?: number; capacities: Map<string, number> } {
    return { capacity: this.all.value ? this.all.valueAsNumber : undefined, capacities: this.own };
  }

  clear(): void {
    this.own.clear();
    this.all.value = this.search.value = '';
    this.show([]);
  }

  show(resources: string[]): void {
    this.search.hidden = resources.length <= MOST_FIELDS;
    // The same fields keep the focus.
    if (resources.join('\n') === this.resources.join('\n')) return;
    this.resources = resources;
    this.list();
  }

  private list(): void {
    const sought = this.search.hidden ? '' : this.search.value.trim().toLowerCase();
    const matches = this.resources.filter((name) => name.toLowerCase().includes(sought));
    const fields = matches.slice(0, MOST_FIELDS).map((name) => {
      const value = String(this.own.get(name) ?? '');
      const input = element('input', { type: 'number', min: '0', step: 'any', placeholder: 'As above', value });
      input.addEventListener('change', () => {
        if (input.value) this.own.set(name, input.valueAsNumber);
        else this.own.delete(name);
        this.changed();
      });
      return element('label', {}, element('strong', { title: name }, name), input);
    });
    find('#capacities').replaceChildren(...fields);
    const rest = matches.length - fields.length;
    setText('#capacities-note', rest > 0 ? `Search to see the other ${formatNumber(rest)}.` : '');
  }
}
