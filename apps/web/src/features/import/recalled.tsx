import { Checkbox } from '@mantine/core';
import type { DraftProps } from '../../shared/forms/bind.ts';
import { MessageNotice } from '../../shared/parts/message.tsx';
import { commonWords } from '../../shared/words/words.ts';
import type { FileReading } from './preview-query.ts';
import type { ReadingDraft } from './reading.ts';

/** Says which settings a file takes from the dataset's earlier files and which differ, and offers to do without them. */
export function Recalled({ notes, draft, onChange }: DraftProps<ReadingDraft> & Pick<FileReading, 'notes'>) {
  const isRecalled = notes.some(({ code }) => code === 'import_read_as_before');
  return (
    <>
      {notes.map(({ code, message }) => (
        <MessageNotice key={code} tone={code === 'import_read_as_before' ? 'plain' : 'warn'} text={message} />
      ))}
      {(isRecalled || draft.isReadAnew) && (
        <Checkbox
          label={commonWords.readAnew}
          checked={draft.isReadAnew}
          onChange={({ target }) => onChange({ isReadAnew: target.checked })}
        />
      )}
    </>
  );
}
