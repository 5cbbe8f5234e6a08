import { binding } from '../forms/bind.ts';
import type { DraftProps } from '../forms/bind.ts';
import { NumberField, SelectField, TextField } from '../forms/fields.tsx';
import { Fold } from '../forms/fold.tsx';
import { useWords } from '../shell/language.ts';
import { settingWords } from '../shell/setting-words.ts';
import { lifeUnit } from './target-draft.ts';
import type { TargetDraft } from './target-draft.ts';
import { analysisWords } from './words.ts';

export function TargetFields(props: DraftProps<TargetDraft> & { timeUnit: string; isRequired?: boolean }) {
  const { draft, onChange, timeUnit, isRequired } = props;
  const [words, { analysis: names }] = [useWords(analysisWords), useWords(settingWords)];
  const field = binding(draft, onChange);
  const hasEquivalent = draft.factor !== '' || draft.lifeIn === 'equivalent';
  return (
    <>
      <div className="fields narrow">
        <NumberField label={words.targetPercent} unit="%" above={0} below={100} {...field('percent')} required />
        <NumberField
          label={words.targetLife}
          unit={lifeUnit(draft, timeUnit)}
          above={0}
          {...field('life')}
          required={isRequired}
        />
        {hasEquivalent && (
          <SelectField
            label={words.targetUnit}
            options={{ own: timeUnit, equivalent: draft.otherUnit }}
            {...field('lifeIn')}
          />
        )}
      </div>
      <Fold title={names.equivalent} isInUse={hasEquivalent}>
        <p className="small muted">{words.equivalentNote(timeUnit)}</p>
        <div className="fields narrow">
          <NumberField
            label={words.equivalentFactor(timeUnit)}
            unit={draft.otherUnit}
            above={0}
            {...field('factor')}
            required={hasEquivalent}
          />
          <TextField label={words.equivalentUnit} {...field('otherUnit')} required={hasEquivalent} />
        </div>
      </Fold>
    </>
  );
}
