import { Attachment, attachmentsOfReview, includeWithdrawn } from '../attachments/types.ts';
import { ActorType } from '../../platform/graphql/actor-type.ts';
import { checkpointOf } from '../audit/entries.ts';
import type { Context } from '../../platform/graphql/context.ts';
import { Ctx, DateTime, enumOf, field, ID, objectType, optional, Root } from '../../platform/graphql/declare.ts';
import type { ReviewRow } from '../../schema/reviews.ts';

const ReviewDecision = enumOf('ReviewDecision', 'What a reviewer decided.', {
  approved: 'The reviewer stands for the fit.',
  withdrawn: 'The fit should not be used.',
});

@objectType('Review', 'One decision on a fit. It never changes.')
export class Review {
  @field(() => ID, 'Opaque.') id!: string;
  @field(() => ReviewDecision, 'What was decided.') decision!: string;
  @field(() => String, 'Why.') reason!: string;
  @field(() => ActorType, 'Who decided.') reviewer!: object;
  @field(() => [String], 'The codes of the warnings that the reviewer acknowledged.') acknowledged!: string[];
  @field(() => DateTime, 'When.') createdAt!: Date;

  @optional(() => String, 'For an approval: the path of the report as it was approved. It takes `?language=ko`.')
  reportUrl(@Root() { id, reports }: ReviewRow) {
    return reports && `/reviews/${id}/report.html`;
  }

  @optional(() => String, '`SEQUENCE:HASH` of its entry. Kept away from the server, it pins this decision too.', 5)
  checkpoint(@Root() { id }: ReviewRow, @Ctx() { sql }: Context) {
    return checkpointOf(sql, `review:${id}`);
  }

  @field(() => [Attachment], 'Its files, oldest first.', 10)
  attachments(@Root() { id }: ReviewRow, @includeWithdrawn withWithdrawn: boolean, @Ctx() { sql }: Context) {
    return attachmentsOfReview(sql, id, withWithdrawn);
  }
}
