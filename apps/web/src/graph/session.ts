import type { Remote } from '../remote.js';
import type { Marking } from './drawing.js';
import type { GraphJobs } from './graph.worker.js';
import type { Summary } from './summary.js';

/** A graph that has been read, and the worker that holds it. The next graph closes that worker. */
export interface Session extends Summary {
  worker: Remote<GraphJobs>;
  /** Names the graph and its file of weights, to head a result. */
  inputs: string;
}

/** A view of the graph. */
export interface Panel {
  marking: Marking;
  /** Forgets the results for the last graph. */
  reset(session: Session): void;
  /** The view is now on screen with this graph. */
  shown?(): void;
  vertexClicked?(v: number): void;
}
