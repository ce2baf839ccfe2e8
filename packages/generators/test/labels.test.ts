import { expect, it } from 'vitest';
import * as generators from '../src/index.js';

it('random labels conflict more as they crowd', () => {
  const edges = (density) => generators.generateGraph({ model: 'labels', points: 300, density }).m;
  expect(edges(0)).toBe(6 * 300);
  expect(edges(2)).toBeGreaterThan(1.5 * edges(1));
});
