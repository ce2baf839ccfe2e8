import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { toAssemblyScript } from '../transform.js';
import { build } from './build.js';
import { Sample } from './fixtures/sample.module.js';

const entry = { name: 'sample', source: 'tooling/assembly/test/fixtures/sample.module.ts' };
const { sampleModule } = await build(entry);
const never = () => false;
const zeros = (n) => [n, new Uint8Array(n), never];

afterEach(() => void vi.unstubAllGlobals());

it('gives the results of its source, also in memory that has been used', () => {
  const property = fc.property(fc.uint8Array(), fc.integer(), fc.integer(), (bytes, a, b) => {
    const observe = (create) => {
      const seen = [];
      const sample = create([bytes.length, bytes, (sum) => seen.push(sum) > 8]);
      sample.bias = a / 7;
      const results = [sample.add(), sample.isDone, sample.total, sample.mix(a, b), seen, sample.sums.slice()];
      sampleModule.release(sample);
      return results;
    };
    expect(observe((values) => sampleModule.instantiate(values))).toEqual(observe((values) => new Sample(...values)));
  });
  fc.assert(property);
});

it('runs as it is for a small problem, beyond 4 GB, and without WebAssembly', () => {
  expect(sampleModule.create(zeros(9))).not.toBeInstanceOf(Sample);
  expect(sampleModule.create(zeros(9), { isSmall: true })).toBeInstanceOf(Sample);
  expect(sampleModule.instantiate([2 ** 29, new Uint8Array(), never])).toBeUndefined();
  expect(sampleModule.instantiate([2 ** 31 - 1, new Uint8Array(), never])).toBeUndefined();
  vi.stubGlobal('WebAssembly', undefined);
  expect(sampleModule.create(zeros(1e6))).toBeInstanceOf(Sample);
});

it('hands a released memory to one later instance', () => {
  const first = sampleModule.create(zeros(2e6));
  const { buffer } = first.sums;
  sampleModule.release(first);
  sampleModule.release(first);
  expect([0, 1].map(() => sampleModule.create(zeros(2e6)).sums.buffer === buffer)).toEqual([true, false]);
});

it('lets methods allocate only within their room', () => {
  expect(sampleModule.create(zeros(1), { room: 4e7 }).scratch(1e7)).toBe(7);
  expect(() => sampleModule.create(zeros(1)).scratch(1e7)).toThrow(WebAssembly.RuntimeError);
});

it('checks both ends of an array, and assertions, in the checked build', async () => {
  const sample = (await build(entry, { isChecked: true })).sampleModule.create(zeros(7), { isSmall: true });
  expect(sample.read(7)).toBe(0);
  for (const index of [-1, 0, 8, 100, 2 ** 29 + 1]) expect(() => sample.read(index)).toThrow(WebAssembly.RuntimeError);
});

it.each(['a[i++] += 1;', 'a[next()]--;', 'const { a, b } = next();'])(
  'refuses %s, whose meaning would change',
  (line) => {
    expect(() => toAssemblyScript(line, String)).toThrow('Give that a name first');
  },
);
