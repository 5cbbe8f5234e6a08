import { bindDraft, type DraftProps } from '../../shared/forms/draft.ts';
import { Fold, SelectField } from '../../shared/forms/fields.tsx';
import { NumberField } from '../../shared/forms/number-field.tsx';
import { UnitField } from '../../shared/forms/unit-field.tsx';
import { settingName } from '../../shared/words/setting-names.ts';
import { lifeUnit, type EquivalentDraft, type MissionUnit, type TargetDraft } from './target-draft.ts';
import { analysisWords } from './words.ts';

interface TargetProps extends DraftProps<TargetDraft> {
  readonly equivalent: EquivalentDraft;
  readonly timeUnit: string;
  /** The units that the chosen mission gives. */
  readonly missionUnits?: readonly MissionUnit[];
}

/** The unit of a target's life, where there is a choice. One that nothing counts any more stays, and says so. */
function LifeUnitField({ draft: { lifeIn }, onChange, equivalent, timeUnit, missionUnits = [] }: TargetProps) {
  const isSameUnit = equivalent.otherUnit.trim() === timeUnit;
  const options = new Map<TargetDraft['lifeIn'], string>([['own', timeUnit]]);
  const hasEquivalent = equivalent.factor !== '' && !isSameUnit;
  if (hasEquivalent || lifeIn === 'equivalent') options.set('equivalent', equivalent.otherUnit);
  for (const unit of missionUnits) options.set(unit, analysisWords.ofMission[unit]);
  const isUncounted = !options.has(lifeIn);
  if (isUncounted) options.set(lifeIn, analysisWords.ofMission[lifeIn as MissionUnit]);
  if (options.size === 1) return null;
  return (
    <SelectField
      label={analysisWords.targetUnit}
      options={[...options]}
      problem={
        isUncounted ? analysisWords.notOfMission : lifeIn === 'equivalent' && isSameUnit && analysisWords.sameUnit
      }
      name="lifeIn"
      value={lifeIn}
      onChange={(lifeIn) => onChange({ lifeIn })}
    />
  );
}

/** The fields of one target, for a `.fields` grid. */
export function TargetFields(props: TargetProps) {
  const { draft, onChange, equivalent, timeUnit } = props;
  const field = bindDraft(draft, onChange);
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
      <LifeUnitField {...props} />
    </>
  );
}

interface EquivalentProps extends DraftProps<EquivalentDraft> {
  readonly timeUnit: string;
  /** Whether a target is counted in the equivalent's unit. */
  readonly isUsed: boolean;
  /** Whether stresses have carried the ages, so that it is of an hour in service and not on the bench. */
  readonly isInService?: boolean;
  /** The units of requirements that get no verdict without an equivalent. It must then be given in one of these. */
  readonly neededUnits?: readonly string[];
}

export function EquivalentFields(props: EquivalentProps) {
  const { draft, onChange, timeUnit, isUsed, isInService = false, neededUnits = [] } = props;
  const where = analysisWords.hourOf[isInService ? 'service' : 'bench'];
  const field = bindDraft(draft, onChange);
  const isNeeded = neededUnits.length > 0;
  const isRequired = isNeeded || isUsed || draft.factor !== '';
  return (
    <Fold title={settingName('equivalent')} isInUse={isRequired}>
      <p className="small muted">
        {isNeeded
          ? analysisWords.equivalentNeeded(neededUnits.join(', '), timeUnit, where)
          : analysisWords.equivalentNote(timeUnit, where)}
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
