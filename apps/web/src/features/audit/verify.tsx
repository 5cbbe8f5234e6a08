import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { graphql } from '../../shared/api/graphql.ts';
import { request } from '../../shared/api/request.ts';
import { TextField } from '../../shared/forms/fields.tsx';
import { FormError } from '../../shared/forms/form-error.tsx';
import { Form } from '../../shared/forms/form.tsx';
import { Dialog } from '../../shared/parts/dialog.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { auditWords } from './words.ts';

const Verification = graphql(`
  query Verification($checkpoint: String) {
    auditVerification(checkpoint: $checkpoint) {
      intact
      entries
      files
      problemCount
      problems
      checkpoint
    }
  }
`);

export function VerifyDialog() {
  const verify = useMutation({ mutationFn: (checkpoint: string | null) => request(Verification, { checkpoint }) });
  const verification = verify.data?.auditVerification;
  return (
    <Dialog title={auditWords.verifyTitle} size="lg">
      <Form onSend={(values) => verify.mutate(values.optional('checkpoint'))}>
        <p className="muted">{auditWords.verifyNote}</p>
        <TextField
          name="checkpoint"
          label={auditWords.checkpoint}
          description={auditWords.checkpointNote}
          onChange={() => verify.reset()}
        />
        <FormError error={verify.error} />
        {verification?.intact && (
          <Notice tone="good">
            <p>
              <b>{auditWords.intact(verification.entries, verification.files)}</b>
            </p>
            <p>
              {auditWords.keep} <code className="hash">{verification.checkpoint}</code>
            </p>
          </Notice>
        )}
        {verification?.intact === false && (
          <Notice tone="bad">
            <b>{auditWords.broken(verification.problemCount)}</b>
            <ul className="points">
              {verification.problems.map((problem, index) => (
                <li key={index}>{problem}</li>
              ))}
            </ul>
          </Notice>
        )}
        <div className="row end">
          <Button type="submit" loading={verify.isPending}>
            {auditWords.verify}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}
