import { clearError, element, find, onSubmit, reportingTo } from '../page/dom.js';
import type { Site } from './labels.js';
import { isCalled, type Spot } from './place-set.js';

/** The places whose names must show, with the controls that list, add and remove them. */
export class Pins {
  /** Id → name. */
  readonly names = new Map<number, string>();
  private hidden: number[] = [];

  /** `visit` looks for a name beyond the view, and moves the map there. */
  constructor(
    sitesInView: () => Site[],
    visit: (name: string) => Promise<Spot | undefined>,
    private readonly changed: () => void,
  ) {
    const input = find('#pin-name', HTMLInputElement);
    input.addEventListener('focus', () =>
      find('#place-names').replaceChildren(...sitesInView().map(({ place }) => new Option('', place[0]))),
    );
    const pinTyped = async () => {
      const name = input.value.trim();
      const site = sitesInView().find(({ place }) => isCalled(place, name)) ?? (await visit(name));
      if (!site) throw new Error(`No place is called "${name}".`);
      input.value = '';
      if (!this.names.has(site.id)) this.toggle(site.id, site.place[0]);
    };
    onSubmit('#pin-form', () => reportingTo('#pin-error', pinTyped));
  }

  toggle(id: number, name: string): void {
    if (!this.names.delete(id)) this.names.set(id, name);
    this.list();
    this.changed();
  }

  clear(): void {
    this.names.clear();
    this.list();
    this.changed();
  }

  /** Marks the pins whose names are not drawn. */
  markHidden(ids: number[]): void {
    if (ids.join() === this.hidden.join()) return;
    this.hidden = ids;
    this.list();
  }

  private list(): void {
    const items = [...this.names].map(([id, name]) => {
      const onclick = () => this.toggle(id, name);
      const text = this.hidden.includes(id) ? `${name} (no room)` : name;
      return element('li', {}, element('button', { type: 'button', ariaLabel: `Unpin ${text}`, onclick }, `${text} ×`));
    });
    find('#pins').replaceChildren(...items);
    clearError('#pin-error');
  }
}
