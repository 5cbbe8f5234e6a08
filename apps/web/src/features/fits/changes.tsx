import { DASH } from '../../shared/words/formats.ts';
import { settingName } from '../../shared/words/setting-names.ts';
import { changeWords } from './change-words.ts';
import type { ChangedFit } from './fit-list.ts';
import { settingText, withoutLanguage } from './setting-text.ts';

type MotorChange = NonNullable<NonNullable<ChangedFit['changes']>['motors']>[number];

/** Names the motors where the server has named them all. */
function motorSentence({ kind, count, serials }: MotorChange): string {
  const who = serials.length === count ? changeWords.named(serials.join(', '), count) : changeWords.counted(count);
  return changeWords.motors[kind](who, count);
}

/** Says what changed between a fit and the one before it. */
export function Changes({ fit: { changes, isTrial, timeUnit } }: { fit: ChangedFit }) {
  if (!changes) return isTrial ? DASH : changeWords.first;
  const { motors, eventsChanged, testRunsChanged, previousEngineVersion } = changes;
  const settings = withoutLanguage(changes.settings).map(({ name, before, after }) =>
    changeWords.setting(settingName(name), settingText(name, before, timeUnit), settingText(name, after, timeUnit)),
  );
  const sentences = [
    ...(motors?.map(motorSentence) ?? [changeWords.lost]),
    eventsChanged > 0 && changeWords.marks,
    testRunsChanged > 0 && changeWords.runs(testRunsChanged),
    ...settings,
    previousEngineVersion && changeWords.release(previousEngineVersion),
  ];
  return sentences.filter(Boolean).join(' ') || changeWords.nothing;
}
