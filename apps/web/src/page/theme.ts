import { find } from './dom.js';

/** The variables of styles/theme.css that canvases draw with. */
const COLORS = [
  'surface',
  'text',
  'muted',
  'line',
  'blue',
  'orange',
  'orange-wash',
  'purple',
  'vertex',
  'edge',
  'land',
  'sea',
  'border',
] as const;

export type Color = (typeof COLORS)[number];
export type Palette = Record<Color, string>;

export function currentPalette(): Palette {
  const style = getComputedStyle(document.documentElement);
  return Object.fromEntries(COLORS.map((name) => [name, style.getPropertyValue(`--${name}`)])) as Palette;
}

export function onThemeChange(listener: () => void): void {
  new MutationObserver(listener).observe(document.documentElement, { attributeFilter: ['data-theme'] });
}

/** Follows the system's setting, and lets the button override it. */
export function startTheme(): void {
  const { dataset } = document.documentElement;
  const button = find('#theme');
  const system = matchMedia('(prefers-color-scheme: dark)');
  const apply = (dark: boolean) => {
    dataset.theme = dark ? 'dark' : 'light';
    button.textContent = dark ? 'Light' : 'Dark';
    button.ariaLabel = `${button.textContent} theme`;
  };
  apply(system.matches);
  system.addEventListener('change', () => apply(system.matches));
  button.addEventListener('click', () => apply(dataset.theme !== 'dark'));
}
