import type { Language } from '@motorlife/messages';
import { custodyLabels, trailFieldLabels, trailSubjectLabels } from '@motorlife/messages/labels';
import { actorText, eventPhrase, recordPhrase, type Deed, type EventFields, type RecordFields } from './deeds.ts';
import { amountIn, formatCelsius, formatGiven } from './numbers.ts';

/** Something that a person did to a fit's data. `before` and `after` are as the audit trail has them. */
export interface Amendment extends Deed {
  readonly subject: 'failure_record' | 'motor_event' | 'test_run' | 'motor' | 'file';
  readonly action: 'added' | 'corrected' | 'excluded' | 'restored' | 'removed' | 'replaced';
  readonly motor: string | null;
  readonly file: string | null;
  readonly line: number | null;
  readonly before: object | null;
  readonly after: object;
  readonly reason: string | null;
}

/** The fields that bear on a fit. */
const FIELDS = [
  'motorSerial',
  'time',
  'status',
  'start',
  'entry',
  'count',
  'mode',
  'temperature',
  'speed',
  'load',
  'attributes',
  'event',
  'until',
  'channel',
  'isRemoved',
] as const;

type Field = (typeof FIELDS)[number];
type Fields = Partial<Record<Field, unknown>>;

function valueText(field: Field, value: unknown, timeUnit: string, language: Language): string {
  const words = trailFieldLabels[language];
  if (value === null || value === undefined) return words.none;
  if (typeof value === 'boolean') return value ? words.yes : words.no;
  if (field === 'status') return words.statuses[value as keyof typeof words.statuses];
  if (field === 'event') return words.events[value as keyof typeof words.events];
  if (typeof value === 'string') return value;
  if (typeof value !== 'number') {
    const attributes = Object.entries(value).map(([name, text]) => `${name} = ${text}`);
    return attributes.join(', ') || words.none;
  }
  if (field === 'count') return formatGiven(value);
  if (field === 'speed' || field === 'load') return amountIn(value, field === 'speed' ? 'rpm' : 'N·m');
  return field === 'temperature' ? formatCelsius(value) : amountIn(value, timeUnit);
}

function changesText(before: Fields, after: Fields, timeUnit: string, language: Language): string {
  const text = (field: Field, fields: Fields) => valueText(field, fields[field], timeUnit, language);
  return FIELDS.filter((field) => JSON.stringify(before[field] ?? null) !== JSON.stringify(after[field] ?? null))
    .map((field) => `${trailFieldLabels[language].fields[field]}: ${text(field, before)} → ${text(field, after)}`)
    .join('; ');
}

/** A record or an event is named by what it said before the change, as in the trail. */
function subjectText({ subject, motor, before, after }: Amendment, timeUnit: string, language: Language): string {
  const words = trailSubjectLabels[language];
  if (subject === 'test_run') return words.testRun(motor!);
  if (subject === 'motor') return words.namedMotors([motor!]);
  if (subject === 'motor_event') return words.mark(eventPhrase((before ?? after) as EventFields, language));
  return recordPhrase((before ?? after) as RecordFields, timeUnit, language);
}

function deedText(amendment: Amendment, recordUnit: string, language: Language): string {
  const { actions, fileActions, marked, withRevised } = custodyLabels[language];
  const words = trailSubjectLabels[language];
  const { subject, action, file, line, before, after } = amendment;
  if (subject === 'file') {
    const { revisedRows = 0 } = after as { revisedRows?: number };
    const deed = fileActions[action as keyof typeof fileActions](words.file(file!));
    return revisedRows > 0 ? withRevised(deed, revisedRows) : deed;
  }
  const isInFile = file !== null && line !== null;
  if (action === 'added' && !isInFile) return marked(eventPhrase(after as EventFields, language));
  const named = subjectText(amendment, recordUnit, language);
  const deed = actions[action as keyof typeof actions](isInFile ? words.onLine(named, file, line) : named);
  const timeUnit = subject === 'motor_event' ? 'h' : recordUnit;
  const changes = action === 'corrected' && changesText(before ?? {}, after, timeUnit, language);
  return changes ? `${deed}. ${changes}` : deed;
}

/** Such as "Mina corrected motor M7’s failure at 16 h. Age: 16 h → 18.25 h". */
export const amendmentText = (amendment: Amendment, recordUnit: string, language: Language): string =>
  `${actorText(amendment.actor, language)} ${deedText(amendment, recordUnit, language)}`;
