import { Anchor } from '@mantine/core';
import { conditionsOf, isRatio } from '@motorlife/domain';
import type { Criteria } from '@motorlife/domain';
import { graphql } from '../../shared/api/graphql.ts';
import type { ResultOf } from '../../shared/api/graphql.ts';
import { FOR_EVER, useAsk } from '../../shared/api/queries.ts';
import { Dialog, useDialog } from '../../shared/forms/dialog.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { Table } from '../../shared/parts/table.tsx';
import { amountIn } from '../../shared/words/formats.ts';
import { useWords } from '../../shared/words/language.ts';
import { thresholdUnit } from '../criteria/draft.ts';
import { evidenceWords } from './words.ts';

export const UsedRecord = graphql(`
  fragment UsedRecord on FitRecord {
    motorSerial
    time
    start
    status
    count
    mode
    evidence {
      file
      sha256
      line
      channel
      value
      threshold
    }
  }
`);
export type UsedRecord = ResultOf<typeof UsedRecord>;

const ExcerptQuery = graphql(`
  query Excerpt($datasetId: ID!, $sha256: ID!, $line: Int!) {
    sourceExcerpt(datasetId: $datasetId, sha256: $sha256, line: $line, around: 4) {
      columns
      delimiter
      lines {
        number
        text
      }
    }
  }
`);

interface Place {
  readonly datasetId: string;
  readonly file: string;
  readonly sha256: string;
  readonly line: number | null;
}

/** A line of a stored file with those around it. A line whose cells do not match the header is shown as it stands. */
export function Excerpt({ datasetId, file, sha256, line }: Place & { line: number }) {
  const words = useWords(evidenceWords);
  return (
    <Loaded query={useAsk(ExcerptQuery, { datasetId, sha256, line }, FOR_EVER)} height={240}>
      {({ sourceExcerpt: { columns, delimiter, lines } }) => {
        const split = lines.map(({ number, text }) => ({ number, cells: text.split(delimiter) }));
        const isTable = split.every(({ cells }) => cells.length === columns.length);
        const rows = isTable ? split : lines.map(({ number, text }) => ({ number, cells: [text] }));
        const cells = (isTable ? columns : [columns.join(delimiter)]).map((head, index) => ({
          head,
          cell: (row: (typeof rows)[number]) => row.cells[index],
        }));
        return (
          <>
            <Table
              className="lines"
              label={words.place(file, line)}
              rows={rows}
              isMarked={({ number }) => number === line}
              columns={[{ head: words.line, cell: ({ number }) => <span className="muted">{number}</span> }, ...cells]}
            />
            <p className="small">
              <a href={`/files/${sha256}`}>{words.wholeFile}</a>
            </p>
          </>
        );
      }}
    </Loaded>
  );
}

/** A file and line, which opens there. */
export function PlaceLink({ line, ...place }: Place) {
  const words = useWords(evidenceWords);
  const [dialog, open] = useDialog();
  if (line === null) return place.file;
  const title = words.place(place.file, line);
  const show = () =>
    open((closes) => (
      <Dialog title={title} size="xl" {...closes}>
        <div className="stack">
          <Excerpt {...place} line={line} />
        </div>
      </Dialog>
    ));
  return (
    <>
      <Anchor component="button" type="button" fz="inherit" ta="left" onClick={show}>
        {title}
      </Anchor>
      {dialog}
    </>
  );
}

/** Such as "winding_1: 181.2 °C > 180 °C". Its unit is its condition's, and where that is in doubt no number is given. */
export function readingText({ evidence, mode, status }: UsedRecord, criteria: Criteria): string {
  if (!evidence?.channel || status === 'SUSPENDED') return '';
  const { channel, value, threshold } = evidence;
  const held = conditionsOf(criteria).filter(
    (one) => one.threshold === threshold && mode?.split('+').includes(one.type),
  );
  const type = held[0]?.type;
  if (!type || value === null || held.some((one) => thresholdUnit(one.type) !== thresholdUnit(type))) return channel;
  const shown = (amount: number) => amountIn(isRatio(type) ? 100 * amount : amount, thresholdUnit(type));
  return `${channel}: ${shown(value)} > ${shown(threshold!)}`;
}

export function EvidenceCell({
  record,
  criteria,
  datasetId,
}: {
  record: UsedRecord;
  criteria: Criteria;
  datasetId: string;
}) {
  const words = useWords(evidenceWords);
  if (!record.evidence) return <span className="small muted">{words.entered}</span>;
  return (
    <span className="small">
      <PlaceLink datasetId={datasetId} {...record.evidence} />
      <small>{readingText(record, criteria)}</small>
    </span>
  );
}
