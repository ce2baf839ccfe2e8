import { listed, quoted } from '../input-error.js';
import type { Reading } from '../reading.js';

const CLUTTER =
  /(^|\/)(\.[^/.][^/]*|__MACOSX\/.*|readme[^/]*|(licen[cs]e|copying|citation)(\.txt)?|[^/]*\.(html?|pdf|md|png|jpg|cff|bib))$/i;
const GRAPH =
  /(\.(mtx|edges|edgelist|graph|metis|gr|clq|col|mis|max|min|graphml|gexf|gml|net|dot|gv|gdf|sif|adjlist|g6|csr)|(^|\/)out\.[^/]*|edges[^/]*)(\.(b|gz|xz|bz2))?$/i;
/** Beside a graph, such a file may hold its vertices or their weights. */
const TABLE = /(\.(csv|tsv)|(^|[/._-])(nodes?|vertex|vertices|weights?)([._-](?!labels|attrs)[^/]*)?)$/i;

/** The one file of an archive that can be the graph, or the one that the user names. */
export function chooseMember<Member>(members: Member[], nameOf: (member: Member) => string, reading: Reading): Member {
  const { member: wanted } = reading.options;
  const all = members.map(nameOf);
  if (all.includes('[Content_Types].xml') || all.includes('content.xml'))
    reading.fail('the file is a spreadsheet or another office document; save the sheet as CSV');
  const files = all.filter((name) => !CLUTTER.test(name));
  // SuiteSparse puts NAME/NAME.mtx beside its coordinates and right-hand sides.
  const main = files.filter((name) => /(^|\/)([^/]+)\/\2\.mtx$/.test(name));
  const fitting =
    wanted === undefined
      ? [
          files,
          main,
          files.some((name) => GRAPH.test(name)) ? files.filter((name) => GRAPH.test(name) || TABLE.test(name)) : [],
        ]
      : [all.filter((name) => name === wanted), all.filter((name) => name.endsWith(`/${wanted}`))];
  const chosen = fitting.find((some) => some.length === 1)?.[0];
  if (chosen === undefined) {
    if (files.length === 0) reading.fail('the archive holds no graph');
    const fault = wanted === undefined ? 'holds several files' : `has no file ${quoted(wanted)}`;
    return reading.ask(`the archive ${fault}; pass --member with one of ${listed(files)}`, 'member', files);
  }
  if (wanted === undefined && files.length > 1)
    reading.warn(`read ${quoted(chosen)}, of ${files.length} files in the archive (--member picks another)`);
  reading.account.member = chosen;
  return members[all.indexOf(chosen)];
}
