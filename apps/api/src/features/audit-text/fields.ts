import { formatLevel, targetText } from '@motorlife/export/content';
import { formatBytes } from '@motorlife/messages';
import type { trailFieldLabels } from '@motorlife/messages/labels';
import type { RecordType } from '../../schema/changed.ts';
import * as formats from './formats.ts';

export type LabelledField = keyof typeof trailFieldLabels.en.fields;

interface Wording {
  readonly shown: Partial<Record<LabelledField, formats.Format>>;
  /** What the sentence says already, and the ids, digests and bookkeeping that only the raw entry shows. */
  readonly raw: readonly string[];
}

const REVISED = { motorSerial: formats.text, mode: formats.text, line: formats.count, isExcluded: formats.yesOrNo };

/** How each field of each type of row reads. A test holds this to the tables' audited fields. */
export const FIELDS: Readonly<Record<RecordType, Wording>> = {
  user: { shown: { name: formats.text, role: formats.choice('roles'), isDisabled: formats.yesOrNo }, raw: [] },
  session: { shown: { expiresAt: formats.moment }, raw: ['userId'] },
  api_token: {
    shown: { name: formats.text, isReadOnly: formats.yesOrNo, expiresAt: formats.moment, revokedAt: formats.moment },
    raw: ['userId'],
  },
  failed_sign_ins: { shown: {}, raw: ['count'] },
  settings: { shown: { requiresSecondPerson: formats.yesOrNo }, raw: [] },
  file: { shown: { name: formats.text, size: formatBytes }, raw: [] },
  mission: {
    shown: { name: formats.text, note: formats.text, latestRevision: formats.count, isArchived: formats.yesOrNo },
    raw: [],
  },
  mission_revision: {
    shown: { fileName: formats.text, size: formatBytes },
    raw: ['missionId', 'number', 'fileId', 'contentDigest', 'outlineDigest', 'reason', 'author', 'createdAt'],
  },
  design: {
    shown: {
      name: formats.text,
      predecessorId: formats.nameAmong('designs'),
      ratedEfficiency: formatLevel,
      defaultCriteria: formats.criteria,
      requirements: formats.requirements,
      // What 0.1.0 had in place of requirements.
      target: targetText,
      attributes: formats.attributes,
      referenceDatasetId: formats.nameAmong('datasets'),
      isArchived: formats.yesOrNo,
    },
    raw: [],
  },
  dataset: {
    shown: {
      name: formats.text,
      timeUnit: formats.text,
      version: formats.count,
      recordCount: formats.count,
      isArchived: formats.yesOrNo,
    },
    raw: ['designId'],
  },
  motor: { shown: { serial: formats.text, attributes: formats.attributes }, raw: ['designId'] },
  test_run: {
    shown: {
      bench: formats.text,
      temperature: formats.amount('°C'),
      speed: formats.amount('rpm'),
      load: formats.amount('N·m'),
    },
    raw: ['datasetId', 'motorId'],
  },
  test_run_log: { shown: {}, raw: ['testRunId', 'importId'] },
  import: {
    shown: {
      name: formats.text,
      kind: formats.choice('fileKinds'),
      size: formatBytes,
      recordCount: (rows: number) => (rows > 0 ? formats.count(rows) : ''),
      log: ({ motors }: { motors: string[] }) => formats.list(motors),
      columns: formats.columns,
      unusedColumns: formats.list,
      reading: formats.settings,
      warnings: formats.messages,
      retirement: formats.choice('retirements'),
    },
    raw: ['datasetId', 'fileId', 'addedIn', 'retiredIn', 'carried'],
  },
  failure_record: {
    shown: {
      status: formats.choice('statuses'),
      entry: formats.age,
      start: formats.age,
      time: formats.age,
      count: formats.count,
      temperature: formats.amount('°C'),
      isRemoved: formats.yesOrNo,
      ...REVISED,
      attributes: formats.attributes,
    },
    raw: ['validFrom', 'reason', 'carriedFrom'],
  },
  motor_event: {
    shown: {
      event: formats.choice('events'),
      time: formats.eventAge,
      until: formats.amount('h'),
      channel: formats.text,
      ...REVISED,
      // The reason of a change is its entry's, but each row of a file has its own.
      reason: (reason: string, { change }) => (change.action === 'motor_event.import' ? reason : ''),
    },
    raw: ['validFrom', 'carriedFrom', 'moment'],
  },
  job: {
    shown: { request: formats.request, failure: formats.message },
    raw: ['kind', 'datasetId', 'actor', 'status', 'fitId'],
  },
  fit: {
    shown: {
      datasetVersion: formats.count,
      settings: formats.fitSettings,
      mission: formats.mission,
      engineVersion: formats.text,
    },
    raw: [
      ...['datasetId', 'series', 'ordinal', 'author', 'createdAt'],
      ...['recordsDigest', 'snapshot', 'resultDigest', 'covariance', 'changes'],
    ],
  },
  review: {
    shown: { decision: formats.choice('decisions'), acknowledged: formats.acknowledged },
    raw: ['fitId', 'datasetId', 'sequence', 'reason', 'reviewer', 'reports', 'createdAt'],
  },
  attachment: {
    shown: { name: formats.text, note: formats.text },
    raw: ['datasetId', 'subjectType', 'subjectId', 'fitId', 'fileId', 'author', 'createdAt'],
  },
  attachment_revision: {
    shown: { note: formats.text, isWithdrawn: formats.yesOrNo },
    raw: ['attachmentId', 'datasetId', 'subjectId', 'fitId', 'reason', 'author', 'createdAt'],
  },
};
