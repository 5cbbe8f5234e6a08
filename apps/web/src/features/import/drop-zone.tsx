import { Button, Textarea } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { formatList } from '@motorlife/messages';
import { ClipboardPaste, FileUp, FolderOpen, Upload } from 'lucide-react';
import { useRef, useState } from 'react';
import type { ChangeEvent } from 'react';
import { FormDialog, useDialog } from '../../shared/forms/dialog.tsx';
import type { Closes } from '../../shared/forms/dialog.tsx';
import { TextField } from '../../shared/forms/fields.tsx';
import { Refused } from '../../shared/parts/message.tsx';
import { Meter } from '../../shared/parts/meter.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { Empty } from '../../shared/parts/page.tsx';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { chosenFiles, droppedFiles, PASTED_NAME, pastedFile } from './picked-files.ts';
import type { PickedFile } from './picked-files.ts';
import type { Uploads } from './uploads.ts';
import { importWords } from './words.ts';

/** The whole page takes a drop or a paste: a file that missed the box would otherwise open in place of the page. */
export function DropZone({
  uploads: { files, skipped, add, progress, stop },
  isBusy,
}: {
  uploads: Uploads;
  isBusy: boolean;
}) {
  const words = useWords(importWords);
  const common = useWords(commonWords);
  const [isOver, setIsOver] = useState(false);
  const [dialog, open] = useDialog();
  const fileInput = useRef<HTMLInputElement>(null);
  const folderInput = useRef<HTMLInputElement>(null);
  const isOpen = !isBusy && !add.isPending;
  useWindowEvent('dragover', (event) => {
    event.preventDefault();
    if (event.dataTransfer && !isOpen) event.dataTransfer.dropEffect = 'none';
    setIsOver(isOpen);
  });
  useWindowEvent('dragleave', () => setIsOver(false));
  useWindowEvent('drop', (event) => {
    event.preventDefault();
    setIsOver(false);
    if (event.dataTransfer && isOpen) add.mutate(droppedFiles(event.dataTransfer));
  });
  useWindowEvent('paste', ({ target, clipboardData }) => {
    const text = clipboardData?.getData('text/plain') ?? '';
    const isTyping = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
    if (!isTyping && isOpen && text.trim().includes('\n')) open(pasteDialog(text));
  });
  function take({ target }: ChangeEvent<HTMLInputElement>) {
    add.mutate(chosenFiles(target.files));
    target.value = '';
  }
  async function addPaste(pasted: PickedFile) {
    const isTaken = files.some(({ name }) => name.toLowerCase() === pasted.name.toLowerCase());
    if (isTaken) throw new Error(words.pasteNameTaken(pasted.name));
    await add.mutateAsync([pasted]);
  }
  const pasteDialog = (cells: string) => (closes: Closes) => (
    <FormDialog
      title={words.paste}
      note={words.pasteNote}
      action={words.use}
      size="lg"
      send={(typed) => addPaste(pastedFile(typed.exact('cells'), typed.text('table')))}
      {...closes}
    >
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
  const buttons = (
    <>
      <Button
        variant={files.length > 0 ? 'default' : 'filled'}
        leftSection={<FileUp />}
        onClick={() => fileInput.current?.click()}
      >
        {words.chooseFiles}
      </Button>
      <Button variant="default" leftSection={<FolderOpen />} onClick={() => folderInput.current?.click()}>
        {words.chooseFolder}
      </Button>
      <Button variant="default" leftSection={<ClipboardPaste />} onClick={() => open(pasteDialog(''))}>
        {words.paste}
      </Button>
    </>
  );
  return (
    <>
      <div className="drop" data-over={isOver || undefined}>
        {add.isPending ? (
          <Meter label={words.uploading(progress.file, progress.files)} share={progress.share}>
            <div className="row end">
              <Button size="xs" variant="default" onClick={stop}>
                {common.cancel}
              </Button>
            </div>
          </Meter>
        ) : files.length === 0 ? (
          <Empty icon={Upload} title={words.drop} note={words.dropNote} actions={buttons} />
        ) : (
          <div className="row apart">
            <span className="muted">{words.drop}</span>
            <div className="row">{buttons}</div>
          </div>
        )}
      </div>
      <input ref={fileInput} type="file" multiple hidden onChange={take} />
      <input ref={folderInput} type="file" hidden onChange={take} {...{ webkitdirectory: '' }} />
      <Refused error={add.error} />
      {skipped.length > 0 && <Notice tone="plain">{words.skipped(formatList(skipped))}</Notice>}
      {dialog}
    </>
  );
}
