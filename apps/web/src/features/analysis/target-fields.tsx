import { bindDraft, type DraftProps } from '../../shared/forms/draft.ts';
import { Fold, SelectField } from '../../shared/forms/fields.tsx';
import { NumberField } from '../../shared/forms/number-field.tsx';
import { UnitField } from '../../shared/forms/unit-field.tsx';
import { settingName } from '../../shared/words/setting-names.ts';
import { lifeUnit, type EquivalentDraft, type TargetDraft } from './target-draft.ts';
import { analysisWords } from './words.ts';

/** The fields of one target, for a `.fields` grid. */
export function TargetFields(props: DraftProps<TargetDraft> & { equivalent: EquivalentDraft; timeUnit: string }) {
  const { draft, onChange, equivalent, timeUnit } = props;
  const field = bindDraft(draft, onChange);
  const isSameUnit = equivalent.otherUnit.trim() === timeUnit;
  return (
    <>
      <NumberField label={analysisWords.targetPercent} unit="%" above={0} below={100} {...field('percent')} required />
      <NumberField
        label={analysisWords.targetLife}
        unit={lifeUnit(draft, equivalent, timeUnit)}
        above={0}
        {...field('life')}
        answersFor="target"
        required
      />
      {((equivalent.factor !== '' && !isSameUnit) || draft.lifeIn === 'equivalent') && (
        <SelectField
          label={analysisWords.targetUnit}
          options={{ own: timeUnit, equivalent: equivalent.otherUnit }}
          problem={isSameUnit && analysisWords.sameUnit}
          {...field('lifeIn')}
        />
      )}
    </>
  );
}

interface EquivalentProps extends DraftProps<EquivalentDraft> {
  readonly timeUnit: string;
  /** Whether a target is counted in the equivalent's unit. */
  readonly isUsed: boolean;
  /** The units of requirements that get no verdict without an equivalent. It must then be given in one of these. */
  readonly neededUnits?: readonly string[];
}

export function EquivalentFields({ draft, onChange, timeUnit, isUsed, neededUnits = [] }: EquivalentProps) {
  const field = bindDraft(draft, onChange);
  const isNeeded = neededUnits.length > 0;
  const isRequired = isNeeded || isUsed || draft.factor !== '';
  return (
    <Fold title={settingName('equivalent')} isInUse={isRequired}>
      <p className="small muted">
        {isNeeded
          ? analysisWords.equivalentNeeded(neededUnits.join(', '), timeUnit)
          : analysisWords.equivalentNote(timeUnit)}
      </p>
      <div className="fields">
        <NumberField
          label={analysisWords.equivalentFactor(timeUnit)}
          unit={draft.otherUnit}
          above={0}
          takes="fraction"
          {...field('factor')}
          answersFor="equivalent"
          required={isRequired}
        />
        {isNeeded ? (
          <SelectField
            label={analysisWords.equivalentUnit}
            options={[['', ''], ...neededUnits.map((unit) => [unit, unit] as const)]}
            value={draft.otherUnit}
            // A factor that was for miles must not pass for one for km.
            onChange={(otherUnit) => onChange({ otherUnit, factor: '' })}
            required
          />
        ) : (
          <UnitField label={analysisWords.equivalentUnit} {...field('otherUnit')} />
        )}
      </div>
    </Fold>
  );
}
