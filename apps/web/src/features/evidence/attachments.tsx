import { Paperclip } from 'lucide-react';
import { graphql, UserError } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { withWording } from '../../shared/api/wording.ts';
import { editOf, type FactsOf } from '../../shared/forms/edit.ts';
import { ReasonField, TextField } from '../../shared/forms/fields.tsx';
import { FormDialog, ReasonDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { commonWords } from '../../shared/words/words.ts';
import { demandChange } from '../records/demand-change.ts';
import type { Attachment } from './attachment-fields.ts';
import { evidenceWords } from './words.ts';

const CorrectAttachment = graphql(
  `
    mutation CorrectAttachment($id: ID!, $revision: Int, $note: String!, $reason: String!) {
      attachmentCorrect(id: $id, expectedRevision: $revision, note: $note, reason: $reason) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

const WithdrawAttachment = graphql(
  `
    mutation WithdrawAttachment($id: ID!, $revision: Int, $reason: String!, $isWithdrawn: Boolean!) {
      attachmentWithdraw(id: $id, expectedRevision: $revision, reason: $reason) @skip(if: $isWithdrawn) {
        userErrors {
          ...UserError
        }
      }
      attachmentRestore(id: $id, expectedRevision: $revision, reason: $reason) @include(if: $isWithdrawn) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

const attachmentFacts: FactsOf<Attachment> = ({ note, isWithdrawn }) => [
  [evidenceWords.shows, note],
  [evidenceWords.isWithdrawn, isWithdrawn ? commonWords.yes : commonWords.no],
];

function AttachmentMenu({ attachment }: { attachment: Attachment }) {
  const { id, name, note, isWithdrawn } = attachment;
  const edit = editOf(attachment);
  const verb = isWithdrawn ? commonWords.restore : commonWords.withdraw;
  async function sendNote({ text }: FormValues) {
    await edit(attachmentFacts, (seen) => {
      demandChange(text('note') !== (seen.note ?? ''));
      return mutate(CorrectAttachment, { id, revision: seen.revision, note: text('note'), reason: text('reason') });
    });
  }
  const correct = (
    <FormDialog title={`${evidenceWords.correctNote}: ${name}`} send={sendNote}>
      <TextField name="note" label={evidenceWords.shows} defaultValue={note ?? ''} data-autofocus />
      <ReasonField />
    </FormDialog>
  );
  const withdraw = (
    <ReasonDialog
      title={`${verb}: ${name}`}
      note={!isWithdrawn && evidenceWords.withdrawNote}
      action={verb}
      send={(reason) =>
        edit(attachmentFacts, ({ revision }) => mutate(WithdrawAttachment, { id, revision, reason, isWithdrawn }))
      }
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

export function Attachments({ attachments, mayRevise }: { attachments: readonly Attachment[]; mayRevise: boolean }) {
  return attachments.map((attachment) => {
    const { id, name, note, url, isWithdrawn, changes } = attachment;
    return (
      <small key={id} style={{ display: 'flex', alignItems: 'center', gap: 4 }}>
        <Paperclip style={{ width: 12, flex: 'none' }} />
        {isWithdrawn ? (
          <span>
            <s>{name}</s> {evidenceWords.withdrawn} <q>{changes.at(-1)?.reason}</q>
          </span>
        ) : (
          <span>
            <a href={withWording(url)}>{name}</a> {note}
          </span>
        )}
        {mayRevise && <AttachmentMenu attachment={attachment} />}
      </small>
    );
  });
}
