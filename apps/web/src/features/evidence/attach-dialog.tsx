import { useState } from 'react';
import { graphql, UserError, type Input } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { upload } from '../../shared/api/upload.ts';
import { TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { commonWords } from '../../shared/words/words.ts';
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

/** A file input's own words are in the browser's language, so they are moved out of sight, and ours lie over it. */
const OWN_WORDS = {
  input: { paddingInlineStart: 0, textIndent: -9999, cursor: 'pointer' },
  section: { justifyContent: 'start', paddingInline: 12, overflow: 'hidden', whiteSpace: 'nowrap', color: 'inherit' },
} as const;

function FileField() {
  const [path, setPath] = useState('');
  return (
    <TextField
      type="file"
      name="file"
      answersFor="fileId name"
      label={commonWords.file}
      leftSection={path.split('\\').at(-1) || evidenceWords.chooseFile}
      leftSectionWidth="100%"
      leftSectionPointerEvents="none"
      styles={OWN_WORDS}
      onChange={setPath}
      required
    />
  );
}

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
      <FileField />
      <TextField name="note" label={evidenceWords.shows} />
    </FormDialog>
  );
}
