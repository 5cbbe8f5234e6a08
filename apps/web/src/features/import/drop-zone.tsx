import { Button } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { formatList } from '@motorlife/messages';
import { ClipboardPaste, FileUp, FolderOpen, Upload } from 'lucide-react';
import { useRef, useState, type ChangeEvent } from 'react';
import { Refusal } from '../../shared/api/request.ts';
import { LongTextField, TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { DialogButton, SmallButton } from '../../shared/parts/buttons.tsx';
import { Empty } from '../../shared/parts/card.tsx';
import { useDialogs } from '../../shared/parts/dialog.tsx';
import { Meter } from '../../shared/parts/meter.tsx';
import { ErrorNotice, Notice } from '../../shared/parts/notice.tsx';
import { commonWords } from '../../shared/words/words.ts';
import { chosenFiles, droppedFiles, PASTED_NAME, pastedFile } from './picked-files.ts';
import type { Uploads } from './uploads.ts';
import { importWords } from './words.ts';

interface Props {
  readonly cells: string;
  readonly uploads: Uploads;
}

function PasteDialog({ cells, uploads: { files, add } }: Props) {
  async function send(values: FormValues) {
    const pasted = pastedFile(values.exact('cells'), values.text('table'));
    const isTaken = files.some(({ name }) => name.toLowerCase() === pasted.name.toLowerCase());
    if (isTaken)
      throw new Refusal({ code: 'name_taken', message: importWords.pasteNameTaken(pasted.name), field: 'table' });
    await add.mutateAsync([pasted]);
  }
  return (
    <FormDialog title={importWords.paste} note={importWords.pasteNote} action={importWords.use} size="lg" send={send}>
      <LongTextField
        name="cells"
        label={importWords.cells}
        defaultValue={cells}
        rows={10}
        wrap="off"
        data-autofocus
        required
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

/** The whole page takes a drop or a paste, or a file that missed the box would open in place of the page. */
export function DropZone({ uploads, isBusy }: { uploads: Uploads; isBusy: boolean }) {
  const { files, skipped, add, progress, stop } = uploads;
  const { open } = useDialogs();
  const [isOver, setIsOver] = useState(false);
  const fileInput = useRef<HTMLInputElement>(null);
  const folderInput = useRef<HTMLInputElement>(null);
  const takesFiles = !isBusy && !add.isPending;
  useWindowEvent('dragover', (event) => {
    event.preventDefault();
    if (event.dataTransfer && !takesFiles) event.dataTransfer.dropEffect = 'none';
    setIsOver(takesFiles);
  });
  useWindowEvent('dragleave', () => setIsOver(false));
  useWindowEvent('drop', (event) => {
    event.preventDefault();
    setIsOver(false);
    if (event.dataTransfer && takesFiles) add.mutate(droppedFiles(event.dataTransfer));
  });
  useWindowEvent('paste', ({ target, clipboardData }) => {
    const text = clipboardData?.getData('text/plain') ?? '';
    const isTyping = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
    if (!isTyping && takesFiles && text.trim().includes('\n')) open(<PasteDialog cells={text} uploads={uploads} />);
  });
  function addChosen({ target }: ChangeEvent<HTMLInputElement>) {
    add.mutate(chosenFiles(target.files));
    target.value = '';
  }
  const buttons = (
    <>
      <Button
        variant={files.length > 0 ? 'default' : 'filled'}
        leftSection={<FileUp />}
        onClick={() => fileInput.current?.click()}
      >
        {importWords.chooseFiles}
      </Button>
      <Button variant="default" leftSection={<FolderOpen />} onClick={() => folderInput.current?.click()}>
        {importWords.chooseFolder}
      </Button>
      <DialogButton icon={ClipboardPaste} dialog={<PasteDialog cells="" uploads={uploads} />}>
        {importWords.paste}
      </DialogButton>
    </>
  );
  const invitation =
    files.length === 0 ? (
      <Empty icon={Upload} title={importWords.drop} note={importWords.dropNote} actions={buttons} />
    ) : (
      <div className="row apart">
        <span className="muted">{importWords.drop}</span>
        <div className="row">{buttons}</div>
      </div>
    );
  return (
    <>
      <div className="drop" data-over={isOver || undefined}>
        {add.isPending ? (
          <Meter label={importWords.uploading(progress.file, progress.files)} share={progress.share}>
            <div className="row end">
              <SmallButton onClick={stop}>{commonWords.cancel}</SmallButton>
            </div>
          </Meter>
        ) : (
          invitation
        )}
      </div>
      <input ref={fileInput} type="file" multiple hidden onChange={addChosen} />
      <input ref={folderInput} type="file" hidden onChange={addChosen} {...{ webkitdirectory: '' }} />
      <ErrorNotice error={add.error} />
      {skipped.length > 0 && <Notice tone="plain">{importWords.skipped(formatList(skipped))}</Notice>}
    </>
  );
}
