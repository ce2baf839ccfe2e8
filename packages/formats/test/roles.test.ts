import { describe, expect, test } from 'vitest';
import { describeReading, type EdgeOptions, idOf, readEdges, readGraph, readTable } from '../src/index.js';
import { edgesIn, refusal, shapeOf } from './helpers.js';

async function arcsIn(text: string, options: EdgeOptions = {}) {
  const { from, to, weights, ids, directed, twoWay } = await readEdges(text, { purpose: 'max-flow', ...options });
  const sign = (i: number) => (directed && !twoWay?.[i] ? '>' : '-');
  return [...weights].map((weight, i) => `${idOf(ids, from[i])}${sign(i)}${idOf(ids, to[i])}:${weight}`).join(' ');
}

describe('the ends of an edge', () => {
  test.each([
    ['KING', 'FID1\tID1\tFID2\tID2\tKinship\nA\t1\tB\t1\t0.25\nB\t1\tB\t2\t0.24\n', 'A 1~B 1,B 1~B 2'],
    ['KING within families', 'FID ID1 ID2 Kinship\nA 1 2 0.25\nB 1 2 0.24\n', 'A 1~A 2,B 1~B 2'],
    ['PLINK', ' FID1 IID1 FID2 IID2 RT PI_HAT\n   A A B B UN 0.5\n   B B C C UN 0.5\n', 'A A~B B,B B~C C'],
    ['PLINK, with estimates that vary', 'IID1 IID2 Z1 Z2\nA B 0.9 0.1\nB C 0.8 0.2\n', 'A~B,B~C'],
    ['PLINK 2', '#IID1\tIID2\tNSNP\tKINSHIP\no\tq\t900\t0.25\nq\tr\t900\t0.24\n', 'o~q,q~r'],
    ['linkage', 'CHR_A BP_A SNP_A CHR_B BP_B SNP_B R2\n1 10 x 1 20 y 0.7\n1 20 y 1 30 z 0.8\n', 'x~y,y~z'],
    ['linkage of PLINK 2', '#CHROM_A\tPOS_A\tID_A\tCHROM_B\tPOS_B\tID_B\tR2\n1\t10\tx\t1\t20\ty\t0.7\n', 'x~y'],
    ['linkage of VCFtools', 'CHR\tPOS1\tPOS2\tR^2\n1\t10\t20\t0.9\n2\t10\t20\t0.9\n', '1 10~1 20,2 10~2 20'],
    ['twin columns', 'score,gene_a,gene_b\n3,p,q\n4,r,s\n', 'p~q,r~s'],
    ['a table that names its source of data', 'source,from,to\nsurvey,p,q\n', 'p~q'],
    ['a table with times', 'source,start,end,target\np,1,2,q\n', 'p~q'],
    ['two sides', 'worker,task,cost\nann,x,3\nbob,y,4\n', 'ann~x,bob~y'],
    ['network addresses', 'src,dst\n10.0.0.1,10.0.0.2\n', '10.0.0.1~10.0.0.2'],
  ])('are found in %s', async (_, text, edges) => {
    expect(shapeOf(await readGraph(text)).edges.join()).toBe(edges);
  });

  test.each([
    ['family1,id1,family2,id2\nA,1,B,1\nB,1,B,2\n', 'two columns'],
    ['CHR_A BP_A SNP_A CHR_B BP_B SNP_B\n1 10 . 1 20 .\n1 20 . 1 30 y\n', 'two columns'],
    ['fam1,ind1,fam2,ind2\n1,10,1,20\n1,20,2,30\n', 'does not say'],
    ['fam1,fam2,ind1,ind2\n1,1,10,20\n1,2,20,30\n', 'two columns'],
    ['id,name,weight\n7,ann,3\n9,bob,4\n', 'does not say'],
    ['talk,from,to\nx,09:00,10:00\ny,9:30,11:00\n', 'choose'],
    ['guest,start,end\nx,2027-03-01,2027-03-04\n', 'choose'],
    ['guest;from;to\nx;01.03.2027 09:00;01.03.2027 13:00\n', 'choose'],
    ['name,start,end,weight\nx,1,4,5\ny,3,6,2\n', 'choose'],
    ['room,from,to\nHall,9,10\nHall,9,12\n', 'choose'],
    ['title,place,begin,finish\nx,Hall,1,4\ny,Hall,3,6\n', 'choose'],
    ['guest,bed,in,out\nx,b,2027-03-01,2027-03-04\n', 'choose'],
    ['x 09:00 10:00\ny 09:00 11:00\n', 'choose'],
    ['0,1\n10,11\n11,12\n', '--header'],
    ['# ann\nbook 2\nfilm 3\n# bob\nbook 4\n', 'LGL'],
  ])('are in doubt in %j', async (text, message) => {
    expect(await refusal(readGraph(text))).toMatch(message);
  });

  test('may each stand in two columns', async () => {
    const text = 'family1,id1,family2,id2\nA,1,B,1\nB,1,A B,2\n';
    const { reading, ...file } = await readGraph(text, { columns: ['family1+id1', '3+4'] });
    expect(shapeOf(file).edges).toEqual(['"A B" 2~B 1', 'A 1~B 1']);
    expect(describeReading(reading)).toBe('csv; ends: family1+id1 and family2+id2');
  });

  test('bring their own weights', async () => {
    expect(shapeOf(await readGraph('id1,id2,weight1,weight2\na,b,2,5\n')).weights).toEqual({ a: 2, b: 5 });
  });

  test('are named by their labels in GEXF, if those differ', async () => {
    const gexf = (label: string) =>
      `<gexf><graph><node id="0" label="ash"/><node id="1" label="${label}"/><edge source="0" target="1"/></graph></gexf>`;
    expect([await edgesIn(gexf('elm')), await edgesIn(gexf('ash'))]).toEqual(['ash~elm', '0~1']);
  });
});

describe('where', () => {
  const PAIRS = 'a,b,r,kind\n1,2,0.5,x\n1,3,0.2,y\n1,4,NA,x\n2,3,-0.1,x\n2,4,0.2,x\n3,4,0,y\n';

  test.each([
    ['r>0.2', '1~2'],
    [' R >= 0.2 ', '1~2 1~3 2~4'],
    ['r<0', '2~3'],
    ['r<=0', '2~3 3~4'],
    ['r=0', '3~4'],
    [['r>0', 'kind=x'], '1~2 2~4'],
  ])('%j keeps some rows, and every vertex', async (where, edges) => {
    const file = await readGraph(PAIRS, { where });
    expect([shapeOf(file).edges.join(' '), file.graph.n]).toEqual([edges, 4]);
  });

  test.each([
    '1 2 5\n2 3 1\n',
    '3 2\n1 2 5\n2 3 1\n',
    "1 2 {'weight': 5}\n2 3 {'weight': 1}\n",
    '[{"source":1,"target":2,"weight":5},{"source":2,"target":3,"weight":1}]',
  ])('applies to %j', async (text) => {
    expect(shapeOf(await readGraph(text, { where: 'weight>2' }))).toEqual({
      weights: { 1: 1, 2: 1, 3: 1 },
      edges: ['1~2'],
    });
  });

  test('is needed where a column says which pairs are edges', async () => {
    expect(await refusal(readGraph(PAIRS))).toMatch(/every pair.*--where "r>0"/);
    expect(await refusal(readGraph('from,to,clash\na,b,TRUE\nb,c,FALSE\n'))).toMatch('--where');
    expect(await edgesIn('from,to,clash\na,b,TRUE\nb,c,FALSE\n', { where: 'clash=TRUE' })).toBe('a~b');
    expect((await readGraph(PAIRS, { ignoreColumns: 'r' })).graph.m).toBe(6);
  });

  test('never passes without effect', async () => {
    expect(await refusal(readGraph(PAIRS, { where: 'q>1' }))).toMatch('no column "q"');
    expect(await refusal(readGraph('[[1,2]]', { where: 'q>1' }))).toMatch('no edge has the attribute "q"');
    expect(await refusal(readGraph('p edge 2 1\ne 1 2\n', { where: 'q>1' }))).toMatch('a table of pairs');
    expect(await refusal(readGraph(PAIRS, { ignoreColumns: ['r', 'q'] }))).toMatch('"q"');
    await expect(readGraph(PAIRS, { where: 'r>>1' })).rejects.toThrow('--where takes');
  });
});

describe('a column that could change a flow', () => {
  const FORMS = {
    table: (name: string, value: unknown) => `from,to,capacity,cost,${name}\ns,t,5,1,${value}\n`,
    JSON: (name: string, value: unknown) =>
      JSON.stringify([{ source: 's', target: 't', capacity: 5, cost: 1, [name]: value }]),
    DOT: (name: string, value: unknown) => `graph { s -- t [capacity=5, cost=1, ${name}="${value}"] }`,
  };

  describe.each(Object.entries(FORMS))('in %s', (_, write) => {
    test.each(['lower', 'min_flow', 'LB'])('is a lower bound if called %s', async (name) => {
      expect([...((await readEdges(write(name, 2), { purpose: 'min-cost' })).lowerBounds ?? [])]).toEqual([2]);
      expect(await refusal(arcsIn(write(name, 2)))).toMatch('only min-cost respects');
      expect(await arcsIn(write(name, 0))).toBe('s-t:5');
    });

    test.each([
      ['floor', 2],
      ['return_limit', '10 Mbps'],
    ])('stops it if called %s, unless dismissed', async (name, value) => {
      for (const purpose of ['max-flow', 'min-cost'] as const) {
        expect(await refusal(arcsIn(write(name, value), { purpose }))).toMatch(`--ignore-columns "${name}"`);
        for (const ignoreColumns of [name, 'all'])
          expect(await arcsIn(write(name, value), { purpose, ignoreColumns })).toBe('s-t:5');
      }
    });

    test('is the way back, or none if negative', async () => {
      expect(await arcsIn(write('reverse_capacity', 4))).toBe('s>t:5 t>s:4');
      expect(await arcsIn(write('reverse_capacity', -1))).toBe('s>t:5');
    });

    test('has its role if it selects the rows', async () => {
      expect(await arcsIn(write('floor', 2), { where: 'floor>1' })).toBe('s-t:5');
    });

    test('is not an id, a length or a note', async () => {
      for (const name of ['edge_id', 'length', 'note']) expect(await arcsIn(write(name, 7))).toBe('s-t:5');
    });
  });

  test.each([
    ['from,to,bandwidth\ns,t,10 Mbps\n', '--edge-weight-attribute'],
    ['from,to,capacity\ns,t,10 Mbps\n', 'line 2: .*"10 Mbps"'],
    ['s a 10Mbps\na t 10Mbps\n', '"10Mbps"'],
    ['from,to,capacity,unit\ns,a,10,Mbps\na,t,1,Gbps\n', '"unit"'],
    ['from,to,capacity,cap\ns,t,1,2\n', 'one may count'],
    ['from,to,capacity,direction\ns,t,1,north\n', '--directed or --undirected'],
    ['{"nodes":[{"id":1,"capacity":3}],"edges":[[1,2]]}', 'a limit on vertices'],
    ['p min 2 1\na 1 2 1 5 0\n', 'only min-cost respects'],
  ])('stops it in %j', async (text, message) => {
    expect(await refusal(arcsIn(text))).toMatch(new RegExp(message));
  });

  test.each([
    ['digraph { a -> b [dir=back] }', 'b>a:1'],
    ['graph { a -- b [dir=forward] }', 'a>b:1'],
    ['from,to,oneway\na,b,yes\nb,c,no\n', 'a>b:1 b-c:1'],
    ['from,to,capacity\na,b,"3,400"\nb,c,"1,200.5"\n', 'a-b:3400 b-c:1200.5'],
    ['p min 2 1\na 1 2 0 -1 3\n', '1>2:Infinity'],
    [
      '<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 1\n<END OF METADATA>\n\n~ from to\n\t3\t1\t2.5\t9\t1\t0.15\t4\t0\t0\t1\t;\n',
      '3>1:2.5',
    ],
    [
      '<gexf><graph><attributes class="edge"><attribute id="0" title="type"/></attributes><edge source="a" target="b" type="directed"><attvalue for="0" value="undirected"/></edge></graph></gexf>',
      'a>b:1',
    ],
  ])('is read from %j', async (text, arcs) => {
    expect(await arcsIn(text)).toBe(arcs);
  });

  test('is counted once where undirected adjacency lists give it twice', async () => {
    const text =
      '{"directed":false,"nodes":["s","t"],"adjacency":[[{"id":"t","capacity":3,"weight":2}],[{"id":"s","capacity":3,"weight":2}]]}';
    expect(await arcsIn(text, { purpose: 'min-cost' })).toBe('s-t:3');
  });
});

test('a cut stops at a matrix that is nearly symmetric, and counts a repeated SIF line once', async () => {
  expect(await refusal(arcsIn(',a,b,c\na,0,0.67,0\nb,0.667,0,0.33\nc,0,0.333,0\n', { purpose: 'max-cut' }))).toMatch(
    'nearly symmetric',
  );
  expect(await arcsIn('a pp b\na pp b\na pd b\n', { purpose: 'max-cut' })).toBe('a-b:1 a-b:1');
});

test('vertex weights under an unusual name are used or asked for', async () => {
  const nodes = (name: string) => JSON.stringify({ nodes: [{ id: 'a', [name]: 4 }], links: [] });
  expect(shapeOf(await readGraph(nodes('node_weight'))).weights).toEqual({ a: 4 });
  expect(await refusal(readGraph(nodes('weight_kg')))).toMatch('--weight-attribute');
  expect(shapeOf(await readGraph(nodes('w'))).weights).toEqual({ a: 1 });
  expect((await readGraph(nodes('age'))).reading).toEqual({ format: 'json', unused: ['age'] });
});

test.each([
  ['QPLIB', 'X\nQBN\nminimize\n2\n'],
  ['MPS', 'NAME x\nROWS\n N obj\n'],
  ['LP', '\\ note\nMaximize\n x + y\nSubject To\n x + y <= 1\n'],
  ['TSPLIB', 'NAME: x\nTYPE: TSP\nDIMENSION: 3\n'],
  ['UCINET DL', 'dl n=3\ndata:\n0 1 0\n'],
])('%s is refused by its name', async (name, text) => {
  expect(await refusal(readGraph(text))).toMatch(`the ${name} format`);
});

test('any table is read below its title, with its numbers as it spells them', async () => {
  const table = await readTable('Desks;;\n\nTeam;Start Time;Value\n"A;B";9:00;1.200\nC;10:00;8,25\nSumme;;1.208,25\n');
  expect(table.rows.map(({ line, cells }) => [line, cells[table.find('team')]])).toEqual([
    [4, 'A;B'],
    [5, 'C'],
  ]);
  expect([table.find('start', 'start_time'), table.find('end')]).toEqual([1, -1]);
  expect(table.numbers(2)).toEqual([Float64Array.of(1200, 8.25)]);
  expect(() => table.numbers(1)).toThrow('line 4: expected a value of "Start Time"');
});
