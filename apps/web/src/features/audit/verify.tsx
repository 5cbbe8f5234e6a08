import { Button } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { graphql } from '../../shared/api/graphql.ts';
import { request } from '../../shared/api/request.ts';
import { Dialog } from '../../shared/forms/dialog.tsx';
import type { Closes } from '../../shared/forms/dialog.tsx';
import { TextField } from '../../shared/forms/fields.tsx';
import { Form } from '../../shared/forms/form.tsx';
import { Refused } from '../../shared/parts/message.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { useWords } from '../../shared/words/language.ts';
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

export function VerifyDialog({ onClose }: Closes) {
  const words = useWords(auditWords);
  const verify = useMutation({ mutationFn: (checkpoint: string | null) => request(Verification, { checkpoint }) });
  const found = verify.data?.auditVerification;
  return (
    <Dialog title={words.verifyTitle} size="lg" onClose={onClose}>
      <Form onSend={(typed) => verify.mutate(typed.optional('checkpoint'))}>
        <p className="muted">{words.verifyNote}</p>
        <TextField
          name="checkpoint"
          label={words.checkpoint}
          description={words.checkpointNote}
          onChange={() => verify.reset()}
        />
        <Refused error={verify.error} />
        {found?.intact && (
          <Notice tone="good">
            <p>
              <b>{words.intact(found.entries, found.files)}</b>
            </p>
            <p>
              {words.keep} <code className="hash">{found.checkpoint}</code>
            </p>
          </Notice>
        )}
        {found?.intact === false && (
          <Notice tone="bad">
            <b>{words.broken(found.problemCount)}</b>
            <ul className="points">
              {found.problems.map((problem, index) => (
                <li key={index}>{problem}</li>
              ))}
            </ul>
          </Notice>
        )}
        <div className="row end">
          <Button type="submit" loading={verify.isPending}>
            {words.verify}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}
