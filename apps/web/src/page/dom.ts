import { withoutFlags } from './messages.js';

/** Text only ever enters the page as text nodes, so a name from a file cannot become markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML'>> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  created.append(...children);
  return created;
}

export function find(selector: string): HTMLElement;
export function find<Found extends HTMLElement>(selector: string, type: new () => Found): Found;
export function find(selector: string, type = HTMLElement): HTMLElement {
  const found = document.querySelector(selector);
  if (!(found instanceof type)) throw new Error(`The page has no ${selector}`);
  return found;
}

export function setText(selector: string, text: string): void {
  const target = find(selector);
  // Screen readers announce every change, even to the same words.
  if (target.textContent !== text) target.textContent = text;
}

export function onSubmit(selector: string, listener: () => unknown): void {
  find(selector).addEventListener('submit', (event) => {
    event.preventDefault();
    listener();
  });
}

export function isCancellation(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'AbortError';
}

/** Runs `work`, and shows in the given element why it failed, and then `sequel`. Being cancelled is no failure. */
export async function reportingTo(selector: string, work: () => unknown, sequel?: () => string): Promise<void> {
  clearError(selector);
  try {
    await work();
  } catch (error) {
    if (isCancellation(error)) return;
    const message = withoutFlags(error instanceof Error ? error.message : String(error));
    setText(selector, sequel ? `${message}\n${sequel()}` : message);
    find(selector).scrollIntoView({ block: 'nearest' });
  }
}

/** The message leaves its space until the mouse has left the controls, so that no button moves under the pointer. */
export function clearError(selector: string): void {
  const line = find(selector);
  const controls = line.closest('aside:hover');
  if (controls && line.textContent) {
    line.style.minHeight = `${line.getBoundingClientRect().height}px`;
    const release = () => matchMedia('(hover: hover)').matches && line.removeAttribute('style');
    controls.addEventListener('mouseleave', release, { once: true });
  }
  line.replaceChildren();
}
