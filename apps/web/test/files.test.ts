import { gzipSync } from 'node:zlib';
import { chromiumPath } from '@anticlique/chromium';
import { lacks } from '@anticlique/testkit';
import { describe, expect, test } from 'vitest';
import { BZIP2, XZ, ZIP } from './archives.js';
import { figure, loadGraph, shows, upload, useBrowser } from './browser.js';

const GEXF = `<gexf xmlns="http://gexf.net/1.3" version="1.3"><graph defaultedgetype="undirected">
<nodes><node id="a"/><node id="b"/><node id="c"/></nodes>
<edges><edge source="a" target="b" weight="5" type="directed"/><edge source="b" target="c" weight="3"/></edges>
</graph></gexf>`;

/** Each holds a path of three vertices. */
const PATHS = {
  'p.edges.xz': XZ,
  'p.edges.bz2': BZIP2,
  'p.edges.gz': Buffer.concat([gzipSync('a b\n'), gzipSync('b c\n')]),
  'p.gexf': GEXF,
  'p.dot': 'graph { a -- b -- c }',
  'p.gdf': 'nodedef>name VARCHAR\na\nb\nc\nedgedef>node1 VARCHAR,node2 VARCHAR\na,b\nb,c\n',
  'p.sif': 'b pp a c\n',
  'p.adjlist': 'b a c\na\nc\n',
  'p.csv': ',a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n',
  'p.json': JSON.stringify([
    ...['a', 'b', 'c'].map((id) => ({ data: { id } })),
    ...['a', 'c'].map((target) => ({ data: { source: 'b', target } })),
  ]),
  'p.clq.b': Buffer.concat([Buffer.from('11\np edge 3 2\n'), Buffer.of(0, 0x80, 0x40)]),
};

describe.skipIf(lacks('Chromium', chromiumPath !== undefined))('files', () => {
  const open = useBrowser();
  const answer = (page, form, option, value, nth = 0) =>
    page.locator(`#${form}-options [name=${option}] select`).nth(nth).selectOption(value);
  const expectNoFlag = async (page) => expect(await page.textContent('main.graph-view')).not.toMatch(/--[a-z]/);

  test('of every kind open', async () => {
    const page = await open('solve');
    for (const [name, content] of Object.entries(PATHS)) {
      await loadGraph(page, name, content);
      expect(await page.textContent('#graph-size'), name).toMatch(/^3 vertices, 2 edges/);
    }
  });

  test("a reader's doubt becomes a control, and the error goes with the answer", async () => {
    const page = await open('solve');
    await shows(page, '#graph-size', 'vertices');
    await upload(page, '#graph-file', 'both.zip', ZIP);
    await shows(page, '#graph-error', 'several files');
    await expectNoFlag(page);
    await answer(page, 'graph', 'member', 'two.edges');
    await shows(page, '#graph-size', /^3 vertices, 2 edges/);
    expect(await page.textContent('#graph-error')).toBe('');

    await upload(page, '#graph-file', 'doubt.csv', 'tea,milk\nann,bob\nbob,eve\neve,ann\n');
    await shows(page, '#graph-error', 'may be a header');
    await expectNoFlag(page);
    await answer(page, 'graph', 'header', 'true');
    await shows(page, '#graph-size', /^3 vertices, 3 edges/);
    await answer(page, 'graph', 'header', 'false');
    await shows(page, '#graph-size', /^5 vertices, 4 edges/);

    await upload(page, '#graph-file', 'ends.csv', 'weight,who,whom\n1,ann,bob\n2,bob,eve\n3,eve,dan\n');
    await shows(page, '#graph-error', 'ends.csv');
    await expectNoFlag(page);
    await answer(page, 'graph', 'columns', 'who');
    await answer(page, 'graph', 'columns', 'whom', 1);
    await shows(page, '#graph-size', /^4 vertices, 3 edges/);

    // A guess is only a warning, and can be overruled too.
    await loadGraph(page, 'z.mtx', '%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n2 1 4\n3 2 0\n');
    await shows(page, '#graph-warnings', 'read as an edge');
    await expectNoFlag(page);
    await answer(page, 'graph', 'storedZeros', 'drop');
    await shows(page, '#graph-size', /^3 vertices, 1 edge\./);
  });

  test('weights are added to a graph, and removed', async () => {
    const page = await open('solve');
    const optimum = async () => {
      await page.click('#solve-start');
      await shows(page, '#solve-status', 'Proved optimal');
      return figure(page, 'Weight');
    };
    await loadGraph(page, 'p.dot', PATHS['p.dot']);
    await upload(page, '#weights-file', 'short.txt', '1\n2\n');
    await shows(page, '#weights-error', '2 weights, but the graph has 3 vertices');
    await upload(page, '#weights-file', 'w.csv', 'id,price,size\na,2,1\nb,9,1\nc,3,1\nalone,4,1\n');
    await shows(page, '#weights-error', 'w.csv');
    await expectNoFlag(page);
    await answer(page, 'weights', 'weightAttribute', 'price');
    await shows(page, '#graph-size', /^4 vertices.*Weights from w.csv/);
    expect(await optimum()).toBe(13);

    await answer(page, 'graph', 'format', 'dot');
    await shows(page, '#solve-status', 'Not solved yet');
    await shows(page, '#graph-size', 'Weights from w.csv');
    await page.click('#remove-weights');
    await shows(page, '#graph-size', /^3 vertices/);
    expect(await optimum()).toBe(2);
  });

  test('flows follow the choice of directions and capacities', async () => {
    const page = await open('cut');
    const flow = async (source, sink) => {
      await page.fill('#source', source);
      await page.fill('#sink', sink);
      await page.click('#flow-start');
      await shows(page, '#cut-status', `Minimum cut between ${source} and ${sink}`);
      return figure(page, 'Maximum flow');
    };
    await loadGraph(page, 'mixed.gexf', GEXF);
    expect([await flow('c', 'b'), await flow('b', 'a')]).toEqual([3, 0]);
    await answer(page, 'edge', 'directed', 'false');
    expect(await flow('b', 'a')).toBe(5);
    await answer(page, 'edge', 'directed', 'true');
    expect(await flow('c', 'b')).toBe(0);

    await loadGraph(page, 'two.csv', 'from,to,width,length\ns,a,4,70\na,t,6,20\n');
    await shows(page, '#edges-error', '"width", "length"');
    await expectNoFlag(page);
    await answer(page, 'edge', 'edgeWeightAttribute', 'length');
    expect(await flow('s', 't')).toBe(20);
    expect(await page.textContent('#edges-error')).toBe('');

    await loadGraph(page, 'gap.csv', 'from,to,weight,capacity\ns,a,1,\na,t,1,6\n');
    await shows(page, '#edges-error', 'no capacity is given for 1 edge');
    await answer(page, 'edge', 'defaultEdgeWeight', 'Infinity');
    expect(await flow('s', 't')).toBe(6);
    await page.fill('#sink', 'a');
    await page.click('#flow-start');
    await shows(page, '#flow-error', 'The flow has no limit');
  });
});
