import { DASH } from '../../shared/words/formats.ts';
import { useWords } from '../../shared/words/language.ts';
import type { ChangedFit } from './fit-list.ts';
import { settingName, settingText, telling } from './setting-text.ts';
import { fitWords } from './words.ts';

const TALLIES = [
  'recordsAdded',
  'recordsCorrected',
  'recordsRemoved',
  'logsAdded',
  'logsRemoved',
  'eventsChanged',
  'testRunsChanged',
] as const;

/** What lies between a fit and the one before it. */
export function Changes({ fit: { changes, isTrial, timeUnit } }: { fit: ChangedFit }) {
  const words = useWords(fitWords).changes;
  if (!changes) return isTrial ? DASH : words.first;
  const parts = [
    ...TALLIES.flatMap((name) => (changes[name] > 0 ? words[name](changes[name]) : [])),
    ...telling(changes.settings).map(
      ({ name, before, after }) =>
        `${settingName(name)}: ${settingText(name, before, timeUnit)} → ${settingText(name, after, timeUnit)}`,
    ),
    ...(changes.previousEngineVersion ? [words.engine(changes.previousEngineVersion)] : []),
  ];
  return parts.join(' · ') || words.nothing;
}
