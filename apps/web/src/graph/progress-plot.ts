import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';

import { showLegend } from '../page/figures.js';
import { FONT_FAMILY } from '../page/font.js';
import type { Progress } from '../page/outcome.js';
import { type Color, currentPalette, onThemeChange } from '../page/theme.js';

const HEIGHT = 160;
const EARLY_SHARE = 0.15;

/** Weight and bound over time. */
export class ProgressPlot {
  private readonly plot: uPlot;
  private points: Progress[] = [];

  constructor(container: HTMLElement) {
    const color = (name: Color) => () => currentPalette()[name];
    const rule = { stroke: color('line'), width: 1 };
    const axis = { stroke: color('muted'), font: `12px ${FONT_FAMILY}`, grid: rule, ticks: rule };
    const line = (name: Color, dash?: number[]): uPlot.Series => ({
      dash,
      stroke: color(name),
      width: 2,
      paths: uPlot.paths.stepped?.({ align: 1 }),
      points: { show: () => this.points.length === 1, size: 7 },
    });
    const options: uPlot.Options = {
      width: container.clientWidth,
      height: HEIGHT,
      cursor: { show: false },
      legend: { show: false },
      scales: { x: { time: false, range: (_, __, last) => [0, last || 1] }, y: { range: () => this.range() } },
      axes: [
        { ...axis, size: 28, values: (_, ticks) => ticks.map((seconds) => `${seconds} s`) },
        { ...axis, size: (_, labels) => 22 + 7 * Math.max(1, ...(labels ?? []).map((label) => label.length)) },
      ],
      series: [{}, line('blue'), line('orange', [6, 4])],
    };
    showLegend('#plot-legend', [
      { text: 'Weight', color: 'blue', line: true },
      { text: 'Proven limit', color: 'orange', line: true },
    ]);
    this.plot = new uPlot(options, [[], [], []], container);
    new ResizeObserver(() => {
      if (container.clientWidth) this.plot.setSize({ width: container.clientWidth, height: HEIGHT });
    }).observe(container);
    onThemeChange(() => this.plot.redraw(false));
  }

  clear(): void {
    this.points = [];
    this.update();
  }

  add(point: Progress): void {
    this.points.push(point);
    this.update();
  }

  /** The first figures are far apart, and would flatten all that follows. They may leave the plot. */
  private range(): uPlot.Range.MinMax {
    const end = this.points.at(-1)?.seconds ?? 0;
    const first = this.points.findLast(({ seconds }) => seconds <= EARLY_SHARE * end) ?? this.points.at(0);
    const values = first ? [first.weight, first.bound].filter(Number.isFinite) : [0, 1];
    return uPlot.rangeNum(Math.min(...values), Math.max(...values), 0.1, true);
  }

  private update(): void {
    const column = (key: keyof Progress) =>
      this.points.map((point) => (Number.isFinite(point[key]) ? point[key] : null));
    this.plot.setData([this.points.map(({ seconds }) => seconds), column('weight'), column('bound')]);
  }
}
