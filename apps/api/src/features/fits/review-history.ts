import { inArray } from 'drizzle-orm';
import { listLoader } from '../../platform/access/loaders.ts';
import type { Sql } from '../../platform/database/database.ts';
import { reviews } from '../../schema/reviews.ts';
import type { ReviewRow } from '../../schema/reviews.ts';

/** Oldest first. For use in a transaction too. */
export const reviewsOfFits = (database: Sql, fitIds: string[]) =>
  database.select().from(reviews).where(inArray(reviews.fitId, fitIds)).orderBy(reviews.sequence);

export const reviewsOf = listLoader((review: ReviewRow) => review.fitId, reviewsOfFits);
