import type { Input } from '../../shared/api/graphql.ts';
import type { FileReading, Preview } from './preview-query.ts';

/** What a person has said of the files. An empty text leaves it to be detected. */
export const DETECTED = {
  kind: '' as Input<'FileKind'> | '',
  timeUnit: '',
  /** Like `where`, these two hold several values with semicolons between them. */
  failedValue: '',
  suspendedValue: '',
  sheet: '',
  encoding: '',
  decimal: '' as 'point' | 'comma' | '',
  dateOrder: '' as Input<'DateOrder'> | '',
  motor: '',
  motorPattern: '',
  restarts: '' as 'ADD' | '',
  where: '',
  /** By default, what is left empty is as for the dataset's earlier files. */
  isReadAnew: false,
  /** Pairs of a role and a header, and of a header and a unit. */
  roles: [] as readonly (readonly [string, string])[],
  units: [] as readonly (readonly [string, string])[],
};
export type ReadingDraft = typeof DETECTED;

export const listed = (text: string): string[] => text.split(';').flatMap((item) => item.trim() || []);

export function readingInput(draft: ReadingDraft): Input<'ReadingSettingsInput'> {
  const { roles, units, where, failedValue, suspendedValue, ...others } = draft;
  const given = Object.entries(others).flatMap(([key, value]) =>
    typeof value === 'string' && value.trim() ? [[key, value.trim()]] : [],
  );
  return {
    ...(Object.fromEntries(given) as Input<'ReadingSettingsInput'>),
    column: roles.map((pair) => pair.join('=')),
    unit: units.flatMap(([header, unit]) => (unit.trim() ? `${header}=${unit.trim()}` : [])),
    where: listed(where),
    ...(failedValue.trim() && { failedValues: listed(failedValue) }),
    ...(suspendedValue.trim() && { suspendedValue: listed(suspendedValue) }),
  };
}

/** With the status words that a file takes from earlier ones, so that a change to one word keeps the others. */
export function withRecalledWords(draft: ReadingDraft, { reading }: Pick<FileReading, 'reading'>): ReadingDraft {
  const used = reading as Partial<Record<'failed_value' | 'suspended_value', string | string[]>>;
  return {
    ...draft,
    failedValue: draft.failedValue || [used.failed_value ?? []].flat().join('; '),
    suspendedValue: draft.suspendedValue || [used.suspended_value ?? []].flat().join('; '),
  };
}

/** Several columns of a log can be one of these at once. */
const SENSORS = ['temperature', 'vibration', 'current', 'current_imbalance', 'efficiency'];

/**
 * Gives a column a role, or with '' none. To name one column of a role is to name them all, so the sensors that were
 * detected in the old and the new role are named too, or they would be dropped unseen.
 */
export function withRole(
  { roles }: ReadingDraft,
  { columns, kind }: Preview,
  header: string,
  role: string,
): ReadingDraft['roles'] {
  // The preview lags behind the choices, so it speaks only for the roles of which nothing has been said.
  const detected = columns.flatMap((column) =>
    column.role && !roles.some(([one]) => one === column.role) ? [[column.role, column.header] as const] : [],
  );
  const old = [...roles, ...detected].find(([, named]) => named === header)?.[0] ?? '';
  const isSensor = (one: string) => kind === 'LOG' && SENSORS.includes(one);
  const isChanged = (one: string) => one === old || one === role;
  const others = [
    ...roles.filter(([one, named]) => !isChanged(one) || (isSensor(one) && named !== '')),
    ...detected.filter(([one]) => isChanged(one) && isSensor(one)),
  ].filter(([, named]) => named !== header);
  const chosen = role ? [...others, [role, header] as const] : others;
  // "ROLE=" gives a role to no column. Left unsaid, it would be detected again.
  const isGivenUp = old !== '' && (role === '' || old === 'motor' || isSensor(old));
  return isGivenUp && !chosen.some(([one]) => one === old) ? [...chosen, [old, '']] : chosen;
}

/** Whether a file would make the whole import fail. One without samples, or without a row that is wanted, is only left out. */
export const isBlocking = (reading: Pick<FileReading, 'failure'> | undefined): boolean =>
  !['', 'empty_log', 'no_rows_match'].includes(reading?.failure?.code ?? '');
