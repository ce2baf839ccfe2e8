import { expect, it } from 'vitest';
import { sharesOf } from '../src/race/shares.js';

const claim = (role, traits = {}) => ({ role, firstShare: 1, charged: 1e6, promising: true, ...traits });
const heuristic = claim('heuristic');
const LEFT = 2e9;

it.each([
  ['a proof matches a heuristic that gains', 1, [claim('proof', { forecast: 1e8 })], [1]],
  ['and outgrows one that stalls', 3, [claim('proof', { forecast: 1e8 })], [9]],
  ['up to a limit', 100, [claim('proof', { forecast: 1e8 })], [16]],
  ['which a proof on course gets at once', 1, [claim('proof', { charged: 1e8, forecast: 1e9 })], [16]],
  [
    'proofs divide one claim by the roots of their forecasts',
    2,
    [1e7, 9e7].map((forecast) => claim('proof', { forecast })),
    [3, 1],
  ],
  [
    'one that waits for another thread holds up none',
    1,
    [claim('proof', { forecast: 1e7, isIdle: true }), claim('proof', { forecast: 1e9 })],
    [1, 1],
  ],
  ['one that cannot end in time gets less', 1, [claim('proof', { charged: 1, forecast: 1e11 })], [0.2]],
  ['a hopeless one is never starved', 100, [claim('proof', { promising: false })], [0.02]],
  ['and gets more while its bound falls', 100, [claim('proof', { promising: false, isBounding: true })], [0.32]],
  ['or if it was named', 100, [claim('named-proof', { promising: false, forecast: Infinity })], [16]],
  ['proofs wait where only the set is missing', 100, [claim('proof', { forecast: 1e7, lacksOnlySet: true })], [0.02]],
  ['a fixed one keeps its share', 100, [claim('fixed', { firstShare: 0.1 })], [0.1]],
])('%s', (_, staleness, claims, shares) => {
  expect(sharesOf([heuristic, ...claims], staleness, LEFT)).toEqual(
    [1, ...shares].map((share) => expect.closeTo(share)),
  );
});

it('under a short limit a stale heuristic keeps half, unless a proof is on course', () => {
  const [young, onCourse] = [1e6, 1e8].map((charged) => claim('proof', { charged, forecast: 2e8 }));
  expect([young, onCourse].map((proof) => sharesOf([heuristic, proof], 100, 1e8)[1])).toEqual([1, 16]);
});
