import { inWords, type Language } from '@motorlife/messages';
import { resultLabels, targetLabels, trailFieldLabels } from '@motorlife/messages/labels';
import { MEMBER_NAMES } from './member-names.ts';

const names = new Map(Object.entries(MEMBER_NAMES));

/** A member, with the item of a list that it picks. An item's name is a user's, and may hold dots and brackets. */
const STEP = /(\w+)(?:\[(.*?)\](?=\.[a-z]|$))?/gs;

/** These lists name their items. The others count them from 0. */
const NAMING_LISTS = ['records', 'modes'];

/** Another release may have had other members, which are spelt out. */
const nameOf = (member: string, language: Language) =>
  names.get(member)?.[language === 'en' ? 0 : 1] ?? inWords(member);

/** Such as "Record M3 › Age" for `records[M3].time`. */
export function pathText(path: string, language: Language): string {
  const steps = [...path.matchAll(STEP)].map(([, member = '', item]) => {
    const name = nameOf(member, language);
    if (item === undefined) return name;
    const isIndex = /^\d+$/.test(item) && !NAMING_LISTS.includes(member);
    return `${name} ${isIndex ? Number(item) + 1 : item}`;
  });
  return steps.join(' › ');
}

function choicesOf(member: string, language: Language): Readonly<Record<string, string>> | undefined {
  const { methods, boundsMethods } = resultLabels[language];
  const { statuses } = trailFieldLabels[language];
  const { verdicts } = targetLabels[language];
  return { status: statuses, verdict: verdicts, estimation_method: methods, bounds_method: boundsMethods }[member];
}

/** The value at a path. A number keeps every digit, since the difference may be in the last. */
export function valueText(path: string, value: unknown, language: Language): string {
  const { yes, no, none } = trailFieldLabels[language];
  if (value === null || value === undefined) return none;
  if (typeof value === 'boolean') return value ? yes : no;
  if (typeof value === 'number') return String(value);
  if (typeof value === 'string') return choicesOf(path.split('.').at(-1)!, language)?.[value] ?? value;
  if (Array.isArray(value)) return value.map((item) => valueText(path, item, language)).join('; ');
  // A whole record names its file, whose hash would only widen the table.
  return Object.entries(value)
    .filter(([member, held]) => held !== null && names.has(member) && member !== 'sha256')
    .map(([member, held]) => `${nameOf(member, language)}: ${valueText(member, held, language)}`)
    .join(', ');
}
