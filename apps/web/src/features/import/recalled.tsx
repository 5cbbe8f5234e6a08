import { Checkbox } from '@mantine/core';
import type { DraftProps } from '../../shared/forms/bind.ts';
import { Message } from '../../shared/parts/message.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import type { FileReading } from './preview-query.ts';
import type { ReadingDraft } from './reading.ts';

/** Says which settings a file takes from the dataset's earlier files and which differ, and offers to do without them. */
export function Recalled({ notes, draft, onChange }: DraftProps<ReadingDraft> & Pick<FileReading, 'notes'>) {
  const words = useWords(commonWords);
  const isRecalled = notes.some(({ code }) => code === 'import_read_as_before');
  return (
    <>
      {notes.map(({ code, message }) => (
        <Notice key={code} tone={code === 'import_read_as_before' ? 'plain' : 'warn'}>
          <Message text={message} />
        </Notice>
      ))}
      {(isRecalled || draft.isReadAnew) && (
        <Checkbox
          label={words.readAnew}
          checked={draft.isReadAnew}
          onChange={({ target }) => onChange({ isReadAnew: target.checked })}
        />
      )}
    </>
  );
}
