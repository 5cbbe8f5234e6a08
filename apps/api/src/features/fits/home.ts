import { eq } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import { datasets } from '../../schema/datasets.ts';
import { designs } from '../../schema/designs.ts';
import type { FitRow } from '../../schema/fits.ts';

export async function homeOf(sql: Sql, { datasetId }: FitRow) {
  const [home] = await sql
    .select({ design: designs, dataset: datasets })
    .from(datasets)
    .innerJoin(designs, eq(designs.id, datasets.designId))
    .where(eq(datasets.id, datasetId));
  return { ...home!, label: `${home!.design.name} / ${home!.dataset.name}` };
}
