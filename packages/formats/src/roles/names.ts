/** What the usual names of columns and attributes say that they hold. */

const KINDS = {
  weight: /^(edge|link|node|vertex)?(weights?|wt|w)$/,
  value: /^value$/,
  capacity: /^(capacity|capacities|cap|upper(bound)?|ub|max(imum)?(flow|capacity|cap))$/,
  cost: /^(unit)?costs?$/,
  lower: /^(lower(bound|capacity|limit)?|low|lb|min(imum)?(flow|capacity|cap)?)$/,
  reverseCapacity: /^(reverse|rev|back(ward)?)cap(acity)?$|^cap(acity)?(reverse|rev|back(ward)?)$/,
  reverseCost: /^(reverse|rev|back(ward)?)cost$|^cost(reverse|rev|back(ward)?)$/,
  supply: /^(supply|supplies)$/,
  demand: /^demands?$/,
  direction: /^(type|dir(ection)?|(is)?(un)?directed|oneway|twoway|bidirectional)$/,
  name: /^(name|label)$/,
  /** Might be meant as the weight, but cannot add to what a weight says. */
  measure: /^(length|dist(ance)?|duration|(travel|freeflow)time|speed|toll|price|width|size)$/,
  /** Ids, times and drawing: numbers that nobody would take for a weight. */
  remark:
    /^([xyz]|(edge|link|arc|node|vertex|row|object|osm|s?u|uu|gu|[gfio])?id|(edge|link|networkx)?(key|index)|no|time(stamp|set)?|date|year|start|end|colou?r|group|comments?|notes?|thickness|penwidth|(label|arrow|font)(size|angle|distance)|minlen|opacity|alpha|curvature|pos|lp|constraint|selected|hidden|animated|locked)$/,
};

export type Kind = keyof typeof KINDS | 'unknown';

/** Two columns that say the same of an edge's two ends, such as `id_1` and `id_2`. */
export interface Twins {
  columns: [number, number];
  /** The name without the word that tells the two apart. */
  stem: string;
  /** Which of `SIDES` tells them apart. */
  family: number;
  /** Whether that is a 1 and a 2, or an A and a B, which names of vertices may have too. */
  isNumbered: boolean;
  /** Whether the names leave no doubt that these are vertices. */
  namesEnds: boolean;
}

/** The words that tell two ends apart, before or after a stem, in the order in which they are believed. */
const WORDS = [
  ['source|src', 'target|tgt|dst|destination|dest|sink'],
  ['from', 'to'],
  ['origin|start', 'destination|dest|end'],
  ['tail|init', 'head|term'],
  ['first|left|parent|citing', 'second|right|child|cited'],
  ['sender|upstream|predecessor|von', 'receiver|recipient|downstream|successor|nach'],
];
const SUFFIXES = [/^(.+)[1a]$/, /^(.+)[2b]$/];
const LETTERS = [/^(?:u|i|row)$/, /^(?:v|j|col|column)$/];
const SIDES = [
  ...WORDS.map((pair) => pair.map((words) => RegExp(`^(?:${words})(.*)$|^(.*?)(?:${words})$`))),
  SUFFIXES,
  LETTERS,
];
const VERTEX = /^(node|vertex|item|user|numeric|snp)?(i?id|name|label)?$/;

/** A name without case, spaces or punctuation. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

export function kindOf(name: string): Kind {
  if (/([_ .-][iI][dD]|[a-z]I[dD])$/.test(name)) return 'remark';
  const plain = plainName(name);
  return (Object.keys(KINDS) as (keyof typeof KINDS)[]).find((kind) => KINDS[kind].test(plain)) ?? 'unknown';
}

export function twinsIn(header: string[]): Twins[] {
  const names = header.slice(0, 200).map(plainName);
  return SIDES.flatMap((sides, family) => {
    const [firsts, seconds] = sides.map((side) => names.map((name) => side.exec(name)?.slice(1).join('')));
    const isNumbered = sides === SUFFIXES;
    return firsts.flatMap((stem, first): Twins[] => {
      if (stem === undefined) return [];
      const namesEnds = sides !== LETTERS && VERTEX.test(stem);
      let second = seconds.indexOf(stem);
      if (second < 0 && namesEnds && !isNumbered) second = seconds.findIndex((other = '-') => VERTEX.test(other));
      return second < 0 || second === first ? [] : [{ columns: [first, second], stem, family, isNumbered, namesEnds }];
    });
  });
}

/** Whether the cells are a header that names the ends of an edge in a usual way. */
export function namesEnds(cells: string[]): boolean {
  return twinsIn(cells).some((twins) => twins.namesEnds);
}

/** True, false, or undefined for any other text. */
export function truthIn(text: string): boolean | undefined {
  return /^(true|false|1|0|yes|no)$/i.test(text) ? /^[t1y]/i.test(text) : undefined;
}

/** The same for the words in which a table says whether a row counts. */
export function flagIn(text: string): boolean | undefined {
  if (/^([yt]|on|up|open|active|enabled)$/i.test(text)) return true;
  return /^([nf]|off|down|closed|inactive|disabled)$/i.test(text) ? false : truthIn(text);
}

/** Whether an edge is directed, if a value in a column of directions says so. */
export function directionIn(name: string, text: string): boolean | undefined {
  if (/^(directed|one-?way)$/i.test(text)) return true;
  if (/^(undirected|mutual|both|two-?way|bidirectional)$/i.test(text)) return false;
  const truth = /directed|way|bidir/i.test(name) ? truthIn(text) : undefined;
  return truth === undefined ? truth : truth !== /un|two|bi/i.test(name);
}
