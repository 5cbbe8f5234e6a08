import { eq } from 'drizzle-orm';
import type { Sql } from '../../platform/database/database.ts';
import { reviews } from '../../schema/reviews.ts';

/** Oldest first. */
export const reviewsOf = (sql: Sql, fitId: string) =>
  sql.select().from(reviews).where(eq(reviews.fitId, fitId)).orderBy(reviews.sequence);
