import { CloseButton } from '@mantine/core';
import { formatBytes, formatList } from '@motorlife/messages';
import { TextButton } from '../../shared/parts/buttons.tsx';
import { Tag } from '../../shared/parts/notice.tsx';
import { actionsColumn, Table } from '../../shared/parts/table.tsx';
import { DASH } from '../../shared/words/formats.ts';
import { commonWords } from '../../shared/words/words.ts';
import type { ListedFile } from './previews.ts';
import { importWords } from './words.ts';
import type { Uploaded } from './work.ts';

interface Props {
  readonly rows: readonly ListedFile[];
  readonly shown: Uploaded | undefined;
  readonly onShow: (file: Uploaded) => void;
  readonly onRemove: (file: Uploaded) => void;
}

export function FileTable({ rows, shown, onShow, onRemove }: Props) {
  function kindOf({ reading }: ListedFile) {
    if (!reading) return '…';
    if (reading.failure?.code === 'import_like_events') return <Tag tone="warn">{importWords.likeEvents}</Tag>;
    if (!reading.preview || reading.failure) return <Tag tone="bad">{importWords.unreadable}</Tag>;
    return reading.preview.kind ? (
      importWords.kinds[reading.preview.kind]
    ) : (
      <Tag tone="warn">{importWords.inDoubt}</Tag>
    );
  }
  function motorsOf({ reading }: ListedFile) {
    const serials = reading?.motorSerials ?? [];
    return reading?.hasMotorColumn
      ? importWords.fromColumn(serials.slice(0, 3).join(', '))
      : formatList(serials, 3) || DASH;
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
      label={importWords.steps.files}
      className="compact stacked paired"
      rows={rows}
      isMarked={({ file }) => file === shown}
      columns={[
        { head: commonWords.file, cell: nameOf, className: 'file-name' },
        { head: importWords.readAs, cell: kindOf },
        { head: commonWords.motor, cell: motorsOf },
        { head: importWords.doubts, cell: doubtsOf },
        { head: importWords.size, cell: ({ file }) => formatBytes(file.size), className: 'number roomy' },
        actionsColumn(({ file }: ListedFile) => (
          <CloseButton aria-label={importWords.removeFile(file.name)} onClick={() => onRemove(file)} />
        )),
      ]}
    />
  );
}
