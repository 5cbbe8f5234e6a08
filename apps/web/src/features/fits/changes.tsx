import { DASH, dotted } from '../../shared/words/formats.ts';
import { settingName } from '../../shared/words/setting-names.ts';
import type { ChangedFit } from './fit-list.ts';
import { settingText, withoutLanguage } from './setting-text.ts';
import { fitWords } from './words.ts';

const COUNTED_CHANGES = [
  'recordsAdded',
  'recordsCorrected',
  'recordsRemoved',
  'logsAdded',
  'logsRemoved',
  'eventsChanged',
  'testRunsChanged',
] as const;

/** Says what changed between a fit and the one before it. */
export function Changes({ fit: { changes, isTrial, timeUnit } }: { fit: ChangedFit }) {
  const words = fitWords.changes;
  if (!changes) return isTrial ? DASH : words.first;
  const counts = COUNTED_CHANGES.map((name) => changes[name] > 0 && words[name](changes[name]));
  const settings = withoutLanguage(changes.settings).map(
    ({ name, before, after }) =>
      `${settingName(name)}: ${settingText(name, before, timeUnit)} → ${settingText(name, after, timeUnit)}`,
  );
  const engine = changes.previousEngineVersion && words.engine(changes.previousEngineVersion);
  return dotted(...counts, ...settings, engine) || words.nothing;
}
