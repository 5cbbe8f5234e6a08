import { useDebouncedValue } from '@mantine/hooks';
import { Calculator } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import * as z from 'zod/mini';
import { bindDraft } from '../../shared/forms/bind.ts';
import { SelectField, TextField } from '../../shared/forms/fields.tsx';
import { NumberField } from '../../shared/forms/number-field.tsx';
import { Card, Empty } from '../../shared/parts/card.tsx';
import { Loading } from '../../shared/parts/loaded.tsx';
import { Page } from '../../shared/parts/page.tsx';
import { useUrlDraft } from '../../shared/url/draft.ts';
import { useWords } from '../../shared/words/language.ts';
import { settingWords } from '../../shared/words/setting-words.ts';
import { commonWords } from '../../shared/words/words.ts';
import { EquivalentFields, TargetFields } from '../analysis/target-fields.tsx';
import { EXAMPLE, planDraft, planInput } from './draft.ts';
import { Plan } from './plan.tsx';
import { plannerWords } from './words.ts';

export default function PlannerPage() {
  const words = useWords(plannerWords);
  const common = useWords(commonWords);
  const { analysis, reading } = useWords(settingWords);
  const [draft, change] = useUrlDraft('plan', planDraft, EXAMPLE);
  const field = bindDraft(draft, change);
  const form = useRef<HTMLFormElement>(null);
  const draftText = JSON.stringify(draft);
  const [settledText] = useDebouncedValue(draftText, 200);
  // The fields know whether they are valid only after they have rendered, so the check follows a render behind.
  const [checked, setChecked] = useState<{ draftText: string; isValid: boolean }>();
  useEffect(() => setChecked({ draftText, isValid: form.current!.checkValidity() }), [draftText]);
  function answer() {
    if (settledText !== draftText || checked?.draftText !== draftText) return <Loading height={420} />;
    return checked.isValid ? <Plan input={planInput(draft)} /> : <Empty icon={Calculator} title={words.fillIn} />;
  }
  return (
    <Page title={common.pages.planner} note={words.note}>
      <div className="columns side-main">
        <form ref={form} className="stack" onSubmit={(event) => event.preventDefault()}>
          <Card title={words.show}>
            <div className="fields narrow">
              <NumberField
                label={analysis.confidence_level}
                unit="%"
                min={50}
                max={99}
                {...field('confidence')}
                required
              />
              <TextField label={reading.time_unit} {...field('timeUnit')} required />
            </div>
            <div className="fields narrow">
              <TargetFields draft={draft} onChange={change} equivalent={draft} timeUnit={draft.timeUnit} />
            </div>
            <EquivalentFields
              draft={draft}
              onChange={change}
              timeUnit={draft.timeUnit}
              isUsed={draft.lifeIn === 'equivalent'}
            />
          </Card>
          <Card title={words.test}>
            <div className="fields narrow">
              <SelectField label={words.known} options={words.knowns} {...field('known')} />
              {draft.known === 'units' ? (
                <NumberField label={words.units} min={1} max={1e9} isWhole {...field('units')} required />
              ) : (
                <NumberField label={words.time} unit={draft.timeUnit} above={0} {...field('time')} required />
              )}
              <NumberField label={words.failures} min={0} max={1e6} isWhole {...field('failures')} required />
              <NumberField
                label={words.shape}
                description={words.shapeNote}
                min={0.05}
                max={100}
                {...field('shape')}
                required
              />
            </div>
          </Card>
        </form>
        <div className="stack" aria-live="polite">
          {answer()}
        </div>
      </div>
    </Page>
  );
}
