import { TextInput } from '@mantine/core';
import { Paperclip } from 'lucide-react';
import { graphql } from '../api/graphql.ts';
import type { Input, ResultOf } from '../api/graphql.ts';
import { mutate } from '../api/request.ts';
import { upload } from '../api/upload.ts';
import { FormDialog } from '../forms/dialog.tsx';
import type { Closes } from '../forms/dialog.tsx';
import { TextField } from '../forms/fields.tsx';
import type { Typed } from '../forms/form.tsx';
import { useWords } from '../shell/language.ts';
import { evidenceWords } from './words.ts';

export const Attached = graphql(`
  fragment Attached on Attachment {
    id
    name
    note
    url
  }
`);

const Attach = graphql(`
  mutation Attach($input: AttachmentInput!) {
    attachmentAdd(input: $input) {
      userErrors {
        code
        message
      }
    }
  }
`);

export const Attachments = ({ attachments }: { attachments: readonly ResultOf<typeof Attached>[] }) =>
  attachments.map(({ id, name, note, url }) => (
    <small key={id}>
      <Paperclip style={{ width: 12, verticalAlign: 'middle' }} /> <a href={url}>{name}</a> {note}
    </small>
  ));

type Owner = Pick<Input<'AttachmentInput'>, 'failureRecordId' | 'motorEventId' | 'reviewId'>;

export function AttachDialog({ owner, onClose }: Closes & { owner: Owner }) {
  const words = useWords(evidenceWords);
  async function send(typed: Typed) {
    const file = typed.data.get('file') as File;
    const fileId = await upload(file, file.name);
    await mutate(Attach, { input: { ...owner, fileId, name: file.name, note: typed.optional('note') } });
  }
  return (
    <FormDialog title={words.attach} note={words.attachNote} send={send} onClose={onClose}>
      <TextInput type="file" name="file" label={words.file} variant="unstyled" required withAsterisk={false} />
      <TextField name="note" label={words.shows} />
    </FormDialog>
  );
}
