import type { StoredFile, TrailImport } from '@motorlife/evidence';
import { and, eq, gt, isNull, lte, or, type SQL } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import { imports } from '../../schema/imports.ts';

const importsWhere = (database: Sql, ...conditions: (SQL | undefined)[]) =>
  database
    .select()
    .from(imports)
    .where(and(...conditions))
    .orderBy(imports.addedIn);

export const activeImports = (database: Sql, datasetId: string) =>
  importsWhere(database, eq(imports.datasetId, datasetId), isNull(imports.retiredIn));

export const removedImports = (database: Sql, datasetId: string) =>
  importsWhere(database, eq(imports.datasetId, datasetId), eq(imports.retirement, 'removed'));

export const logsOf = (database: Sql, datasetId: string) =>
  importsWhere(database, eq(imports.datasetId, datasetId), eq(imports.kind, 'log'), isNull(imports.retiredIn));

/** The imports that count in one version of a dataset. */
export const heldIn = (datasetId: string, version: number) =>
  and(
    eq(imports.datasetId, datasetId),
    lte(imports.addedIn, version),
    or(isNull(imports.retiredIn), gt(imports.retiredIn, version)),
  );

export const filesIn = (database: Sql, datasetId: string, version: number) =>
  importsWhere(database, heldIn(datasetId, version));

export const storedFileOf = ({ fileId, name, size }: TrailImport): StoredFile => ({ id: fileId, name, size });
