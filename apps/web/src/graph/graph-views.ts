import { reportingTo, setText } from '../page/dom.js';
import { formatCount, showWarnings } from '../page/figures.js';
import { CutPanel } from './cut-panel.js';
import { Drawing } from './drawing.js';
import { Picker } from './picker.js';
import type { Panel, Session } from './session.js';
import { SolvePanel } from './solve-panel.js';

type ViewName = 'solve' | 'cut';

/** The two views that share one graph and its drawing. */
class GraphViews {
  private readonly drawing = new Drawing();
  private readonly panels: Record<ViewName, Panel>;

  constructor(private view: ViewName) {
    const remark = () => this.drawing.mark(this.panels[this.view].marking);
    this.panels = { solve: new SolvePanel(remark), cut: new CutPanel(remark) };
    this.drawing.onVertexClick = (v) => this.panels[this.view].vertexClicked?.(v);
    new Picker((session) => this.open(session));
  }

  show(view: ViewName): void {
    this.view = view;
    this.drawing.mark(this.panels[view].marking);
    this.panels[view].shown?.();
  }

  private open(session: Session): void {
    const { title, n, m, origin, warnings, picture } = session;
    setText('#graph-name', title);
    setText('#graph-size', `${formatCount(n, 'vertex', 'vertices')}, ${formatCount(m, 'edge')}. ${origin}.`);
    showWarnings('#graph-warnings', warnings);
    for (const panel of Object.values(this.panels)) panel.reset(session);
    this.show(this.view);
    void reportingTo('#page-error', () => this.drawing.show(picture));
  }
}

let views: GraphViews | undefined;

export function showGraphView(view: ViewName): void {
  (views ??= new GraphViews(view)).show(view);
}
