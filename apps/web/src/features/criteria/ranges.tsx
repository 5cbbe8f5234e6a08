import { CloseButton } from '@mantine/core';
import { TextField } from '../../shared/forms/fields.tsx';
import { NumberField } from '../../shared/forms/number-field.tsx';
import type { RangeDraft } from './draft.ts';
import { criteriaWords } from './words.ts';

export const NEW_RANGE: RangeDraft = { column: '', min: '', max: '' };

export function Ranges({ ranges, onChange }: { ranges: RangeDraft[]; onChange: (ranges: RangeDraft[]) => void }) {
  return ranges.map((range, index) => {
    const change = (key: keyof RangeDraft) => (text: string) => onChange(ranges.with(index, { ...range, [key]: text }));
    return (
      <div key={index} className="condition">
        <TextField
          label={criteriaWords.column}
          description={criteriaWords.rangeNote}
          value={range.column}
          onChange={change('column')}
          required
        />
        <NumberField label={criteriaWords.min} value={range.min} onChange={change('min')} required={range.max === ''} />
        <NumberField label={criteriaWords.max} value={range.max} onChange={change('max')} />
        <CloseButton aria-label={criteriaWords.removeRange} onClick={() => onChange(ranges.toSpliced(index, 1))} />
      </div>
    );
  });
}
