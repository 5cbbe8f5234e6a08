import { Replay, type Basis } from '@motorlife/evidence';
import { and, not, or } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import { selectRow } from '../../platform/database/rows.ts';
import { datasets } from '../../schema/datasets.ts';
import type { FitRow } from '../../schema/fits.ts';
import { hasAnyKey, pagesOfLines, readLine } from '../audit/entries.ts';

const OF_DATA = ['import', 'failure_record', 'motor_event', 'test_run'];

/** What a fit rests on, by the server's trail. Entered records may be many, and only a reproduction needs them. */
export async function storedBasis(sql: Sql, fit: FitRow, withEntered = false): Promise<Basis> {
  const dataset = await selectRow(sql, datasets, fit.datasetId);
  const where = and(
    or(
      and(hasAnyKey(`dataset:${fit.datasetId}`), hasAnyKey(...OF_DATA.map((topic) => `action:${topic}`))),
      // A motor belongs to the design, and may have been made for another of its datasets.
      and(hasAnyKey(`design:${dataset!.designId}`), hasAnyKey('action:motor', 'action:import.add')),
    ),
    not(hasAnyKey('action:failure_record.import', ...(withEntered ? [] : ['action:failure_record.add']))),
  );
  const replay = new Replay(fit.datasetId, fit.datasetVersion);
  for await (const lines of pagesOfLines(sql, { where })) for (const line of lines) replay.take(readLine(line));
  return replay.basis;
}
