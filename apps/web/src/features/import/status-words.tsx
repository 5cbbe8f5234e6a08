import type { DraftProps } from '../../shared/forms/bind.ts';
import { SelectField } from '../../shared/forms/fields.tsx';
import { withMeaning } from './column-choices.ts';
import type { Preview } from './preview-query.ts';
import type { ReadingDraft } from './reading.ts';
import { importWords } from './words.ts';

/** Shows each value of the status column beside its meaning, which can be changed. */
export function StatusWords({ preview, draft, onChange }: DraftProps<ReadingDraft> & { preview: Preview }) {
  const labels = new Map(Object.entries(importWords.meanings));
  if (preview.statusWords.length === 0) return null;
  return (
    <section aria-label={importWords.statusTitle}>
      <p className="small muted">{importWords.statusTitle}</p>
      <div className="fields wide">
        {preview.statusWords.map(({ word, meaning }) => {
          const offered = new Set([meaning ?? '', 'failed', meaning === 'removed' ? meaning : 'suspended']);
          return (
            <SelectField
              key={word}
              size="xs"
              label={word || importWords.empty}
              aria-label={importWords.meaningOf(word || importWords.empty)}
              error={meaning === null}
              disabled={word === ''}
              options={[...offered].map((choice) => [choice, labels.get(choice) ?? choice] as const)}
              value={meaning ?? ''}
              onChange={(chosen) => onChange(withMeaning(draft, word, chosen === 'failed'))}
            />
          );
        })}
      </div>
    </section>
  );
}
