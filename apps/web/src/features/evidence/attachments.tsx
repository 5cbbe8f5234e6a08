import { TextInput } from '@mantine/core';
import { Paperclip } from 'lucide-react';
import { graphql } from '../../shared/api/graphql.ts';
import type { Input } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { upload } from '../../shared/api/upload.ts';
import { TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { useWords } from '../../shared/words/language.ts';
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
  const words = useWords(evidenceWords);
  return attachments.map((attachment) => {
    const { id, name, note, url, isWithdrawn, changes } = attachment;
    return (
      <small key={id} style={{ display: 'flex', alignItems: 'center', gap: 4 }}>
        <Paperclip style={{ width: 12, flex: 'none' }} />
        {isWithdrawn ? (
          <span>
            <s>{name}</s> {words.withdrawn} <q>{changes.at(-1)?.reason}</q>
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
  const words = useWords(evidenceWords);
  async function send(values: FormValues) {
    const file = values.data.get('file') as File;
    const fileId = await upload(file, file.name);
    await mutate(Attach, { input: { ...owner, fileId, name: file.name, note: values.optional('note') } });
  }
  return (
    <FormDialog title={words.attach} note={words.attachNote} send={send}>
      <TextInput type="file" name="file" label={words.file} variant="unstyled" required withAsterisk={false} />
      <TextField name="note" label={words.shows} />
    </FormDialog>
  );
}
