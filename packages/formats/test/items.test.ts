import { describe, expect, test } from 'vitest';
import { guessRoles, modelOf, readCapacities, readItems, readPrevious, writePlan } from '../src/items.js';
import { zipOf } from './helpers.js';

async function read(source, { named = {}, sheet = undefined, ...options } = {}) {
  const file = await readItems(source, { sheet });
  return modelOf(file, { roles: guessRoles(file, named), ...options });
}
const itemsIn = async (source, options?) => (await read(source, options)).model.items;
const spansIn = async (source, options?) =>
  (await itemsIn(source, options)).map(({ start, end }) =>
    [start, end].map((t) => new Date(Number(t)).toISOString().slice(0, 16)).join(' '),
  );
const HOUR = 3_600_000;

describe('columns', () => {
  test('usual names need no flag, under a title and above a total', async () => {
    const text =
      'March;;;;\n\nBooking;ROOM;Start Time;End Time;Price (€)\nYoga;Hall;9:00;10:00;1.200,5 €\nTotal;;;;1.200,5';
    expect(await itemsIn(`${text}\n`)).toEqual([
      { id: 'Yoga', resource: ['Hall'], start: 9 * HOUR, end: 10 * HOUR, weight: 1200.5 },
    ]);
  });

  test.each([
    ['room,start,end,cost\nA,1,2,5\n', /"cost" has no role.*--weight/],
    ['Saal,start,end\nA,1,2\nA,1,2\nB,1,2\n', /"Saal" has no role.*--resource/],
    ['bidder,lots,price\nAda,x,1\nAda,y,2\n', /"bidder" has no role.*--group/],
    ['room,start,end,must\nA,1,2,x\nA,1,2,\n', /"must" has no role/],
    ['id,lots,rival\na,x,b\nb,y,a\n', /"rival" has no role/],
    ['room,location,start,end\nA,York,1,2\nB,York,1,2\n', /"location" has no role/],
    ['room,members,start,end\nA,12,1,2\n', /"members" has no role/],
    ['lots,price,value\nx,1,2\n', /"price", "value" could be the weight; pass --weight/],
    ['room,start\nA,1\n', /--end or --duration/],
    ['id,price\na,1\n', /what an item takes/],
    ['id,lots\na,x\na,y\n', /line 3: the id "a" is also on line 2/],
    ['lots,price\nx,1\ny,\n', /line 3: the column "price" is empty/],
    ['lots,price\nx,1\n,2\n', /line 3: the row names nothing/],
    ['lots,price\nx,$1\ny,€2\n', /mixes \$ and €/],
    ['lots,price\nx,"1,200"\n', /--decimal/],
    ['start,end,desks\n1,2,3\n', /3 of "desks".*--capacity/],
  ])('%j stops', (text, message) => expect(read(text)).rejects.toThrow(message));

  test('named columns win, and harmless ones are left out', async () => {
    const file = await readItems(',bidder,lots,price,value,notes,code\n0,Ada,x,1,2,ok,p\n1,Ada,y,1,2,ok,q\n');
    const roles = guessRoles(file, { group: ['Bidder'], weight: ['5'] });
    expect(roles).toEqual(['ignore', 'group', 'members', 'ignore', 'weight', 'ignore', 'ignore']);
    expect((await modelOf(file, { roles })).model.items[1]).toEqual({
      id: 'row 3',
      weight: 2,
      members: ['y'],
      group: 'Ada',
    });
    expect(() => guessRoles(file, { id: ['nope'] })).toThrow(/no column "nope"/);
  });

  test('a bid is an amount or a name, by its values', async () => {
    expect(guessRoles(await readItems('bid,lots\n$5,x\n'))).toEqual(['weight', 'members']);
    expect(guessRoles(await readItems('bid,lots\nb5,x\n'))).toEqual(['id', 'members']);
  });

  test('a first row of times is no header', async () => {
    expect(await itemsIn('9:00,10:00\n9:30,11:00\n', { named: { start: ['1'], end: ['2'] } })).toHaveLength(2);
  });
});

describe('names', () => {
  test.each(['"x, y"', 'x;y', 'x|y', '"x\ny"', `"['x', 'y']"`, '"x,y,X"'])('%j lists two', async (cell) => {
    expect((await itemsIn(`lots,price\n${cell},1\n${cell},2\n`))[0].members).toEqual(['x', 'y']);
  });

  test.each([
    ['north south', ' '],
    ['north+east', '+'],
    ['1 2', ' '],
    ['"Lee, Ann; north"', ';'],
  ])('%j may be a list', async (cell, listSeparator) => {
    const text = `lots,price\n${cell},1\nnorth,1\nsouth,1\nnorth wing,1\n`;
    await expect(read(text)).rejects.toMatchObject({ line: 2, decision: { option: 'listSeparator' } });
    expect((await itemsIn(text, { listSeparator }))[0].members).toHaveLength(2);
    expect((await itemsIn(text, { listSeparator: 'none' }))[0].members).toHaveLength(1);
  });

  test('spellings of a name are one, and numbers of unlike columns are two', async () => {
    const { resources, warnings } = await read('room,machine\nCafé,1\nCAFE\u0301.,1\n1,-\n');
    expect(resources).toEqual(['Café', 'machine 1', 'room 1']);
    expect(warnings).toHaveLength(1);
  });

  test('capacities go to every resource or to one, and a misspelt name stops', async () => {
    const text = 'room,teacher,seats\nHall,Ann,30\n';
    const { capacities } = await readCapacities('floor;Room;Capacity\n1;hall;40,5\n');
    const { model } = await read(text, { capacity: 2, capacities });
    expect(Object.fromEntries(model.capacities)).toEqual({ Hall: 40.5, Ann: 2 });
    expect(model.items[0].uses).toEqual({ Hall: 30 });
    await expect(read(text, { capacities: new Map([['Hal', 40]]) })).rejects.toThrow(/no item takes "Hal"/);
    await expect(readCapacities('Hall,1\nHall,2\n')).rejects.toThrow(/two capacities/);
  });
});

describe('times', () => {
  test.each([
    '2027-03-14T13:30',
    '2027-03-14T14:30:00.000+01:00',
    '2027-03-14 08:00 -0530',
    '2027/3/14 13:30:00',
    '14.03.2027 13.30 Uhr',
    '14/03/27 13h30',
    '3/14/2027 1:30\u202fPM',
    '14-Mar-27 13:30',
    'Sunday, March 14, 2027 at 1:30 p.m.',
    '14. März 2027, 13:30',
    '14 mars 2027 13:30',
  ])('%s', async (time) => {
    expect(await spansIn(`start;end\n${time};${time}\n`)).toEqual(['2027-03-14T13:30 2027-03-14T13:30']);
  });

  test.each([
    'date,from,to\n2027-03-14,10pm,00:00\n',
    'Start Time,Start Date,End Date,End Time\n22:00,2027-03-14,2027-03-15,12 AM\n',
    'start,duration (min)\n2027-03-14 22:00,120\n',
    'start,duration\n2027-03-14 22:00,2:00\n',
  ])('%j', async (text) => expect(await spansIn(text)).toEqual(['2027-03-14T22:00 2027-03-15T00:00']));

  test('weekdays count from Monday', async () => {
    expect(await itemsIn('day,from,to\nTue,1:00,2:00\n')).toMatchObject([{ start: 25 * HOUR, end: 26 * HOUR }]);
  });

  test('day and month are swapped only by evidence or by choice', async () => {
    const text = 'start,end\n01/02/2027,03/04/2027\n';
    await expect(read(text)).rejects.toMatchObject({ decision: { option: 'dateOrder', choices: ['dmy', 'mdy'] } });
    expect(await spansIn(text, { dateOrder: 'mdy' })).toEqual(['2027-01-02T00:00 2027-03-04T00:00']);
    expect((await spansIn(`${text}01/05/2027,13/05/2027\n`))[0]).toBe('2027-02-01T00:00 2027-04-03T00:00');
  });

  test('a stay of one day asks whether last days count', async () => {
    const text = 'start,end\n2027-03-14,2027-03-14\n';
    await expect(read(text)).rejects.toThrow('--whole-days');
    expect(await spansIn(text, { wholeDays: true })).toEqual(['2027-03-14T00:00 2027-03-15T00:00']);
  });

  test.each([
    ['13/01/2027,01/14/2027', /no date in the order dmy/],
    ['27-03-01,27-03-02', /--date-order dmy or ymd/],
    ['2027-02-30,2027-03-05', /found "2027-02-30"/],
    ['tomorrow,tomorrow', /found "tomorrow"/],
    ['1 March,2 March', /with its year/],
    ['01.03,05.03', /may be dates/],
    ['9:75,11:00', /no time of day/],
    ['22:00,6:00', /ends before it starts/],
    ['2027-03-14T09:00Z,2027-03-14T10:00', /time zone/],
  ])('%s stops', (row, message) => expect(read(`start,end\n${row}\n`)).rejects.toThrow(message));
});

describe('other files', () => {
  const row = (cells) =>
    `<row r="${cells[0]}">${cells
      .slice(1)
      .map(
        (cell, i) =>
          `<c r="${'ABCDE'[i]}${cells[0]}" ${typeof cell === 'string' ? `t="inlineStr"><is><t>${cell}</t></is>` : `s="${cell[1]}"><v>${cell[0]}</v>`}</c>`,
      )
      .join('')}</row>`;
  const workbook = (...sheets) =>
    zipOf({
      'xl/workbook.xml': `<workbook xmlns:r="r"><sheets>${sheets.map((_, i) => `<sheet name="S${i}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
      'xl/_rels/workbook.xml.rels': `<Relationships>${sheets.map((_, i) => `<Relationship Id="r${i}" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/worksheet" Target="${i}.xml"/>`).join('')}<Relationship Id="s" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/styles" Target="styles.xml"/></Relationships>`,
      'xl/styles.xml':
        '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="20"/></cellXfs></styleSheet>',
      ...Object.fromEntries(
        sheets.map((rows, i) => [
          `xl/${i}.xml`,
          `<worksheet><sheetData>${rows.map(row).join('')}</sheetData></worksheet>`,
        ]),
      ),
    });
  const SHEET = [
    [1, 'Plan'],
    [3, 'room', 'date', 'from', 'to', 'price'],
    [4, 'Café, Hall', [46447, 1], [0.375, 2], [0.4166666666, 2], [0.1 + 0.2, 0]],
    [5, 'Total', '', '', '', [0.3, 0]],
  ];

  test('a workbook gives its dates, clock times and numbers as it shows them', async () => {
    const { format, rows } = await readItems(await workbook(SHEET, []));
    expect([format, rows]).toEqual([
      'xlsx',
      [{ line: 4, cells: ['Café, Hall', '2027-03-01', '09:00', '10:00', '0.3'] }],
    ]);
  });

  test('several sheets ask, and a cut workbook stops', async () => {
    const bytes = await workbook([[1, 'notes']], SHEET);
    await expect(read(bytes)).rejects.toMatchObject({ decision: { option: 'sheet', choices: ['S0', 'S1'] } });
    expect(await itemsIn(bytes, { sheet: 'S1' })).toHaveLength(1);
    await expect(read(bytes.subarray(0, 400))).rejects.toThrow('damaged or cut short');
  });

  test('dummy goods of an auction are groups, and its count of bids is checked', async () => {
    const text = '% made up\ngoods 2\nbids 2\ndummy 1\n\n0\t1.5\t0\t2\t#\n1\t2\t1\t2\t#\n';
    expect((await read(text)).model).toMatchObject({
      items: [{ weight: 1.5, members: ['0'] }, { id: '1' }],
      groups: [['0', '1']],
    });
    await expect(read(text.replace('bids 2', 'bids 3'))).rejects.toThrow('promises 3 bids');
    await expect(read(text.slice(0, -2))).rejects.toThrow('line 7');
  });

  test('JSON must be a model', async () => {
    await expect(read('{"nodes": []}')).rejects.toThrow('"items"');
    await expect(read('{"items": [], "capacities": 3}')).rejects.toThrow('"capacities"');
    await expect(read('{"items": [')).rejects.toThrow('not valid');
  });
});

describe('plans', () => {
  async function planOf(text) {
    const file = await readItems(text);
    const { model } = await modelOf(file);
    const why = { reason: 'blocked', blockers: [model.items[0]], full: [{ resource: 'x', capacity: 2 }] };
    return Buffer.concat([...writePlan(file, model, new Map([[model.items[1].id, why]]))]).toString();
  }

  test('a plan keeps the separator and numbers, runs no formula, and can be planned again', async () => {
    const plan = await planOf('id;lots;price\n=Zoë();x;1,5\n"a;b";x;-2,5\n');
    expect(plan).toBe(
      `\ufeffid;lots;price;chosen;reason;blocked_by\n'=Zoë();x;1,5;yes;;\n"a;b";x;-2,5;no;blocked: x is full;'=Zoë()\n`,
    );
    expect(await planOf(plan)).toBe(plan);
  });

  test("the user's own column of reasons stays", async () => {
    expect(await planOf('lots,price,reason\nx,1,a\nx,2,b\n')).toMatch(
      'reason,chosen_2,reason_2,blocked_by_2\nx,1,a,yes',
    );
  });

  test('without ids, an earlier plan finds its rows where they have moved to', async () => {
    const plan = await planOf('lots,price\nx,1\ny,1\nz,1\n');
    const file = await readItems('lots,price\nw,1\ny,1\nx,5\n');
    expect(await readPrevious(plan, file, guessRoles(file))).toEqual({
      rows: [2],
      warnings: [expect.stringMatching('1 row')],
    });
    await expect(readPrevious('lots\nx\n', file, guessRoles(file))).rejects.toThrow('"chosen"');
  });
});
