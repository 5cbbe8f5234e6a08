import { Textarea } from '@mantine/core';
import { TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { useWords } from '../../shared/words/language.ts';
import { PASTED_NAME, pastedFile } from './picked-files.ts';
import type { Uploads } from './uploads.ts';
import { importWords } from './words.ts';

interface Props {
  readonly cells: string;
  readonly uploads: Uploads;
}

export function PasteDialog({ cells, uploads: { files, add } }: Props) {
  const words = useWords(importWords);
  async function send(values: FormValues) {
    const pasted = pastedFile(values.exact('cells'), values.text('table'));
    const isTaken = files.some(({ name }) => name.toLowerCase() === pasted.name.toLowerCase());
    if (isTaken) throw new Error(words.pasteNameTaken(pasted.name));
    await add.mutateAsync([pasted]);
  }
  return (
    <FormDialog title={words.paste} note={words.pasteNote} action={words.use} size="lg" send={send}>
      <Textarea
        name="cells"
        label={words.cells}
        defaultValue={cells}
        rows={10}
        wrap="off"
        data-autofocus
        required
        withAsterisk={false}
      />
      <TextField
        name="table"
        label={words.pasteName}
        description={words.pasteNameNote}
        defaultValue={PASTED_NAME}
        required
      />
    </FormDialog>
  );
}
