import { Checkbox } from '@mantine/core';
import { reportLabels } from '@motorlife/messages/labels';
import { graphql } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { FormDialog } from '../../shared/forms/dialog.tsx';
import type { Closes } from '../../shared/forms/dialog.tsx';
import { ReasonField } from '../../shared/forms/fields.tsx';
import type { Typed } from '../../shared/forms/form.tsx';
import { Facts } from '../../shared/parts/facts.tsx';
import { lifeIn } from '../../shared/words/formats.ts';
import { useWords } from '../../shared/words/language.ts';
import { conditionsText } from '../fits/conditions.ts';
import { figureOf } from '../fits/figure-text.ts';
import { warningsOf } from './fit.ts';
import type { Fit } from './fit.ts';
import { Verdicts } from './present-target.tsx';
import { reviewWords } from './review-words.ts';
import { useScope } from './scope.ts';
import { withUsefulBounds } from './useful-bounds.ts';

/** A fleet may raise one caution for each of a thousand motors. */
const MOST_OF_A_KIND = 3;

const Approve = graphql(`
  mutation Approve($id: ID!, $reason: String!, $acknowledge: [String!], $overrule: ID, $requirementsDigest: String) {
    fitApprove(
      id: $id
      reason: $reason
      acknowledge: $acknowledge
      overrule: $overrule
      requirementsDigest: $requirementsDigest
    ) {
      userErrors {
        message
      }
    }
  }
`);

function Signed({ fit }: { fit: Fit }) {
  const words = useWords(reviewWords);
  const report = useWords(reportLabels);
  const { scope } = useScope(fit);
  const b10 = figureOf(withUsefulBounds(fit.b10), fit, lifeIn(fit.timeUnit));
  return (
    <Facts
      facts={[
        [words.analysis, conditionsText(fit)],
        [report.life('B10'), `${b10.value} · ${b10.range}`],
        [words.holdsFor, scope.join(' · ')],
      ]}
    />
  );
}

function Caution({ fit, code }: { fit: Fit; code: string }) {
  const words = useWords(reviewWords);
  const messages = warningsOf(fit).flatMap((warning) => (warning.code === code ? warning.message : []));
  const more = messages.length > MOST_OF_A_KIND ? [words.moreOfKind(messages.length - MOST_OF_A_KIND)] : [];
  return (
    <Checkbox
      name="read"
      value={code}
      label={
        <>
          {words.acknowledge} <code>{code}</code>
        </>
      }
      description={[...messages.slice(0, MOST_OF_A_KIND), ...more].join(' ')}
      required
    />
  );
}

/** It shows the fit as it is now, so that after a refusal the approver reads what a colleague did, and can answer it. */
export function ApproveDialog({ fit, onClose }: Closes & { fit: Fit }) {
  const { id, warningsToAcknowledge, requirementsDigest } = fit;
  const words = useWords(reviewWords);
  const withdrawal = fit.status === 'WITHDRAWN' ? fit.reviews.at(-1) : undefined;
  const send = (typed: Typed) =>
    mutate(Approve, {
      id,
      reason: typed.text('reason'),
      acknowledge: typed.data.getAll('read').map(String),
      overrule: typed.optional('overrule'),
      requirementsDigest,
    });
  return (
    <FormDialog
      title={words.approveTitle}
      note={words.approveNote}
      action={words.approve}
      size="lg"
      send={send}
      onClose={onClose}
    >
      <Signed fit={fit} />
      <Verdicts fit={fit} />
      {warningsToAcknowledge.map((code) => (
        <Caution key={code} fit={fit} code={code} />
      ))}
      {withdrawal && (
        <Checkbox
          key={withdrawal.id}
          name="overrule"
          value={withdrawal.id}
          label={words.overrule(withdrawal.reviewer.name)}
          description={withdrawal.reason}
          required
        />
      )}
      <ReasonField />
    </FormDialog>
  );
}
