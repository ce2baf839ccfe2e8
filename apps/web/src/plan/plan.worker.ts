import { choose, explain } from '@anticlique/choose';
import {
  guessRoles,
  type ItemFile,
  type ItemModel,
  type ItemOptions,
  modelOf,
  type ModelOptions,
  readItems,
  reasonOf,
  type Role,
  writePlan,
} from '@anticlique/formats/items';
import { type Column, columnsOf } from '../page/column-form.js';
import type { Progress } from '../page/outcome.js';
import { checkUnchanged } from '../page/unchanged.js';
import { type JobContext, serve } from '../remote.js';
import { compareNames, type Plan, type Table } from './requests.js';

/** A large capacity has thousands. */
const MOST_BLOCKERS = 30;

export type TableOptions = ItemOptions & ModelOptions;

interface PlanOrder {
  /** Rows that must be chosen. */
  pinned: number[];
  /** Rows of the plan to start from. */
  previous: number[];
  timeLimit: number;
}

/** Each worker reads one table, under one set of options, before it plans. */
let opened: { source: File; file: ItemFile; model: ItemModel['model'] & { required?: (string | number)[] } };

/** A large workbook is unpacked by a worker made from a blob. Where a policy forbids that, the reading never ends. */
function refusedWorker(): Promise<never> {
  const error = new Error("This site's content policy keeps large workbooks from opening. Save the sheet as CSV.");
  return new Promise((_, reject) =>
    addEventListener(
      'securitypolicyviolation',
      ({ effectiveDirective }) => effectiveDirective === 'worker-src' && reject(error),
    ),
  );
}

const jobs = {
  /** Reports the columns and the resources as soon as they are known, since a refusal may be about them. */
  async open(
    { source, options }: { source: File; options: TableOptions },
    { report }: JobContext<{ columns: Column<Role>[] } | { resources: string[] }>,
  ): Promise<Table> {
    await checkUnchanged(source);
    const { sheet, member, encoding, header, capacities = [], ...rest } = options;
    const file = await Promise.race([readItems(source, { sheet, member, encoding, header }), refusedWorker()]);
    const roles = rest.roles ?? (file.model ? [] : guessRoles(file));
    report({ columns: columnsOf(roles, file.header, file.rows) });
    const { resources } = await modelOf(file, { ...rest, roles, capacity: Infinity });
    report({ resources: resources.toSorted(compareNames) });
    const inUse = new Map([...capacities].filter(([name]) => resources.includes(name)));
    const { model, times, warnings } = await modelOf(file, { ...rest, roles, capacities: inUse });
    opened = { source, file, model };
    const requests = model.items.map(
      ({ id, weight = 1, start = NaN, end = NaN, resource = [], members = [], uses = {} }, row) => {
        const takes = [...new Set([resource, members, Object.keys(uses)].flat().map(String))];
        return { row, name: String(id), weight, start, end, takes, cells: file.rows[row].cells };
      },
    );
    return {
      header: file.header,
      requests,
      capacities: model.capacities,
      times,
      warnings: [...file.warnings, ...warnings],
    };
  },

  async plan({ pinned, previous, timeLimit }: PlanOrder, { signal, report }: JobContext<Progress>): Promise<Plan> {
    const { source, file, model } = opened;
    await checkUnchanged(source);
    const idsOf = (rows: number[]) => rows.map((row) => model.items[row].id);
    const start = performance.now();
    const { chosen, ...outcome } = await choose(
      { ...model, required: [...(model.required ?? []), ...idsOf(pinned)] },
      {
        timeLimit,
        signal,
        previous: idsOf(previous),
        onProgress: ({ seconds, weight, bound }) => report({ seconds, weight, bound }),
      },
    );
    const seconds = (performance.now() - start) / 1000;
    const reasons = explain(model, { chosen });
    const rowOf = new Map(model.items.map(({ id }, row) => [id, row]));
    const refusals = model.items.map(({ id }) => {
      const why = reasons.get(id);
      const blockers = why?.blockers.slice(0, MOST_BLOCKERS).flatMap((blocker) => rowOf.get(blocker.id) ?? []) ?? [];
      return why && { reason: reasonOf(why), blockers, blockerCount: why.blockers.length };
    });
    const name = `${source.name.replace(/\.\w+$/, '')}-plan.${file.format === 'tsv' ? 'tsv' : 'csv'}`;
    return { ...outcome, seconds, refusals, file: new File([...writePlan(file, model, reasons)], name) };
  },
};

export type PlanJobs = typeof jobs;
serve(jobs);
