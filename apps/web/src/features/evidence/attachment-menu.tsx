import { graphql } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { ReasonField, TextField } from '../../shared/forms/fields.tsx';
import { FormDialog, ReasonDialog } from '../../shared/forms/form-dialog.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { commonWords } from '../../shared/words/words.ts';
import type { Attachment } from './attachment-fields.ts';
import { evidenceWords } from './words.ts';

const CorrectAttachment = graphql(`
  mutation CorrectAttachment($id: ID!, $revision: Int, $note: String!, $reason: String!) {
    attachmentCorrect(id: $id, expectedRevision: $revision, note: $note, reason: $reason) {
      userErrors {
        message
      }
    }
  }
`);

const WithdrawAttachment = graphql(`
  mutation WithdrawAttachment($id: ID!, $revision: Int, $reason: String!, $isWithdrawn: Boolean!) {
    attachmentWithdraw(id: $id, expectedRevision: $revision, reason: $reason) @skip(if: $isWithdrawn) {
      userErrors {
        message
      }
    }
    attachmentRestore(id: $id, expectedRevision: $revision, reason: $reason) @include(if: $isWithdrawn) {
      userErrors {
        message
      }
    }
  }
`);

export function AttachmentMenu({ attachment: { id, name, note, revision, isWithdrawn } }: { attachment: Attachment }) {
  const verb = isWithdrawn ? commonWords.restore : commonWords.withdraw;
  const correct = (
    <FormDialog
      title={`${evidenceWords.correctNote}: ${name}`}
      send={({ text }) => mutate(CorrectAttachment, { id, revision, note: text('note'), reason: text('reason') })}
    >
      <TextField name="note" label={evidenceWords.shows} defaultValue={note ?? ''} data-autofocus />
      <ReasonField />
    </FormDialog>
  );
  const withdraw = (
    <ReasonDialog
      title={`${verb}: ${name}`}
      note={!isWithdrawn && evidenceWords.withdrawNote}
      action={verb}
      send={(reason) => mutate(WithdrawAttachment, { id, revision, reason, isWithdrawn })}
    />
  );
  return (
    <RowMenu
      name={name}
      actions={[
        !isWithdrawn && { label: evidenceWords.correctNote, dialog: correct },
        { label: verb, dialog: withdraw },
      ]}
    />
  );
}
