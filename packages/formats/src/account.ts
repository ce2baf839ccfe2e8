import type { InputFormat } from './options.js';

/** How a file was read. A role has the name of the column or attribute that fills it. */
export interface Account {
  format: InputFormat;
  /** The file that was taken from an archive. */
  member?: string;
  ends?: string[];
  where?: string[];
  vertexWeights?: string;
  /** In a flow, the capacities. */
  edgeWeights?: string;
  /** The capacities of the opposite arcs. */
  wayBack?: string;
  costs?: string;
  lowerBounds?: string;
  /** What the file says of directions. */
  directions?: 'directed' | 'undirected' | 'mixed' | 'unstated';
  /** The columns and attributes that got no role. */
  unused: string[];
}

/** In one line, such as `csv; ends from and to; edge weights capacity; directions unstated; unused note`. */
export function describeReading({ format, member, ends, where, directions, unused, ...roles }: Account): string {
  const parts: [string, string | undefined][] = [
    ['ends', ends?.join(' and ')],
    ['where', where?.join(' and ')],
    ...Object.entries<string | undefined>(roles).map(([role, name]): [string, string | undefined] => [
      role.replace(/[A-Z]/, ' $&').toLowerCase(),
      name,
    ]),
    ['directions', directions],
    ['unused', unused.slice(0, 8).join(', ') + (unused.length > 8 ? ', …' : '')],
  ];
  const told = parts.flatMap(([label, text]) => (text ? `${label}: ${text}` : []));
  return [member ? `${member} as ${format}` : format, ...told].join('; ').replace(/\p{Cc}/gu, ' ');
}
