import { Button } from '@mantine/core';
import { BadgeCheck } from 'lucide-react';
import { useState } from 'react';
import { graphql } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { useCaller, useMay } from '../../shared/api/session.ts';
import { ReasonDialog, useDialog } from '../../shared/forms/dialog.tsx';
import type { Closes } from '../../shared/forms/dialog.tsx';
import { Card, Empty } from '../../shared/parts/page.tsx';
import { formatMoment } from '../../shared/words/formats.ts';
import { useLanguage, useWords } from '../../shared/words/language.ts';
import { AttachDialog, Attachments } from '../evidence/attachments.tsx';
import { evidenceWords } from '../evidence/words.ts';
import { FitTags } from '../fits/tags.tsx';
import { ApproveDialog } from './approve-dialog.tsx';
import type { Fit } from './fit.ts';
import { reviewWords } from './review-words.ts';

const Withdraw = graphql(`
  mutation Withdraw($id: ID!, $reason: String!) {
    fitWithdraw(id: $id, reason: $reason) {
      userErrors {
        message
      }
    }
  }
`);

interface Props {
  readonly fit: Fit;
  /** False once its dataset or design is archived. */
  readonly isOpen: boolean;
  readonly needsSecondPerson: boolean;
}

export function ReviewButtons({ fit, isOpen, needsSecondPerson }: Props) {
  const words = useWords(reviewWords);
  const [dialog, open] = useDialog();
  const [isApproving, setIsApproving] = useState(false);
  const isBarred = useCaller().id === fit.trace.author.id && needsSecondPerson;
  if (!useMay('APPROVER')) return null;
  const withdraw = (closes: Closes) => (
    <ReasonDialog
      title={words.withdrawTitle}
      note={words.withdrawNote}
      action={words.withdraw}
      send={(reason) => mutate(Withdraw, { id: fit.id, reason })}
      {...closes}
    />
  );
  return (
    <>
      {fit.status !== 'WITHDRAWN' && (
        <Button variant="default" onClick={() => open(withdraw)}>
          {words.withdraw}
        </Button>
      )}
      {fit.status !== 'APPROVED' && !fit.isStale && !fit.isTrial && isOpen && !isBarred && (
        <Button
          variant={fit.status === 'DRAFT' ? 'filled' : 'default'}
          leftSection={<BadgeCheck />}
          onClick={() => setIsApproving(true)}
        >
          {words.approve}
        </Button>
      )}
      {isApproving && <ApproveDialog fit={fit} onClose={() => setIsApproving(false)} />}
      {dialog}
    </>
  );
}

export function Reviews({ fit, isOpen, needsSecondPerson }: Props) {
  const words = useWords(reviewWords);
  const { attach } = useWords(evidenceWords);
  const language = useLanguage();
  const mayAttach = useMay('ENGINEER') && isOpen;
  const [dialog, open] = useDialog();
  if (fit.reviews.length === 0) {
    const note = `${words.noReviewsNote} ${needsSecondPerson ? words.ownFit : ''}`;
    return (
      <Card>
        <Empty icon={BadgeCheck} title={words.noReviews} note={note} />
      </Card>
    );
  }
  return (
    <Card>
      <ul className="items">
        {fit.reviews
          .toReversed()
          .map(({ id, decision, reviewer, createdAt, reason, acknowledged, checkpoint, reportUrl, attachments }) => (
            <li key={id} className="stack tight">
              <div className="row">
                <FitTags status={decision} /> <b>{reviewer.name}</b>{' '}
                <span className="muted">{formatMoment(createdAt)}</span>
              </div>
              <p>{reason}</p>
              {acknowledged.length > 0 && (
                <small>
                  {words.acknowledged} <code>{acknowledged.join(', ')}</code>
                </small>
              )}
              {checkpoint && (
                <small>
                  {words.keep} <code className="hash">{checkpoint}</code>
                </small>
              )}
              <Attachments attachments={attachments} mayRevise={mayAttach} />
              <div className="row">
                {reportUrl && (
                  <Button
                    size="xs"
                    variant="default"
                    component="a"
                    href={`${reportUrl}?language=${language}`}
                    target="_blank"
                  >
                    {words.frozenReport}
                  </Button>
                )}
                {mayAttach && (
                  <Button
                    size="xs"
                    variant="default"
                    onClick={() => open((closes) => <AttachDialog owner={{ reviewId: id }} {...closes} />)}
                  >
                    {attach}
                  </Button>
                )}
              </div>
            </li>
          ))}
      </ul>
      {dialog}
    </Card>
  );
}
