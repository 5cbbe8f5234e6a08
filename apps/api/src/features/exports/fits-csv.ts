import { BYTE_ORDER_MARK, csvChunks } from '@motorlife/export';
import { message } from '@motorlife/messages';
import { and, eq, gt, type SQL } from 'drizzle-orm';
import type { Scope } from '../../platform/access/scope.ts';
import type { Sql } from '../../platform/database/database.ts';
import { when } from '../../platform/database/filters.ts';
import { demand, normalName } from '../../platform/errors/input-checks.ts';
import { datasets } from '../../schema/datasets.ts';
import { designs } from '../../schema/designs.ts';
import { fits } from '../../schema/fits.ts';
import { IS_HEADLINE } from '../fits/headline.ts';
import { IS_CURRENT, STATUS } from '../fits/series.ts';
import { IS_STALE } from '../fits/staleness.ts';
import { orUnjudged, unjudged } from '../requirements/judge-records.ts';
import { judgeRequirement, requirementsFor, worstOf, type JudgedRequirement } from '../requirements/verdicts.ts';
import { COLUMNS, type Listed } from './csv-columns.ts';

const FITS_IN_A_PAGE = 250;
const YES_OR_NO = ['true', 'false', '1', '0', ''];
const FILTERS: Readonly<Record<string, readonly string[] | null>> = {
  design: null,
  dataset: null,
  status: ['draft', 'approved', 'withdrawn'],
  current: YES_OR_NO,
  headline: YES_OR_NO,
};

function filterOf(query: Readonly<Record<string, unknown>>): SQL | undefined {
  // A misspelt filter would otherwise put every design's fits into a sheet that is meant for one.
  for (const [name, value] of Object.entries(query)) {
    demand(Object.hasOwn(FILTERS, name), '?', name, Object.keys(FILTERS).join(', '));
    const isAllowed = typeof value === 'string' && (FILTERS[name]?.includes(value.toLowerCase()) ?? true);
    demand(isAllowed, name, value, FILTERS[name]?.join(', ') ?? '1 ×');
  }
  const { design, dataset, status, current, headline } = query as Record<string, string | undefined>;
  const isYes = (word: string) => !/^(false|0)$/i.test(word);
  return and(
    when(design, (name) => eq(designs.name, normalName(name))),
    when(dataset, (name) => eq(datasets.name, normalName(name))),
    when(status, (word) => eq(STATUS, word.toLowerCase())),
    when(current, (word) => eq(IS_CURRENT, isYes(word))),
    when(headline, (word) => eq(IS_HEADLINE, isYes(word))),
  );
}

const pageAfter = (sql: Sql, filter: SQL | undefined, sequence: number) =>
  sql
    .select({
      fit: fits,
      design: designs.name,
      requirements: designs.requirements,
      defaultCriteria: designs.defaultCriteria,
      dataset: datasets.name,
      status: STATUS,
      isCurrent: IS_CURRENT,
      isStale: IS_STALE,
      isHeadline: IS_HEADLINE,
    })
    .from(fits)
    .innerJoin(datasets, eq(datasets.id, fits.datasetId))
    .innerJoin(designs, eq(designs.id, datasets.designId))
    .where(and(filter, gt(fits.sequence, sequence)))
    .orderBy(fits.sequence)
    .limit(FITS_IN_A_PAGE);

/** Judging can mean fitting again, which is not done for the years of fits that later ones have replaced. */
async function judged(scope: Scope, row: Awaited<ReturnType<typeof pageAfter>>[number]): Promise<Listed> {
  const { fit, status, isStale, isCurrent } = row;
  const isPast = status === 'withdrawn' || (isStale && !isCurrent);
  const verdicts: JudgedRequirement[] = [];
  for (const requirement of requirementsFor(fit, row.requirements)) {
    const judgement = isPast
      ? unjudged(message('fit_superseded', {}))
      : await orUnjudged(judgeRequirement(scope, fit, requirement, row));
    verdicts.push({ requirement, ...judgement });
  }
  return { ...row, worst: worstOf(verdicts) };
}

async function* chunksOfFits(scope: Scope, filter: SQL | undefined): AsyncGenerator<string> {
  yield `${BYTE_ORDER_MARK}${COLUMNS.map(([name]) => name).join()}\n`;
  for (let after = 0; ;) {
    const page = await pageAfter(scope.sql, filter, after);
    if (page.length === 0) return;
    const listed: Listed[] = [];
    for (const row of page) listed.push(await judged(scope, row));
    const rows = listed.map((row) => COLUMNS.map(([, cellOf]) => cellOf(row) ?? null));
    yield [...csvChunks({ columns: [], rows: () => rows })].join('').slice(1);
    after = page.at(-1)!.fit.sequence;
  }
}

/** The fits that a URL's query asks for. A wrong filter is refused before the first chunk. */
export const fitsCsv = (scope: Scope, query: Readonly<Record<string, unknown>>) => chunksOfFits(scope, filterOf(query));
