import { readTexts } from '../../shared/settings/texts.ts';
import type { Preview } from './preview-query.ts';
import type { ColumnRole, ReadingDraft } from './reading.ts';

/** Says that a status word means failed, or that it does not, in place of what was said of it before. */
export function withMeaning(draft: ReadingDraft, word: string, isFailure: boolean): Partial<ReadingDraft> {
  const failed = readTexts(draft.failed_value).filter((other) => other !== word);
  const suspended = readTexts(draft.suspended_value).filter((other) => other !== word);
  if (isFailure) failed.push(word);
  else suspended.push(word);
  return { failed_value: failed.join('; '), suspended_value: suspended.join('; ') };
}

/** The roles that several columns of a log can have at once. */
const SENSOR_ROLES = ['temperature', 'vibration', 'current', 'current_imbalance', 'efficiency'];

/**
 * Gives a column a role, or takes its role away if `newRole` is empty. Naming one column of a role stops the
 * detection of the others. So the sensors that were detected in the old and the new role are named too, or they
 * would be dropped unseen.
 */
export function withRole(
  { roles }: ReadingDraft,
  { columns, kind }: Preview,
  header: string,
  newRole: string,
): ColumnRole[] {
  // The preview lags behind the choices, so it counts only for the roles of which nothing has been said.
  const isChosen = (role: string) => roles.some((choice) => choice.role === role);
  const detected = columns.flatMap(({ role, header }) => (role && !isChosen(role) ? { role, header } : []));
  const oldRole = [...roles, ...detected].find((choice) => choice.header === header)?.role ?? '';
  const isSensor = (role: string) => kind === 'LOG' && SENSOR_ROLES.includes(role);
  // Any number of columns may be stresses, and none is detected as one.
  const isAffected = (role: string) => role !== 'stress' && (role === oldRole || role === newRole);

  const choices = [
    ...roles.filter(({ role, header }) => !isAffected(role) || (isSensor(role) && header !== '')),
    ...detected.filter(({ role }) => isAffected(role) && isSensor(role)),
  ].filter((choice) => choice.header !== header);
  if (newRole) choices.push({ role: newRole, header });

  // A role that is given up is assigned to no column. Left unsaid, it would be detected again.
  const isGivenUp =
    oldRole !== '' && oldRole !== 'stress' && (newRole === '' || oldRole === 'motor' || isSensor(oldRole));
  if (isGivenUp && !choices.some(({ role }) => role === oldRole)) choices.push({ role: oldRole, header: '' });
  return choices;
}

/** Gives these roles, and no others, to no column. */
export const withAbsentRoles = ({ roles }: ReadingDraft, absent: readonly string[]): ColumnRole[] => [
  ...roles.filter(({ role, header }) => header !== '' && !absent.includes(role)),
  ...absent.map((role) => ({ role, header: '' })),
];
