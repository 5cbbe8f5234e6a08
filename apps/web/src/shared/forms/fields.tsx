import { NativeSelect, Textarea, TextInput } from '@mantine/core';
import type { NativeSelectProps, TextInputProps } from '@mantine/core';
import { useUncontrolled } from '@mantine/hooks';
import { useEffect, useRef, useState } from 'react';
import { useWords } from '../words/language.ts';
import { commonWords } from '../words/words.ts';
import { readList, readNumber } from './numbers.ts';

type TextProps = Omit<TextInputProps, 'value' | 'defaultValue' | 'onChange' | 'min' | 'max'> & {
  value?: string;
  defaultValue?: string;
  onChange?: (text: string) => void;
};

export const TextField = ({ onChange, ...props }: TextProps) => (
  <TextInput withAsterisk={false} autoComplete="off" onChange={(event) => onChange?.(event.target.value)} {...props} />
);

export interface Limits {
  readonly above?: number;
  readonly below?: number;
  readonly min?: number;
  readonly max?: number;
  readonly isWhole?: boolean;
}

function useProblem(values: readonly number[], { above, below, min, max, isWhole }: Limits, isList: boolean): string {
  const words = useWords(commonWords);
  if (values.some(Number.isNaN)) return isList ? words.notList : words.notNumber;
  if (isWhole && !values.every(Number.isInteger)) return words.notWhole;
  const isOutside = (value: number) =>
    value <= (above ?? -Infinity) ||
    value < (min ?? -Infinity) ||
    value >= (below ?? Infinity) ||
    value > (max ?? Infinity);
  const ends = Object.entries({ '>': above, '≥': min, '<': below, '≤': max }).filter(([, end]) => end !== undefined);
  return values.some(isOutside) ? words.outOfRange(ends.map((end) => end.join(' ')).join(', ')) : '';
}

/** Keeps what was typed, and keeps its form from being sent while that is wrong. It never trims or clamps a number. */
export function NumberField(props: TextProps & Limits & { unit?: string; isList?: boolean }) {
  const { value, defaultValue, onChange, unit, isList = false, above, below, min, max, isWhole, ...rest } = props;
  const [text, setText] = useUncontrolled({ value, defaultValue, finalValue: '', onChange });
  const [isTyping, setIsTyping] = useState(false);
  const values = isList ? readList(text) : [readNumber(text) ?? []].flat();
  const problem = useProblem(values, { above, below, min, max, isWhole }, isList);
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => input.current?.setCustomValidity(problem), [problem]);
  return (
    <TextField
      {...rest}
      ref={input}
      value={text}
      onChange={setText}
      onFocus={() => setIsTyping(problem === '')}
      onBlur={() => setIsTyping(false)}
      error={!isTyping && problem}
      aria-description={unit}
      rightSection={unit && <span className="small muted nowrap">{unit}</span>}
      rightSectionWidth={unit && 22 + 8 * unit.length}
      rightSectionPointerEvents="none"
    />
  );
}

type SelectProps<Value extends string> = Omit<NativeSelectProps, 'value' | 'onChange' | 'data'> & {
  value?: Value;
  onChange?: (value: Value) => void;
  /** The label of each value: a list where the values are ids, whose order an object might not keep. */
  options: Readonly<Record<Value, string>> | readonly (readonly [Value, string])[];
};

export function SelectField<Value extends string>({ options, onChange, ...props }: SelectProps<Value>) {
  const pairs: readonly (readonly [string, string])[] = Array.isArray(options) ? options : Object.entries(options);
  return (
    <NativeSelect
      withAsterisk={false}
      data={pairs.map(([value, label]) => ({ value, label }))}
      onChange={(event) => onChange?.(event.target.value as Value)}
      {...props}
    />
  );
}

export function ReasonField() {
  const words = useWords(commonWords);
  return (
    <Textarea
      name="reason"
      label={words.reason}
      description={words.reasonNote}
      rows={2}
      required
      withAsterisk={false}
    />
  );
}
