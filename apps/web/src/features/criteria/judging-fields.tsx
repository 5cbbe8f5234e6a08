import { bindDraft } from '../../shared/forms/bind.ts';
import type { DraftProps } from '../../shared/forms/bind.ts';
import { Fold } from '../../shared/forms/fold.tsx';
import { NumberField } from '../../shared/forms/number-field.tsx';
import { SmallButton } from '../../shared/parts/buttons.tsx';
import { useWords } from '../../shared/words/language.ts';
import { settingWords } from '../../shared/words/setting-words.ts';
import { CriteriaBuilder } from './builder.tsx';
import { criteriaOf, needsRated } from './draft.ts';
import type { JudgingDraft } from './draft.ts';
import { NEW_RANGE, Ranges } from './ranges.tsx';
import { criteriaWords } from './words.ts';

export function JudgingFields({ draft, onChange }: DraftProps<JudgingDraft>) {
  const words = useWords(criteriaWords);
  const { analysis: names } = useWords(settingWords);
  const field = bindDraft(draft, onChange);
  const { criteria, minCurrent, maxGap, runningWhen } = draft;
  return (
    <>
      <CriteriaBuilder draft={criteria} onChange={(criteria) => onChange({ criteria })} />
      {needsRated(criteriaOf(criteria)) && (
        <div className="fields wide">
          <NumberField
            label={names.rated_efficiency}
            description={words.ratedNote}
            unit="%"
            above={1}
            max={100}
            {...field('ratedEfficiency')}
            required
          />
        </div>
      )}
      <Fold title={words.more} isInUse={minCurrent !== '1' || maxGap !== '' || runningWhen.length > 0}>
        <div className="fields wide">
          <NumberField
            label={names.min_current}
            description={words.idleNote}
            unit="A"
            min={0}
            {...field('minCurrent')}
            required
          />
          <NumberField label={names.max_gap} description={words.gapNote} unit="s" above={0} {...field('maxGap')} />
        </div>
        <div className="row">
          <b>{names.running_when}</b>
          <SmallButton onClick={() => onChange({ runningWhen: [...runningWhen, NEW_RANGE] })}>
            {words.addRange}
          </SmallButton>
        </div>
        <Ranges ranges={runningWhen} onChange={(runningWhen) => onChange({ runningWhen })} />
      </Fold>
    </>
  );
}
