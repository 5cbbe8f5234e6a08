import { CloseButton } from '@mantine/core';
import { bindDraft } from '../../shared/forms/draft.ts';
import { TextField } from '../../shared/forms/fields.tsx';
import { NumberField } from '../../shared/forms/number-field.tsx';
import { readNumber } from '../../shared/forms/numbers.ts';
import type { RangeDraft } from './draft.ts';
import { criteriaWords } from './words.ts';

export const NEW_RANGE: RangeDraft = { column: '', min: '', max: '' };

const isReversed = ({ min, max }: RangeDraft): boolean =>
  (readNumber(min) ?? -Infinity) > (readNumber(max) ?? Infinity);

export function Ranges({ ranges, onChange }: { ranges: RangeDraft[]; onChange: (ranges: RangeDraft[]) => void }) {
  return ranges.map((range, index) => {
    const field = bindDraft(range, (change) => onChange(ranges.with(index, { ...range, ...change })));
    return (
      <div key={index} className="condition">
        <TextField
          label={criteriaWords.column}
          description={criteriaWords.rangeNote}
          {...field('column')}
          name="rangeColumn"
          required
        />
        <NumberField label={criteriaWords.min} {...field('min')} required={range.max === ''} />
        <NumberField
          label={criteriaWords.max}
          {...field('max')}
          problem={isReversed(range) && criteriaWords.reversed}
        />
        <CloseButton aria-label={criteriaWords.removeRange} onClick={() => onChange(ranges.toSpliced(index, 1))} />
      </div>
    );
  });
}
