import { roundValues } from '@motorlife/charts';
import { max, sql } from 'drizzle-orm';
import { LRUCache } from 'lru-cache';
import type { Scope } from '../../platform/access/scope.ts';
import type { Sql } from '../../platform/database/database.ts';
import type { DatasetRow } from '../../schema/datasets.ts';
import { failureRecords } from '../../schema/records.ts';
import { AgeBin } from './types.ts';
import { validIn } from './validity.ts';

const MOST_BINS = 60;

async function countBins(database: Sql, dataset: DatasetRow): Promise<AgeBin[]> {
  const { time, count, status } = failureRecords;
  const isValid = validIn(failureRecords, dataset);
  const [range] = await database
    .select({ longest: max(time) })
    .from(failureRecords)
    .where(isValid);
  if (!range?.longest) return [];
  const edges = roundValues([0, range.longest], MOST_BINS);
  const counted = await database
    .select({
      // The margin keeps a time on an edge from crossing it by a rounding error.
      bin: sql<number>`greatest(1, least(${edges.length - 1}, ceil(${time} / ${edges[1]} - 1e-9)))`.mapWith(Number),
      failures: sql<number>`coalesce(sum(${count}) filter (where ${status} <> 'suspended'), 0)`.mapWith(Number),
      suspensions: sql<number>`coalesce(sum(${count}) filter (where ${status} = 'suspended'), 0)`.mapWith(Number),
    })
    .from(failureRecords)
    .where(isValid)
    .groupBy(sql`1`);
  return edges.slice(1).map((until, index) => {
    const { failures = 0, suspensions = 0 } = counted.find(({ bin }) => bin === index + 1) ?? {};
    return { from: edges[index]!, until, failures, suspensions };
  });
}

// A version of a dataset never changes, and counting a million records takes seconds.
const known = new LRUCache<string, AgeBin[]>({ max: 200 });

export async function ageBins(scope: Scope, dataset: DatasetRow): Promise<AgeBin[]> {
  const key = `${dataset.id} ${dataset.version}`;
  const bins = known.get(key) ?? (await countBins(scope.sql, dataset));
  known.set(key, bins);
  return bins;
}
