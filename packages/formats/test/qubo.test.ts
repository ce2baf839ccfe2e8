import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { type QuboFile, readQubo, type ReadQuboOptions, writeAssignment } from '../src/qubo.js';

/** The coefficient of each product, with its variables in ascending order. */
function polynomial({ rows, columns, values }: QuboFile) {
  const sums: Record<string, number> = {};
  values.forEach((value, k) => {
    const key = [rows[k], columns[k]].sort().join('');
    sums[key] = (sums[key] ?? 0) + value;
  });
  return sums;
}

const MODEL = { '00': -1, '01': 4, '12': -3, '22': 2.5 };

test.each([
  ['biqmac', 'twice', '# by hand\n3 4\n1 1 -1\n1 2 2\n3 2 -1.5\n3 3 2.5\n'],
  ['qbsolv', 'once', 'c a sample\np qubo 0 9 2 2\nc nodes\n2 2 -1\n8 8 2.5\nc couplers\n2 5 4\n5 8 -3\n'],
  ['bqp', 'twice', ' 1\n 3 4\n 1 1 -1\n 1 2 2\n 2 3 -1.5\n 3 3 2.5\n'],
  ['qbsolv', 'once', 'C a sample\np qubo 0 3 2 2\n0 0 -1\n2 2 2.5\nC couplers\n0 1 4\n1 2 -3\n'],
  ['coo', 'once', '# vartype=BINARY\n0 0 -1.000000\n0 1 4.000000\n1 2 -3.000000\n2 2 2.500000'],
  ['mtx', 'twice', '%%MatrixMarket matrix coordinate real symmetric\n3 3 4\n1 1 -1\n2 1 2\n3 2 -1.5\n3 3 2.5\n'],
  ['mtx', 'once', '%%MatrixMarket matrix coordinate real general\n3 3 5\n1 1 -1\n2 1 1\n1 2 3\n3 2 -3\n3 3 2.5\n'],
  ['mtx', 'twice', '%%MatrixMarket matrix array real symmetric\n3 3\n-1\n2\n0\n0\n-1.5\n2.5\n'],
  ['matrix', 'once', '-1 2 0\n2 0 -1.5\n0 -1.5 2.5\n'],
  ['matrix', 'once', '3\n-1.0e+00 4 0\n0 0 -3\n0 0 2.5\n'],
  ['matrix', 'once', ',a,b,c\na,-1,4,0\nb,0,0,-3\nc,0,0,2.5\n'],
])('%s, counting %s: %j', async (format, offDiagonal, text) => {
  for (const source of [text, gzipSync(text.replaceAll('\n', '\r\n'))]) {
    const file = await readQubo(source);
    expect(file).toMatchObject({ format, offDiagonal, n: 3, variables: 'binary', warnings: [] });
    expect(polynomial(file)).toEqual(MODEL);
  }
});

test.each([
  'i,j,value\n0,0,-5\n0,1,3\n1,1,-4\n',
  ',row,col,data\n0,0,0,-5\n1,0,1,3\n2,1,1,-4\n',
  'u;v;bias\na;a;-5\na;b;3,0\nb;b;-4\n',
])('%j lists entries', async (text) =>
  expect(polynomial(await readQubo(text))).toEqual({ '00': -5, '01': 3, '11': -4 }),
);

test.each([
  '# ObjectiveOffset -9.5\n1 1\n1 1 2\n',
  '# vartype=BINARY\n# offset=-9.5\n0 0 2\n',
  'c constant: -9.5\np qubo 0 1 1 0\n0 0 2\n',
])('the constant of %j is kept', async (text) => expect((await readQubo(text)).offset).toBe(-9.5));

test('one of several problems is picked', async () => {
  const text = '2\n2 1\n1 1 5\n3 1\n3 3 7\n';
  await expect(readQubo(text)).rejects.toThrow('2 problems; pick one with --graph-index');
  expect(polynomial(await readQubo(text, { graphIndex: 2 }))).toEqual({ '22': 7 });
});

test('names are kept', async () => {
  const namesIn = async (text: string) => (await readQubo(text)).ids;
  expect(await namesIn('p qubo 0 9 1 1\n7 7 1\n2 7 1\n')).toEqual({ kind: 'listed', list: [2, 7] });
  expect(await namesIn('x y 1\ny y -2\n')).toEqual({ kind: 'listed', list: ['x', 'y'] });
  expect(await namesIn(',x,y\nx,1,2\ny,0,-3\n')).toEqual({ kind: 'listed', list: ['x', 'y'] });
});

test('options settle what a file leaves open', async () => {
  expect(await readQubo('# vartype=SPIN\n0 1 1\n')).toMatchObject({ variables: 'spin', warnings: [] });
  expect(await readQubo('0 1 1\n')).toMatchObject({
    variables: 'binary',
    warnings: [expect.stringContaining('--variables')],
  });
  expect(await readQubo('0 1 1\n', { variables: 'spin' })).toMatchObject({ variables: 'spin', warnings: [] });
  expect(polynomial(await readQubo('2 3\n1 1 1\n1 2 3\n2 1 3\n', { offDiagonal: 'once' }))).toEqual({
    '00': 1,
    '01': 6,
  });
  expect(polynomial(await readQubo('1 3\n0 0\n', { offDiagonal: 'twice' }))).toEqual({ '00': 1, '01': 6 });
  expect((await readQubo('0 0 1\n0 1 2\n1 1 3\n', { format: 'coo' })).n).toBe(2);
  expect((await readQubo('0 0 1\n0 1 2\n1 1 3\n', { format: 'matrix' })).n).toBe(3);
  expect((await readQubo('2 1\n1 2 3\n')).warnings).toEqual([expect.stringContaining('maxcut')]);
});

test.each<[string, RegExp, ReadQuboOptions?]>([
  ['', /no entries/],
  ['X\nQBN\nmaximize\n1\n', /QPLIB/],
  ['0 0 1\n0 1 2\n1 1 3\n', /--format coo or --format matrix/],
  ['2 3\n1 1 1\n1 2 3\n2 1 3\n', /both 1 2 and 2 1.*--off-diagonal/],
  ['2 3\n1 1 1\n1 2 3\n', /line 1: .*3 entries.*cut short/],
  ['2 1\n1 3 1\n', /line 2: /],
  ['2 2\n1 1 1\n1 2 x\n', /line 3: .*a value/],
  ['p qubo 0 2 1 0\n2 2 1\n', /line 2: node 2 is out of range/],
  ['# vartype=INTEGER\n0 0 1\n', /line 1: .*BINARY or SPIN/],
  ['# vartype=SPIN\n0 0 1\n', /declares spin/, { variables: 'binary' }],
  ['0 0 1\n0 1 2 3\n', /line 2: /, { format: 'coo' }],
  ['1 2 3 4\n5 6 7 8\n', /2 rows and 4 columns/],
  ['%%MatrixMarket matrix coordinate real general\n2 3 1\n1 1 1\n', /square/],
  ['%%MatrixMarket matrix coordinate real skew-symmetric\n2 2 1\n2 1 1\n', /skew/],
])('%j is refused', async (text, reason, options) => {
  await expect(readQubo(text, options)).rejects.toThrow(reason);
});

test('assignments are written with their names', () => {
  const ids = { kind: 'listed', list: ['a b', '=1+1'] } as const;
  const write = (format?: 'indicator' | 'ids' | 'csv') =>
    Array.from(writeAssignment(Int8Array.of(1, -1), ids, { format }), (chunk) => new TextDecoder().decode(chunk)).join(
      '',
    );
  expect([write(), write('indicator'), write('ids'), write('csv')]).toEqual([
    '"a b" 1\n=1+1 -1\n',
    '1\n-1\n',
    'a b\n',
    "id,value\na b,1\n'=1+1,-1\n",
  ]);
});
