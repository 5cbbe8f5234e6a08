import { criteriaText } from '@motorlife/export/content';
import type { DraftProps } from '../../shared/forms/draft.ts';
import { SmallButton } from '../../shared/parts/buttons.tsx';
import { Notice } from '../../shared/parts/notice.tsx';
import { currentLanguage } from '../../shared/words/language.ts';
import { departuresOf } from './departures.ts';
import { criteriaOf } from './draft.ts';
import type { DesignDefaults, JudgingDraft } from './judging.ts';
import { criteriaWords } from './words.ts';

/**
 * Points out where the draft departs from the design. A setting from an earlier fit may be meant, or may predate a
 * change to the design, and only a person can tell which.
 */
export function DepartureNotices({ draft, onChange, design }: DraftProps<JudgingDraft> & { design: DesignDefaults }) {
  const { criteria, rated_efficiency } = departuresOf(draft, design);
  const notice = (text: string, action: string, change: Partial<JudgingDraft>) => (
    <Notice tone="warn">
      <p>{text}</p>
      <SmallButton mt="xs" onClick={() => onChange(change)}>
        {action}
      </SmallButton>
    </Notice>
  );
  const designCriteria = criteria && criteriaText(criteriaOf(criteria), currentLanguage());
  return (
    <>
      {designCriteria && notice(criteriaWords.otherCriteria(designCriteria), criteriaWords.takeCriteria, { criteria })}
      {rated_efficiency &&
        notice(criteriaWords.otherRated(rated_efficiency), criteriaWords.takeRated, { rated_efficiency })}
    </>
  );
}
