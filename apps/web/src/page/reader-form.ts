import type { Decision, EdgeOptions } from '@anticlique/formats';
import { element, find } from './dom.js';
import { optionsIn } from './messages.js';
import { type Choice, type OptionName, questionOf } from './reader-options.js';
import { JobError } from '../remote.js';

interface Control {
  field: HTMLFieldSetElement;
  /** Undefined leaves it to the reader. */
  value(): Choice | Choice[] | undefined;
}

/** The options for reading one file. A control appears when the reader stops for it, or warns of a guess. */
export class ReaderForm<Options = EdgeOptions> {
  private readonly container: HTMLElement;
  private readonly controls = new Map<OptionName, Control>();

  /** `allowed` are the options that this form may offer. */
  constructor(
    selector: string,
    private readonly allowed: readonly OptionName[],
    private readonly changed: (option: OptionName) => void,
  ) {
    this.container = find(selector);
  }

  get options(): Options {
    const answers = [...this.controls].map(([option, control]) => [option, control.value()] as const);
    return Object.fromEntries(answers.filter(([, value]) => value !== undefined)) as Options;
  }

  clear(): void {
    this.controls.clear();
    this.container.replaceChildren();
  }

  /** Follows a reading, and offers what its warnings or its error name. */
  async watch<Read extends { warnings: string[] }>(reading: Promise<Read>): Promise<Read> {
    for (const { field } of this.controls.values()) field.classList.remove('asked');
    try {
      const read = await reading;
      for (const option of read.warnings.flatMap(optionsIn)) this.offer(option);
      return read;
    } catch (error) {
      if (!(error instanceof JobError)) throw error;
      if (error.decision) this.ask(error.decision);
      for (const option of optionsIn(error.message)) this.offer(option);
      throw error;
    }
  }

  /** Adds a control, unless it is there. Returns its field. */
  offer(option: OptionName, choices?: readonly Choice[]): HTMLFieldSetElement | undefined {
    if (!this.allowed.includes(option)) return undefined;
    const old = this.controls.get(option)?.field;
    // The reader's list of choices is better than typing.
    if (old && (!choices?.length || old.querySelector('select'))) return old;
    const { title } = questionOf(option);
    const titles = option === 'columns' ? ['One end', 'The other end'] : [title];
    const inputs = titles.map((name) => inputFor(option, name, choices));
    const field = element(
      'fieldset',
      { name: option },
      element('legend', {}, title),
      ...inputs.map(({ node }) => node),
    );
    const answers = () => inputs.flatMap(({ answer }) => answer() ?? []);
    field.addEventListener('change', () => answers().length % inputs.length === 0 && this.changed(option));
    const value = () => (inputs.length === 1 ? answers()[0] : answers().length === 2 ? answers() : undefined);
    this.controls.set(option, { field, value });
    if (old) old.replaceWith(field);
    else this.container.append(field);
    return field;
  }

  private ask({ option, choices }: Decision): void {
    const field = this.offer(option as OptionName, choices);
    field?.classList.add('asked');
    for (const blank of field?.querySelectorAll('option:first-child') ?? []) blank.textContent = 'Choose…';
    field?.scrollIntoView({ block: 'nearest' });
  }
}

function inputFor(option: OptionName, ariaLabel: string, choices: readonly Choice[] = []) {
  const question = questionOf(option);
  const answers = question.answers ?? choices.map((choice) => [choice, String(choice)] as const);
  if (answers.length === 0) {
    const node = element('input', { ariaLabel, placeholder: 'Automatic', autocapitalize: 'none', spellcheck: false });
    const { parse = String } = question;
    return { node, answer: () => (node.value.trim() ? parse(node.value.trim()) : undefined) };
  }
  const options = answers.map(([choice, text]) => new Option(text, String(choice)));
  const node = element('select', { ariaLabel }, new Option('Automatic', ''), ...options);
  return { node, answer: (): Choice | undefined => answers[node.selectedIndex - 1]?.[0] };
}
