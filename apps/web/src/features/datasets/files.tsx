import { formatList } from '@motorlife/messages';
import { inputLabels } from '@motorlife/messages/labels';
import { graphql } from '../../shared/api/graphql.ts';
import type { ResultOf } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { mutate } from '../../shared/api/request.ts';
import { ReasonDialog, useDialog } from '../../shared/forms/dialog.tsx';
import { ViewSwitch } from '../../shared/forms/view-switch.tsx';
import { Paged } from '../../shared/parts/loaded.tsx';
import { Tag } from '../../shared/parts/notice.tsx';
import { Card } from '../../shared/parts/page.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { actionsColumn, Table } from '../../shared/parts/table.tsx';
import { useView } from '../../shared/url/view.ts';
import { formatBytes, formatMoment } from '../../shared/words/formats.ts';
import { useWords } from '../../shared/words/language.ts';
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

const RemoveImport = graphql(`
  mutation RemoveImport($id: ID!, $reason: String!) {
    importRemove(id: $id, reason: $reason) {
      userErrors {
        message
      }
    }
  }
`);

export function Files({ dataset: { id, mayWrite } }: { dataset: Dataset }) {
  const words = useWords(datasetWords);
  const common = useWords(commonWords);
  const imported = useWords(importWords);
  const labels = useWords(inputLabels);
  const files = usePages(ImportList, { id, includeRetired: useView().has('retired') }, (data) => data.dataset?.imports);
  const [dialog, open] = useDialog();
  const roles = new Map(Object.entries(labels.roles));
  const nameOf = ({ name, fileId, retirement, warnings }: Imported) => (
    <>
      <a href={`/files/${fileId}`}>{name}</a> {retirement && <Tag>{words.retirements[retirement]}</Tag>}
      {warnings.map(({ message }, index) => (
        <small key={index}>{message}</small>
      ))}
    </>
  );
  const columnsOf = ({ columns }: Imported) =>
    columns
      .map(({ header, role, unit }) => `${roles.get(role ?? '')}: ${unit ? labels.inUnit(header, unit) : header}`)
      .join(' · ');
  const remove = ({ id, name }: Imported) =>
    open((closes) => (
      <ReasonDialog
        title={`${words.removeFile}: ${name}`}
        note={words.removeNote}
        action={common.remove}
        send={(reason) => mutate(RemoveImport, { id, reason })}
        {...closes}
      />
    ));
  return (
    <Card>
      <ViewSwitch param="retired" label={words.showRetired} />
      <Paged pages={files} empty={<p className="muted">{words.noFiles}</p>}>
        {(nodes) => (
          <Table
            label={words.tabs.files}
            rows={nodes}
            columns={[
              { head: imported.file, cell: nameOf },
              {
                head: imported.readAs,
                cell: ({ kind, motorSerials }) => (
                  <>
                    {imported.kinds[kind]}
                    <small>{formatList(motorSerials, 4)}</small>
                  </>
                ),
              },
              { head: words.columns, cell: (file) => <small>{columnsOf(file)}</small>, className: 'roomy' },
              { head: imported.size, cell: ({ size }) => formatBytes(size), className: 'number' },
              { head: common.date, cell: ({ createdAt }) => formatMoment(createdAt), className: 'number' },
              mayWrite &&
                actionsColumn((file: Imported) => (
                  <RowMenu name={file.name} actions={[!file.retirement && [words.removeFile, () => remove(file)]]} />
                )),
            ]}
          />
        )}
      </Paged>
      {dialog}
    </Card>
  );
}
