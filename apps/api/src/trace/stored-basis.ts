import { and, not } from 'drizzle-orm';
import { hasAnyKey, pagesOfLines, readLine } from '../audit/entries.ts';
import type { Sql } from '../database/database.ts';
import type { FitRow } from '../fits/tables.ts';
import { Replay } from './basis.ts';
import type { Basis } from './basis.ts';

/** What a fit rests on, by the server's trail. Entered records may be many, and only a reproduction needs them. */
export async function storedBasis(sql: Sql, fit: FitRow, withEntered = false): Promise<Basis> {
  const where = and(
    hasAnyKey(`dataset:${fit.datasetId}`),
    hasAnyKey('action:import', 'action:failure_record', 'action:motor_event'),
    not(hasAnyKey('action:failure_record.import', ...(withEntered ? [] : ['action:failure_record.add']))),
  );
  const replay = new Replay(fit.datasetId, fit.datasetVersion);
  for await (const lines of pagesOfLines(sql, { where })) for (const line of lines) replay.take(readLine(line));
  return replay.basis;
}
