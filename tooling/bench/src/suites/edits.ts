import { readFileSync, writeFileSync } from 'node:fs';
import { LiveChoice } from '@anticlique/choose';
import { Random } from '@anticlique/graph';
import { unpacked } from '../instances.js';
import { scratchPath } from '../paths.js';
import { failureOf, numberIn, run } from '../process.js';
import { median, ratio } from '../statistics.js';
import { listOf, numbersOf, type Suite } from '../suite.js';
import { fixed, printTable } from '../table.js';

interface Row {
  graph: string;
  kind: string;
  seed: number;
  edits: number;
  weight: number;
  seconds: number;
  medianSeconds?: number;
  peerWeight?: number;
  peerSeconds?: number;
}

const DELETE = 0;
const INSERT = 1;
const REWEIGH = 2;
/** The kind of edit, then two vertices, or a vertex and its weight. */
type Edit = [number, number, number];

/** The desks of a pool, and the most that one booking takes. */
const POOLS = [[5, 1], [100, 20], [500, 1]]; // prettier-ignore
const BOOKINGS = 100_000;
const REBOOKINGS = 2000;

export const edits: Suite<Row, 'kinds' | 'seeds'> = {
  name: 'edits',
  summary: 'LiveChoice with an update after every edit, beside DynWMIS; --only bookings for those with capacities',
  folder: 'edits',
  peers: { dynwmis: "DynWMIS's dynwmis, which is run as DynamicOneStrong" },
  options: {
    kinds: {
      help: 'insert: the file; delete: the file, then deletions of a fiftieth of its edges; reweigh: weights on its last graph',
      default: 'insert,delete,reweigh',
    },
    seeds: { help: 'of LiveChoice', default: '1' },
  },

  async measure(bench) {
    const peer = bench.peers.get('dynwmis');
    for (const [capacity, most] of bench.selects('bookings') ? POOLS : []) {
      for (const seed of numbersOf(bench.options.seeds)) {
        for (const row of rebook(capacity, most, seed))
          bench.record({ graph: `bookings of ${capacity} desks`, seed, ...row });
      }
    }
    for (const instance of bench.instances()) {
      const [header, ...lines] = readFileSync(unpacked(instance), 'utf8').trim().split('\n');
      const n = Number(header.split(' ')[1]);
      const insertions = lines.map((line) => line.split(' ').map(Number) as Edit);
      for (const kind of listOf(bench.options.kinds)) {
        const sequence = sequenceOf(kind, n, insertions);
        // DynWMIS takes no change of weight.
        const theirs = peer && kind !== 'reweigh' ? await runPeer(peer, n, sequence) : {};
        const conflicts = kind === 'reweigh' ? insertions.map(([, u, v]) => [u, v]) : [];
        for (const seed of numbersOf(bench.options.seeds)) {
          const ours = follow(n, conflicts, sequence, seed);
          bench.record({ graph: instance.name, kind, seed, edits: sequence.length, ...ours, ...theirs });
        }
      }
    }
  },

  report(rows) {
    const lines = rows.map(({ graph, kind, seed, edits, weight, seconds, medianSeconds, peerWeight, peerSeconds }) => ({
      graph,
      kind,
      seed,
      edits,
      weight,
      DynWMIS: peerWeight,
      seconds: fixed(seconds, 2),
      'DynWMIS s': fixed(peerSeconds, 2),
      'time ratio': fixed(ratio(seconds, peerSeconds), 2),
      'µs an edit': fixed((1e6 * seconds) / edits, 0),
      'median µs': fixed(medianSeconds && 1e6 * medianSeconds, 0),
    }));
    printTable('An update after every edit', lines);
  },
};

function sequenceOf(kind: string, n: number, insertions: Edit[]): Edit[] {
  const random = new Random(1);
  if (kind === 'insert') return insertions;
  if (kind === 'reweigh') return Array.from({ length: n }, () => [REWEIGH, random.int(n), 1 + random.int(200)]);
  if (kind !== 'delete') throw new Error(`--kinds: expected insert, delete or reweigh, not "${kind}"`);
  const order = [...insertions.keys()];
  random.shuffle(order);
  const deletions = order.slice(0, order.length / 50).map((i): Edit => [DELETE, insertions[i][1], insertions[i][2]]);
  return [...insertions, ...deletions];
}

/** The time includes the constructor. */
function follow(n: number, conflicts: number[][], sequence: Edit[], seed: number) {
  const start = performance.now();
  const live = new LiveChoice({ items: Array.from({ length: n }, (_, id) => ({ id })), conflicts }, { seed });
  for (const [kind, u, v] of sequence) {
    if (kind === INSERT) live.addConflict(u, v);
    else if (kind === DELETE) live.removeConflict(u, v);
    else live.setWeight(u, v);
    live.update();
  }
  return { weight: live.weight, seconds: (performance.now() - start) / 1000 };
}

/** A pool that is asked for twice over. In turn a booking that was granted is cancelled, and a new one comes. */
function rebook(capacity: number, most: number, seed: number) {
  const random = new Random(1);
  const span = Math.ceil((BOOKINGS * 25 * (most + 1)) / (4 * capacity));
  const booking = (id: number) => {
    const [start, length, desk] = [random.int(span), 1 + random.int(48), 1 + random.int(most)];
    return {
      id,
      start,
      end: start + length,
      uses: { desk },
      weight: Math.ceil(desk * length * (0.5 + random.float())),
    };
  };
  const items = Array.from({ length: BOOKINGS }, (_, id) => booking(id));
  const live = new LiveChoice({ items, capacities: { desk: capacity } }, { seed });
  const times: Record<string, number[]> = { cancel: [], book: [] };
  const time = (kind: string, edit: () => void): void => {
    const start = performance.now();
    edit();
    live.update();
    times[kind].push((performance.now() - start) / 1000);
  };
  for (let i = 0; i < REBOOKINGS; i++) {
    let id = random.int(BOOKINGS);
    while (!live.has(id) || !live.isChosen(id)) id = random.int(BOOKINGS);
    time('cancel', () => live.remove(id));
    time('book', () => live.add(booking(BOOKINGS + i)));
  }
  return Object.entries(times).map(([kind, each]) => {
    const seconds = each.reduce((sum, one) => sum + one, 0);
    return { kind, edits: each.length, weight: live.weight, seconds, medianSeconds: median(each) };
  });
}

/** The time is the peer's own statement, without reading. */
async function runPeer(program: string, n: number, sequence: Edit[]) {
  const path = scratchPath('edits.seq');
  writeFileSync(path, `# ${n} ${sequence.length}\n${sequence.map((edit) => edit.join(' ')).join('\n')}\n`);
  const result = await run(program, [path, '--algorithm=DynamicOneStrong'], { timeout: 60 });
  const peerWeight = numberIn(result.stdout, /^mis size checked is (\d+)/);
  if (peerWeight === undefined) console.error(`dynwmis failed: ${failureOf(result)}`);
  return { peerWeight, peerSeconds: numberIn(result.stdout, /^time\s+([\d.]+)/) };
}
