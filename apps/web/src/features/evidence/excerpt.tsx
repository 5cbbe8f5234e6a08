import { graphql } from '../../shared/api/graphql.ts';
import { NEVER_STALE, useGraphQuery } from '../../shared/api/queries.ts';
import { withWording } from '../../shared/api/wording.ts';
import { TextButton } from '../../shared/parts/buttons.tsx';
import { Dialog, useDialogs } from '../../shared/parts/dialog.tsx';
import { Loaded } from '../../shared/parts/loaded.tsx';
import { Table } from '../../shared/parts/table.tsx';
import { evidenceWords } from './words.ts';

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

/** Shows a line of a stored file among its neighbours. They are split into cells only if those match the header. */
export function Excerpt({ datasetId, file, sha256, line }: Place & { line: number }) {
  return (
    <Loaded query={useGraphQuery(ExcerptQuery, { datasetId, sha256, line }, NEVER_STALE)} height={240}>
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
              label={evidenceWords.place(file, line)}
              rows={rows}
              isMarked={({ number }) => number === line}
              columns={[
                { head: evidenceWords.line, cell: ({ number }) => <span className="muted">{number}</span> },
                ...cells,
              ]}
            />
            <p className="small">
              <a href={withWording(`/files/${sha256}`)}>{evidenceWords.wholeFile}</a>
            </p>
          </>
        );
      }}
    </Loaded>
  );
}

/** A file's name and line, as a link that opens the excerpt. */
export function PlaceLink({ line, ...place }: Place) {
  const { open } = useDialogs();
  if (line === null) return place.file;
  const title = evidenceWords.place(place.file, line);
  const excerpt = (
    <Dialog title={title} size="xl">
      <div className="stack">
        <Excerpt {...place} line={line} />
      </div>
    </Dialog>
  );
  return (
    <TextButton aria-haspopup="dialog" onClick={() => open(excerpt)}>
      {title}
    </TextButton>
  );
}
