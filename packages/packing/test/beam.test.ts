import { driveSync } from '@anticlique/runtime';
import { expect, it } from 'vitest';
import { Instance } from '../src/model/instance.js';
import { Parts } from '../src/parts.js';
import { searchBeams } from '../src/search/beam.js';
import { Grouped } from '../src/search/grouped.js';
import { Certificate, Prices } from '../src/search/prices.js';
import { highsOptimum, SHAPES } from './models.js';

it.each([1, 2, 3, 4, 5, 6])(
  'finds and proves the optimum though the prices move at each pause, seed %i',
  async (seed) => {
    const model = SHAPES.sizedPool(40, seed);
    const instance = driveSync(Instance.of(model, []));
    const parts = driveSync(Parts.of(instance.problem, []));
    for (const part of parts.all.filter(({ closed }) => !closed)) {
      const grouped = new Grouped(part.problem);
      const [prices, certificate] = [new Prices(grouped), new Certificate(grouped)];
      const early = prices.prices.slice();
      for (let step = 0; step < 200; step++) prices.step();
      prices.certify(certificate);
      const beams = searchBeams(part, grouped, certificate);
      // Any prices make a true certificate, but two of them do not mix.
      for (let pause = 0; !beams.next().done && !part.closed; pause++)
        prices.certify(certificate, pause % 2 ? early : undefined);
    }
    const optimum = await highsOptimum(model);
    expect(instance.answer(parts.chosen, parts.bound)).toMatchObject({ weight: optimum, bound: optimum });
  },
);
