import { reportLabels } from '@motorlife/messages/labels';
import { useState } from 'react';
import { graphql, UserError } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { CheckField, ReasonField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { Facts } from '../../shared/parts/facts.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { actorName, dotted } from '../../shared/words/formats.ts';
import { translated } from '../../shared/words/language.ts';
import { conditionsText } from '../fits/conditions.ts';
import { b10Beside, lifeBeside } from '../fits/figure-text.ts';
import { hasVerdict } from '../requirements/requirement.ts';
import { scopeOf, useFitNow, warningsOf, type Fit } from './fit.ts';
import { reviewWords } from './review-words.ts';
import { useVerdicts, verdictsOnLives } from './verdicts-query.ts';
import { Verdicts } from './verdicts.tsx';

/** A fleet may raise one caution for each of a thousand motors. */
const MAX_OF_A_KIND = 3;

const Approve = graphql(
  `
    mutation Approve($id: ID!, $reason: String!, $acknowledge: [String!], $overrule: ID, $requirementsDigest: String) {
      fitApprove(
        id: $id
        reason: $reason
        acknowledge: $acknowledge
        overrule: $overrule
        requirementsDigest: $requirementsDigest
      ) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

function SignedFigures({ fit }: { fit: Fit }) {
  const report = translated(reportLabels);
  const { scope } = scopeOf(fit);
  const verdicts = useVerdicts(fit.id).data?.fit;
  // Until the verdicts are known, it is not known which bound belongs here.
  const b10 = verdicts
    ? b10Beside(verdicts.targets.length > 0 || hasVerdict(verdicts.requirements), verdictsOnLives(verdicts), fit)
    : lifeBeside(true, fit.b10, fit);
  return (
    <Facts
      facts={[
        [reviewWords.analysis, conditionsText(fit)],
        [report.life('B10'), `${b10.value} · ${b10.range}`],
        [reviewWords.holdsFor, dotted(...scope)],
      ]}
    />
  );
}

function Caution({ fit, code }: { fit: Fit; code: string }) {
  const messages = warningsOf(fit).flatMap((warning) => (warning.code === code ? warning.message : []));
  const overflow = messages.length > MAX_OF_A_KIND ? [reviewWords.moreOfKind(messages.length - MAX_OF_A_KIND)] : [];
  return (
    <CheckField
      name="read"
      value={code}
      label={reviewWords.acknowledge}
      description={[...messages.slice(0, MAX_OF_A_KIND), ...overflow].join(' ')}
      required
    />
  );
}

/** Why a fit that could be approved when the dialog opened cannot be any more. */
function obstacleTo({ status, isStale, design, dataset, reviews }: Fit): string | undefined {
  if (status === 'APPROVED') return reviewWords.approvedMeanwhile(actorName(reviews.at(-1)!.reviewer.name));
  if (design.isArchived || dataset.isArchived) return reviewWords.archivedMeanwhile;
  return isStale ? reviewWords.staleMeanwhile : undefined;
}

/** Asks for a tick whenever the verdicts on screen are others than those that the dialog showed first. */
function VerdictsChanged({ shown, isMoot }: { shown: string; isMoot: boolean }) {
  const [first] = useState(shown);
  if (shown === first || isMoot) return null;
  return (
    <div role="alert">
      <Notice tone="warn">
        <CheckField key={shown} name="changed" label={reviewWords.verdictsChanged} required />
      </Notice>
    </div>
  );
}

/** It shows what colleagues do while it is open, and each such change must be answered before the fit is signed. */
export function ApproveDialog({ fit: fitAtOpening }: { fit: Fit }) {
  const fit = useFitNow(fitAtOpening);
  const { id, warningsToAcknowledge } = fit;
  // The digest comes with the verdicts, so the server signs no requirement but those on screen.
  const verdicts = useVerdicts(id).data?.fit;
  const obstacle = obstacleTo(fit);
  const withdrawal = fit.status === 'WITHDRAWN' ? fit.reviews.at(-1) : undefined;
  const send = (values: FormValues) =>
    mutate(Approve, {
      id,
      reason: values.text('reason'),
      acknowledge: values.data.getAll('read').map(String),
      overrule: values.optional('overrule'),
      requirementsDigest: verdicts!.requirementsDigest,
    });
  return (
    <FormDialog
      title={reviewWords.approveTitle}
      note={reviewWords.approveNote}
      action={reviewWords.approve}
      size="lg"
      isBlocked={!verdicts || obstacle !== undefined}
      send={send}
    >
      <SignedFigures fit={fit} />
      <Verdicts fit={fit} whenNone={reviewWords.noTarget} />
      {verdicts && <VerdictsChanged shown={JSON.stringify(verdicts)} isMoot={obstacle !== undefined} />}
      {warningsToAcknowledge.map((code) => (
        <Caution key={code} fit={fit} code={code} />
      ))}
      {withdrawal && (
        <CheckField
          key={withdrawal.id}
          name="overrule"
          value={withdrawal.id}
          label={reviewWords.overrule(actorName(withdrawal.reviewer.name))}
          description={withdrawal.reason}
          required
        />
      )}
      <ReasonField />
      {obstacle && <Notice tone="bad">{obstacle}</Notice>}
    </FormDialog>
  );
}
