import { useMutation } from '@tanstack/react-query';
import { graphql, UserError } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { useGraphQuery } from '../../shared/api/queries.ts';
import { mutate } from '../../shared/api/request.ts';
import { useHasRole } from '../../shared/api/session.ts';
import { editOf } from '../../shared/forms/edit.ts';
import { TextField } from '../../shared/forms/fields.tsx';
import { FormDialog } from '../../shared/forms/form-dialog.tsx';
import type { FormValues } from '../../shared/forms/form.tsx';
import { Card } from '../../shared/parts/card.tsx';
import { LoadedPage } from '../../shared/parts/loaded-page.tsx';
import { ErrorNotice, Tag } from '../../shared/parts/notice.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { Paged } from '../../shared/parts/paged.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { UrlTabs } from '../../shared/parts/tabs.tsx';
import { linkTo, useView } from '../../shared/url/view.ts';
import { withCount } from '../../shared/words/formats.ts';
import { commonWords } from '../../shared/words/words.ts';
import { breadcrumbsTo } from '../designs/breadcrumbs.ts';
import { Marker } from '../designs/catalog/marker.tsx';
import { WorkButtons } from '../designs/work-buttons.tsx';
import { FitList } from '../fits/fit-list.ts';
import { FitTable } from '../fits/fit-table.tsx';
import { StaleNotice } from '../fits/stale-notice.tsx';
import { JobsOfDataset } from '../jobs/running.tsx';
import { demandChange } from '../records/demand-change.ts';
import { DatasetQuery, type Dataset } from './dataset.ts';
import { Events } from './events.tsx';
import { Files } from './files.tsx';
import { MotorPage } from './motor.tsx';
import { Motors } from './motors.tsx';
import { Records } from './records.tsx';
import { TestRuns } from './test-runs.tsx';
import { datasetWords } from './words.ts';

const RenameDataset = graphql(
  `
    mutation RenameDataset($id: ID!, $name: String!, $expected: JSON) {
      datasetRename(id: $id, name: $name, expected: $expected) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

const ArchiveDataset = graphql(
  `
    mutation ArchiveDataset($id: ID!, $isArchived: Boolean!) {
      datasetArchive(id: $id) @skip(if: $isArchived) {
        userErrors {
          ...UserError
        }
      }
      datasetUnarchive(id: $id) @include(if: $isArchived) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

function Fits({ id }: { id: string }) {
  const fits = usePages(FitList, { filter: { datasetId: id }, first: 50 }, (data) => data.fits);
  return (
    <Card>
      <Paged pages={fits} empty={datasetWords.noFits}>
        {(nodes) => <FitTable fits={nodes} label={datasetWords.tabs.fits} />}
      </Paged>
    </Card>
  );
}

function DatasetView({ dataset, fitCount }: { dataset: Dataset; fitCount: number }) {
  const { id, name, design, isArchived, latestFit, mayWrite } = dataset;
  const mayArchive = useHasRole('ENGINEER') && !design.isArchived;
  const archive = useMutation({ mutationFn: () => mutate(ArchiveDataset, { id, isArchived }) });
  const edit = editOf({ name });
  async function rename(values: FormValues) {
    const newName = values.text('name');
    await edit(
      (seen) => [[commonWords.name, seen.name]],
      (expected) => {
        demandChange(newName !== expected.name);
        return mutate(RenameDataset, { id, name: newName, expected });
      },
    );
  }
  const renameDialog = (
    <FormDialog title={datasetWords.rename} send={rename}>
      <TextField name="name" label={commonWords.name} defaultValue={name} data-autofocus required />
    </FormDialog>
  );
  const actions = (
    <>
      {mayWrite && <WorkButtons datasetId={id} />}
      <RowMenu
        isLarge
        name={name}
        actions={[
          { label: datasetWords.trail, href: linkTo('/audit', { design: design.id, dataset: id }) },
          mayWrite && { label: datasetWords.rename, dialog: renameDialog },
          mayArchive && { label: isArchived ? commonWords.unarchive : commonWords.archive, onSelect: archive.mutate },
        ]}
      />
    </>
  );
  const motors = dataset.loggedMotors.totalCount;
  const events = dataset.motorEvents.totalCount;
  const tab = (key: keyof typeof datasetWords.tabs, count?: number) => ({
    key,
    label: withCount(datasetWords.tabs[key], count),
  });
  return (
    <Page
      title={name}
      breadcrumbs={breadcrumbsTo(design)}
      marker={<Marker designId={design.id} />}
      tags={(isArchived || design.isArchived) && <Tag>{commonWords.archived}</Tag>}
      note={datasetWords.facts(motors + dataset.recordedMotors, dataset.version, dataset.timeUnit)}
      actions={actions}
    >
      <ErrorNotice error={archive.error} />
      {latestFit?.isStale && <StaleNotice datasetId={id} fitId={latestFit.id} mayRun={mayWrite} />}
      <JobsOfDataset datasetId={id} />
      <UrlTabs
        tabs={[
          motors > 0 && { ...tab('motors', motors), panel: <Motors dataset={dataset} /> },
          { ...tab('records', dataset.failureRecords.totalCount), panel: <Records dataset={dataset} /> },
          motors + events > 0 && { ...tab('events', events), panel: <Events dataset={dataset} /> },
          motors > 0 && { ...tab('runs'), panel: <TestRuns dataset={dataset} /> },
          { ...tab('files', dataset.imports.totalCount), panel: <Files dataset={dataset} /> },
          { ...tab('fits', fitCount), panel: <Fits id={id} /> },
        ]}
      />
    </Page>
  );
}

export default function DatasetPage({ id }: { id: string }) {
  const query = useGraphQuery(DatasetQuery, { id });
  const serial = useView().get('motor');
  const isEngineer = useHasRole('ENGINEER');
  return (
    <LoadedPage query={query} pick={({ dataset }) => dataset}>
      {(stored, { fits, allFits }) => {
        const mayWrite = isEngineer && !stored.isArchived && !stored.design.isArchived;
        const dataset = { ...stored, latestFit: fits.nodes[0], mayWrite };
        if (serial) return <MotorPage dataset={dataset} serial={serial} />;
        return <DatasetView dataset={dataset} fitCount={allFits.totalCount} />;
      }}
    </LoadedPage>
  );
}
