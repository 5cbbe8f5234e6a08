import { useUncontrolled } from '@mantine/hooks';
import { useState } from 'react';
import { commonWords } from '../words/words.ts';
import { SelectField, TextField, type TextProps } from './fields.tsx';

const OTHER = ' other';

interface Props extends Pick<
  TextProps,
  'name' | 'answersFor' | 'label' | 'description' | 'value' | 'defaultValue' | 'onChange'
> {
  /** The unit of the data, which is listed whatever it is. */
  readonly dataUnit?: string | null;
  /** The label of no unit. Without it, one is needed. */
  readonly none?: string;
}

/** A unit of age, for a `.fields` grid. Ages may be counted in anything, but a slip must not pass for a new unit, so it is chosen. */
export function UnitField({ value, defaultValue, onChange, dataUnit, none, label, description, ...names }: Props) {
  const [unit, setUnit] = useUncontrolled({ value, defaultValue, finalValue: '', onChange });
  const listed = new Map(Object.entries({ ...(none && { '': none }), ...commonWords.units }));
  if (dataUnit && !listed.has(dataUnit)) listed.set(dataUnit, dataUnit);
  const [wantsOther, setWantsOther] = useState(!listed.has(unit));
  const isOther = wantsOther || !listed.has(unit);
  function choose(choice: string) {
    setWantsOther(choice === OTHER);
    setUnit(choice === OTHER ? '' : choice);
  }
  return (
    <>
      <SelectField
        {...(!isOther && names)}
        label={label}
        description={description}
        options={[...listed, [OTHER, commonWords.otherUnit]]}
        value={isOther ? OTHER : unit}
        onChange={choose}
      />
      {isOther && (
        <TextField
          {...names}
          label={commonWords.otherUnitName}
          description={commonWords.otherUnitNote}
          value={unit}
          onChange={setUnit}
          required
        />
      )}
    </>
  );
}
