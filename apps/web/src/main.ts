import { reportingTo } from './page/dom.js';
import { startTheme } from './page/theme.js';

/** Each view's code is fetched when it is first shown. */
const views = {
  map: async () => (await import('./map/map-view.js')).showMap(),
  plan: async () => (await import('./plan/plan-view.js')).showPlan(),
  solve: async () => (await import('./graph/graph-views.js')).showGraphView('solve'),
  cut: async () => (await import('./graph/graph-views.js')).showGraphView('cut'),
};

function route(): void {
  const named = location.hash.slice(1);
  const view = Object.hasOwn(views, named) ? (named as keyof typeof views) : 'map';
  for (const part of document.querySelectorAll<HTMLElement>('[data-views]')) {
    part.hidden = !part.dataset.views?.split(' ').includes(view);
  }
  for (const link of document.querySelectorAll<HTMLAnchorElement>('nav a')) {
    link.ariaCurrent = link.hash === `#${view}` ? 'page' : null;
  }
  void reportingTo('#page-error', views[view]);
}

startTheme();
addEventListener('hashchange', route);
route();
