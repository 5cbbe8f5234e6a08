import { useState } from 'react';
import { commonWords } from '../words/words.ts';
import { SelectField, TextField } from './fields.tsx';

const OTHER = ' other';

interface Props {
  readonly label: string;
  /** The names that are known, each with its label. Without any, the name is typed. */
  readonly options: readonly (readonly [name: string, label: string])[];
  readonly otherOption: string;
  readonly otherLabel: string;
  readonly problem?: string | false;
  readonly value: string;
  readonly onChange: (name: string) => void;
}

/** A name that is chosen from a list, or typed if the list lacks it, for a `.fields` grid. */
export function NameField({ label, options, otherOption, otherLabel, problem, value, onChange }: Props) {
  const [wantsOther, setWantsOther] = useState(false);
  const isOther = wantsOther || (value !== '' && !options.some(([name]) => name === value));
  const typed = { value, problem, required: true };
  if (options.length === 0) return <TextField label={label} {...typed} onChange={onChange} />;
  function choose(choice: string) {
    setWantsOther(choice === OTHER);
    onChange(choice === OTHER ? '' : choice);
  }
  function type(name: string) {
    // The field must not vanish when a half-typed name happens to be a listed one.
    setWantsOther(true);
    onChange(name);
  }
  return (
    <>
      <SelectField
        label={label}
        options={[['', commonWords.choose], ...options, [OTHER, otherOption]]}
        value={isOther ? OTHER : value}
        onChange={choose}
        problem={!isOther && problem}
        required
      />
      {isOther && <TextField label={otherLabel} {...typed} onChange={type} />}
    </>
  );
}
