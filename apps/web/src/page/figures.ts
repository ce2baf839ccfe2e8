import { element, find } from './dom.js';
import { withoutFlags } from './messages.js';
import type { Color } from './theme.js';

const numbers = new Intl.NumberFormat('en', {
  maximumFractionDigits: 3,
  maximumSignificantDigits: 3,
  roundingPriority: 'morePrecision',
});
const shares = new Intl.NumberFormat('en', { style: 'percent', maximumSignificantDigits: 2 });

export function formatNumber(value: number | undefined): string {
  return value === undefined || !Number.isFinite(value) ? '–' : numbers.format(value);
}

export function formatShare(share: number): string {
  return Number.isFinite(share) ? shares.format(share) : '–';
}

export function formatCount(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}

export function formatSeconds(seconds: number | undefined): string {
  return seconds === undefined ? '–' : `${seconds.toFixed(seconds < 1 ? 2 : 1)} s`;
}

/** How far the bound lies from the weight, as a share of the larger, like the command line. */
export function formatGap(weight: number, bound: number): string {
  return formatShare(weight === bound ? 0 : Math.abs(bound - weight) / Math.max(Math.abs(bound), Math.abs(weight)));
}

/** Fills a description list. */
export function showFigures(selector: string, figures: Record<string, string>): void {
  const pairs = Object.entries(figures).map(([name, value]) =>
    element('div', {}, element('dt', {}, name), element('dd', {}, value)),
  );
  find(selector).replaceChildren(...pairs);
}

export function showWarnings(selector: string, warnings: string[]): void {
  find(selector).replaceChildren(...warnings.map((text) => element('li', {}, withoutFlags(text))));
}

export interface LegendEntry {
  text: string;
  color: Color;
  line?: boolean;
}

export function showLegend(selector: string, entries: LegendEntry[]): void {
  const items = entries.map(({ text, color, line }) => {
    const item = element('span', { className: line ? 'line' : '' }, text);
    item.style.setProperty('--swatch', `var(--${color})`);
    return item;
  });
  find(selector).replaceChildren(...items);
}

/** Lists the first few of `total` things. */
export function showChips(selector: string, first: (string | Node)[], total: number, whenEmpty: string): void {
  const rest = total === 0 ? whenEmpty : total > first.length && `and ${formatNumber(total - first.length)} more`;
  find(selector).replaceChildren(
    ...first.map((text) => element('li', {}, text)),
    ...(rest ? [element('li', { className: 'hint' }, rest)] : []),
  );
}
