import type { Scanner } from '../bytes/scanner.js';
import type { ListedContent } from '../content.js';
import { EdgeBuffer } from '../edge-buffer.js';
import { FROM_ONE } from '../ids.js';
import { EdgeColumns } from '../roles/edge-columns.js';
import { Numbering } from './numbering.js';
import { bytesToJustify, checkPromise } from './promise.js';

/** The format fixes their order, while the names in a file's comment vary. */
const COLUMNS = ['capacity', 'length', 'free_flow_time', 'b', 'power', 'speed', 'toll', 'link_type'];

/** The road networks of Transportation Networks for Research: `<KEY> value` lines, then a link a line. */
export async function readTntp(scanner: Scanner): Promise<ListedContent> {
  const { reading } = scanner;
  const metadata = new Map<string, number>();
  for (; (await scanner.nextContent()) && /^[<~]/.test(scanner.restOfLine()); scanner.nextLine()) {
    const [, key = '', value] = /^<(.*?)>(.*)/.exec(scanner.restOfLine()) ?? [];
    if (/^\s*\d+\s*$/.test(value)) metadata.set(key.toUpperCase(), Number(value));
  }
  const [n, m] = ['NUMBER OF NODES', 'NUMBER OF LINKS'].map(
    (key) => metadata.get(key) ?? reading.fail(`there is no <${key}>; of TNTP's files, only the network is read`),
  );
  await checkPromise(scanner, n, m, bytesToJustify(n));
  const edges = new EdgeBuffer(reading);
  const table = new EdgeColumns(reading, edges);
  const columns = COLUMNS.map((name, i) => table.add(name, i === 0 ? 'capacity' : 'measure'));
  const numbering = new Numbering(reading, n, 1);
  for (; await scanner.nextContent(); scanner.nextLine()) {
    if (scanner.restOfLine().startsWith('~')) continue;
    edges.add(numbering.read(scanner) - 1, numbering.read(scanner) - 1, undefined, scanner.line);
    const cells = scanner.restOfLine().replace(/;.*/, '').split(/\s+/);
    columns.forEach((column, i) => table.set(column, edges.length - 1, cells[i], scanner.line));
  }
  numbering.finish();
  reading.checkEdgeCount(m, edges.length);
  table.finish();
  return { n, ids: FROM_ONE, edges, directed: true, zones: (metadata.get('FIRST THRU NODE') ?? 1) - 1 };
}
