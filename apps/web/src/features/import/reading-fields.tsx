import { bindDraft } from '../../shared/forms/bind.ts';
import type { DraftProps } from '../../shared/forms/bind.ts';
import { SelectField, TextField } from '../../shared/forms/fields.tsx';
import { Fold } from '../../shared/forms/fold.tsx';
import { SmallButton } from '../../shared/parts/buttons.tsx';
import { useWords } from '../../shared/words/language.ts';
import { settingWords } from '../../shared/words/setting-words.ts';
import { commonWords } from '../../shared/words/words.ts';
import type { Preview } from './preview-query.ts';
import type { ReadingDraft } from './reading.ts';
import { importWords } from './words.ts';

/** What the files do not say of themselves. What was detected shows as the placeholder. */
export function ReadingFields({
  draft,
  onChange,
  preview,
}: DraftProps<ReadingDraft> & { preview: Preview | null | undefined }) {
  const words = useWords(importWords);
  const { automatic } = useWords(commonWords);
  const { reading: names } = useWords(settingWords);
  const field = bindDraft(draft, onChange);
  return (
    <>
      {draft.roles.length + draft.units.length > 0 && (
        <div className="row">
          <SmallButton onClick={() => onChange({ roles: [], units: [] })}>{words.resetColumns}</SmallButton>
          <span className="small muted">{words.sensorsNote}</span>
        </div>
      )}
      <div className="fields wide">
        <SelectField
          label={names.kind}
          description={words.kindNote}
          options={{ '': automatic, ...words.kinds }}
          {...field('kind')}
        />
        <TextField
          label={names.time_unit}
          description={words.timeUnitNote}
          placeholder={automatic}
          {...field('timeUnit')}
        />
      </div>
      <Fold title={words.more} isInUse={false}>
        <div className="fields wide">
          <TextField label={names.motor_pattern} description={words.patternNote} {...field('motorPattern')} />
          <TextField label={names.motor} {...field('motor')} />
          <SelectField label={names.restarts} options={words.restarts} {...field('restarts')} />
          <TextField label={names.where} description={words.whereNote} {...field('where')} />
          <TextField
            label={names.failed_value}
            description={words.severalNote}
            placeholder={automatic}
            {...field('failedValue')}
          />
          <TextField
            label={names.suspended_value}
            description={words.severalNote}
            placeholder={automatic}
            {...field('suspendedValue')}
          />
          <TextField label={names.sheet} placeholder={preview?.sheet ?? automatic} {...field('sheet')} />
          <TextField label={names.encoding} placeholder={preview?.encoding ?? automatic} {...field('encoding')} />
          <SelectField label={names.decimal} options={words.decimals} {...field('decimal')} />
          <SelectField label={names.date_order} options={words.dateOrders} {...field('dateOrder')} />
        </div>
      </Fold>
    </>
  );
}
