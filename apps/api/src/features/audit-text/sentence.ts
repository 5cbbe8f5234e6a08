import { batchOf, type Batch, type ChangedRecord, type NewRecord } from '@motorlife/evidence';
import { actorText } from '@motorlife/export/content';
import { formatList } from '@motorlife/messages';
import { trailActionLabels, trailFieldLabels, type SentenceParts, type TrailAction } from '@motorlife/messages/labels';
import { tallyOf } from '../records/tally.ts';
import { differencesOf, differenceText } from './differences.ts';
import { choice } from './formats.ts';
import { fieldsOf, rowsOf, type Fields } from './names.ts';
import { markText, motorsText, ownerText, subjectOf } from './subjects.ts';
import type { Telling } from './telling.ts';

const MOST_CHANGES_IN_A_SENTENCE = 3;

/** The types of the rows that an action is about, where its name begins otherwise. */
const ROW_TYPES: Readonly<Record<string, readonly string[]>> = {
  requirement: ['design'],
  fit: ['fit', 'review'],
  attachment: ['attachment', 'attachment_revision'],
  sign_in: ['failed_sign_ins'],
};

/** The actions whose verb does not say what changed. */
const SAYS_CHANGES = /^(design|requirement|mission|motor|test_run)\.update$|\.(correct|carry_over)$/;

/** Several records or events together, counted in motors. */
function groupText(rows: readonly ChangedRecord[], telling: Telling): string {
  const records = rows.map(({ after }) => after as NewRecord);
  const serials = [...new Set(records.flatMap(({ motorSerial }) => motorSerial ?? []))];
  if (rows[0]!.type === 'motor_event')
    return telling.words.marks(rows.length, motorsText(serials, serials.length, telling));
  const { motors, failures } = tallyOf(records);
  return telling.words.withFailures(motorsText(serials, motors, telling), failures);
}

function batchText({ count, tally }: Batch, { words }: Telling): string {
  return tally ? words.withFailures(words.countedMotors(tally.motors), tally.failures) : words.rows(count);
}

function accountChanges(row: ChangedRecord, telling: Telling): string {
  const { words } = telling;
  const before = row.before as Fields;
  const after = row.after as Fields;
  const name = String(after.name);
  const roleOf = ({ role }: Fields) => choice('roles')(String(role), telling);
  const role = before.role === after.role ? '' : words.newRole(name, roleOf(before), roleOf(after));
  if (before.isDisabled === after.isDisabled) return role;
  const access = after.isDisabled ? words.lockedOut(name) : words.letIn(name);
  return role ? words.both(role, access) : access;
}

/** The earlier files that an import retires. */
function retiredText(rows: readonly ChangedRecord[], { words }: Telling): string {
  const namesOf = (fate: string) => {
    const retired = rows.map(fieldsOf).filter(({ retirement }) => retirement === fate);
    return formatList(
      retired.map(({ name }) => String(name)),
      3,
    );
  };
  const replaced = namesOf('replaced');
  const superseded = namesOf('superseded');
  return [superseded && words.extending(superseded), replaced && words.replacing(replaced)].filter(Boolean).join(', ');
}

/** The parts that only some actions have. `rows` are those that the action is about. */
function ownParts(rows: readonly ChangedRecord[], telling: Telling): Partial<SentenceParts> {
  const { change, words, file = words.unknown, language } = telling;
  const row = rows[0]!;
  const fields = fieldsOf(row);
  const [type, verb] = change.action.split('.');
  if (verb === 'import') return { other: file, it: groupText(rows, telling) };
  if (verb === 'carry_over') return { other: file };
  if (type === 'attachment') return { other: ownerText(fields, telling) };
  if (type === 'requirement') {
    const [{ before = null, after = null } = {}] = differencesOf(row, telling);
    return { other: (verb === 'remove' ? before : after) ?? trailFieldLabels[language].none };
  }
  switch (change.action as TrailAction) {
    case 'dataset.rename':
      return { other: String((row.before as Fields).name), dataset: String(fields.name) };
    case 'mission.revise':
      return { other: String(fields.latestRevision) };
    case 'import.add':
      return { other: retiredText(rows, telling) };
    case 'failure_record.add':
      return rows.length > 1 ? { it: groupText(rows, telling) } : {};
    case 'motor_event.add':
      return { other: markText(fields, telling) };
    case 'user.create':
      return { other: choice('roles')(String(fields.role), telling) };
    case 'user.update':
      return { other: accountChanges(row, telling) };
    case 'settings.update':
      return { other: words.turned(fields.requiresSecondPerson === true) };
    default:
      return {};
  }
}

/** What follows the actor's name. */
function deedText(telling: Telling): string {
  const { change, words, language, dataset = words.unknown, design = words.unknown, file = words.unknown } = telling;
  const sentence = trailActionLabels[language][change.action as TrailAction];
  const batch = batchOf(change);
  if (batch) return sentence({ it: batchText(batch, telling), dataset, design, other: file });

  const type = change.action.split('.')[0]!;
  const rows = rowsOf(change).filter((row) => (ROW_TYPES[type] ?? [type]).includes(row.type));
  const [row] = rows;
  if (!row) return words.continued;
  const deed = sentence({ it: subjectOf(row, telling), dataset, design, other: '', ...ownParts(rows, telling) });
  const changes = SAYS_CHANGES.test(change.action) ? differencesOf(row, telling).map(differenceText) : [];
  if (changes.length > MOST_CHANGES_IN_A_SENTENCE) changes.splice(MOST_CHANGES_IN_A_SENTENCE, Infinity, '…');
  return changes.length > 0 ? words.withChanges(deed, changes.join('; ')) : deed;
}

/** Who did what to which thing, without the reason and without a full stop. */
export const sentenceOf = (telling: Telling): string =>
  `${actorText(telling.change.actor, telling.language)} ${deedText(telling)}`;
