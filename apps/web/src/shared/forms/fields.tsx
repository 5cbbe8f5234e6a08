import {
  Checkbox,
  Input,
  NativeSelect,
  Textarea,
  TextInput,
  type CheckboxProps,
  type NativeSelectProps,
  type TextareaProps,
  type TextInputProps,
} from '@mantine/core';
import { useId, useState, type ReactNode } from 'react';
import { commonWords } from '../words/words.ts';
import { useFieldError, type Checked } from './field-error.tsx';

export type TextProps = Omit<TextInputProps, 'value' | 'defaultValue' | 'onChange' | 'min' | 'max'> &
  Checked & {
    value?: string;
    defaultValue?: string;
    onChange?: (text: string) => void;
  };

export function TextField({
  onChange,
  answersFor,
  problem,
  ...props
}: TextProps & Pick<TextInputProps, 'min' | 'max'>) {
  const errorProps = useFieldError<HTMLInputElement>({ name: props.name, answersFor, problem });
  return (
    <TextInput autoComplete="off" onChange={(event) => onChange?.(event.target.value)} {...props} {...errorProps} />
  );
}

export function LongTextField(props: TextareaProps) {
  return <Textarea {...props} {...useFieldError<HTMLTextAreaElement>(props)} />;
}

export function CheckField({ answersFor, problem, ...props }: CheckboxProps & Checked) {
  const errorProps = useFieldError<HTMLInputElement>({ name: props.name, answersFor, problem });
  return <Checkbox aria-invalid={Boolean(errorProps.error)} {...props} {...errorProps} />;
}

/** Several controls that make one setting. Its refusals stand under them all. */
export function FieldGroup({ label, children, ...checked }: Checked & { label: string; children: ReactNode }) {
  const errorId = useId();
  const { error, onChangeCapture, ref, 'data-answers-for': names } = useFieldError<HTMLFieldSetElement>(checked);
  return (
    <fieldset
      ref={ref}
      className="plain stack tight"
      tabIndex={-1}
      aria-label={label}
      aria-invalid={Boolean(error)}
      aria-describedby={error ? errorId : undefined}
      data-answers-for={names}
      onChangeCapture={onChangeCapture}
    >
      {children}
      {error && <Input.Error id={errorId}>{error}</Input.Error>}
    </fieldset>
  );
}

export type SelectProps<Value extends string> = Omit<NativeSelectProps, 'value' | 'onChange' | 'data'> &
  Checked & {
    value?: Value;
    onChange?: (value: Value) => void;
    /** The label of each value. Use pairs where the values are ids, since an object sorts keys that look like numbers. */
    options: Readonly<Record<Value, string>> | readonly (readonly [Value, string])[];
    /** The values that are listed but cannot be chosen. */
    barred?: readonly string[];
  };

export function SelectField<Value extends string>({
  options,
  barred,
  onChange,
  answersFor,
  problem,
  ...props
}: SelectProps<Value>) {
  const errorProps = useFieldError<HTMLSelectElement>({ name: props.name, answersFor, problem });
  const pairs: readonly (readonly [string, string])[] = Array.isArray(options) ? options : Object.entries(options);
  return (
    <NativeSelect
      data={pairs.map(([value, label]) => ({ value, label, disabled: barred?.includes(value) }))}
      onChange={(event) => onChange?.(event.target.value as Value)}
      {...props}
      {...errorProps}
    />
  );
}

export function ReasonField(props: TextareaProps) {
  return (
    <LongTextField
      name="reason"
      label={commonWords.reason}
      description={commonWords.reasonNote}
      rows={2}
      required
      {...props}
    />
  );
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
