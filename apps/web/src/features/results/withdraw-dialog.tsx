import { graphql, UserError } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { CheckField, ReasonField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import { actorName } from '../../shared/words/formats.ts';
import { commonWords } from '../../shared/words/words.ts';
import { useFitNow, type Fit } from './fit.ts';
import { reviewWords } from './review-words.ts';

const Withdraw = graphql(
  `
    mutation Withdraw($id: ID!, $reason: String!, $expected: JSON) {
      fitWithdraw(id: $id, reason: $reason, expected: $expected) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

/** An approval that comes while it is open is not undone unseen. */
export function WithdrawDialog({ fit }: { fit: Fit }) {
  const { reviews } = useFitNow(fit);
  const newReview = reviews.slice(fit.reviews.length).at(-1);
  const expected = { lastReviewId: reviews.at(-1)?.id ?? null };
  return (
    <FormDialog
      title={reviewWords.withdrawTitle}
      note={reviewWords.withdrawNote}
      action={commonWords.withdraw}
      send={(values) => mutate(Withdraw, { id: fit.id, reason: values.text('reason'), expected })}
    >
      <ReasonField />
      {newReview?.decision === 'APPROVED' && (
        <CheckField
          key={newReview.id}
          name="overrule"
          label={reviewWords.overruleApproval(actorName(newReview.reviewer.name))}
          description={newReview.reason}
          required
        />
      )}
    </FormDialog>
  );
}
