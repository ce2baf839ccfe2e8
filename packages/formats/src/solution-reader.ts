import type { Problem } from '@anticlique/graph';
import { withText } from './bytes/open.js';
import type { Source } from './bytes/source.js';
import { bytesAboutVertices } from './bytes/text.js';
import { unguarded } from './cells.js';
import { FROM_ONE, vertexFinder, type VertexIds } from './ids.js';
import { counted, quoted } from './input-error.js';
import type { TextOptions } from './options.js';
import { type Reading, readingOf } from './reading.js';
import { defaultSolutionFormat, PACE_TAGS, type SolutionFormat } from './solution-writer.js';

export interface ReadSolutionOptions extends TextOptions {
  /** The graph's vertex count. */
  n: number;
  /** Default: numbers from 1. */
  ids?: VertexIds;
  /** Default: detected from the content. */
  format?: SolutionFormat;
}

export interface SolutionFile {
  /** One 0 or 1 a vertex. */
  set: Uint8Array;
  format: SolutionFormat;
  /** What a PACE header says the set is. */
  problem?: Problem;
  warnings: string[];
}

const PACE_HEADER = /^s\s+(vc|is|cl)\s+(\d+)\s+(\d+)$/i;
const CSV_HEADER = /^(("")?[,;\t])?"?(id|vertex|node|name)"?\s*([,;\t]|$)/i;

/** Reads a set of vertices as KaMIS, CHILS, a PACE solver or `writeSolution` wrote it. */
export async function readSolution(source: Source, options: ReadSolutionOptions): Promise<SolutionFile> {
  const { n, ids = FROM_ONE, format: given, ...textOptions } = options;
  const reading = readingOf(source, textOptions);
  return withText(source, reading, async (stream) => {
    const text = reading.decode(await bytesAboutVertices(stream, n, reading));
    const parser = new SolutionParser(text, n, ids, reading);
    const format = given ?? parser.detect();
    const problem = await parser.read(format);
    return { set: parser.set, format, ...(problem && { problem }), warnings: reading.warnings };
  });
}

class SolutionParser {
  readonly set: Uint8Array;
  private readonly lines: string[];
  private readonly find: (id: string) => number;
  private size = 0;

  constructor(
    private readonly text: string,
    private readonly n: number,
    private readonly ids: VertexIds,
    private readonly reading: Reading,
  ) {
    this.set = new Uint8Array(n);
    this.lines = text.split('\n').map((line) => line.trim());
    this.find = vertexFinder(ids, n);
  }

  detect(): SolutionFormat {
    const content = this.lines.filter((line) => line !== '' && !this.isComment(line));
    const [first = ''] = content;
    if (PACE_HEADER.test(first) && this.find(first) < 0) return 'pace';
    if (CSV_HEADER.test(first)) {
      if (this.find(first) < 0) return 'csv';
      this.reading.warn(`read ${quoted(first)} as a vertex (--solution-format csv makes it a header)`);
    }
    if (content.length === 0 || !content.every((line) => /^[01](\s+[01])*$/.test(line))) return 'ids';

    // Only zeros and ones. As ids, they would all be different and all be known.
    const values = content.length > 2 ? content : content.flatMap((line) => line.split(/\s+/));
    if (values.length > 2 || values[0] === values[1] || values.some((id) => this.find(id) < 0)) return 'indicator';
    if (values.length !== this.n) return 'ids';
    const format = defaultSolutionFormat(this.ids);
    if (values.includes('0'))
      this.reading.warn(`read as ${format}, though it fits two formats (--solution-format picks)`);
    return format;
  }

  async read(format: SolutionFormat): Promise<Problem | undefined> {
    if (format === 'pace') return this.readPace();
    if (format === 'indicator') this.readIndicator();
    else if (format === 'ids') this.readIds(0);
    else await this.readCsv();
    return undefined;
  }

  private isComment(line: string): boolean {
    return /^([%#]|c(\s|$))/.test(line) && this.find(line) < 0;
  }

  private readIndicator(): void {
    let count = 0;
    this.lines.forEach((text, index) => {
      if (text === '' || this.isComment(text)) return;
      for (const value of text.length === 1 ? text : text.split(/\s+/)) {
        if (value !== '0' && value !== '1') this.reading.fail(`expected 0 or 1, but found ${quoted(value)}`, index + 1);
        this.set[count++] = Number(value);
      }
    });
    if (count !== this.n) {
      this.reading.fail(
        `the file has ${count} zeros and ones, but the graph has ${counted(this.n, 'vertex', 'vertices')}`,
      );
    }
  }

  private readIds(start: number): void {
    for (let index = start; index < this.lines.length; index++) {
      const text = this.lines[index];
      if (text === '' || this.isComment(text)) continue;
      if (text.startsWith('"')) this.add(this.asWritten(unquoted(text)), index + 1);
      else if (this.find(text) >= 0 || !/^[\d\s,]+$/.test(text)) this.add(this.asWritten(text), index + 1);
      else for (const id of text.match(/\d+/g) ?? []) this.add(id, index + 1);
    }
  }

  /** Ids in a file for a spreadsheet are guarded. */
  private asWritten(id: string): string {
    return this.find(id) < 0 ? unguarded(id) : id;
  }

  private readPace(): Problem | undefined {
    const index = this.lines.findIndex((line) => line !== '' && !/^([%#]|c(\s|$))/.test(line));
    const header = PACE_HEADER.exec(this.lines[index] ?? '');
    if (!header) return this.reading.fail('expected a PACE solution header, "s vc n size"', Math.max(index, 0) + 1);
    const [, tag, n, size] = header;
    if (Number(n) !== this.n)
      this.reading.fail(`the solution is for ${n} vertices, but the graph has ${this.n}`, index + 1);
    this.readIds(index + 1);
    if (Number(size) !== this.size)
      this.reading.fail(`the header promises ${size} vertices but the file lists ${this.size}`, index + 1);
    return (Object.keys(PACE_TAGS) as Problem[]).find((problem) => PACE_TAGS[problem] === tag.toLowerCase());
  }

  private async readCsv(): Promise<void> {
    const { csvRows } = await import('./on-demand.js');
    const rows = (await csvRows(this.text, this.reading)).filter(
      (row) => !row.commented || this.find(row.cells[0]) >= 0,
    );
    // A data frame writes its row numbers first.
    const column = rows[0]?.cells[0] === '' ? 1 : 0;
    for (const { cells, line } of rows.slice(1)) this.add(cells[column] ?? '', line);
  }

  private add(id: string, line: number): void {
    const v = this.find(id);
    if (v < 0) {
      const { ids } = this;
      const range = ids.kind === 'numbered' ? `; its vertices are ${ids.first} to ${ids.first + this.n - 1}` : '';
      this.reading.fail(`the graph has no vertex ${quoted(id)}${range}`, line);
    }
    if (this.set[v]) this.reading.fail(`vertex ${quoted(id)} is listed twice`, line);
    this.set[v] = 1;
    this.size++;
  }
}

function unquoted(text: string): string {
  try {
    return String(JSON.parse(text));
  } catch {
    return text.replace(/^"(.*)"$/s, '$1').replaceAll('""', '"');
  }
}
