import { useDebouncedValue } from '@mantine/hooks';
import { Calculator } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';
import * as z from 'zod/mini';
import type { Input } from '../../shared/api/graphql.ts';
import { binding } from '../../shared/forms/bind.ts';
import { NumberField, SelectField, TextField } from '../../shared/forms/fields.tsx';
import { readNumber, readPercent } from '../../shared/forms/numbers.ts';
import { Loading } from '../../shared/parts/loaded.tsx';
import { Card, Empty, Page } from '../../shared/parts/page.tsx';
import { useUrlDraft } from '../../shared/url/draft.ts';
import { useWords } from '../../shared/words/language.ts';
import { settingWords } from '../../shared/words/setting-words.ts';
import { commonWords } from '../../shared/words/words.ts';
import {
  equivalentDraft,
  equivalentInput,
  NEW_TARGET,
  NO_EQUIVALENT,
  targetDraft,
  targetInput,
} from '../analysis/target-draft.ts';
import { EquivalentFields, TargetFields } from '../analysis/target-fields.tsx';
import { Plan } from './plan.tsx';
import { plannerWords } from './words.ts';

const planDraft = z.object({
  ...targetDraft.shape,
  ...equivalentDraft.shape,
  timeUnit: z.string(),
  confidence: z.string(),
  shape: z.string(),
  known: z.enum(['units', 'time']),
  units: z.string(),
  time: z.string(),
  failures: z.string(),
});
type PlanDraft = z.infer<typeof planDraft>;

const EXAMPLE: PlanDraft = {
  ...NEW_TARGET,
  ...NO_EQUIVALENT,
  life: '5000',
  timeUnit: 'h',
  confidence: '90',
  shape: '2',
  known: 'units',
  units: '10',
  time: '8000',
  failures: '0',
};

const inputOf = (draft: PlanDraft): Input<'TestPlanInput'> => ({
  target: targetInput(draft, draft),
  equivalent: equivalentInput(draft),
  timeUnit: draft.timeUnit.trim(),
  confidenceLevel: readPercent(draft.confidence),
  shape: readNumber(draft.shape)!,
  failuresAllowed: readNumber(draft.failures),
  ...(draft.known === 'units' ? { units: readNumber(draft.units) } : { testTime: readNumber(draft.time) }),
});

export default function PlannerPage() {
  const words = useWords(plannerWords);
  const common = useWords(commonWords);
  const { analysis, reading } = useWords(settingWords);
  const [draft, change] = useUrlDraft('plan', planDraft, EXAMPLE);
  const field = binding(draft, change);
  const form = useRef<HTMLFormElement>(null);
  const typed = JSON.stringify(draft);
  const [settled] = useDebouncedValue(typed, 200);
  const [checked, setChecked] = useState<{ typed: string; isValid: boolean }>();
  useEffect(() => setChecked({ typed, isValid: form.current!.checkValidity() }), [typed]);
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
          {settled !== typed || checked?.typed !== typed ? (
            <Loading height={420} />
          ) : checked.isValid ? (
            <Plan input={inputOf(draft)} />
          ) : (
            <Empty icon={Calculator} title={words.fillIn} />
          )}
        </div>
      </div>
    </Page>
  );
}
