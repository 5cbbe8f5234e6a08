import type { ChangedRecord } from '@motorlife/evidence';
import { trailFieldLabels } from '@motorlife/messages/labels';
import type { RecordType } from '../../schema/changed.ts';
import { FIELDS, type LabelledField } from './fields.ts';
import type { Fields } from './names.ts';
import type { Telling } from './telling.ts';

export interface Difference {
  readonly label: string;
  /** Null for a new row, and for a deleted one. */
  readonly before: string | null;
  readonly after: string | null;
}

/** What a row says, by the keys of its facts. What is empty is left out. */
function factsOf(type: string, fields: object | null, telling: Telling) {
  const labels = trailFieldLabels[telling.language].fields;
  const facts = new Map<string, { label: string; text: string }>();
  for (const [field, format] of Object.entries(FIELDS[type as RecordType].shown)) {
    const value = (fields as Fields | null)?.[field] ?? null;
    if (value === null) continue;
    const said = format(value as never, telling, fields as Fields);
    for (const { key, label, text } of typeof said === 'string' ? [{ key: '', text: said }] : said)
      if (text) facts.set(`${field}.${key}`, { label: label ?? labels[field as LabelledField], text });
  }
  return facts;
}

/** A new row need not say all that it is not. */
const withoutFalse = (fields: object) =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== false));

/** What an entry changed in a row. */
export function differencesOf({ type, before, after }: ChangedRecord, telling: Telling): Difference[] {
  const { none } = trailFieldLabels[telling.language];
  const earlier = factsOf(type, before, telling);
  const later = factsOf(type, before === null && after ? withoutFalse(after) : after, telling);
  return [...new Map([...earlier, ...later])]
    .map(([key, { label }]) => ({
      label,
      before: before && (earlier.get(key)?.text ?? none),
      after: after && (later.get(key)?.text ?? none),
    }))
    .filter((difference) => difference.before !== difference.after);
}

/** Such as "Age: 310 h → 3,100 h". */
export const differenceText = ({ label, before, after }: Difference): string =>
  `${label}: ${[before, after].filter((text) => text !== null).join(' → ')}`;
