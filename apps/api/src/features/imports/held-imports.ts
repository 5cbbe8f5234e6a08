import { and, eq, isNull } from 'drizzle-orm';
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
