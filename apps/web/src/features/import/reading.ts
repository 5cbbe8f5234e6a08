import { asGraphqlInput, READING_SETTINGS, type RawSettings } from '@motorlife/domain';
import type { Input } from '../../shared/api/graphql.ts';
import { declarationsWhere, isChanged, settingsExcept, textsOf, valuesOf } from '../../shared/settings/texts.ts';
import type { FileReading } from './preview-query.ts';

/** The settings of reading that one text can hold. Roles and units are chosen above each column. */
export const READING_TEXT_SETTINGS = settingsExcept(READING_SETTINGS, ['column', 'unit']);

export interface ColumnRole {
  readonly role: string;
  /** An empty header gives the role to no column. */
  readonly header: string;
}

/** What the user has said of the files. An empty text leaves that setting to be detected. */
export const DETECTED = {
  ...textsOf(READING_TEXT_SETTINGS),
  /** By default, what is left unsaid is as for the dataset's earlier files. */
  isReadAnew: false,
  roles: [] as readonly ColumnRole[],
  /** The unit of each header. */
  units: new Map<string, string>(),
};
export type ReadingDraft = typeof DETECTED;

/** No other setting bears on how the lab's events are read. */
export const EVENT_SETTINGS = ['encoding', 'decimal'] as const;

const eventsDraft = (typed: ReadingDraft): ReadingDraft => ({
  ...DETECTED,
  ...Object.fromEntries(EVENT_SETTINGS.map((key) => [key, typed[key]])),
  kind: typed.kind,
});

export function readingInput(typed: ReadingDraft): Input<'ReadingSettingsInput'> {
  const draft = typed.kind === 'events' ? eventsDraft(typed) : typed;
  // A default is not sent, since it would overrule how the dataset's earlier files were read.
  const changed = declarationsWhere(READING_TEXT_SETTINGS, (setting, key) =>
    isChanged(setting, draft[key as keyof typeof READING_TEXT_SETTINGS]),
  );
  return asGraphqlInput(READING_SETTINGS, {
    ...valuesOf(changed, draft),
    column: draft.roles.map(({ role, header }) => `${role}=${header}`),
    unit: [...draft.units].flatMap(([header, unit]) => (unit.trim() ? `${header}=${unit.trim()}` : [])),
  });
}

/** Adds the status words that a file takes from earlier ones, so that a change to one word keeps the others. */
export function withRecalledWords(draft: ReadingDraft, { reading }: Pick<FileReading, 'reading'>): ReadingDraft {
  const recalled = textsOf(READING_TEXT_SETTINGS, reading as RawSettings);
  return {
    ...draft,
    failed_value: draft.failed_value || recalled.failed_value,
    suspended_value: draft.suspended_value || recalled.suspended_value,
  };
}

/** Whether a file would make the whole import fail. One with no samples or no wanted row is only left out. */
export const isBlocking = (reading: Pick<FileReading, 'failure'> | undefined): boolean =>
  !['', 'empty_log', 'no_rows_match'].includes(reading?.failure?.code ?? '');
