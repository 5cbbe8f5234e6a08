import { useUncontrolled } from '@mantine/hooks';
import { endsOf, isWithin, type Limits } from '@motorlife/domain';
import { commonWords } from '../words/words.ts';
import { TextField, type TextProps } from './fields.tsx';
import { readList, readNumber } from './numbers.ts';

/** Says what is wrong with the numbers that were typed, or gives an empty string if nothing is. */
function problemOf(values: readonly number[], limits: Limits, isList: boolean): string {
  if (values.some(Number.isNaN)) return isList ? commonWords.notList : commonWords.notNumber;
  if (limits.isWhole && !values.every(Number.isInteger)) return commonWords.notWhole;
  return values.every((value) => isWithin(value, limits)) ? '' : commonWords.outOfRange(endsOf(limits).join(', '));
}

/** A field for a number or a list of numbers. It never alters what was typed, and blocks its form while that is invalid. */
export function NumberField(props: TextProps & Limits & { unit?: string; isList?: boolean }) {
  const { value, defaultValue, onChange, unit, isList = false, above, below, min, max, isWhole, ...textProps } = props;
  const [text, setText] = useUncontrolled({ value, defaultValue, finalValue: '', onChange });
  const values = isList ? readList(text) : [readNumber(text) ?? []].flat();
  const problem = problemOf(values, { above, below, min, max, isWhole }, isList);
  return (
    <TextField
      {...textProps}
      value={text}
      onChange={setText}
      problem={problem || props.problem}
      aria-description={unit}
      rightSection={unit && <span className="small muted nowrap">{unit}</span>}
      rightSectionWidth={unit && 22 + 8 * unit.length}
      rightSectionPointerEvents="none"
    />
  );
}
