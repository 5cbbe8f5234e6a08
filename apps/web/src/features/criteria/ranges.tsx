import { CloseButton } from '@mantine/core';
import { bindDraft } from '../../shared/forms/draft.ts';
import { TextField } from '../../shared/forms/fields.tsx';
import { NumberField } from '../../shared/forms/number-field.tsx';
import type { RangeDraft } from './draft.ts';
import { criteriaWords } from './words.ts';

export const NEW_RANGE: RangeDraft = { column: '', min: '', max: '' };

export function Ranges({ ranges, onChange }: { ranges: RangeDraft[]; onChange: (ranges: RangeDraft[]) => void }) {
  return ranges.map((range, index) => {
    const field = bindDraft(range, (change) => onChange(ranges.with(index, { ...range, ...change })));
    return (
      <div key={index} className="condition">
        <TextField label={criteriaWords.column} description={criteriaWords.rangeNote} {...field('column')} required />
        <NumberField label={criteriaWords.min} {...field('min')} required={range.max === ''} />
        <NumberField label={criteriaWords.max} {...field('max')} />
        <CloseButton aria-label={criteriaWords.removeRange} onClick={() => onChange(ranges.toSpliced(index, 1))} />
      </div>
    );
  });
}
