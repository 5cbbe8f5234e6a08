import { navigate } from 'wouter/use-browser-location';
import { graphql } from '../../shared/api/graphql.ts';
import { usePages } from '../../shared/api/pages.ts';
import { useAsk, useWrite } from '../../shared/api/queries.ts';
import { mutate } from '../../shared/api/request.ts';
import { useMay } from '../../shared/api/session.ts';
import { FormDialog, useDialog } from '../../shared/forms/dialog.tsx';
import type { Closes } from '../../shared/forms/dialog.tsx';
import { TextField } from '../../shared/forms/fields.tsx';
import { Found } from '../../shared/parts/found.tsx';
import { Paged } from '../../shared/parts/loaded.tsx';
import { Refused } from '../../shared/parts/message.tsx';
import { Tag } from '../../shared/parts/notice.tsx';
import { Card, Page } from '../../shared/parts/page.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { UrlTabs } from '../../shared/parts/tabs.tsx';
import { linkTo, useView } from '../../shared/url/view.ts';
import { counted } from '../../shared/words/formats.ts';
import { useWords } from '../../shared/words/language.ts';
import { commonWords } from '../../shared/words/words.ts';
import { aboveDataset } from '../designs/breadcrumbs.ts';
import { Marker } from '../designs/catalog/marker.tsx';
import { WorkButtons } from '../designs/work-buttons.tsx';
import { FitList } from '../fits/fit-list.ts';
import { FitTable } from '../fits/fit-table.tsx';
import { StaleNotice } from '../fits/stale-notice.tsx';
import { DatasetQuery } from './dataset.ts';
import type { Dataset } from './dataset.ts';
import { Events } from './events.tsx';
import { Files } from './files.tsx';
import { MotorPage } from './motor.tsx';
import { Motors } from './motors.tsx';
import { Records } from './records.tsx';
import { TestRuns } from './test-runs.tsx';
import { datasetWords } from './words.ts';

const RenameDataset = graphql(`
  mutation RenameDataset($id: ID!, $name: String!) {
    datasetRename(id: $id, name: $name) {
      userErrors {
        message
      }
    }
  }
`);

const ArchiveDataset = graphql(`
  mutation ArchiveDataset($id: ID!, $isArchived: Boolean!) {
    datasetArchive(id: $id) @skip(if: $isArchived) {
      userErrors {
        message
      }
    }
    datasetUnarchive(id: $id) @include(if: $isArchived) {
      userErrors {
        message
      }
    }
  }
`);

function Fits({ id }: { id: string }) {
  const { noFits, tabs } = useWords(datasetWords);
  const fits = usePages(FitList, { filter: { datasetId: id }, first: 50 }, (data) => data.fits);
  return (
    <Card>
      <Paged pages={fits} empty={<p className="muted">{noFits}</p>}>
        {(nodes) => <FitTable fits={nodes} label={tabs.fits} />}
      </Paged>
    </Card>
  );
}

function DatasetView({ dataset, fitCount }: { dataset: Dataset; fitCount: number }) {
  const words = useWords(datasetWords);
  const common = useWords(commonWords);
  const { id, name, design, isArchived, latestFit, mayWrite } = dataset;
  const mayArchive = useMay('ENGINEER') && !design.isArchived;
  const [dialog, open] = useDialog();
  const archive = useWrite(() => mutate(ArchiveDataset, { id, isArchived }));
  const rename = (closes: Closes) => (
    <FormDialog
      title={words.rename}
      send={async (typed) => typed.text('name') !== name && mutate(RenameDataset, { id, name: typed.text('name') })}
      {...closes}
    >
      <TextField name="name" label={common.name} defaultValue={name} data-autofocus required />
    </FormDialog>
  );
  const actions = (
    <>
      {mayWrite && <WorkButtons datasetId={id} />}
      <RowMenu
        isLarge
        name={name}
        actions={[
          [words.trail, () => navigate(linkTo('/audit', { design: design.id, dataset: id }))],
          mayWrite && [words.rename, () => open(rename)],
          mayArchive && [isArchived ? common.unarchive : common.archive, () => archive.mutate()],
        ]}
      />
    </>
  );
  const motors = dataset.loggedMotors.totalCount;
  const events = dataset.motorEvents.totalCount;
  const tab = (key: keyof typeof words.tabs, count?: number) => ({ key, label: counted(words.tabs[key], count) });
  return (
    <Page
      title={name}
      above={aboveDataset(design)}
      marker={<Marker designId={design.id} />}
      tags={(isArchived || design.isArchived) && <Tag>{common.archived}</Tag>}
      note={words.facts(dataset.version, dataset.timeUnit)}
      actions={actions}
    >
      <Refused error={archive.error} />
      {latestFit?.isStale && <StaleNotice datasetId={id} fitId={latestFit.id} mayRun={mayWrite} />}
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
      {dialog}
    </Page>
  );
}

export default function DatasetPage({ id }: { id: string }) {
  const query = useAsk(DatasetQuery, { id });
  const serial = useView().get('motor');
  const isEngineer = useMay('ENGINEER');
  return (
    <Found query={query} pick={({ dataset }) => dataset}>
      {(found) => {
        const { fits, allFits } = query.data!;
        const dataset = {
          ...found,
          latestFit: fits.nodes[0],
          mayWrite: isEngineer && !found.isArchived && !found.design.isArchived,
        };
        return serial ? (
          <MotorPage dataset={dataset} serial={serial} />
        ) : (
          <DatasetView dataset={dataset} fitCount={allFits.totalCount} />
        );
      }}
    </Found>
  );
}
