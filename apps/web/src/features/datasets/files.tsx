import { formatBytes, formatList } from '@motorlife/messages';
import { inputLabels } from '@motorlife/messages/labels';
import { graphql, UserError, type ResultOf } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { mutate } from '../../shared/api/request.ts';
import { withWording } from '../../shared/api/wording.ts';
import { ReasonDialog } from '../../shared/forms/form-dialog.tsx';
import { ViewSwitch } from '../../shared/forms/view-fields.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { Tag } from '../../shared/parts/notice.tsx';
import { PagedTable } from '../../shared/parts/paged.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { actionsColumn } from '../../shared/parts/table.tsx';
import { useView } from '../../shared/url/view.ts';
import { formatMoment } from '../../shared/words/formats.ts';
import { translated } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { importWords } from '../import/words.ts';
import type { Dataset } from './dataset.ts';
import { datasetWords } from './words.ts';

const ImportList = graphql(`
  query ImportList($id: ID!, $includeRetired: Boolean!, $after: String) {
    dataset(id: $id) {
      imports(first: 50, after: $after, includeRetired: $includeRetired) {
        nodes {
          id
          name
          fileId
          size
          kind
          createdAt
          retirement
          motorSerials
          columns {
            header
            role
            unit
          }
          warnings {
            message
          }
        }
        totalCount
        pageInfo {
          hasNextPage
          endCursor
        }
      }
    }
  }
`);
type Imported = NonNullable<ResultOf<typeof ImportList>['dataset']>['imports']['nodes'][number];

const RemoveImport = graphql(
  `
    mutation RemoveImport($id: ID!, $reason: String!) {
      importRemove(id: $id, reason: $reason) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

export function Files({ dataset: { id, mayWrite } }: { dataset: Dataset }) {
  const labels = translated(inputLabels);
  const files = usePages(ImportList, { id, includeRetired: useView().has('retired') }, (data) => data.dataset?.imports);
  const roles = new Map(Object.entries(labels.roles));
  const nameOf = ({ name, fileId, retirement, warnings }: Imported) => (
    <>
      <a href={withWording(`/files/${fileId}`)}>{name}</a>{' '}
      {retirement && <Tag>{datasetWords.retirements[retirement]}</Tag>}
      {warnings.map(({ message }, index) => (
        <small key={index}>{message}</small>
      ))}
    </>
  );
  const columnsOf = ({ columns }: Imported) =>
    columns
      .map(({ header, role, unit }) => `${roles.get(role ?? '')}: ${unit ? labels.inUnit(header, unit) : header}`)
      .join(' · ');
  function menuOf({ id, name, retirement }: Imported) {
    const send = (reason: string) => mutate(RemoveImport, { id, reason });
    const dialog = (
      <ReasonDialog
        title={`${datasetWords.removeFile}: ${name}`}
        note={datasetWords.removeNote}
        action={commonWords.remove}
        send={send}
      />
    );
    return !retirement && <RowMenu name={name} actions={[{ label: datasetWords.removeFile, dialog }]} />;
  }
  return (
    <Card>
      <ViewSwitch param="retired" label={datasetWords.showRetired} />
      <PagedTable
        pages={files}
        empty={datasetWords.noFiles}
        label={datasetWords.tabs.files}
        className="stacked paired"
        columns={[
          { head: commonWords.file, cell: nameOf, className: 'file-name' },
          {
            head: importWords.readAs,
            cell: ({ kind, motorSerials }) => (
              <>
                {importWords.kinds[kind]}
                <small>{formatList(motorSerials, 4)}</small>
              </>
            ),
          },
          { head: datasetWords.columns, cell: (file) => <small>{columnsOf(file)}</small>, className: 'roomy' },
          { head: importWords.size, cell: ({ size }) => formatBytes(size), className: 'number roomy' },
          { head: commonWords.date, cell: ({ createdAt }) => formatMoment(createdAt) },
          mayWrite && actionsColumn(menuOf),
        ]}
      />
    </Card>
  );
}
