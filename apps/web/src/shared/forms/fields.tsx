import { NativeSelect, Textarea, TextInput, type NativeSelectProps, type TextInputProps } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { commonWords } from '../words/words.ts';

export type TextProps = Omit<TextInputProps, 'value' | 'defaultValue' | 'onChange' | 'min' | 'max'> & {
  value?: string;
  defaultValue?: string;
  onChange?: (text: string) => void;
};

export const TextField = ({ onChange, ...props }: TextProps) => (
  <TextInput autoComplete="off" onChange={(event) => onChange?.(event.target.value)} {...props} />
);

export type SelectProps<Value extends string> = Omit<NativeSelectProps, 'value' | 'onChange' | 'data'> & {
  value?: Value;
  onChange?: (value: Value) => void;
  /** The label of each value. Use pairs where the values are ids, since an object sorts keys that look like numbers. */
  options: Readonly<Record<Value, string>> | readonly (readonly [Value, string])[];
};

export function SelectField<Value extends string>({ options, onChange, ...props }: SelectProps<Value>) {
  const pairs: readonly (readonly [string, string])[] = Array.isArray(options) ? options : Object.entries(options);
  return (
    <NativeSelect
      data={pairs.map(([value, label]) => ({ value, label }))}
      onChange={(event) => onChange?.(event.target.value as Value)}
      {...props}
    />
  );
}

export function ReasonField() {
  return <Textarea name="reason" label={commonWords.reason} description={commonWords.reasonNote} rows={2} required />;
}

/** Hides settings that few people need. It opens when one of them is in use, so that no setting acts unseen. */
export function Fold({ title, isInUse, children }: { title: string; isInUse: boolean; children: ReactNode }) {
  const [wasInUse, setWasInUse] = useState(isInUse);
  if (isInUse && !wasInUse) setWasInUse(true);
  return (
    <details open={wasInUse}>
      <summary>{title}</summary>
      <div className="stack">{children}</div>
    </details>
  );
}
