import { BINARY_MAGIC } from './binary-layout.js';
import { startsWith } from './bytes/byte-stream.js';
import { asText } from './bytes/encoding.js';
import { withBytes } from './bytes/open.js';
import { Scanner } from './bytes/scanner.js';
import type { Source } from './bytes/source.js';
import { type Head, headOf } from './bytes/text.js';
import type { Content } from './content.js';
import { detectFormat } from './detect.js';
import { quoted } from './input-error.js';
import { DENSE_EXPANSION, INPUT_FORMATS, type InputFormat } from './options.js';
import { readBinary } from './readers/binary.js';
import { readDimacs } from './readers/dimacs.js';
import { binaryPreambleOf, readBinaryDimacs } from './readers/dimacs-binary.js';
import { readMetis } from './readers/metis.js';
import type { Reading } from './reading.js';

const TABLES: InputFormat[] = ['edgelist', 'rudy', 'csv', 'tsv'];
const WITH_SEVERAL_GRAPHS: InputFormat[] = ['graph6', 'graphml', 'gexf', 'gml', 'pajek'];
/** These scan bytes, so that a line may be far longer than one that is split into strings. */
const WITH_LONG_LINES: InputFormat[] = ['metis', 'dimacs', 'pace', 'mtx', 'pajek', 'graph6'];
const DENSE: InputFormat[] = ['matrix', 'mtx', 'graph6', 'binary'];

export function parse(source: Source, reading: Reading): Promise<{ format: InputFormat; content: Content }> {
  const { options, limits } = reading;
  if (options.format !== undefined && !INPUT_FORMATS.includes(options.format)) {
    throw new RangeError(`Unknown format ${quoted(options.format)}; expected one of ${INPUT_FORMATS.join(', ')}`);
  }
  const adopt = (format: InputFormat): void => {
    options.format = format;
    if (!WITH_LONG_LINES.includes(format)) limits.lineBytes = Math.min(limits.lineBytes, limits.recordBytes);
    if (DENSE.includes(format) && options.limits?.expansion === undefined) limits.expansion *= DENSE_EXPANSION;
  };
  return withBytes(source, reading, async (bytes) => {
    if (startsWith(await bytes.peek(BINARY_MAGIC.length), BINARY_MAGIC.slice(0, 5))) options.format ??= 'binary';
    const preamble = (options.format ?? 'dimacs') === 'dimacs' ? await binaryPreambleOf(bytes) : undefined;
    let content: Content;
    if (preamble) {
      adopt('dimacs');
      content = await readBinaryDimacs(bytes, preamble, reading);
    } else if (options.format === 'binary') {
      adopt('binary');
      content = await readBinary(bytes, reading);
    } else {
      const text = await asText(bytes, reading);
      const head = await headOf(text);
      const format = options.format ?? (await detectFormat(head, reading));
      adopt(format);
      content = await readText(format, new Scanner(text, reading), head);
    }
    // Only its root tells which kind of XML a file is.
    const format = options.format as InputFormat;
    checkOptionsApplied(format, content, reading);
    return { format, content };
  });
}

async function readText(format: Exclude<InputFormat, 'binary'>, scanner: Scanner, head: Head): Promise<Content> {
  if (format === 'metis') return readMetis(scanner);
  if (format === 'dimacs' || format === 'pace') return readDimacs(scanner);
  return (await import('./on-demand.js')).READERS[format](scanner, head);
}

/** An option that had no effect would leave the user believing that it had. */
function checkOptionsApplied(format: InputFormat, content: Content, reading: Reading): void {
  const { account, options } = reading;
  const { header, columns, graphIndex = 1, firstId } = options;
  const edgeWeights =
    reading.wantsEdgeWeights && options.edgeWeightAttribute !== 'none' ? options.edgeWeightAttribute : undefined;
  for (const [what, name, found] of [
    ['vertex', options.purpose ? undefined : options.weightAttribute, account.vertexWeights],
    ['edge', edgeWeights, account.edgeWeights],
    ['edge', options.costAttribute, account.costs],
    ['vertex or edge', reading.ignored.find((ignored) => !reading.ignoredSoFar.has(ignored))],
  ]) {
    if (name !== undefined && found === undefined) reading.fail(`no ${what} has the attribute ${quoted(name)}`);
  }
  if (options.where !== undefined && !account.where)
    reading.fail(`--where needs a table of pairs, but the file is ${format}`);
  if (graphIndex !== 1 && !WITH_SEVERAL_GRAPHS.includes(format))
    reading.fail(`there is no graph ${graphIndex}: the file holds one`);
  if ((header !== undefined || columns) && !TABLES.includes(format) && (columns || format !== 'matrix')) {
    reading.warn(`--header and --columns do not apply to ${format}`);
  }
  if (firstId !== undefined && (content.ids.kind === 'listed' || content.ids.first !== firstId)) {
    reading.warn("--first-id does not apply: the vertices keep the file's own ids");
  }
}
