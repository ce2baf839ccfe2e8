import { UndirectedGraph } from 'graphology';
import Sigma from 'sigma';

import type { EdgeDisplayData, NodeDisplayData } from 'sigma/types';
import { find, setText } from '../page/dom.js';
import { type LegendEntry, showLegend } from '../page/figures.js';

import { addPanZoomControls } from '../page/pan-zoom.js';
import { type Color, currentPalette, onThemeChange } from '../page/theme.js';
import { Remote } from '../remote.js';
import type { LayoutJobs } from './layout.worker.js';
import { type Name, NamePainter } from './name-painter.js';
import type { Picture } from './summary.js';

/** How a result colours the graph. */
export interface Marking {
  /** A vertex without a colour is drawn small and grey. */
  vertex?: (v: number) => Color | undefined;
  /** An edge without one is drawn faint. */
  edge?: (u: number, v: number) => Color | undefined;
  /** Vertex → a role to write beside its name, which is then always shown. */
  roles?: Map<number, string>;
  legend?: LegendEntry[];
}

/** A graph this small shows all its names. */
const FEW_VERTICES = 60;

type Vertex = { x: number; y: number; size: number; label: string };

/** The graph on a WebGL canvas. */
export class Drawing {
  onVertexClick?: (v: number) => void;
  private readonly container = find('#drawing .canvas');
  private sigma?: Sigma<Vertex>;
  private layout?: Remote<LayoutJobs>;
  private marking: Marking = {};
  private palette = currentPalette();

  constructor() {
    addPanZoomControls(this.container, {
      pan: (right, down) =>
        this.sigma?.getCamera().updateState(({ x, y, ratio }) => ({ x: x + right * ratio, y: y - down * ratio })),
      zoom: (factor) => this.sigma?.getCamera().updateState(({ ratio }) => ({ ratio: ratio / factor })),
      reset: () => this.sigma?.getCamera().setState({ x: 0.5, y: 0.5, ratio: 1, angle: 0 }),
    });
    onThemeChange(() => {
      this.palette = currentPalette();
      this.sigma?.refresh();
    });
    new ResizeObserver(() => this.sigma?.scheduleRefresh()).observe(this.container);
  }

  /** Without a picture, says that the graph is too large. */
  async show(picture: Picture | undefined): Promise<void> {
    this.layout?.close();
    this.sigma?.setGraph(new UndirectedGraph<Vertex>());
    const note = (text: string) => setText('#drawing-note', text);
    if (!picture) return note('This graph is too large to draw. It can still be solved.');
    if (picture.names.length === 0) return note('This graph has no vertices.');
    if (!this.sigma && !hasWebGl())
      return note('Drawing needs WebGL, which this browser has turned off. Solving works without it.');
    note('Laying out the graph…');
    const { x, y } = picture.positions ?? (await this.layOut(picture));

    const { names, weights, edges } = picture;
    const graph = new UndirectedGraph<Vertex>();
    // Equal weights are drawn at a middling size.
    const heaviest = Math.max(...weights, 5 * Math.min(...weights)) || 1;
    const room = Math.min(this.container.clientWidth || 600, 700) / Math.sqrt(names.length);
    const largest = Math.max(2.5, Math.min(13, 0.32 * room));
    names.forEach((label, v) => {
      const size = largest * (0.4 + 0.6 * Math.sqrt(Math.max(0, weights[v] / heaviest)));
      graph.addNode(v, { x: x[v], y: y[v], label, size });
    });
    edges.from.forEach((u, edge) => graph.addEdge(u, edges.to[edge]));
    this.sigma ??= this.startSigma();
    this.sigma.setSetting('labelDensity', names.length <= FEW_VERTICES ? FEW_VERTICES : 0.8);
    this.sigma.setGraph(graph);
    this.sigma.getCamera().setState({ x: 0.5, y: 0.5, ratio: 1, angle: 0 });
    note('');
  }

  mark(marking: Marking): void {
    this.marking = marking;
    showLegend('#drawing-legend', marking.legend ?? []);
    this.sigma?.scheduleRefresh();
  }

  private async layOut({ edges }: Picture) {
    const worker = new Worker(new URL('./layout.worker.ts', import.meta.url), { type: 'module' });
    const layout = (this.layout = new Remote<LayoutJobs>(worker));
    return layout.call('layOut', edges).finally(() => layout.close());
  }

  private startSigma(): Sigma<Vertex> {
    const names = new NamePainter();
    const sigma: Sigma<Vertex> = new Sigma(new UndirectedGraph<Vertex>(), this.container, {
      // The container has no size while another view is shown.
      allowInvalidContainer: true,
      zIndex: true,
      stagePadding: 48,
      minCameraRatio: 0.01,
      maxCameraRatio: 4,
      labelRenderedSizeThreshold: 5,
      defaultDrawNodeLabel: (context, name) => {
        // Highlighted vertices are named on the layer above.
        if (!name.highlighted) names.paintIfFree(context, name, this.palette);
      },
      defaultDrawNodeHover: (context, name) => names.paint(context, name, this.palette),
      nodeReducer: (key, vertex) => this.vertexStyle(Number(key), vertex),
      edgeReducer: (key) => this.edgeStyle(key),
    });
    const clicked = ({ node }: { node: string }) => this.onVertexClick?.(Number(node));
    // Sigma takes any two quick clicks for a double click, even on different vertices.
    return sigma
      .on('beforeRender', () => names.startFrame(() => this.terminalNames(sigma)))
      .on('clickNode', clicked)
      .on('doubleClickNode', (event) => {
        event.preventSigmaDefault();
        clicked(event);
      })
      .on('enterNode', () => this.container.classList.add('over-vertex'))
      .on('leaveNode', () => this.container.classList.remove('over-vertex'));
  }

  private terminalNames(sigma: Sigma<Vertex>): Name[] {
    return [...(this.marking.roles?.keys() ?? [])].flatMap((v) => {
      const shown = sigma.getNodeDisplayData(v);
      return shown ? { ...shown, ...sigma.framedGraphToViewport(shown), size: sigma.scaleSize(shown.size) } : [];
    });
  }

  private vertexStyle(v: number, vertex: Vertex): Partial<NodeDisplayData> {
    const color = this.marking.vertex?.(v);
    const role = this.marking.roles?.get(v);
    const style = { ...vertex, color: this.palette[color ?? 'vertex'], zIndex: color ? 1 : 0 };
    if (role)
      return { ...style, size: vertex.size + 4, label: `${vertex.label} (${role})`, highlighted: true, zIndex: 2 };

    return this.marking.vertex && !color ? { ...style, size: 0.65 * vertex.size } : style;
  }

  private edgeStyle(key: string): Partial<EdgeDisplayData> {
    const graph = this.sigma?.getGraph();
    const [u, v] = graph?.extremities(key).map(Number) ?? [];
    const width = graph && graph.order <= FEW_VERTICES ? 2.5 : 1;
    const color = this.marking.edge?.(u, v);
    // The few edges between terminals must stand out.
    return {
      color: this.palette[color ?? 'edge'],
      size: color && this.marking.roles ? width + 2 : width,
      zIndex: color ? 1 : 0,
    };
  }
}

function hasWebGl(): boolean {
  return document.createElement('canvas').getContext('webgl2') !== null;
}
