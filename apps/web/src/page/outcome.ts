import { find, setText } from './dom.js';
import { formatGap, formatNumber, formatSeconds, showFigures, showWarnings } from './figures.js';

export interface Progress {
  seconds: number;
  weight: number;
  bound: number;
}

/** The start of the ids of a status line and its figures. */
type Place = 'solve' | 'cut' | 'plan';

/** A headline, what it means, and what went wrong on the way. */
interface Status {
  title: string;
  note?: string;
  warnings?: string[];
}

export function showStatus(place: Place, status: Status, figures: Record<string, string>): void {
  setText(`#${place}-status`, status.title);
  setText(`#${place}-note`, status.note ?? '');
  showWarnings(`#${place}-warnings`, status.warnings ?? []);
  showFigures(`#${place}-figures`, figures);
}

export function showQuestion(place: Place, question: string): void {
  setText(`#${place}-question`, question);
}

/** On a phone the figures and the drawing lie below the controls. */
export function reveal(place: Place): void {
  for (const part of ['#drawing', `#${place}-status`]) find(part).scrollIntoView({ block: 'nearest' });
}

export function showProgress(place: Place, status: Status, progress?: Progress, more?: Record<string, string>): void {
  showStatus(place, status, {
    Weight: formatNumber(progress?.weight),
    'Proven limit': formatNumber(progress?.bound),
    Gap: progress ? formatGap(progress.weight, progress.bound) : '–',
    Time: formatSeconds(progress?.seconds),
    ...more,
  });
}

/** `better` is how a better answer would weigh: "more" or "less". */
export function explainLimit(better: string): string {
  return `No answer can weigh ${better} than the proven limit. The gap is the most that is left to gain.`;
}

export function showOutcome(
  place: Place,
  result: Progress & { optimal: boolean; warnings: string[] },
  { stopped, better, proof = '' }: { stopped: boolean; better: string; proof?: string },
  more: Record<string, string>,
): void {
  const unproved = stopped
    ? 'Stopped: this is the best so far'
    : 'Finished: the best found, but a better one may exist';
  const status = result.optimal
    ? { title: 'Proved optimal', note: `No answer weighs ${better}. ${proof}`.trim() }
    : { title: unproved, note: explainLimit(better) };
  showProgress(place, { ...status, warnings: result.warnings }, result, more);
}
