import { pipeline } from 'node:stream/promises';
import type { Estimate } from '@motorlife/analysis';
import { BYTE_ORDER_MARK, csvChunks } from '@motorlife/export';
import { and, eq, gt } from 'drizzle-orm';
import type { RequestHandler } from 'express';
import type { Sql } from '../database/database.ts';
import { datasets } from '../datasets/tables.ts';
import { designs } from '../designs/tables.ts';
import { demand, normalName } from '../graphql/inputs.ts';
import { when } from '../graphql/keyset.ts';
import type { Route } from '../http/route.ts';
import type { Platform } from '../platform.ts';
import { IS_CURRENT, kindOf, STATUS } from './series.ts';
import { fits } from './tables.ts';

const FITS_IN_A_PAGE = 250;
const FILTERS: Readonly<Record<string, readonly string[] | null>> = {
  design: null,
  dataset: null,
  status: ['draft', 'approved', 'withdrawn'],
  current: ['true', 'false', '1', '0', ''],
};

const bounded = (name: string) => [name, `${name}_lower`, `${name}_upper`];
/** Spreadsheets find columns by position: new ones go last. */
const COLUMNS = [
  ...'id created_at design dataset dataset_version kind mode status is_current is_stale time_unit units failures suspensions'.split(
    ' ',
  ),
  ...'estimation_method bounds_method confidence_level sides'.split(' '),
  ...['shape', 'scale', 'mttf', 'b1', 'b10', 'b50'].flatMap(bounded),
  ...'correlation use_temperature target_percent target_life target_verdict warnings'.split(' '),
];

const selectRows = (sql: Sql) =>
  sql
    .select({
      fit: fits,
      design: designs.name,
      dataset: datasets.name,
      version: datasets.version,
      status: STATUS,
      isCurrent: IS_CURRENT,
    })
    .from(fits)
    .innerJoin(datasets, eq(datasets.id, fits.datasetId))
    .innerJoin(designs, eq(designs.id, datasets.designId));

function cellsOf({ fit, design, dataset, version, status, isCurrent }: Awaited<ReturnType<typeof selectRows>>[number]) {
  const { result, settings } = fit;
  const [single, whole] = 'system' in result ? [null, result.system] : [result, result];
  const { units, failures, suspensions } = result.sample;
  const lives = [1, 10, 50].map((percent) => whole.b_lives.find((life) => life.percent === percent));
  const cells = (value: Estimate | undefined) => [value?.estimate, value?.lower, value?.upper];
  return [
    ...[
      fit.id,
      fit.createdAt.toISOString(),
      design,
      dataset,
      fit.datasetVersion,
      kindOf(settings),
      settings.mode,
      status,
    ],
    ...[String(isCurrent), String(version > fit.datasetVersion), result.time_unit, units, failures, suspensions],
    ...[settings.estimation_method, single?.bounds_method, result.confidence_level, result.sides],
    ...[single?.shape, single?.scale, single?.mttf, ...lives].flatMap(cells),
    ...[
      single?.correlation,
      settings.use_temperature,
      whole.target?.percent,
      whole.target?.life,
      whole.target?.verdict,
    ],
    [...new Set(result.warnings.map(({ code }) => code))].join(' '),
  ].map((cell) => cell ?? null);
}

export function fitsCsvRoute({ database }: Platform): Route {
  const handler: RequestHandler = async (request, response) => {
    // A misspelt filter would otherwise put every design's fits into a sheet that is meant for one.
    for (const [name, value] of Object.entries(request.query)) {
      demand(Object.hasOwn(FILTERS, name), '?', name, Object.keys(FILTERS).join(', '));
      demand(
        typeof value === 'string' && (FILTERS[name]?.includes(value.toLowerCase()) ?? true),
        name,
        value,
        FILTERS[name]?.join(', ') ?? '1 ×',
      );
    }
    const { design, dataset, status, current } = request.query as Record<string, string | undefined>;
    const filter = and(
      when(design, (name) => eq(designs.name, normalName(name))),
      when(dataset, (name) => eq(datasets.name, normalName(name))),
      when(status, (word) => eq(STATUS, word.toLowerCase())),
      when(current, (word) => eq(IS_CURRENT, !/^(false|0)$/i.test(word))),
    );
    async function* chunks() {
      yield `${BYTE_ORDER_MARK}${COLUMNS.join()}\n`;
      for (let after = 0; ;) {
        const rows = await selectRows(database.sql)
          .where(and(filter, gt(fits.sequence, after)))
          .orderBy(fits.sequence)
          .limit(FITS_IN_A_PAGE);
        if (rows.length === 0) return;
        yield [...csvChunks({ columns: [], rows: () => rows.map(cellsOf) })].join('').slice(1);
        after = rows.at(-1)!.fit.sequence;
      }
    }
    await pipeline(chunks, response.attachment('fits.csv'));
  };
  return { method: 'get', path: '/fits.csv', permission: 'viewer', handlers: [handler] };
}
