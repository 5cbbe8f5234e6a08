import { TextInput } from '@mantine/core';
import { Paperclip } from 'lucide-react';
import { graphql } from '../../shared/api/graphql.ts';
import type { Input } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { upload } from '../../shared/api/upload.ts';
import { TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { commonWords } from '../../shared/words/words.ts';
import type { Attachment } from './attachment-fields.ts';
import { AttachmentMenu } from './attachment-menu.tsx';
import { evidenceWords } from './words.ts';

const Attach = graphql(`
  mutation Attach($input: AttachmentInput!) {
    attachmentAdd(input: $input) {
      userErrors {
        message
      }
    }
  }
`);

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
            <a href={url}>{name}</a> {note}
          </span>
        )}
        {mayRevise && <AttachmentMenu attachment={attachment} />}
      </small>
    );
  });
}

type Owner = Pick<Input<'AttachmentInput'>, 'failureRecordId' | 'motorEventId' | 'reviewId'>;

export function AttachDialog({ owner }: { owner: Owner }) {
  async function send(values: FormValues) {
    const file = values.data.get('file') as File;
    const fileId = await upload(file, file.name);
    await mutate(Attach, { input: { ...owner, fileId, name: file.name, note: values.optional('note') } });
  }
  return (
    <FormDialog title={evidenceWords.attach} note={evidenceWords.attachNote} send={send}>
      <TextInput type="file" name="file" label={commonWords.file} variant="unstyled" required withAsterisk={false} />
      <TextField name="note" label={evidenceWords.shows} />
    </FormDialog>
  );
}
