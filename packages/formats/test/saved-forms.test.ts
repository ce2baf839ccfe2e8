import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { readGraph } from '../src/index.js';
import { refusal, shapeOf } from './helpers.js';

const NAMES = ['Zoë', 'Šárka', 'Ann', 'Bob'];
const EDGES = [
  [0, 1],
  [1, 2],
  [2, 3],
  [1, 3],
];
const WEIGHTS = [1.5, 2, 30.25, 4];

const CLEAN = {
  csv: `source,target,source_weight,target_weight\n${EDGES.map(([u, v]) => `${NAMES[u]},${NAMES[v]},${WEIGHTS[u]},${WEIGHTS[v]}\n`).join('')}`,
  'csv of numbers': 'from,to,weight\n1,2,0.5\n2,3,1.5\n3,4,2\n2,4,7\n',
  'edge list': '10 20 0.5\n20 30 1.5\n30 40 2\n20 40 7\n',
  'edge list of names': `source target\n${EDGES.map(([u, v]) => `${NAMES[u]} ${NAMES[v]}\n`).join('')}`,
  metis: '% Zoë\n4 4\n2\n1 3 4\n2 4\n2 3\n',
  'weighted metis': '4 4 10\n1.5 2\n2 1 3 4\n30.25 2 4\n4 2 3\n',
  json: `{"nodes": [\n${NAMES.map((id, v) => `{"id": "${id}", "weight": ${WEIGHTS[v]}}`).join(',\n')}\n], "links": [\n${EDGES.map(([u, v]) => `{"source": "${NAMES[u]}", "target": "${NAMES[v]}"}`).join(',\n')}\n]}\n`,
};
type Kind = keyof typeof CLEAN;

const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const separated = (text: string, kind: Kind, by: string) => text.replaceAll(kind.startsWith('csv') ? ',' : ' ', by);
const decimalCommas = (text: string) => text.replaceAll('.', ',');

/** How to save a file, and the kinds for which the form is no valid file, so that it must be refused. */
const FORMS: Record<string, { save: (text: string, kind: Kind) => string | Uint8Array; refused?: Kind[] }> = {
  'a byte-order mark': { save: (text) => `\ufeff${text}` },
  'UTF-16 LE': { save: (text) => utf16(`\ufeff${text}`) },
  'UTF-16 BE': { save: (text) => utf16(`\ufeff${text}`).swap16() },
  'gzipped UTF-16': { save: (text) => gzipSync(utf16(`\ufeff${text}`)) },
  'Windows-1252': { save: (text) => Buffer.from(text.replaceAll('Š', '\x8a'), 'latin1') },
  CRLF: { save: (text) => text.replaceAll('\n', '\r\n') },
  'CR alone': { save: (text) => text.replaceAll('\n', '\r') },
  'no last line break': { save: (text) => text.trimEnd() },
  'trailing blanks': { save: (text) => text.replaceAll('\n', '  \n') },
  indentation: { save: (text) => text.replace(/^(?=.)/gm, '  ') },
  tabs: { save: (text, kind) => separated(text, kind, '\t') },
  'decimal commas': {
    save: (text, kind) => decimalCommas(separated(text, kind, kind === 'json' ? ' ' : '\t')),
    refused: ['json'],
  },
  'semicolons with decimal commas': {
    save: (text, kind) => decimalCommas(separated(text, kind, ';')),
    refused: ['metis', 'weighted metis', 'json'],
  },
  'an upper-case header': {
    save: (text) => text.replace(/source|target|weight|from|\bto\b|nodes|links|\bid\b/g, (word) => word.toUpperCase()),
  },
  'blank rows before and after': { save: (text) => `\n\n${text}\n\n` },
  'a blank row after each': { save: (text) => text.replaceAll('\n', '\n\n') },
  'a title': { save: (text) => `Conflicts, spring term 2024\n\n${text}`, refused: ['json'] },
  'a one-word title': { save: (text) => `Conflicts\n${text}`, refused: ['json'] },
};

describe.each(Object.keys(CLEAN) as Kind[])('%s saved with', (kind) => {
  test.each(Object.keys(FORMS))('%s', async (name) => {
    const { save, refused = [] } = FORMS[name];
    const read = readGraph(save(CLEAN[kind], kind), { edgeWeights: true });
    if (refused.includes(kind)) return expect(await refusal(read)).toMatch(/^line \d+: /);
    const clean = await readGraph(CLEAN[kind], { strict: true, edgeWeights: true });
    expect(clean.graph.m).toBe(4);
    const file = await read;
    expect(shapeOf(file)).toEqual(shapeOf(clean));
    expect(file.edgeWeights).toEqual(clean.edgeWeights);
  });
});

test('a legacy code page is announced, and can be named', async () => {
  const bytes = Buffer.from('source,target\n\xc0\xed\xff,b\n', 'latin1');
  expect((await readGraph(bytes)).warnings.join()).toMatch('--encoding');
  expect(await readGraph(bytes, { encoding: 'windows-1251' })).toMatchObject({
    ids: { list: ['Аня', 'b'] },
    warnings: [],
  });
  expect(await refusal(readGraph(bytes, { encoding: 'klingon' }))).toMatch('unknown encoding');
});

test('UTF-16 without a mark must be named', async () => {
  expect(await refusal(readGraph(utf16('a b\n')))).toMatch('--encoding utf-16le');
  expect((await readGraph(utf16('a b\n'), { encoding: 'utf-16le' })).ids).toMatchObject({ list: ['a', 'b'] });
});

test('a legacy byte far into a file stops it, so that no name is read in two ways', async () => {
  const bytes = Buffer.concat([
    Buffer.from(`Zoë a\n${'# note\n'.repeat(160_000)}`),
    Buffer.from('Zo\xeb b\n', 'latin1'),
  ]);
  expect(await refusal(readGraph(bytes))).toMatch('--encoding');
});

test('XML is read in the encoding that it declares', async () => {
  const xml = '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><node id="\xa3"/></graph></graphml>';
  expect((await readGraph(Buffer.from(xml, 'latin1'))).ids).toMatchObject({ list: ['Ł'] });
});
