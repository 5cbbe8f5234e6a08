import { and, eq, gt, isNull, lte, or } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import { imports } from '../../schema/imports.ts';

export const activeImports = (sql: Sql, datasetId: string) =>
  sql
    .select()
    .from(imports)
    .where(and(eq(imports.datasetId, datasetId), isNull(imports.retiredIn)))
    .orderBy(imports.addedIn);

export const removedImports = (sql: Sql, datasetId: string) =>
  sql
    .select()
    .from(imports)
    .where(and(eq(imports.datasetId, datasetId), eq(imports.retirement, 'removed')))
    .orderBy(imports.addedIn);

/** The imports that count in one version of a dataset. */
export const heldIn = (datasetId: string, version: number) =>
  and(
    eq(imports.datasetId, datasetId),
    lte(imports.addedIn, version),
    or(isNull(imports.retiredIn), gt(imports.retiredIn, version)),
  );

export const filesIn = (sql: Sql, datasetId: string, version: number) =>
  sql.select().from(imports).where(heldIn(datasetId, version)).orderBy(imports.addedIn);

export const logsOf = (sql: Sql, datasetId: string) =>
  sql
    .select()
    .from(imports)
    .where(and(eq(imports.datasetId, datasetId), eq(imports.kind, 'log'), isNull(imports.retiredIn)));
