import { graphql, UserError, type Input } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { upload } from '../../shared/api/upload.ts';
import { TextField } from '../../shared/forms/fields.tsx';
import { FileField } from '../../shared/forms/file-field.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { evidenceWords } from './words.ts';

const Attach = graphql(
  `
    mutation Attach($input: AttachmentInput!) {
      attachmentAdd(input: $input) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

interface Props {
  readonly owner: Pick<Input<'AttachmentInput'>, 'failureRecordId' | 'motorEventId' | 'reviewId'>;
  /** That of the owner's row. */
  readonly name?: string;
}

export function AttachDialog({ owner, name }: Props) {
  async function send(values: FormValues) {
    const file = values.data.get('file') as File;
    const fileId = await upload(file, file.name);
    await mutate(Attach, { input: { ...owner, fileId, name: file.name, note: values.optional('note') } });
  }
  const title = name ? `${evidenceWords.attach}: ${name}` : evidenceWords.attach;
  return (
    <FormDialog title={title} note={evidenceWords.attachNote} send={send}>
      <FileField answersFor="fileId name" />
      <TextField name="note" label={evidenceWords.shows} />
    </FormDialog>
  );
}
