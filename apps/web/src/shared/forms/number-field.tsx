import { useUncontrolled } from '@mantine/hooks';
import { endsOf, isWithin, TOO_LARGE, type Limits } from '@motorlife/domain';
import { adviceFor } from '@motorlife/messages';
import { currentLanguage } from '../words/language.ts';
import { commonWords } from '../words/words.ts';
import { TextField, type TextProps } from './fields.tsx';
import { readFraction, readList, readNumber } from './numbers.ts';

const READERS = { one: (text: string) => [readNumber(text) ?? []].flat(), list: readList, fraction: readFraction };
type Takes = keyof typeof READERS;

/** Says what is wrong with the numbers that were typed, or gives an empty string if nothing is. */
function problemOf(values: readonly number[], limits: Limits, takes: Takes): string {
  if (values.some(Number.isNaN)) return commonWords.unreadable[takes];
  if (limits.isWhole && !values.every(Number.isInteger)) return commonWords.notWhole;
  if (!values.every((value) => isWithin(value, limits)))
    return adviceFor(endsOf(limits).join(' … '), currentLanguage())!;
  return values.some((value) => value >= TOO_LARGE) ? commonWords.tooLarge : '';
}

/** The props that show a unit at the end of a text field. */
export const unitProps = (unit: string | undefined) =>
  ({
    'aria-description': unit,
    rightSection: unit && <span className="small muted nowrap">{unit}</span>,
    rightSectionWidth: unit && 22 + 8 * unit.length,
    rightSectionPointerEvents: 'none',
  }) as const;

/** A field for a number, a list of numbers or a fraction. It never alters what was typed, and blocks its form while that is invalid. */
export function NumberField(props: TextProps & Limits & { unit?: string; takes?: Takes }) {
  const { value, defaultValue, onChange, unit, takes = 'one', above, below, min, max, isWhole, ...textProps } = props;
  const [text, setText] = useUncontrolled({ value, defaultValue, finalValue: '', onChange });
  const problem = problemOf(READERS[takes](text), { above, below, min, max, isWhole }, takes);
  return (
    <TextField {...textProps} value={text} onChange={setText} problem={problem || props.problem} {...unitProps(unit)} />
  );
}
