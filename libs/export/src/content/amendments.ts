import { tidy, type Language } from '@motorlife/messages';
import { custodyLabels } from '@motorlife/messages/labels';

/** Who did something, and when. */
export interface Deed {
  readonly actor: { readonly name: string; readonly token: { readonly name: string } | null };
  /** ISO 8601, in UTC. */
  readonly at: string;
}

/** Something that a person did to a fit's data. `before` and `after` are as the audit trail has them. */
export interface Amendment extends Deed {
  readonly subject: 'failure_record' | 'motor_event' | 'test_run' | 'file';
  readonly action: 'added' | 'corrected' | 'excluded' | 'restored' | 'removed' | 'replaced';
  readonly motor: string | null;
  readonly file: string | null;
  readonly line: number | null;
  readonly before: object | null;
  readonly after: object;
  readonly reason: string | null;
}

type Words = (typeof custodyLabels)[Language];
type Fields = Partial<Record<keyof Words['fields'], unknown>>;

function valueText(field: keyof Fields, value: unknown, timeUnit: string, words: Words): string {
  if (value === null || value === undefined) return '–';
  if (typeof value === 'boolean') return value ? words.yes : words.no;
  if (field === 'status') return words.states[value as keyof Words['states']];
  if (field === 'event') return words.events[value as keyof Words['events']];
  if (typeof value === 'string') return value;
  if (typeof value !== 'number') {
    const attributes = Object.entries(value).map(([name, text]) => `${name} = ${text}`);
    return attributes.join('; ');
  }
  if (field === 'count') return `${tidy(value)}`;
  return `${tidy(value)} ${field === 'temperature' ? '°C' : timeUnit}`;
}

function nameOf({ motor, file, line }: Amendment, words: Words): string {
  const source = file !== null && line !== null ? words.atLine(file, line) : file;
  if (motor !== null && source !== null) return `${motor} (${source})`;
  return motor ?? source ?? words.enteredRecord;
}

function changesText(before: Fields, after: Fields, timeUnit: string, words: Words): string {
  const text = (field: keyof Fields, fields: Fields) => valueText(field, fields[field], timeUnit, words);
  return (Object.keys(words.fields) as (keyof Fields)[])
    .filter((field) => JSON.stringify(before[field]) !== JSON.stringify(after[field]))
    .map((field) => `${words.fields[field]} ${text(field, before)} → ${text(field, after)}`)
    .join(', ');
}

/** What a record or an event says. */
function stateText(subject: Amendment['subject'], fields: Fields, timeUnit: string, words: Words): string {
  const text = (field: keyof Fields) => valueText(field, fields[field], timeUnit, words);
  const textOr = (field: keyof Fields, blank: string) => (fields[field] === null ? blank : text(field));
  if (subject === 'failure_record') {
    return words.at(text('status'), text('time')) + (fields.count === 1 ? '' : ` × ${text('count')}`);
  }
  if (fields.event !== 'ignore') return words.at(text('event'), textOr('time', words.lastSample));
  const span = `${textOr('time', words.start)} – ${textOr('until', words.end)}`;
  return `${text('event')}: ${textOr('channel', words.allChannels)}, ${span}`;
}

/** Such as "M07: corrected time 16 h → 18.25 h". */
export function amendmentText(amendment: Amendment, recordUnit: string, language: Language): string {
  const words = custodyLabels[language];
  const { subject, action, before, after } = amendment;
  const name = nameOf(amendment, words);
  if (subject === 'file') {
    const { revisedRows = 0 } = after as { revisedRows?: number };
    const done = words.fileActions[action as keyof Words['fileActions']];
    return `${name}: ${done}${revisedRows > 0 ? words.withRevised(revisedRows) : ''}`;
  }
  const timeUnit = subject === 'motor_event' ? 'h' : recordUnit;
  const details =
    action === 'corrected'
      ? changesText(before ?? {}, after, timeUnit, words)
      : stateText(subject, after, timeUnit, words);
  return `${name}: ${words.actions[action as keyof Words['actions']](details)}`;
}
