import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readGraph, readWeights } from '../src/index.js';
import { edgesIn, inPieces, refusal, zipOf } from './helpers.js';

/** The path 1-2-3, packed by Python's standard library. */
const PACKED = {
  xz: '/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQAHMSAyCjIgMwoAxKSRbd6JQz4AASAIuxnZux+2830BAAAAAARZWg==',
  'xz of two streams':
    '/Td6WFoAAATm1rRGAgAhARYAAAB0L+WjAQADMSAyCgDc4IIL+OfmzwABHARvLJzBH7bzfQEAAAAABFlaAAAAAP03elhaAAAE5ta0RgIAIQEWAAAAdC/lowEAAzIgMwoAtfMnMYgAPL0AARwEbyycwR+2830BAAAAAARZWg==',
  bzip2: 'QlpoOTFBWSZTWTsX+fAAAAJYAAAQQAA4ACAAIh6NBmgVKhhdyRThQkDsX+fA',
  'bzip2 of two streams':
    'QlpoOTFBWSZTWX30pm0AAAFYAAAQQAAwACAAIZpoM00XPF3JFOFCQffSmbRCWmg5MUFZJlNZz5rV3wAAAVgAABBAABgAIAAhmmgzTRc8XckU4UJDPmtXfA==',
  'zip with a readme':
    'UEsDBBQAAAAIAAAAIQC7oW48BQAAAAMAAAALAAAAcmVhZG1lLmh0bWyzKbADAFBLAwQUAAAACAAAACEA9fErlgoAAAAIAAAABwAAAGcuZWRnZXMzVDDiMlIw5gIAUEsBAhQDFAAAAAgAAAAhALuhbjwFAAAAAwAAAAsAAAAAAAAAAAAAAIABAAAAAHJlYWRtZS5odG1sUEsBAhQDFAAAAAgAAAAhAPXxK5YKAAAACAAAAAcAAAAAAAAAAAAAAIABLgAAAGcuZWRnZXNQSwUGAAAAAAIAAgBuAAAAXQAAAAAA',
  'stored zip of a gzipped file':
    'UEsDBBQAAAAAAAAAIQAIwWrLHAAAABwAAAAEAAAAZy5neh+LCAAAAAAAAgMzVDDiMlIw5gIA9fErlggAAABQSwECFAMUAAAAAAAAACEACMFqyxwAAAAcAAAABAAAAAAAAAAAAAAAgAEAAAAAZy5nelBLBQYAAAAAAQABADIAAAA+AAAAAAA=',
  'tar.bz2 as KONECT ships it':
    'QlpoOTFBWSZTWVO5OaYAALB/gMuQEABAAf2AJgIRYGKCnkAICCAAkoZU0AaaDQDQekGgiqeoJkaA9Q9QaeoDTPw4jCLf+ILUFNkrvbJ0jXaa2HQN5UiEAylWF0Tp93PFwZ3wrg1CtKUsVsd8zPpzx1UFTGthasxKWW8dIiUg5gePL5BKHGAHsD8YOFCIfxdyRThQkFO5OaY=',
};
const TWO_GRAPHS =
  'UEsDBBQAAAAIAAAAIQD18SuWCgAAAAgAAAAFAAAAYS50eHQzVDDiMlIw5gIAUEsDBBQAAAAIAAAAIQBK7/5iCgAAAAgAAAAFAAAAYi50eHQzVTDjMlMw5wIAUEsBAhQDFAAAAAgAAAAhAPXxK5YKAAAACAAAAAUAAAAAAAAAAAAAAIABAAAAAGEudHh0UEsBAhQDFAAAAAgAAAAhAErv/mIKAAAACAAAAAUAAAAAAAAAAAAAAIABLQAAAGIudHh0UEsFBgAAAAACAAIAZgAAAFoAAAAAAA==';

const unpacked = (base64: string) => Buffer.from(base64, 'base64');

describe.each(Object.entries(PACKED))('%s', (_, base64) => {
  const bytes = unpacked(base64);

  test('is read, in any chunks', async () => {
    expect(await edgesIn(bytes)).toBe('1~2 2~3');
    expect(await edgesIn(inPieces(bytes, 7))).toBe('1~2 2~3');
  });

  test.each([1, 5, 20])('is refused without its last %i bytes', async (count) => {
    expect(await refusal(readGraph(bytes.subarray(0, -count)))).toMatch('cut short');
  });
});

test('an archive of two graphs asks which', async () => {
  const bytes = unpacked(TWO_GRAPHS);
  await expect(readGraph(bytes)).rejects.toMatchObject({ decision: { option: 'member', choices: ['a.txt', 'b.txt'] } });
  expect(await edgesIn(bytes, { member: 'b.txt' })).toBe('5~6 6~7');
  expect(await refusal(readGraph('1 2\n', { member: 'a' }))).toMatch('no zip or tar');
});

test('an archive passes over its notes, but over no table', async () => {
  expect(await edgesIn(await zipOf({ CITATION: 'x', 'LICENSE.txt': 'y', 'citations.csv': 'from,to\na,b\n' }))).toBe(
    'a~b',
  );
  for (const other of ['nodes.csv', 'g.weights', 'papers.tsv'])
    expect(await refusal(readGraph(await zipOf({ 'edges.csv': 'from,to\na,b\n', [other]: 'a 1\n' })))).toMatch(other);
});

test.each([0, 6])('a zip of level %i is checked against its CRC', async (level) => {
  const bytes = await zipOf({ 'g.txt': '1 2\n2 3\n' }, level);
  expect(await edgesIn(bytes)).toBe('1~2 2~3');
  bytes[bytes.indexOf('PK\x01\x02') + 16] ^= 1;
  expect(await refusal(readGraph(bytes))).toMatch('damaged');
});

test('gzip of several members is read without the help of Node', async () => {
  const members = [gzipSync('1 2\n'), gzipSync('2 3\n')];
  const bytes = Buffer.concat(members);
  expect(await edgesIn(bytes)).toBe('1~2 2~3');
  const [a, b] = [0, 1].map((side) =>
    gzipSync(Array.from({ length: 9000 }, (_, v) => `${v} ${9000 + 2 * v + side}\n`).join('')),
  );
  for (const size of [a.length, 1000])
    expect((await readGraph(inPieces(Buffer.concat([a, b]), size))).graph.m).toBe(18_000);
  expect(await refusal(readGraph(bytes.subarray(0, -2)))).toMatch('cut short');
  expect(await refusal(readGraph(Buffer.from(bytes).fill(1, bytes.length - 8, bytes.length - 4)))).toMatch('damaged');
});

test('binary DIMACS is read, and shows a cut', async () => {
  const preamble = 'c nine\np edge 9 3\nn 9 5\n';
  const bytes = Buffer.concat([
    Buffer.from(`${preamble.length}\n${preamble}`),
    Buffer.of(0, 0x80, 0x40, 0, 0, 0, 0, 0, 1, 0),
  ]);
  expect(await edgesIn(bytes)).toBe('1~2 2~3 8~9');
  expect((await readGraph(bytes, { format: 'dimacs' })).graph.weights[8]).toBe(5);
  expect(await refusal(readGraph(bytes.subarray(0, -1)))).toMatch('cut short');
});

describe('limits', () => {
  test('apply to the unpacked size', async () => {
    expect(await refusal(readGraph(gzipSync(`2 1\n2\n1\n${'%'.padEnd(999).concat('\n').repeat(20_000)}`)))).toMatch(
      '100 times its size',
    );
  });

  test.each(['1 2\n', 'a b\n', 'e 1 2\n'])('stop at %j repeated without end', async (line) => {
    expect(await refusal(readGraph(line.repeat(5000), { limits: { repeats: 1000 } }))).toMatch('repeats in a row');
  });

  test.each([
    ['', '1 2 ', '\n'],
    ['', '1,', '\n'],
    ['<graphml><graph><node id="', 'a', ''],
  ])('stop a long line or record after %j', async (head, piece, tail) => {
    const text = head + piece.repeat(200_000) + tail;
    expect(await refusal(readGraph(text, { limits: { recordBytes: 100_000 } }))).toMatch(
      'over the limit of 100000 bytes',
    );
  });

  test.each(['[["a","b"]]', 'graph { a -- b }'])('stop a document that is held whole: %s', async (text) => {
    expect(await refusal(readGraph(text, { limits: { documentBytes: 10 } }))).toMatch('over the limit of 10 bytes');
  });

  test('let JSON of any length stand on one line', async () => {
    const text = JSON.stringify({ links: Array.from({ length: 30_000 }, (_, v) => [v, v + 1]), nodes: [] });
    expect((await readGraph(text, { limits: { recordBytes: 100_000 } })).graph.m).toBe(30_000);
    expect(await refusal(readGraph(text.replace('[25000,', '\n[25000,,')))).toMatch('line 2: bad JSON');
    expect(await refusal(readGraph(text.replace('[25000,', '\n[25000,').replace('"nodes"', '\nnodes')))).toMatch(
      'line 3: bad JSON',
    );
  });

  test('stop a weights file that dwarfs its graph', async () => {
    expect(await refusal(readWeights('\n'.repeat(2_100_000), await readGraph('a b\nb c\n')))).toMatch('far more lines');
  });
});
