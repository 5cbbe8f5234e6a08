import { MOST_STRESSES, RELATION_NAMES, STRESS_RELATIONS } from '@motorlife/domain';
import { Plus } from 'lucide-react';
import type { DraftProps } from '../../shared/forms/draft.ts';
import { SelectField } from '../../shared/forms/fields.tsx';
import { NameField } from '../../shared/forms/name-field.tsx';
import { NumberField } from '../../shared/forms/number-field.tsx';
import { Removable } from '../../shared/forms/removable.tsx';
import { SmallButton } from '../../shared/parts/buttons.tsx';
import { currentLanguage } from '../../shared/words/language.ts';
import { columnNamed, hasOneLevel, takesColumn, usualStress, type StressColumn } from './columns.ts';
import { isGiven, newStress, type StressDraft } from './stress-draft.ts';
import { stressWords } from './words.ts';

interface Offer {
  /** The columns to choose from. Any other can be typed. */
  readonly columns: readonly StressColumn[];
  /** There is nothing to estimate from, as in a plan, so every coefficient is typed. */
  readonly isAlwaysGiven?: boolean;
  /** Nothing has failed, so a coefficient that is to be estimated is marked as a mistake. */
  readonly lacksFailures?: boolean;
}

const mustBeGiven = ({ isAlwaysGiven = false, lacksFailures = false }: Offer): boolean =>
  isAlwaysGiven || lacksFailures;

function columnLabel({ name, unit }: StressColumn): string {
  return unit === null || name.includes(unit) ? name : `${name} (${unit})`;
}

function Coefficient({ draft, onChange, columns, isAlwaysGiven, lacksFailures }: DraftProps<StressDraft> & Offer) {
  const { isEstimable, isHarmful, coefficient } = STRESS_RELATIONS[draft.relation];
  const name = coefficient.label[currentLanguage()];
  const lacksLevels = hasOneLevel(columnNamed(columns, draft.column));
  const whyNotEstimated = lacksFailures ? stressWords.noFailures : lacksLevels && stressWords.oneLevel;
  return (
    <>
      {isEstimable && !isAlwaysGiven && (
        <SelectField
          label={stressWords.source}
          options={stressWords.sources}
          problem={!draft.isGiven && whyNotEstimated}
          value={draft.isGiven ? 'given' : 'estimated'}
          onChange={(source) => onChange({ isGiven: source === 'given' })}
        />
      )}
      {isGiven(draft) && (
        <NumberField
          label={`${name.charAt(0).toUpperCase()}${name.slice(1)} ${coefficient.symbol}`}
          unit={coefficient.unit ?? undefined}
          placeholder={stressWords.example(String(coefficient.example))}
          above={isHarmful ? 0 : undefined}
          value={draft.coefficient}
          onChange={(coefficient) => onChange({ coefficient })}
          required
        />
      )}
    </>
  );
}

function StressFields(props: DraftProps<StressDraft> & Offer) {
  const { draft, onChange, columns } = props;
  const language = currentLanguage();
  const column = columnNamed(columns, draft.column);
  function chooseColumn(name: string) {
    const chosen = columns.find((listed) => listed.name === name);
    if (chosen === undefined) return onChange({ column: name });
    const usual = usualStress(chosen);
    onChange({ ...usual, isGiven: mustBeGiven(props) || usual.isGiven });
  }
  return (
    <>
      <div className="fields pairs">
        <NameField
          label={stressWords.column}
          options={columns.map((listed) => [listed.name, columnLabel(listed)])}
          otherOption={stressWords.otherColumn}
          otherLabel={stressWords.otherColumnName}
          value={draft.column}
          onChange={chooseColumn}
        />
        <SelectField
          label={stressWords.relation}
          options={RELATION_NAMES.map((name) => [name, STRESS_RELATIONS[name].label[language]] as const)}
          barred={RELATION_NAMES.filter((name) => name !== draft.relation && !takesColumn(name, column))}
          value={draft.relation}
          // An activation energy must not pass for an exponent.
          onChange={(relation) => onChange({ relation, coefficient: '' })}
        />
        <Coefficient {...props} />
      </div>
      <p className="small muted">{STRESS_RELATIONS[draft.relation].note[language]}</p>
    </>
  );
}

interface Props extends Offer {
  readonly stresses: readonly StressDraft[];
  readonly onChange: (stresses: StressDraft[]) => void;
  /** The last row cannot be removed. */
  readonly isNeeded?: boolean;
}

/** The rows of the setting `stress`, and the button that adds one. */
export function StressRows({ stresses, onChange, isNeeded = false, ...offer }: Props) {
  const canRemove = !isNeeded || stresses.length > 1;
  const added = newStress('', 'arrhenius', mustBeGiven(offer));
  return (
    <>
      {stresses.map((stress, index) => (
        <Removable
          key={index}
          label={stressWords.stressNumber(index + 1)}
          removeLabel={stressWords.remove(index + 1)}
          onRemove={canRemove ? () => onChange(stresses.toSpliced(index, 1)) : undefined}
        >
          <StressFields
            {...offer}
            draft={stress}
            onChange={(changes) => onChange(stresses.with(index, { ...stress, ...changes }))}
          />
        </Removable>
      ))}
      {stresses.length < MOST_STRESSES && (
        <div className="row">
          <SmallButton leftSection={<Plus />} onClick={() => onChange([...stresses, added])}>
            {stressWords.add}
          </SmallButton>
        </div>
      )}
    </>
  );
}
