import { message, type Message } from '@motorlife/messages';
import type { Scope } from '../../platform/access/scope.ts';
import type { Requirement } from '../../schema/designs.ts';
import type { FitRow } from '../../schema/fits.ts';
import { reviewsOf } from '../fits/service.ts';
import { revisionsOf } from '../missions/reading.ts';

/**
 * A fit that was run under other conditions does not become stale when a requirement's mission is revised. Its verdict
 * follows the new revision, which its approver has not seen.
 */
export async function revisedSinceApproval(scope: Scope, fit: FitRow, { mission }: Requirement): Promise<Message[]> {
  if (mission === undefined || mission.revision === 1) return [];
  const [reviews, revisions] = await Promise.all([reviewsOf(scope, fit.id), revisionsOf(scope, mission.id)]);
  const last = reviews.at(-1);
  const revision = revisions.find(({ number }) => number === mission.revision)!;
  const isSince = last?.decision === 'approved' && last.createdAt < revision.createdAt;
  return isSince
    ? [message('mission_revised_since_approval', { mission: mission.name, revision: mission.revision })]
    : [];
}
