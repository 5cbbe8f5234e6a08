import { BadgeCheck } from 'lucide-react';
import { useCaller, useHasRole } from '../../shared/api/session.ts';
import { withWording } from '../../shared/api/wording.ts';
import { DialogButton, SmallButton } from '../../shared/parts/buttons.tsx';
import { Card, Empty } from '../../shared/parts/card.tsx';
import { MessageList } from '../../shared/parts/notice.tsx';
import { actorName, formatMoment } from '../../shared/words/formats.ts';
import { commonWords } from '../../shared/words/words.ts';
import { AttachDialog } from '../evidence/attach-dialog.tsx';
import { Attachments } from '../evidence/attachments.tsx';
import { evidenceWords } from '../evidence/words.ts';
import { FitTags } from '../fits/tags.tsx';
import { ApproveDialog } from './approve-dialog.tsx';
import { warningsOf, type Fit } from './fit.ts';
import { reviewWords } from './review-words.ts';
import { WithdrawDialog } from './withdraw-dialog.tsx';

interface Props {
  readonly fit: Fit;
  /** False once its dataset or design is archived. */
  readonly isOpen: boolean;
  readonly needsSecondPerson: boolean;
}

export function ReviewButtons({ fit, isOpen, needsSecondPerson }: Props) {
  const needsOtherApprover = useCaller().id === fit.trace.author.id && needsSecondPerson;
  if (!useHasRole('APPROVER')) return null;
  const mayApprove = fit.status !== 'APPROVED' && !fit.isStale && !fit.isTrial && isOpen && !needsOtherApprover;
  return (
    <>
      {fit.status !== 'WITHDRAWN' && (
        <DialogButton dialog={<WithdrawDialog fit={fit} />}>{commonWords.withdraw}</DialogButton>
      )}
      {mayApprove && (
        <DialogButton
          variant={fit.status === 'DRAFT' ? 'filled' : 'default'}
          icon={BadgeCheck}
          dialog={<ApproveDialog fit={fit} />}
        >
          {reviewWords.approve}
        </DialogButton>
      )}
    </>
  );
}

function ReviewItem({ fit, review, mayAttach }: { fit: Fit; review: Fit['reviews'][number]; mayAttach: boolean }) {
  const { id, decision, reviewer, createdAt, reason, acknowledged, checkpoint, reportUrl, attachments } = review;
  const warnings = warningsOf(fit);
  const cautions = acknowledged.flatMap((code) => warnings.find((warning) => warning.code === code)?.message ?? []);
  return (
    <li className="stack tight">
      <div className="row">
        <FitTags status={decision} /> <b>{actorName(reviewer.name)}</b>{' '}
        <span className="muted">{formatMoment(createdAt)}</span>
      </div>
      <p>{reason}</p>
      {cautions.length > 0 && (
        <div className="small">
          {reviewWords.acknowledged}
          <MessageList texts={cautions} />
        </div>
      )}
      {checkpoint && (
        <small>
          {reviewWords.keep} <code className="hash">{checkpoint}</code>
        </small>
      )}
      <Attachments attachments={attachments} mayRevise={mayAttach} />
      <div className="row">
        {reportUrl && (
          <SmallButton component="a" href={withWording(reportUrl)} target="_blank">
            {reviewWords.frozenReport}
          </SmallButton>
        )}
        {mayAttach && (
          <DialogButton size="xs" dialog={<AttachDialog owner={{ reviewId: id }} />}>
            {evidenceWords.attach}
          </DialogButton>
        )}
      </div>
    </li>
  );
}

export function Reviews({ fit, isOpen, needsSecondPerson }: Props) {
  const mayAttach = useHasRole('ENGINEER') && isOpen;
  const note = `${reviewWords.noReviewsNote} ${needsSecondPerson ? reviewWords.ownFit : ''}`;
  return (
    <Card>
      {fit.reviews.length === 0 ? (
        <Empty icon={BadgeCheck} title={reviewWords.noReviews} note={note} />
      ) : (
        <ul className="items">
          {fit.reviews.toReversed().map((review) => (
            <ReviewItem key={review.id} fit={fit} review={review} mayAttach={mayAttach} />
          ))}
        </ul>
      )}
    </Card>
  );
}
