import { graphql } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { FormDialog, ReasonDialog, useDialog } from '../../shared/forms/dialog.tsx';
import type { Closes } from '../../shared/forms/dialog.tsx';
import { ReasonField, TextField } from '../../shared/forms/fields.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { useWords } from '../../shared/words/language.ts';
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

interface Props {
  readonly attachment: {
    readonly id: string;
    readonly name: string;
    readonly note: string | null;
    readonly revision: number;
    readonly isWithdrawn: boolean;
  };
}

export function AttachmentMenu({ attachment: { id, name, note, revision, isWithdrawn } }: Props) {
  const words = useWords(evidenceWords);
  const [dialog, open] = useDialog();
  const verb = isWithdrawn ? words.restore : words.withdraw;
  const correct = (closes: Closes) => (
    <FormDialog
      title={`${words.correctNote}: ${name}`}
      send={({ text }) => mutate(CorrectAttachment, { id, revision, note: text('note'), reason: text('reason') })}
      {...closes}
    >
      <TextField name="note" label={words.shows} defaultValue={note ?? ''} data-autofocus />
      <ReasonField />
    </FormDialog>
  );
  const withdraw = (closes: Closes) => (
    <ReasonDialog
      title={`${verb}: ${name}`}
      note={!isWithdrawn && words.withdrawNote}
      action={verb}
      send={(reason) => mutate(WithdrawAttachment, { id, revision, reason, isWithdrawn })}
      {...closes}
    />
  );
  return (
    <>
      <RowMenu
        name={name}
        actions={[!isWithdrawn && [words.correctNote, () => open(correct)], [verb, () => open(withdraw)]]}
      />
      {dialog}
    </>
  );
}
