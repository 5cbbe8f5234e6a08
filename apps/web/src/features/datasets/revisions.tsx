import type { ReactNode } from 'react';
import { graphql, UserError } from '../../shared/api/graphql.ts';
import { mutate } from '../../shared/api/request.ts';
import { editOf } from '../../shared/forms/edit.ts';
import { ReasonDialog } from '../../shared/forms/form-dialog.tsx';
import { RowMenu } from '../../shared/parts/row-menu.tsx';
import { linkTo } from '../../shared/url/view.ts';
import { commonWords } from '../../shared/words/words.ts';
import { AttachDialog } from '../evidence/attach-dialog.tsx';
import { Attachments } from '../evidence/attachments.tsx';
import { PlaceLink } from '../evidence/excerpt.tsx';
import { evidenceWords } from '../evidence/words.ts';
import { useJudging, type Dataset } from './dataset.ts';
import type { StoredRecord } from './stored-record.ts';
import { revisionFacts } from './revision-facts.ts';
import { datasetWords } from './words.ts';

const ExcludeRecord = graphql(
  `
    mutation ExcludeRecord($id: ID!, $revision: Int, $reason: String!, $isExcluded: Boolean!) {
      failureRecordExclude(id: $id, expectedRevision: $revision, reason: $reason) @skip(if: $isExcluded) {
        userErrors {
          ...UserError
        }
      }
      failureRecordRestore(id: $id, expectedRevision: $revision, reason: $reason) @include(if: $isExcluded) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

const ExcludeEvent = graphql(
  `
    mutation ExcludeEvent(
      $id: ID!
      $revision: Int
      $reason: String!
      $isExcluded: Boolean!
      $settings: AnalysisSettingsInput
    ) {
      motorEventExclude(id: $id, expectedRevision: $revision, reason: $reason) @skip(if: $isExcluded) {
        userErrors {
          ...UserError
        }
      }
      motorEventRestore(id: $id, expectedRevision: $revision, reason: $reason, settings: $settings)
        @include(if: $isExcluded) {
        userErrors {
          ...UserError
        }
      }
    }
  `,
  [UserError],
);

/** What records and events have in common. */
type Revised = Pick<StoredRecord, 'id' | 'revision' | 'isExcluded' | 'reason' | 'line' | 'import' | 'attachments'>;

/** Shows where a record or an event came from, and why it was last changed. */
export function Source({ row, dataset }: { row: Revised; dataset: Dataset }) {
  const { import: source, line, revision, reason, attachments } = row;
  return (
    <span className="small">
      {source ? (
        <PlaceLink datasetId={dataset.id} file={source.name} sha256={source.fileId} line={line} />
      ) : (
        <span className="muted">{evidenceWords.entered}</span>
      )}
      {reason && (
        <small>
          {revision > 1 && <b>{datasetWords.revised(revision)} </b>}
          <q>{reason}</q>
        </small>
      )}
      <Attachments attachments={attachments} mayRevise={dataset.mayWrite} />
    </span>
  );
}

interface Props {
  readonly kind: 'record' | 'event';
  readonly name: string;
  readonly row: Revised;
  readonly dataset: Dataset;
  /** The dialog that corrects it. */
  readonly correction: ReactNode;
}

export function ReviseMenu({ kind, name, row, dataset, correction }: Props) {
  const { id, isExcluded } = row;
  const { mayWrite } = dataset;
  const { settings } = useJudging(dataset);
  const verb = isExcluded ? commonWords.restore : datasetWords.exclude;
  const edit = editOf(row);
  const send = (reason: string) =>
    edit<unknown>(revisionFacts, ({ revision }) => {
      const variables = { id, revision, reason, isExcluded };
      return kind === 'record' ? mutate(ExcludeRecord, variables) : mutate(ExcludeEvent, { ...variables, settings });
    });
  const note = isExcluded ? datasetWords.staleNote : datasetWords.excludeNotes[kind];
  const owner = kind === 'record' ? { failureRecordId: id } : { motorEventId: id };
  const excludeDialog = <ReasonDialog title={`${verb}: ${name}`} note={note} action={verb} send={send} />;
  return (
    <RowMenu
      name={name}
      actions={[
        mayWrite && !isExcluded && { label: datasetWords.correct, dialog: correction },
        mayWrite && { label: verb, dialog: excludeDialog },
        mayWrite && { label: evidenceWords.attach, dialog: <AttachDialog owner={owner} name={name} /> },
        { label: datasetWords.history, href: linkTo('/audit', { record: id }) },
      ]}
    />
  );
}
