import type { Scanner } from '../bytes/scanner.js';
import { textPieces } from '../bytes/text.js';
import { exportsOf } from '../common-js.js';
import type { ListedContent } from '../content.js';
import { quoted } from '../input-error.js';
import type { Reading } from '../reading.js';
import { GexfHandler } from './gexf.js';
import { GraphmlHandler } from './graphml.js';

export type XmlAttributes = Record<string, string | undefined>;

/** Hears of each element by its name without a prefix. `path` holds the names of those around it. */
export interface XmlHandler {
  open(name: string, attributes: XmlAttributes, path: readonly string[], line: number): void;
  addText(text: string, path: readonly string[]): void;
  close(name: string, path: readonly string[]): void;
  finish(): ListedContent;
}

/** GraphML or GEXF, as the root says. The XML parser knows only the five built-in entities, and never opens a DTD. */
export async function readXml({ stream, reading }: Scanner): Promise<ListedContent> {
  const { SaxesParser } = exportsOf(await import('saxes'));
  const parser = new SaxesParser<{ xmlns: false }>({ xmlns: false });
  const path: string[] = [];
  let handler: XmlHandler | undefined;
  let ending = false;
  /** The parser holds everything since the latest tag in one string. */
  let latestTag = 0;
  parser.on('opentag', (tag) => {
    const name = tag.name.slice(tag.name.indexOf(':') + 1);
    latestTag = parser.position;
    (handler ??= handlerFor(name, parser.line, reading)).open(name, tag.attributes, path, parser.line);
    reading.limit('nesting', path.push(name), parser.line);
  });
  parser.on('closetag', () => handler?.close(path.pop() ?? '', path));
  parser.on('text', (text) => handler?.addText(text, path));
  parser.on('cdata', (text) => handler?.addText(text, path));
  parser.on('error', ({ message }) => {
    const reason = message.replace(/^\d+:\d+: |\.$/g, '').slice(0, 200);
    const note = ending
      ? '; the file is cut short'
      : reason.includes('entity')
        ? '; custom entities are never expanded'
        : '';
    reading.fail(`bad XML: ${reason}${note}`, parser.line);
  });
  let written = 0;
  for await (const piece of textPieces(stream, reading)) {
    // XML allows nothing before its declaration, but people leave blank lines there.
    parser.write(written > 0 ? piece : piece.replace(/^(\s+)(<\?xml[^>]*>)/, '$2$1'));
    written += piece.length;
    reading.limit('recordBytes', written - latestTag, parser.line);
  }
  ending = true;
  parser.close();
  return handler?.finish() ?? reading.fail('the file holds no graph');
}

function handlerFor(root: string, line: number, reading: Reading): XmlHandler {
  if (root !== 'graphml' && root !== 'gexf')
    reading.fail(`the XML root is ${quoted(root)}; of XML formats, only GraphML and GEXF are supported`, line);
  reading.options.format = root;
  return root === 'gexf' ? new GexfHandler(reading) : new GraphmlHandler(reading);
}
