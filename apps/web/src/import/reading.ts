import { graphql } from '../api/graphql.ts';
import type { Input, ResultOf } from '../api/graphql.ts';

export const ImportPreviewQuery = graphql(`
  query ImportPreview($datasetId: ID, $fileIds: [ID!]!, $names: [String!], $reading: ReadingSettingsInput) {
    importPreview(datasetId: $datasetId, fileIds: $fileIds, names: $names, reading: $reading) {
      name
      motorSerials
      hasMotorColumn
      failure {
        message
      }
      preview {
        kind
        encoding
        sheet
        columns {
          header
          role
          unit
        }
        rows {
          line
          cells
        }
        doubts {
          message
        }
      }
    }
  }
`);
export type FileReading = ResultOf<typeof ImportPreviewQuery>['importPreview'][number];
export type Preview = NonNullable<FileReading['preview']>;

/** What a person has said of the files. An empty text leaves it to be detected. */
export const DETECTED = {
  kind: '' as Input<'FileKind'> | '',
  timeUnit: '',
  failedValue: '',
  sheet: '',
  encoding: '',
  decimal: '' as 'point' | 'comma' | '',
  dateOrder: '' as Input<'DateOrder'> | '',
  motor: '',
  motorPattern: '',
  restarts: '' as 'ADD' | '',
  where: '',
  /** Pairs of a role and a header, and of a header and a unit. */
  roles: [] as readonly (readonly [string, string])[],
  units: [] as readonly (readonly [string, string])[],
};
export type ReadingDraft = typeof DETECTED;

export function readingInput({ roles, units, where, ...texts }: ReadingDraft): Input<'ReadingSettingsInput'> {
  const given = Object.entries(texts).flatMap(([key, text]) => (text.trim() ? [[key, text.trim()]] : []));
  return {
    ...(Object.fromEntries(given) as Input<'ReadingSettingsInput'>),
    column: roles.map((pair) => pair.join('=')),
    unit: units.flatMap(([header, unit]) => (unit.trim() ? `${header}=${unit.trim()}` : [])),
    where: where.split(';').flatMap((pair) => pair.trim() || []),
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
  const old = columns.find((column) => column.header === header)?.role ?? '';
  const isKept = (one: string) => kind === 'LOG' && SENSORS.includes(one) && (one === old || one === role);
  const found = columns.map((column) => [column.role ?? '', column.header] as const);
  const kept = [
    ...roles.filter(([one]) => isKept(one) || (one !== role && one !== old)),
    ...found.filter(([one]) => isKept(one)),
  ];
  const others = new Map(kept.filter(([, named]) => named !== header).map((pair) => [pair.join('='), pair]));
  // "motor=" says that no column names the motors.
  const freed = old === 'motor' ? [['motor', ''] as const] : [];
  return [...others.values(), ...freed, ...(role ? [[role, header] as const] : [])];
}
