import { Textarea } from '@mantine/core';
import { TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { PASTED_NAME, pastedFile } from './picked-files.ts';
import type { Uploads } from './uploads.ts';
import { importWords } from './words.ts';

interface Props {
  readonly cells: string;
  readonly uploads: Uploads;
}

export function PasteDialog({ cells, uploads: { files, add } }: Props) {
  async function send(values: FormValues) {
    const pasted = pastedFile(values.exact('cells'), values.text('table'));
    const isTaken = files.some(({ name }) => name.toLowerCase() === pasted.name.toLowerCase());
    if (isTaken) throw new Error(importWords.pasteNameTaken(pasted.name));
    await add.mutateAsync([pasted]);
  }
  return (
    <FormDialog title={importWords.paste} note={importWords.pasteNote} action={importWords.use} size="lg" send={send}>
      <Textarea
        name="cells"
        label={importWords.cells}
        defaultValue={cells}
        rows={10}
        wrap="off"
        data-autofocus
        required
        withAsterisk={false}
      />
      <TextField
        name="table"
        label={importWords.pasteName}
        description={importWords.pasteNameNote}
        defaultValue={PASTED_NAME}
        required
      />
    </FormDialog>
  );
}
