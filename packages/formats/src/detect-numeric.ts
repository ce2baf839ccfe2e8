import type { Head } from './bytes/text.js';
import { looksNumeric } from './decimals.js';
import { type MetisHeader, metisLayout, wordsOf } from './readers/metis-header.js';
import type { Reading } from './reading.js';

/** Enough for evidence, and few enough not to delay start-up. */
const MOST_WORDS = 3000;

interface Sample {
  first: string[];
  /** The lines after the first, blank ones included. */
  rows: string[][];
  filled: string[][];
  /** Whether every filled row has the same number of words, and enough for an edge. */
  uniform: boolean;
  complete: boolean;
}

/** How the rows look when taken for adjacency lists. */
interface Evidence {
  /** Rows up to the last one that is not blank. */
  count: number;
  arcs: number;
  inRange: boolean;
  /** Arcs whose other end's row is in the sample, and those of them which that row confirms. A loop confirms nothing. */
  checkable: number;
  mirrored: number;
}

/**
 * Tells METIS from an edge list, when `head.lines[start]` is the first line of numbers.
 * The main sign is symmetry: if row v names u, then in METIS row u names v, which in an edge list is chance.
 */
export function detectNumeric(head: Head, start: number, reading: Reading): 'metis' | 'rudy' | 'edgelist' {
  const sample = sampleOf(head, start);
  const { first, filled, uniform, complete } = sample;
  const named = isNamedMetis(reading);
  const asEdges = looksLikeRudy(sample) ? 'rudy' : 'edgelist';
  const header = metisLayout(first);
  if (!header) {
    // The METIS reader best explains a broken header over ragged lines.
    const widths = new Set(filled.map((row) => row.length));
    return (named && !uniform) || widths.size > 3 ? 'metis' : asEdges;
  }

  const { n, m } = header;
  const { count, inRange, checkable, mirrored, plausible, symmetric, exact } = judge(header, sample);
  if (filled.length === 0) {
    if (named || n + m === 0 || (m === 0 && sample.rows.length > 0)) return 'metis';
    reading.warn('read the only line as an edge; if it is a header, the file is cut short (--format metis)');
    return 'edgelist';
  }
  if (exact) return 'metis';
  if (asEdges === 'rudy' && complete && filled.length === m && !named) return asEdges;
  // Rows that are symmetric as far as they go, and unlike an edge list's, are METIS that is cut or miscounted.
  const unlikeEdges = uniform
    ? filled[0].length !== first.length && (asEdges !== 'rudy' || checkable > 0)
    : checkable > 0;
  if (symmetric && (named || unlikeEdges)) return 'metis';
  if (inRange && checkable >= 6 && mirrored >= 0.8 * checkable && (plausible || !uniform)) return 'metis';

  // An edge list may have a weight on some lines only, or a broken line.
  const odd = filled.filter((row) => row.length < 2 || row.length > 4).length;
  const fillsHeader = complete ? count === n : plausible;
  const isMetis = uniform
    ? named && fillsHeader && inRange && asEdges !== 'rudy'
    : named || fillsHeader || odd > (plausible ? 0 : 1 + filled.length / 100);
  if (isMetis && odd === 0) reading.warn('the file fits METIS and an edge list; read as METIS (--format edgelist)');
  const nearlyMetis = fillsHeader && inRange && mirrored > 0 && 2 * mirrored >= checkable;
  if (!isMetis && complete && (nearlyMetis || (symmetric && header.leading > 0))) {
    reading.warn('the file fits METIS and an edge list; read as an edge list (--format metis)');
  }
  return isMetis ? 'metis' : asEdges;
}

/** Whether the rows leave no room for any kind of table. Most METIS files are told by this alone. */
export function isClearlyMetis(head: Head, start: number, reading: Reading): boolean {
  const { header: told, where, columns = where } = reading.options;
  const header = head.lines[start].length < 1000 ? metisLayout(wordsOf(head.lines[start])) : undefined;
  const isDeclaredTable = head.lines.slice(0, start).some((line) => /^(%\s*(a?sym|bip)\b|#)/.test(line));
  if (!header || told !== undefined || columns || isDeclaredTable) return false;
  const sample = sampleOf(head, start);
  const { symmetric, exact, checkable } = judge(header, sample);
  return (
    sample.filled.length > 0 &&
    (exact || (symmetric && (isNamedMetis(reading) || (!sample.complete && !sample.uniform && checkable > 0))))
  );
}

export function isNamedMetis({ extension }: Reading): boolean {
  return ['graph', 'metis', 'mgraph'].includes(extension);
}

function judge(
  header: MetisHeader,
  { rows, filled, complete }: Sample,
): Evidence & Record<'plausible' | 'symmetric' | 'exact', boolean> {
  const { n, m } = header;
  const spaced = header.leading > 0 || (complete && filled.length === n);
  const evidence = weigh(header, spaced ? filled : rows);
  const { count, arcs, inRange, checkable, mirrored } = evidence;
  const plausible = inRange && count <= n;
  const symmetric = plausible && mirrored === checkable;
  const exact = symmetric && (complete ? arcs === 2 * m && checkable === arcs : arcs * n === 2 * m * count);
  return { ...evidence, plausible, symmetric, exact };
}

function sampleOf({ lines, complete }: Head, start: number): Sample {
  const rows: string[][] = [];
  let index = start + 1;
  for (let words = 0; index < lines.length && (words < MOST_WORDS || rows.length < 4); index++) {
    if (/^\s*[%#]/.test(lines[index])) continue;
    const row = wordsOf(lines[index]);
    rows.push(row);
    words += row.length;
  }
  const filled = rows.filter((row) => row.length > 0);
  const uniform = filled.every((row) => row.length > 1 && row.length === filled[0].length);
  return { first: wordsOf(lines[start]), rows, filled, uniform, complete: complete && index === lines.length };
}

function looksLikeRudy({ first, filled }: Sample): boolean {
  const n = Number(first[0]);
  const isEdge = (row: string[]): boolean => row.length === 3 && Number(row[0]) <= n && Number(row[1]) <= n;
  return first.length > 1 && !looksNumeric(first[2] ?? '') && filled.length > 0 && filled.every(isEdge);
}

function weigh({ n, leading, hasEdgeWeights }: MetisHeader, rows: string[][]): Evidence {
  const step = hasEdgeWeights ? 2 : 1;
  const lists = rows.map((row) => row.filter((_, i) => i >= leading && (i - leading) % step === 0).map(Number));
  const sets = lists.map((list) => new Set(list));
  const first = sets.some((set) => set.has(0)) && !sets.some((set) => set.has(n)) ? 0 : 1;
  const count = rows.findLastIndex((row) => row.length > 0) + 1;
  const inRange = rows.every((row) => row.length === 0 || (row.length - leading) % step === 0);
  const evidence = { count, arcs: 0, inRange, checkable: 0, mirrored: 0 };
  sets.forEach((set, v) => {
    evidence.arcs += lists[v].length;
    for (const id of set) {
      const u = id - first;
      if (!Number.isInteger(u) || u < 0 || u >= n) evidence.inRange = false;
      else if (u < sets.length) {
        evidence.checkable++;
        if (u !== v && sets[u].has(v + first)) evidence.mirrored++;
      }
    }
  });
  return evidence;
}
