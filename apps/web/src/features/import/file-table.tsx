import { CloseButton } from '@mantine/core';
import { formatList } from '@motorlife/messages';
import { TextButton } from '../../shared/parts/buttons.tsx';
import { Tag } from '../../shared/parts/notice.tsx';
import { actionsColumn, Table } from '../../shared/parts/table.tsx';
import { DASH, formatBytes } from '../../shared/words/formats.ts';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import type { ListedFile } from './previews.ts';
import type { Uploaded } from './uploads.ts';
import { importWords } from './words.ts';

interface Props {
  readonly rows: readonly ListedFile[];
  readonly shown: Uploaded | undefined;
  readonly onShow: (file: Uploaded) => void;
  readonly onRemove: (file: Uploaded) => void;
}

export function FileTable({ rows, shown, onShow, onRemove }: Props) {
  const words = useWords(importWords);
  const common = useWords(commonWords);
  function kindOf({ reading }: ListedFile) {
    if (!reading) return '…';
    if (!reading.preview || reading.failure) return <Tag tone="bad">{words.unreadable}</Tag>;
    return reading.preview.kind ? words.kinds[reading.preview.kind] : <Tag tone="warn">{words.inDoubt}</Tag>;
  }
  function motorsOf({ reading }: ListedFile) {
    const serials = reading?.motorSerials ?? [];
    return reading?.hasMotorColumn ? words.fromColumn(serials.slice(0, 3).join(', ')) : formatList(serials, 3) || DASH;
  }
  const nameOf = ({ file }: ListedFile) => (
    <TextButton aria-pressed={file === shown} onClick={() => onShow(file)}>
      {file.name}
    </TextButton>
  );
  const doubtsOf = ({ reading }: ListedFile) =>
    reading?.preview?.doubts.length ? <Tag tone="warn">{reading.preview.doubts.length}</Tag> : DASH;
  return (
    <Table
      label={words.steps.files}
      className="compact"
      rows={rows}
      isMarked={({ file }) => file === shown}
      columns={[
        { head: words.file, cell: nameOf },
        { head: words.readAs, cell: kindOf },
        { head: common.motor, cell: motorsOf },
        { head: words.doubts, cell: doubtsOf },
        { head: words.size, cell: ({ file }) => formatBytes(file.size), className: 'number' },
        actionsColumn(({ file }: ListedFile) => (
          <CloseButton aria-label={words.removeFile(file.name)} onClick={() => onRemove(file)} />
        )),
      ]}
    />
  );
}
