import type { TimeKind } from '@anticlique/formats/items';
import uPlot from 'uplot';
import 'uplot/dist/uPlot.min.css';

import { element } from '../page/dom.js';
import { formatNumber } from '../page/figures.js';
import { FONT_FAMILY } from '../page/font.js';
import { currentPalette } from '../page/theme.js';
import type { Board, Request } from './requests.js';

const LANE_HEIGHT = 24;
/** Beyond this many pixels, the lanes of the chosen or of the refused get thinner. */
const MOST_HEIGHT = 288;
const AXIS_HEIGHT = 36;
const SIDE_PADDING = 32;
/** Pixels from a bar within which a click means it. */
const REACH = 6;
const FIRST_MONDAY = Date.UTC(1970, 0, 5);

const inUtc = (options: Intl.DateTimeFormatOptions) =>
  new Intl.DateTimeFormat('en-GB', { timeZone: 'UTC', ...options });
const [CLOCK, WEEKDAY, DATE] = [
  inUtc({ timeStyle: 'short' }),
  inUtc({ weekday: 'short' }),
  inUtc({ dateStyle: 'medium' }),
];

const TICKS: Record<TimeKind, (time: number) => string> = {
  number: formatNumber,
  clock: (time) => CLOCK.format(time),
  weekday: (time) => `${CLOCK.format(time)}\n${WEEKDAY.format(FIRST_MONDAY + time)}`,
  date: (time) => `${CLOCK.format(time)}\n${DATE.format(time)}`,
  instant: (time) => `${CLOCK.format(time)} UTC\n${DATE.format(time)}`,
};

function withoutRepeatedDay(tick: string, i: number, ticks: string[]): string {
  const [time, day] = tick.split('\n');
  return day === ticks[i - 1]?.split('\n')[1] ? time : tick;
}

/** One resource's requests as bars over time: the chosen above the refused. */
export class Timeline {
  readonly node: HTMLElement;
  private readonly plot: uPlot;
  private readonly lanes: { requests: Request[]; top: number; bottom: number }[] = [];

  constructor(
    readonly resource: string,
    requests: Request[],
    private readonly board: Board,
    clicked: (request: Request) => void,
  ) {
    const { capacities, times = 'number' } = board.table;
    const [chosen, refused] = [false, true].map((lost) =>
      requests.filter(({ row }) => Boolean(board.plan.refusals[row]) === lost),
    );
    let bottom = 0;
    for (const band of [lanesOf(chosen), lanesOf(refused)]) {
      const height = Math.min(LANE_HEIGHT, MOST_HEIGHT / band.length);
      for (const lane of band) this.lanes.push({ requests: lane, top: bottom, bottom: (bottom += height) });
    }
    const counts = `${formatNumber(chosen.length)} of ${formatNumber(requests.length)} chosen, capacity ${formatNumber(capacities.get(resource) ?? 1)}`;
    this.node = element(
      'section',
      {},
      element('h3', {}, resource, ' ', element('span', { className: 'hint' }, counts)),
    );

    const rule = { stroke: () => currentPalette().line, width: 1 };
    const options: uPlot.Options = {
      width: 2 * SIDE_PADDING + 1,
      height: Math.ceil(bottom) + AXIS_HEIGHT,
      padding: [0, SIDE_PADDING, 0, SIDE_PADDING],
      ms: 1,
      tzDate: (time) => uPlot.tzDate(new Date(time), 'Etc/UTC'),
      cursor: { show: false },
      legend: { show: false },
      scales: { x: { time: times !== 'number' }, y: { range: [0, 1] } },
      axes: [
        {
          stroke: () => currentPalette().muted,
          font: `11px ${FONT_FAMILY}`,
          grid: rule,
          ticks: { show: false },
          size: AXIS_HEIGHT,
          gap: 3,
          space: 80,
          lineGap: 1.2,
          values: (_, ticks) => ticks.map(TICKS[times]).map(withoutRepeatedDay),
        },
        { show: false },
      ],
      series: [{}, {}],
      hooks: { draw: [(plot) => this.drawBars(plot)] },
    };
    this.plot = new uPlot(
      options,
      [
        [0, 1],
        [null, null],
      ],
      this.node,
    );
    const { over } = this.plot;
    over.addEventListener('mousemove', (event) => {
      const request = this.requestAt(event);
      over.title = request?.name ?? '';
      over.style.cursor = request ? 'pointer' : '';
    });
    over.addEventListener('click', (event) => {
      const request = this.requestAt(event);
      if (request) clicked(request);
    });
  }

  draw(width: number, [min, max]: number[]): void {
    const { plot } = this;
    plot.batch(() => {
      plot.setSize({ width, height: plot.height });
      plot.setScale('x', { min, max });
    });
  }

  destroy(): void {
    this.plot.destroy();
  }

  private requestAt({ offsetX, offsetY }: MouseEvent): Request | undefined {
    const distance = ({ start, end }: Request) =>
      Math.max(this.plot.valToPos(start, 'x') - offsetX, offsetX - this.plot.valToPos(end, 'x'));
    const lane = this.lanes.find(({ bottom }) => offsetY < bottom)?.requests;
    return lane?.filter((request) => distance(request) <= REACH).sort((a, b) => distance(a) - distance(b))[0];
  }

  private drawBars(plot: uPlot): void {
    const { ctx: context, bbox } = plot;
    const { plan, pinned, selected } = this.board;
    const marked = new Set(selected && [selected.row, ...(plan.refusals[selected.row]?.blockers ?? [])]);
    const palette = currentPalette();
    const width = bbox.width / uPlot.pxRatio;
    context.save();
    context.transform(uPlot.pxRatio, 0, 0, uPlot.pxRatio, bbox.left, bbox.top);
    Object.assign(context, { font: `12px ${FONT_FAMILY}`, textAlign: 'left', textBaseline: 'middle' });
    for (const lane of this.lanes) {
      const [top, height] = [lane.top + 1, 0.85 * (lane.bottom - lane.top)];
      for (const { row, name, start, end } of lane.requests) {
        const [left, right] = [Math.max(0, plot.valToPos(start, 'x')), Math.min(width, plot.valToPos(end, 'x'))];
        if (left > right) continue;
        const bar = [left, top, Math.max(1, right - left - 1), height] as const;
        const isRefused = plan.refusals[row] !== undefined;
        context.fillStyle = isRefused ? palette['orange-wash'] : palette.blue;
        context.fillRect(...bar);
        context.lineWidth = marked.has(row) ? 3 : 1;
        context.strokeStyle = marked.has(row) ? palette.text : palette.orange;
        if (isRefused || marked.has(row)) context.strokeRect(...bar);
        if (bar[2] < 24 || height < 12) continue;
        context.save();
        context.beginPath();
        context.rect(...bar);
        context.clip();
        context.fillStyle = isRefused ? palette.text : palette.surface;
        context.fillText(pinned.has(row) ? `● ${name}` : name, left + 4, top + height / 2 + 1);
        context.restore();
      }
    }
    context.restore();
  }
}

/** Deals requests into the fewest lanes in which none overlap. */
function lanesOf(requests: Request[]): Request[][] {
  const lanes: Request[][] = [];
  for (const request of requests.toSorted((a, b) => a.start - b.start)) {
    const free = lanes.find((lane) => lane[lane.length - 1].end <= request.start);
    if (free) free.push(request);
    else lanes.push([request]);
  }
  return lanes;
}
